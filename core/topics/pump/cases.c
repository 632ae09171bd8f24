/* The outline of a proof: the word, the cases, and the exponent that beats each. */
#include "topics/pump/game.h"

#define MAX_ROWS 300
#define MAX_SPLITS_LISTED 5000

void
ogden_match_free (OgdenMatch *match)
{
  g_clear_pointer (&match->game, ogden_game_unref);
  ogden_parts_clear (&match->parts);
  g_free (match);
}

static gboolean
is_regular (const OgdenMatch *match)
{
  return match->lemma == OGDEN_LEMMA_REGULAR;
}

OgdenText *
ogden_match_state_split (const OgdenMatch *match)
{
  static const char *const rules[] = {
    N_ ("It is split as {1}{2}{3}{4}{5}, where {2}{4} is not empty and $|{2}{3}{4}| ≤ p$."),
    N_ ("It is split as {1}{2}{3}{4}{5}, where {2}{4} has a mark and {2}{3}{4} has at most $p$."),
    N_ ("It is split as {1}{2}{3}{4}{5}, where each of {1}, {2}, {3} has a mark or each of {3}, {4}, {5}, and "
        "{2}{3}{4} has at most $p$."),
    N_ ("It is split as {1}{2}{3}, where {2} is not empty and $|{1}{2}| ≤ p$."),
  };

  return ogden_parts_format (&match->parts, _ (rules[match->lemma]), NULL);
}

OgdenText *
ogden_match_state_rules (const OgdenMatch *match)
{
  return ogden_text_join (ogden_text_format (_ ("The pumping length is $p = {1}$, and the word is {2}."),
                                             ogden_text_number (match->p),
                                             ogden_text_powers (match->game->word, 0, match->game->word->length), NULL),
                          " ", ogden_match_state_split (match));
}

OgdenBlock *
ogden_match_draw_word (const OgdenMatch *match, const OgdenSplit *split, gboolean editable)
{
  OgdenBlock *word = ogden_parts_draw (&match->parts, match->game->word, split, 1, is_regular (match), 0);

  return ogden_question_panel ("word",
                               ogden_word_block_with_marks (word, match->game->marked, editable && match->links));
}

OgdenText *
ogden_text_exponents (guint32 exponents)
{
  OgdenText *list = ogden_text_new ();

  for (guint k = 0; k <= OGDEN_MAX_TIMES; k++)
    if (exponents >> k & 1)
      ogden_text_join (list, ", ", ogden_text_number (k));
  return list;
}

OgdenText *
ogden_match_spell_tried (const OgdenMatch *match)
{
  return ogden_text_format ("$k = ${1}", ogden_text_exponents (((2U << match->max_times) - 1) & ~2U), NULL);
}

char *
ogden_split_to_string (const OgdenSplit *split, gboolean regular)
{
  const guint *cuts = split->cuts;

  return regular ? g_strdup_printf ("%u,%u", cuts[1], cuts[2])
                 : g_strdup_printf ("%u,%u,%u,%u", cuts[1], cuts[2], cuts[3], cuts[4]);
}

/* A block is told from an earlier one of its letter by its number. */
static OgdenText *
spell_block (const OgdenGame *game, guint block)
{
  guint start = game->blocks.items[block], end = game->blocks.items[block + 1];
  OgdenText *text = ogden_text_powers (game->word, start, end);
  guint n_alike = 0;

  for (guint i = 0; i + 1 < game->blocks.length; i++)
    n_alike += game->word->letters[game->blocks.items[i]] == game->word->letters[start];
  if (n_alike > 1)
    text = ogden_text_format (_ ("{1} (block {2})"), text, ogden_text_number (block + 1), NULL);
  return ogden_text_with_subject (text, OGDEN_SUBJECT (SPAN, 0, start, end));
}

static OgdenText *
spell_case (const OgdenMatch *match, const OgdenCase *own)
{
  const char *pattern =
      own->crosses ? (is_regular (match) ? _ ("{2} runs from {6} into {7}") : _ ("{2} or {4} runs from {6} into {7}"))
      : own->first != own->last ? _ ("{2} lies in {6}, and {4} in {7}")
      : is_regular (match)      ? _ ("{2} lies in {6}")
                                : _ ("{2} and {4} lie in {6}");

  return ogden_parts_format (&match->parts, pattern, spell_block (match->game, own->first),
                             spell_block (match->game, own->last), NULL);
}

/* The exponent that is shown for a split: one of @preferred if it can be, and 2 if none beats it. */
static guint
choose_exponent (const OgdenVerdict *verdict, guint32 preferred)
{
  guint32 beating = (verdict->beaten_by & preferred) != 0 ? verdict->beaten_by & preferred : verdict->beaten_by;

  return beating != 0 ? (guint) __builtin_ctz (beating) : 2;
}

static OgdenText *
spell_pumped (const OgdenMatch *match, const OgdenVerdict *verdict, guint times)
{
  g_autoptr (OgdenWord) pumped = ogden_split_pump (&verdict->split, match->game->word, times, NULL);

  return ogden_text_powers (pumped, 0, pumped->length);
}

/* The last three cells of a row. A click on the split plays it. */
static void
add_outcome (const OgdenMatch *match, OgdenBlock *table, const OgdenVerdict *verdict, guint32 exponents)
{
  OgdenFate fate = ogden_verdict_get_fate (verdict);
  OgdenSubject subject = OGDEN_SUBJECT (OTHER, OGDEN_OWNER_DERIVED, verdict - match->game->verdicts.items, 0);
  g_autofree char *split = ogden_split_to_string (&verdict->split, is_regular (match));

  ogden_table_add (table, OGDEN_LABEL (ogden_text_with_subject (
                              ogden_text_split (match->game->word, &verdict->split, is_regular (match)), subject)));
  if (match->links)
    ogden_block_add_click (table, subject, NULL, "side", "eloise", "split", split, "times", "", NULL);
  if (fate == OGDEN_BEATEN)
    ogden_table_add (table, OGDEN_ANSWER_LABEL (ogden_text_exponents (exponents), OGDEN_ROLE_PLAIN));
  else
    ogden_table_add (table, (OgdenLabel){ ogden_text_prose (fate == OGDEN_SURVIVES ? _ ("survives") : _ ("unknown")),
                                          OGDEN_ROLE_WRONG, .answer = TRUE });
  ogden_table_add (
      table,
      (OgdenLabel){ fate == OGDEN_BEATEN
                        ? ogden_text_format ("{1}$ ∉ L$",
                                             spell_pumped (match, verdict, choose_exponent (verdict, exponents)), NULL)
                        : NULL,
                    .answer = TRUE });
}

static OgdenBlock *
draw_cases (const OgdenMatch *match)
{
  const OgdenGame *game = match->game;
  OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_RULED, 5, "lrlcl");

  table->table.n_header_rows = 1;
  ogden_table_add_row (table, ogden_text_prose (_ ("Case")), ogden_text_prose (_ ("Splits")),
                       ogden_text_prose (_ ("For example")), ogden_text_format ("$k$", NULL),
                       ogden_text_prose (_ ("Pumped")));
  for (guint i = 0; i < MIN (game->cases.length, MAX_ROWS); i++)
    {
      const OgdenCase *own = &game->cases.items[i];

      ogden_table_add (table, OGDEN_LABEL (spell_case (match, own)));
      ogden_table_add (table, OGDEN_LABEL (ogden_text_number (own->n_splits)));
      add_outcome (match, table, &game->verdicts.items[own->example], own->exponents);
    }
  if (game->cases.length > MAX_ROWS)
    ogden_block_cut_short (table, ogden_text_printf (_ ("The first %u of %u."), MAX_ROWS, game->cases.length));
  return table;
}

static OgdenBlock *
draw_splits (const OgdenMatch *match, guint limit)
{
  const OgdenGame *game = match->game;
  OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_RULED, 3, "lcl");
  guint count = 0;

  table->table.n_header_rows = 1;
  ogden_table_add_row (table, ogden_text_prose (_ ("Split")), ogden_text_format ("$k$", NULL),
                       ogden_text_prose (_ ("Pumped")));
  for (OgdenFate fate = OGDEN_SURVIVES; fate <= OGDEN_BEATEN; fate++)
    for (guint i = 0; i < game->verdicts.length; i++)
      if (ogden_verdict_get_fate (&game->verdicts.items[i]) == fate && count++ < limit)
        add_outcome (match, table, &game->verdicts.items[i], game->verdicts.items[i].beaten_by);
  if (count > limit)
    ogden_block_cut_short (table, ogden_text_printf (_ ("The first %u of %u."), limit, count));
  return table;
}

static OgdenText *
conclude (const OgdenMatch *match)
{
  const guint *counts = match->game->counts;
  const char *pattern = counts[OGDEN_SURVIVES] > 0
                            ? _ ("Your opponent wins with this word. Splits that survive {1}: {2} of {3}. A larger "
                                 "$k$ may still beat them.")
                        : counts[OGDEN_UNDECIDED] > 0
                            ? _ ("It is unknown who wins: some pumped words could not be tested.")
                            : _ ("Every split is beaten for this $p$. That proves nothing about the language: your "
                                 "opponent may name any $p$.");

  return ogden_text_format (pattern, ogden_match_spell_tried (match), ogden_text_number (counts[OGDEN_SURVIVES]),
                            ogden_text_number (match->game->verdicts.length), NULL);
}

static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  const OgdenMatch *match = data;
  const OgdenCase *own = index > 0 ? &match->game->cases.items[index - 1] : NULL;
  const OgdenVerdict *verdict = own != NULL ? &match->game->verdicts.items[own->example] : NULL;
  g_autoptr (OgdenWord) pumped = NULL;
  OgdenBlock *column;
  OgdenSplit parts;
  guint times;

  if (own == NULL)
    return (OgdenStep){ ogden_match_state_rules (match), ogden_match_draw_word (match, NULL, TRUE) };
  times = choose_exponent (verdict, own->exponents);
  pumped = ogden_split_pump (&verdict->split, match->game->word, times, &parts);
  column = ogden_block_new_column ();
  ogden_group_add (column, ogden_match_draw_word (match, &verdict->split, FALSE));

  ogden_group_add (column, ogden_panel ("pumped", ogden_parts_draw (&match->parts, pumped, &parts, times,
                                                                    is_regular (match), OGDEN_OWNER_DERIVED)));
  return (OgdenStep){
    ogden_text_format (own->fate == OGDEN_BEATEN
                           ? _ ("Suppose {1}. Then $k = ${2} leads out of the language, here to {3}.")
                       : own->fate == OGDEN_SURVIVES ? _ ("Suppose {1}. This split survives {4}.")
                                                     : _ ("Suppose {1}. It is unknown whether this split survives."),
                       spell_case (match, own), ogden_text_exponents (own->exponents),
                       ogden_text_powers (pumped, 0, pumped->length), ogden_match_spell_tried (match), NULL),
    column, ogden_text_format (_ ("Suppose {1}. Which $k$ beats that?"), spell_case (match, own), NULL)
  };
}

static OgdenBlock *
offer_rounds (void)
{
  OgdenBlock *buttons = ogden_block_new_buttons ();

  ogden_buttons_add (buttons, _ ("Play a Round: You Pump"), "side", "eloise", "split", "", "times", "", NULL);
  ogden_buttons_add (buttons, _ ("Play a Round: You Split"), "side", "abelard", "split", "", "draft", "", NULL);
  return buttons;
}

void
ogden_view_cases (const OgdenRequest *request, OgdenReport *report, OgdenMatch *match, OgdenBlock *proof)
{
  const OgdenGame *game = match->game;
  gboolean all = ogden_request_has (request, "all");

  ogden_report_set_steps (report, MIN (game->cases.length, MAX_ROWS) + 1, make_step, match,
                          (GDestroyNotify) ogden_match_free);
  ogden_report_set_summary (report, proof != NULL ? ogden_match_conclude_proof (match) : conclude (match));
  ogden_report_add_caption (report, ogden_match_state_rules (match));
  ogden_report_add (report, ogden_match_draw_word (match, NULL, TRUE));
  if (game->verdicts.length == 0)
    ogden_report_add_caption (report, ogden_text_prose (_ ("No split meets these conditions.")));
  else if (ogden_request_shows (request, "cases", proof == NULL || !match->links || all))
    ogden_report_add_question (
        report, "cases", all ? draw_splits (match, match->links ? MAX_ROWS : MAX_SPLITS_LISTED) : draw_cases (match));

  if (proof != NULL)
    ogden_report_add_panel (report, "proof",
                            ogden_block_with_caption (proof, ogden_text_format (_ ("The proof for every $p$"), NULL)));
  ogden_report_add_caption (report, ogden_text_copy (report->summary));
  if (match->links && game->verdicts.length > 0)
    ogden_report_add (report, offer_rounds ());
}
