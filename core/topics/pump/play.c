/* One round. Each of the user's moves is an option, so a click is a move. A split takes several clicks or drags, so it
 * is a draft until it is played. */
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

/* Sets @given. A forgiving request takes a split that does not fit the word as none. A draft may break the rules. */
static gboolean
get_split (const OgdenRequest *request, const char *option, const OgdenMatch *match, OgdenSplit *split, gboolean *given,
           GError **error)
{
  const char *typed = ogden_request_get (request, option);

  *given = typed != NULL && read_split (match, typed, split);
  if (request->forgiving || typed == NULL)
    return TRUE;
  if (!*given)
    return ogden_fail (
        error, OGDEN_ERROR_INPUT,
        _ ("“%s” is not a split. Give the number of letters before each cut, in rising order: four cuts, or "
           "two for the regular lemma."),
        typed);
  return g_str_equal (option, "draft") || ogden_game_find_split (match->game, split) != NULL ||
         ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("The lemma does not allow this split."));
}

static void
say (OgdenReport *report, OgdenText *sentence)
{
  ogden_report_add_caption (report, ogden_text_copy (sentence));
  ogden_report_set_summary (report, sentence);
}

static void
ask_for_move (OgdenReport *report, OgdenText *what_to_do)
{
  say (report, ogden_text_join (ogden_text_literal (OGDEN_FACE_STRONG, _ ("Your turn.")), " ", what_to_do));
}

/* Ends a line of buttons. */
static void
offer_other_games (OgdenBlock *buttons, const char *other_side)
{
  ogden_buttons_add (buttons, _ ("Change Sides"), "side", other_side, "split", "", "draft", "", "times", "", NULL);
  ogden_buttons_add (buttons, _ ("All Splits and Proof"), "side", "both", "split", "", "draft", "", "times", "", NULL);
}

/* Shows the last move, and who has won by it. The user @splits, or else chooses the exponent. */
static void
show_pumped (OgdenReport *report, const OgdenMatch *match, const OgdenSplit *split, guint times, gboolean member,
             gboolean splits)
{
  gboolean regular = match->lemma == OGDEN_LEMMA_REGULAR;
  const char *pattern;
  OgdenSplit parts;
  g_autoptr (OgdenWord) pumped = ogden_split_pump (split, match->game->word, times, &parts);

  ogden_report_add_panel (report, "pumped",
                          ogden_parts_draw (&match->parts, pumped, &parts, times, regular, OGDEN_OWNER_DERIVED));
  if (splits)
    pattern = member ? _ ("Your opponent tries $k = {1}$. The word is then {2}, which is in the language.")
                     : _ ("Your opponent chooses $k = {1}$. The word is then {2}, which is not in the language.");
  else
    pattern = member ? _ ("With $k = {1}$ the word is {2}, which is in the language.")
                     : _ ("With $k = {1}$ the word is {2}, which is not in the language.");
  say (report,
       ogden_text_join (
           ogden_text_format (pattern, ogden_text_number (times), ogden_text_powers (pumped, 0, pumped->length), NULL),
           " ",
           ogden_text_literal (OGDEN_FACE_STRONG,
                               member == splits ? _ ("You win this round.") : _ ("Your opponent wins this round."))));
  if (member == splits)
    ogden_report_add_caption (report, ogden_text_format (_ ("One round proves nothing about the language."), NULL));
  json_object_set_int_member (report->json, "times", times);
  json_object_set_array_member (report->json, "pumped", ogden_json_word (pumped));
  json_object_set_string_member (report->json, "winner", member ? "abelard" : "eloise");
}

static void
offer_exponents (OgdenReport *report, const OgdenMatch *match)
{
  OgdenBlock *buttons = ogden_report_add (report, ogden_block_new_buttons ());

  for (guint k = 0; k <= match->max_times; k++)
    {
      g_autofree char *value = g_strdup_printf ("%u", k), *title = g_strdup_printf ("k = %u", k);

      ogden_buttons_add (buttons, title, "times", value, NULL);
    }
  offer_other_games (buttons, "abelard");
}

/* From round to round the opponent goes through the cases of the proof, with the example of each. */
static const OgdenSplit *
choose_next_split (const OgdenGame *game, const OgdenSplit *last)
{
  const OgdenVerdict *played = ogden_game_find_split (game, last);
  guint next = 0;

  for (guint i = 0; i < game->cases.length; i++)
    if (&game->verdicts.items[game->cases.items[i].example] == played)
      next = (i + 1) % game->cases.length;
  return &game->verdicts.items[game->cases.items[next].example].split;
}

static void
offer_next_round (OgdenReport *report, const OgdenMatch *match, const OgdenSplit *last)
{
  OgdenBlock *buttons = ogden_report_add (report, ogden_block_new_buttons ());
  g_autofree char *next =
      ogden_split_to_string (choose_next_split (match->game, last), match->lemma == OGDEN_LEMMA_REGULAR);

  ogden_buttons_add (buttons, _ ("Another Round"), "split", next, "times", "", NULL);
  ogden_buttons_add (buttons, _ ("Try Another k"), "times", "", NULL);
  offer_other_games (buttons, "abelard");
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

  if (!get_split (request, "split", match, &split, &given, error))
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
  if (!ogden_request_has (request, "times"))
    {
      ask_for_move (report,
                    ogden_text_format (
                        _ ("Your opponent has split the word. Choose a $k$ that pumps it out of the language."), NULL));
      offer_exponents (report, match);
      return TRUE;
    }
  pumped = ogden_split_allow (&split, times, error) ? ogden_split_pump (&split, match->game->word, times, NULL) : NULL;
  if (pumped == NULL || !ogden_language_contains (language, pumped, &member, request->budget, error))
    return FALSE;
  show_pumped (report, match, &split, times, member, FALSE);
  offer_next_round (report, match, &split);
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
                               ogden_parts_format (&match->parts, _ (titles[cut - 1]), NULL), "draft", value, NULL);
      }
}

/* The split after a drag over the letters from @start up to @end. The first drag gives x. One beside x gives the other
 * pumped part, and one that meets x gives x anew. */
static OgdenSplit
drag_over (OgdenSplit split, guint start, guint end, gboolean regular)
{
  const guint *cuts = split.cuts;
  guint n = cuts[OGDEN_N_PARTS];
  gboolean has_x = cuts[1] < cuts[2], has_y = cuts[3] < cuts[4];

  if (regular)
    return (OgdenSplit){ { 0, start, end, n, n, n } };
  if (has_x && start >= cuts[2])
    return (OgdenSplit){ { 0, cuts[1], cuts[2], start, end, n } };
  if (has_y && end <= cuts[3])
    return (OgdenSplit){ { 0, start, end, cuts[3], cuts[4], n } };
  if (has_x && end <= cuts[1])
    return (OgdenSplit){ { 0, start, end, cuts[1], cuts[2], n } };
  return (OgdenSplit){ { 0, start, end, end, end, n } };
}

static void
offer_drags (const OgdenMatch *match, OgdenBlock *block, const OgdenSplit *split)
{
  gboolean regular = match->lemma == OGDEN_LEMMA_REGULAR;

  for (guint end = 1; end <= MIN (match->game->word->length, LONGEST_CLICKABLE); end++)
    for (guint start = 0; start < end; start++)
      {
        OgdenSplit dragged = drag_over (*split, start, end, regular);
        g_autofree char *value = ogden_split_to_string (&dragged, regular);

        ogden_block_add_drag (block, OGDEN_SUBJECT (SPAN, 0, start, end), "draft", value, NULL);
      }
}

static OgdenText *
advise_on_draft (const OgdenMatch *match, const OgdenSplit *draft)
{
  gboolean regular = match->lemma == OGDEN_LEMMA_REGULAR;
  const char *advice = _ ("Play this split, or drag again to change it.");

  if (!match->links)
    advice = _ ("Give a split with --split.");
  else if (draft == NULL)
    advice =
        regular ? _ ("Split the word so that it stays in the language when it is pumped. Drag over the letters of {2}.")
                : _ ("Split the word so that it stays in the language when it is pumped. Drag over the letters of {2}, "
                     "and then over those of {4}.");
  else if (ogden_game_find_split (match->game, draft) == NULL)
    advice = _ ("The lemma does not allow this split. Drag again to change it.");
  else if (!regular && draft->cuts[3] == draft->cuts[4])
    advice = _ ("Drag over the letters of {4}, or play this split with {4} empty.");
  return ogden_parts_format (&match->parts, advice, NULL);
}

/* @draft is NULL before the first drag. */
static void
show_draft (OgdenReport *report, const OgdenMatch *match, const OgdenSplit *draft)
{
  const OgdenSplit blank = { { [OGDEN_N_PARTS] = match->game->word->length } };
  OgdenBlock *word = ogden_report_add (report, ogden_match_draw_word (match, draft, FALSE)), *buttons;

  ask_for_move (report, advise_on_draft (match, draft));
  if (!match->links)
    return;
  ogden_word_block_keep_steady (word);
  offer_cuts (match, word, draft != NULL ? draft : &blank);
  offer_drags (match, word, draft != NULL ? draft : &blank);
  buttons = ogden_report_add (report, ogden_block_new_buttons ());
  if (draft != NULL && ogden_game_find_split (match->game, draft) != NULL)
    {
      g_autofree char *value = ogden_split_to_string (draft, match->lemma == OGDEN_LEMMA_REGULAR);

      ogden_buttons_add (buttons, _ ("Play This Split"), "split", value, NULL);
    }
  if (draft != NULL)
    ogden_buttons_add (buttons, _ ("Start Again"), "split", "", "draft", "", NULL);
  offer_other_games (buttons, "eloise");
}

static void
show_answer (OgdenReport *report, const OgdenMatch *match, const OgdenVerdict *verdict)
{
  OgdenBlock *buttons;

  ogden_report_add (report, ogden_match_draw_word (match, &verdict->split, FALSE));
  json_object_set_array_member (report->json, "parts", ogden_json_split (match->game->word, &verdict->split));
  if (ogden_verdict_get_fate (verdict) == OGDEN_UNDECIDED)
    say (report, ogden_text_prose (_ ("It is unknown who wins: some pumped words could not be tested.")));
  else
    show_pumped (report, match, &verdict->split, verdict->beaten_by != 0 ? __builtin_ctz (verdict->beaten_by) : 2,
                 verdict->beaten_by == 0, TRUE);
  if (ogden_verdict_get_fate (verdict) == OGDEN_SURVIVES)
    ogden_report_add_caption (
        report, ogden_text_format (_ ("This split survives {1}."), ogden_match_spell_tried (match), NULL));
  buttons = ogden_report_add (report, ogden_block_new_buttons ());
  ogden_buttons_add (buttons, _ ("Another Round"), "split", "", "draft", "", NULL);
  offer_other_games (buttons, "eloise");
}

gboolean
ogden_view_splitting (const OgdenRequest *request, OgdenReport *report, const OgdenMatch *match, GError **error)
{
  const OgdenVerdict *verdict;
  OgdenSplit split;
  gboolean given;

  if (!get_split (request, "split", match, &split, &given, error))
    return FALSE;
  verdict = given ? ogden_game_find_split (match->game, &split) : NULL;
  if (verdict == NULL && !get_split (request, "draft", match, &split, &given, error))
    return FALSE;
  ogden_report_add_caption (report, ogden_match_state_rules (match));
  if (verdict != NULL)
    show_answer (report, match, verdict);
  else
    show_draft (report, match, given ? &split : NULL);
  return TRUE;
}
