/* One round. Each of the user's moves is an option, so a click is a move. */
#include "report/json.h"
#include "topics/pump/game.h"

#define LONGEST_CLICKABLE 80

static gboolean
read_split (const OgdenMatch *match, const char *typed, OgdenSplit *split)
{
  g_auto (GStrv) numbers = g_strsplit (typed, ",", -1);
  guint n = match->game->word->length, n_cuts = match->lemma == OGDEN_LEMMA_REGULAR ? 2 : 4;
  guint64 cut = 0;

  *split = (OgdenSplit){ { 0, n, n, n, n, n } };
  if (g_strv_length (numbers) != n_cuts)
    return FALSE;
  for (guint i = 0; i < n_cuts; i++)
    {
      if (!g_ascii_string_to_unsigned (g_strstrip (numbers[i]), 10, cut, n, &cut, NULL))
        return FALSE;
      split->cuts[i + 1] = cut;
    }
  return TRUE;
}

/* Sets @given. A forgiving request takes a split that does not fit the word as none. */
static gboolean
get_split (const OgdenRequest *request, const OgdenMatch *match, OgdenSplit *split, gboolean *given, GError **error)
{
  const char *typed = ogden_request_get (request, "split");

  *given = typed != NULL && read_split (match, typed, split);
  if (request->forgiving || typed == NULL)
    return TRUE;
  if (!*given)
    return ogden_fail (
        error, OGDEN_ERROR_INPUT,
        _ ("“%s” is not a split. Give the number of letters before each cut, in rising order: four cuts, or "
           "two for the regular lemma."),
        typed);
  return ogden_game_find_split (match->game, split) != NULL ||
         ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("The lemma does not allow this split."));
}

static void
say (OgdenReport *report, OgdenText *sentence)
{
  ogden_report_add_caption (report, ogden_text_copy (sentence));
  ogden_report_set_summary (report, sentence);
}

/* Shows the last move, and who has won by it. The user @splits, or else chooses the exponent. */
static void
show_pumped (OgdenReport *report, const OgdenMatch *match, const OgdenSplit *split, guint times, gboolean member,
             gboolean splits)
{
  gboolean regular = match->lemma == OGDEN_LEMMA_REGULAR;
  OgdenSplit parts;
  g_autoptr (OgdenWord) pumped = ogden_split_pump (split, match->game->word, times, &parts);

  ogden_report_add_panel (report, "pumped",
                          ogden_parts_draw (&match->parts, pumped, &parts, times, regular, OGDEN_OWNER_DERIVED));
  say (report,
       ogden_text_join (
           ogden_text_format (member ? _ ("With $k = {1}$ the word is {2}, which is in the language.")
                                     : _ ("With $k = {1}$ the word is {2}, which is not in the language."),
                              ogden_text_number (times), ogden_text_powers (pumped, 0, pumped->length), NULL),
           " ",
           ogden_text_prose (member == splits ? _ ("You win this round.") : _ ("Your opponent wins this round."))));
  ogden_report_set_headline (report, ogden_text_prose (member == splits ? _ ("You win") : _ ("Opponent wins")));
  json_object_set_int_member (report->json, "times", times);
  json_object_set_array_member (report->json, "pumped", ogden_json_word (pumped));
  json_object_set_string_member (report->json, "winner", member ? "abelard" : "eloise");
}

static OgdenBlock *
offer_exponents (const OgdenMatch *match)
{
  OgdenBlock *block = ogden_block_new_table (OGDEN_TABLE_GRID, match->max_times + 2, "c");

  block->on_screen = TRUE;
  block->table.n_header_columns = 1;
  ogden_table_add (block, OGDEN_LABEL (ogden_text_format ("$k =$", NULL)));
  for (guint k = 0; k <= match->max_times; k++)
    {
      g_autofree char *value = g_strdup_printf ("%u", k);
      OgdenSubject subject = OGDEN_SUBJECT (OTHER, OGDEN_OWNER_DERIVED, k, 1);

      ogden_table_add (block, (OgdenLabel){ ogden_text_number (k), OGDEN_ROLE_PLAIN, subject });
      ogden_block_add_click (block, subject, NULL, "times", value, NULL);
    }
  return block;
}

gboolean
ogden_view_choosing (const OgdenRequest *request, OgdenReport *report, const OgdenMatch *match, OgdenLanguage *language,
                     GError **error)
{
  const OgdenVerdict *best = ogden_game_get_best_split (match->game);
  guint times = ogden_request_get_number (request, "times");
  g_autoptr (OgdenWord) pumped = NULL;
  gboolean given, member;
  OgdenSplit split;

  if (!get_split (request, match, &split, &given, error))
    return FALSE;
  if (best != NULL && (!given || ogden_game_find_split (match->game, &split) == NULL))
    split = best->split;
  ogden_report_add_caption (report, ogden_match_state_rules (match));
  ogden_report_add (report, ogden_match_draw_word (match, best != NULL ? &split : NULL, TRUE));
  if (best == NULL)
    {
      say (report, ogden_text_prose (_ ("No split meets these conditions.")));
      return TRUE;
    }
  json_object_set_array_member (report->json, "parts", ogden_json_split (match->game->word, &split));
  ogden_report_add (report, offer_exponents (match));
  if (!ogden_request_has (request, "times"))
    {
      ogden_report_set_headline (report, ogden_text_prose (_ ("your move")));
      say (report,
           ogden_text_format (
               _ ("That is your opponent’s split. Choose a $k$ that pumps the word out of the language."), NULL));
      return TRUE;
    }
  pumped = ogden_split_allow (&split, times, error) ? ogden_split_pump (&split, match->game->word, times, NULL) : NULL;
  if (pumped == NULL || !ogden_language_contains (language, pumped, &member, request->budget, error))
    return FALSE;
  show_pumped (report, match, &split, times, member, FALSE);
  return TRUE;
}

/* A click on a letter moves one cut to it, and the others as far as they must give way. */
static void
offer_cuts (const OgdenMatch *match, OgdenBlock *block, const OgdenSplit *split)
{
  static const char *const titles[] = { N_ ("{2} starts here"), N_ ("{2} ends here"), N_ ("{4} starts here"),
                                        N_ ("{4} ends here") };
  gboolean regular = match->lemma == OGDEN_LEMMA_REGULAR;

  for (guint letter = 0; letter < MIN (match->game->word->length, LONGEST_CLICKABLE); letter++)
    for (guint cut = 1; cut <= (regular ? 2U : 4U); cut++)
      {
        guint place = letter + (cut % 2 == 0);
        OgdenSplit moved = *split;
        g_autofree char *value = NULL;

        for (guint i = 1; i < OGDEN_N_PARTS; i++)
          moved.cuts[i] = i < cut ? MIN (moved.cuts[i], letter) : i == cut ? place : MAX (moved.cuts[i], letter + 1);
        value = ogden_split_to_string (&moved, regular);
        ogden_block_add_click (block, OGDEN_SUBJECT (SPAN, 0, letter, letter + 1),
                               ogden_parts_format (&match->parts, _ (titles[cut - 1]), NULL), "split", value, NULL);
      }
}

gboolean
ogden_view_splitting (const OgdenRequest *request, OgdenReport *report, const OgdenMatch *match, GError **error)
{
  const OgdenVerdict *verdict;
  OgdenBlock *word;
  OgdenSplit split;
  gboolean given;

  if (!get_split (request, match, &split, &given, error))
    return FALSE;
  ogden_report_add_caption (report, ogden_match_state_rules (match));
  word = ogden_report_add (report, ogden_match_draw_word (match, given ? &split : NULL, FALSE));
  if (match->links)
    offer_cuts (match, word, given ? &split : &(OgdenSplit){ { 0 } });
  verdict = given ? ogden_game_find_split (match->game, &split) : NULL;
  if (verdict == NULL)
    {
      ogden_report_set_headline (report, ogden_text_prose (_ ("your move")));
      say (report, ogden_text_prose (given          ? _ ("The lemma does not allow this split.")
                                     : match->links ? _ ("Click letters to say where the pumped parts start and end.")
                                                    : _ ("Give a split with --split.")));
      return TRUE;
    }
  json_object_set_array_member (report->json, "parts", ogden_json_split (match->game->word, &split));
  if (ogden_verdict_get_fate (verdict) == OGDEN_UNDECIDED)
    say (report, ogden_text_prose (_ ("It is unknown who wins: some pumped words could not be tested.")));
  else
    show_pumped (report, match, &split, verdict->beaten_by != 0 ? __builtin_ctz (verdict->beaten_by) : 2,
                 verdict->beaten_by == 0, TRUE);
  if (ogden_verdict_get_fate (verdict) == OGDEN_SURVIVES)
    ogden_report_add_caption (
        report, ogden_text_format (_ ("This split survives {1}."), ogden_match_spell_tried (match), NULL));
  return TRUE;
}
