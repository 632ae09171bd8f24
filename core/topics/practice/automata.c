/* The subset construction, and the table of the pairs of states that a word tells apart. */
#include "notation/read.h"
#include "theory/automata/dfa.h"
#include "theory/automata/nfa.h"
#include "topics/common/diagram.h"
#include "topics/common/spelling.h"
#include "topics/convert/regular-tables.h"
#include "topics/kinds/kinds.h"
#include "topics/practice/constructions.h"
#include "topics/practice/entries.h"

typedef struct
{
  OgdenQuiz *quiz;
  const OgdenAutomaton *nfa;
  const OgdenTuples *subsets;
  const OgdenMembers *states;
  OgdenBlock *table;
  guint32 from; /* a subset, or OGDEN_NONE before the first letter */
  OgdenSymbol letter;
} Subsets;

static OgdenText *
spell_subset (const Subsets *s, guint32 subset)
{
  guint n = 0;
  const guint32 *states = subset != OGDEN_NONE ? ogden_tuples_get (s->subsets, subset, &n) : NULL;

  return n > 0 ? ogden_text_states (s->nfa, states, n, OGDEN_OWNER_SOURCE) : ogden_text_literal (OGDEN_FACE_MATH, "∅");
}

static OgdenText *
explain_absence (guint32 state, gpointer data)
{
  const Subsets *s = data;
  OgdenText *name = ogden_text_state (s->nfa, state, OGDEN_OWNER_SOURCE);

  if (s->from == OGDEN_NONE)
    return ogden_text_format (_ ("The start state does not reach {1} by $ε$-moves."), name, NULL);
  return ogden_text_format (_ ("From no state of {2} does the letter {3} lead to {1}."), name,
                            spell_subset (s, s->from), ogden_text_letter (s->nfa->letters, s->letter), NULL);
}

/* Adds a cell to the table. */
static gboolean
ask_for_subset (Subsets *s, guint32 subset)
{
  OgdenQuestion question = {
    .table = s->table, .cell = s->table->table.cells->len, .members = s->states, .why_not = explain_absence, .data = s
  };

  ogden_table_add (s->table, OGDEN_ANSWER_LABEL (spell_subset (s, subset), OGDEN_ROLE_PLAIN));
  if (s->from == OGDEN_NONE)
    {
      question.prompt = ogden_text_prose (_ ("In which states can the automaton be before any letter?"));
      question.where =
          ogden_text_format (_ ("Look at {1}."), ogden_text_state (s->nfa, s->nfa->start, OGDEN_OWNER_SOURCE), NULL);
      question.rule = ogden_text_format (_ ("Add all that $ε$-moves reach from there."), NULL);
      return ogden_quiz_ask (s->quiz, question);
    }
  question.prompt = ogden_text_format (_ ("To which states does the letter {2} lead from {1}?"),
                                       spell_subset (s, s->from), ogden_text_letter (s->nfa->letters, s->letter), NULL);
  question.where = ogden_text_format (_ ("Look at the transitions with {2} that leave each state of {1}."),
                                      spell_subset (s, s->from), ogden_text_letter (s->nfa->letters, s->letter), NULL);
  question.rule = ogden_text_format (_ ("Take all their targets, and all that $ε$-moves reach from those."), NULL);
  return ogden_quiz_ask (s->quiz, question);
}

/* A row appears once the student has found its set and finished the rows above, so the questions keep their numbers. */
static void
ask_for_subsets (Subsets *s, const OgdenAutomaton *dfa, const guint32 *next)
{
  guint n_letters = ogden_alphabet_get_size (dfa->letters);
  gboolean right;

  ogden_table_add (s->table, OGDEN_LABEL (NULL));
  for (OgdenSymbol a = 0; a < n_letters; a++)
    ogden_table_add (s->table, OGDEN_LABEL (ogden_text_letter (dfa->letters, a)));
  right = ask_for_subset (s, 0);
  for (OgdenSymbol a = 0; a < n_letters && !right; a++)
    ogden_table_add (s->table, OGDEN_LABEL (NULL));
  for (s->from = 0; s->from < dfa->states.length && right; s->from++)
    {
      if (s->from > 0)
        ogden_table_add (s->table, OGDEN_LABEL (spell_subset (s, s->from)));
      for (s->letter = 0; s->letter < n_letters; s->letter++)
        right &= ask_for_subset (s, next[s->from * n_letters + s->letter]);
    }
}

static gboolean
allow_states (const OgdenAutomaton *automaton, GError **error)
{
  return automaton != NULL &&
         (automaton->states.length <= OGDEN_MAX_STATES_IN_TABLE ||
          ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("This is too large to do by hand: the limit is %u states."),
                      OGDEN_MAX_STATES_IN_TABLE));
}

static OgdenBlock *
add_table (OgdenReport *report, const OgdenAutomaton *automaton, OgdenBlock *table)
{
  OgdenBlock *row = ogden_report_add (report, ogden_block_new_row ());

  ogden_group_add (
      row, ogden_question_panel ("automaton", ogden_view_automaton (automaton, OGDEN_OWNER_SOURCE, NULL, NULL)));
  table->table.n_header_rows = table->table.n_header_columns = 1;
  return ogden_group_add (row, ogden_question_panel ("table", table));
}

gboolean
ogden_practise_subsets (OgdenQuiz *quiz, OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_autoptr (OgdenAutomaton) nfa = ogden_document_get_nfa (request->documents[0], request->budget, error), dfa = NULL;
  g_autoptr (OgdenTuples) subsets = ogden_tuples_new ();
  g_auto (OgdenMembers) states = ogden_members_new ();
  g_autofree guint32 *next = NULL;
  OgdenBlock *table;
  guint n_letters;

  dfa = allow_states (nfa, error) ? ogden_nfa_determinize (nfa, subsets, request->budget, error) : NULL;
  if (!allow_states (dfa, error))
    return FALSE;
  n_letters = ogden_alphabet_get_size (dfa->letters);
  if (!ogden_allow_questions ((guint64) dfa->states.length * n_letters, error))
    return FALSE;
  next = ogden_dfa_get_table (dfa, NULL, NULL);
  for (guint32 q = 0; q < nfa->states.length; q++)
    ogden_members_add (&states, ogden_text_state (nfa, q, OGDEN_OWNER_SOURCE));
  table = add_table (report, nfa, ogden_block_new_table (OGDEN_TABLE_GRID, n_letters + 1, "rc"));
  ask_for_subsets (&(Subsets){ quiz, nfa, subsets, &states, table, OGDEN_NONE }, dfa, next);
  ogden_report_set_task (report,
                         ogden_text_prose (_ ("Make this automaton deterministic by the subset construction.")));
  ogden_report_set_summary (
      report,
      ogden_text_prose (_ ("No new set appears, so the table is whole. A set is final if one of its states is.")));
  return TRUE;
}

typedef struct
{
  const OgdenAutomaton *dfa;
  const guint32 *next;
  const guint32 *classes;
  guint32 states[2];
  OgdenLabel *cell;
} Pair;

static OgdenText *
spell_pair (const Pair *pair, const guint32 *states)
{
  return ogden_text_format (_ ("{1} and {2}"), ogden_text_state (pair->dfa, states[0], OGDEN_OWNER_SOURCE),
                            ogden_text_state (pair->dfa, states[1], OGDEN_OWNER_SOURCE), NULL);
}

static OgdenText *
judge_word (const Pair *pair, const OgdenWord *word)
{
  gsize n_letters = ogden_alphabet_get_size (pair->dfa->letters);
  guint32 ends[] = { pair->states[0], pair->states[1] };

  for (guint i = 0; i < word->length; i++)
    {
      if (word->letters[i] >= n_letters)
        return ogden_text_format (_ ("The letter {1} at position {2} is not in the alphabet."),
                                  ogden_text_subword (word, i, i + 1), ogden_text_number (i + 1), NULL);
      ends[0] = pair->next[ends[0] * n_letters + word->letters[i]];
      ends[1] = pair->next[ends[1] * n_letters + word->letters[i]];
    }
  if (pair->dfa->states.items[ends[0]].final != pair->dfa->states.items[ends[1]].final)
    {
      ogden_text_free (pair->cell->text);
      pair->cell->text = ogden_text_word (word);
      return NULL;
    }
  return ogden_text_format (pair->dfa->states.items[ends[0]].final ? _ ("{1} leads to {2}, and both are final.")
                                                                   : _ ("{1} leads to {2}, and neither is final."),
                            ogden_text_word (word), spell_pair (pair, ends), NULL);
}

/* Any word that tells them apart will do, and so will the cross of the textbooks. */
static OgdenText *
judge_pair (const char *entry, gpointer data)
{
  const Pair *pair = data;
  g_autofree char *folded = ogden_fold_entry (entry);
  gboolean equivalent = pair->classes[pair->states[0]] == pair->classes[pair->states[1]];
  gboolean is_letter = ogden_alphabet_find (pair->dfa->letters, folded) != OGDEN_NONE;
  g_autoptr (GError) error = NULL;
  g_autoptr (OgdenWord) word = NULL;

  if (!is_letter && g_strv_contains ((const char *const[]){ "", "=", "≡", "~", NULL }, folded))
    return equivalent ? NULL
                      : ogden_text_format (_ ("Some word tells {1} apart."), spell_pair (pair, pair->states), NULL);
  if (!is_letter && g_strv_contains ((const char *const[]){ "x", "X", "×", "х", NULL }, folded))
    return !equivalent ? NULL
                       : ogden_text_format (_ ("No word tells {1} apart."), spell_pair (pair, pair->states), NULL);
  word = ogden_read_word (entry, pair->dfa->letters, NULL, NULL, NULL, &error);
  return word != NULL ? judge_word (pair, word) : ogden_text_prose (error->message);
}

static OgdenText *
follow_letters (const Pair *pair)
{
  gsize n_letters = ogden_alphabet_get_size (pair->dfa->letters);
  OgdenText *list = ogden_text_new ();

  for (OgdenSymbol a = 0; a < MIN (n_letters, 4); a++)
    ogden_text_join (list, "; ",
                     ogden_text_format (_ ("{1} leads to {2}"), ogden_text_letter (pair->dfa->letters, a),
                                        spell_pair (pair, (guint32[]){ pair->next[pair->states[0] * n_letters + a],
                                                                       pair->next[pair->states[1] * n_letters + a] }),
                                        NULL));
  return ogden_text_format (_ ("Is just one of them final? If not, follow each letter: {1}."), list, NULL);
}

gboolean
ogden_practise_table_filling (OgdenQuiz *quiz, OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenDocument *document = request->documents[0];
  g_autoptr (OgdenAutomaton) whole = ogden_document_get_dfa (document, request->budget, error);
  g_autoptr (OgdenAutomaton) reached = whole != NULL ? ogden_automaton_trim (whole, FALSE) : NULL;
  g_autoptr (OgdenAutomaton) dfa = whole != NULL ? ogden_dfa_complete (reached, request->budget, error) : NULL;
  g_autoptr (GPtrArray) rounds = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (OgdenAutomaton) minimal =
      allow_states (dfa, error) ? ogden_dfa_minimize (dfa, rounds, request->budget, error) : NULL;
  g_autofree guint32 *next = minimal != NULL ? ogden_dfa_get_table (dfa, NULL, NULL) : NULL;
  OgdenBlock *table;

  if (minimal == NULL)
    return FALSE;
  table = add_table (report, dfa, ogden_tell_table_filling (NULL, dfa, rounds));
  for (guint32 p = 1; p < dfa->states.length; p++)
    for (guint32 q = 0; q < p; q++)
      {
        Pair pair = {
          dfa, next, rounds->pdata[rounds->len - 1], { q, p }, ogden_table_get_cell (&table->table, p, q + 1)
        };

        ogden_quiz_ask (
            quiz, (OgdenQuestion){
                      ogden_text_format (_ ("Which word tells {1} apart? Enter = if none does."),
                                         spell_pair (&pair, pair.states), NULL),
                      follow_letters (&pair),
                      ogden_text_format (
                          _ ("If $a$ leads to a pair that $w$ tells apart, then $aw$ tells this pair apart."), NULL),
                      .table = table, .cell = p * table->table.n_columns + q + 1, .judge = judge_pair, .data = &pair });
      }
  ogden_report_set_task (report, ogden_text_prose (_ ("For each pair of states, find a word that tells them apart.")));
  ogden_report_set_summary (
      report, ogden_text_printf (g_dngettext (GETTEXT_PACKAGE, "The minimal automaton has %u state.",
                                              "The minimal automaton has %u states.", minimal->states.length),
                                 minimal->states.length));
  return TRUE;
}
