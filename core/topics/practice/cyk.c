/* The CYK table, by length. */
#include "theory/normal/conversion.h"
#include "topics/parse/cyk-table.h"
#include "topics/practice/constructions.h"

#define MAX_SPLITS_NAMED 4

typedef struct
{
  const OgdenCyk *table;
  guint start;
  guint end;
} Cell;

static OgdenText *
spell (const Cell *cell, guint start, guint end)
{
  return ogden_text_subword (cell->table->word, start, end);
}

static OgdenText *
explain_absence (guint32 member, gpointer data)
{
  const Cell *cell = data;
  const OgdenGrammar *grammar = cell->table->grammar;

  return ogden_text_format (
      cell->end == cell->start + 1
          ? _ ("There is no rule {1} → {2}.")
          : _ ("{1} does not derive {2}: no split has $B$ on the left and $C$ on the right for a rule {1} → $BC$."),
      ogden_text_symbol (grammar, grammar->n_terminals + member), spell (cell, cell->start, cell->end), NULL);
}

static OgdenText *
list_splits (const Cell *cell)
{
  OgdenText *list;

  if (cell->end == cell->start + 1)
    return ogden_text_prose (_ ("Look at the rules with a terminal."));
  list = ogden_text_new ();
  for (guint middle = cell->start + 1; middle < MIN (cell->end, cell->start + MAX_SPLITS_NAMED + 2); middle++)
    ogden_text_join (list, ", ",
                     middle > cell->start + MAX_SPLITS_NAMED
                         ? ogden_text_prose ("…")
                         : ogden_text_format ("{1}$ · ${2}", spell (cell, cell->start, middle),
                                              spell (cell, middle, cell->end), NULL));
  return ogden_text_format (_ ("Look at the two cells of each split: {1}."), list, NULL);
}

/* The right sides that fit, without their left sides. */
static OgdenText *
list_right_sides (const Cell *cell)
{
  const OgdenGrammar *grammar = cell->table->grammar;
  g_autoptr (OgdenText) list = ogden_text_new ();
  g_autoptr (OgdenTuples) named = ogden_tuples_new ();

  for (guint middle = cell->start + 1; middle <= cell->end; middle++)
    for (guint r = 0; r < grammar->n_rules; r++)
      {
        const OgdenRule *rule = &grammar->rules[r];

        if (!ogden_cyk_applies (cell->table, r, cell->start, middle, cell->end) ||
            ogden_tuples_find (named, rule->right, rule->n_right) != OGDEN_NONE)
          continue;
        ogden_tuples_add (named, rule->right, rule->n_right);
        ogden_text_join (list, ", ", ogden_text_symbols (grammar, rule->right, rule->n_right));
      }
  return list->n_runs == 0
             ? ogden_text_prose (_ ("No right side fits."))
             : ogden_text_format (_ ("Find the rules with these right sides: {1}."), g_steal_pointer (&list), NULL);
}

static guint
find_cell (const OgdenBlock *block, const Cell *cell)
{
  guint i = 0;

  while (!ogden_subject_equal (g_array_index (block->table.cells, OgdenLabel, i).subject,
                               OGDEN_SUBJECT (CELL, OGDEN_OWNER_DERIVED, cell->start, cell->end)))
    i++;
  return i;
}

static void
ask_for_cells (OgdenQuiz *quiz, const OgdenCyk *table, OgdenBlock *block)
{
  g_auto (OgdenMembers) members = ogden_members_of_nonterminals (table->grammar);

  for (guint length = 1; length <= table->word->length; length++)
    for (Cell cell = { table, 0, length }; cell.end <= table->word->length; cell.start++, cell.end++)
      ogden_quiz_ask (quiz,
                      (OgdenQuestion){ ogden_ask_for_cyk_cell (table->word, cell.start, cell.end), list_splits (&cell),
                                       list_right_sides (&cell), .table = block, .cell = find_cell (block, &cell),
                                       .members = &members, .why_not = explain_absence, .data = &cell });
}

gboolean
ogden_practise_cyk (OgdenQuiz *quiz, OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenGrammar *typed = request->documents[0]->grammar;
  const OgdenWord *word = ogden_practice_get_word (request, report, error);
  gboolean converted = !ogden_grammar_is_in_form (typed, OGDEN_FORM_CNF);
  g_autoptr (OgdenGrammar) grammar = NULL;
  g_autoptr (OgdenCyk) table = NULL;
  OgdenBlock *row;

  if (word == NULL || !ogden_allow_questions ((guint64) word->length * (word->length + 1) / 2, error))
    return FALSE;
  if (word->length == 0)
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("The empty word has no table. Give a longer word."));
  grammar =
      converted ? ogden_grammar_to_form (typed, OGDEN_FORM_CNF, request->budget, error) : ogden_grammar_ref (typed);
  table = grammar != NULL && ogden_allow_questions (grammar->n_rules, error)
              ? ogden_cyk_new (grammar, word, request->budget, error)
              : NULL;
  if (table == NULL)
    return FALSE;
  row = ogden_report_add (report, ogden_block_new_row ());
  ask_for_cells (quiz, table, ogden_group_add (row, ogden_question_panel ("table", ogden_view_cyk_table (table))));
  if (converted)
    ogden_group_add (
        row, ogden_question_panel (
                 "grammar", ogden_block_with_caption (ogden_block_new_grammar (grammar, OGDEN_OWNER_DERIVED, NULL),
                                                      ogden_text_prose (_ ("Chomsky normal form")))));
  ogden_report_set_task (report, ogden_text_format (_ ("Fill in the CYK table of {1}. Is the word in the language?"),
                                                    ogden_text_word (word), NULL));
  ogden_report_set_summary (report, ogden_explain_cyk_verdict (table));
  return TRUE;
}
