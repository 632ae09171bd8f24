/* The ε-closures, the subsets, and the pairs of states that a word tells apart. */
#include "topics/convert/regular-tables.h"

#include "theory/automata/dfa.h"
#include "theory/automata/nfa.h"
#include "topics/common/spelling.h"

static OgdenRole
get_role (guint made, guint now)
{
  return made < now ? OGDEN_ROLE_PLAIN : made == now ? OGDEN_ROLE_ADDED : OGDEN_ROLE_HIDDEN;
}

void
ogden_tell_closures (OgdenStory *story, const OgdenAutomaton *nfa)
{
  guint n = nfa->states.length;
  gboolean seen[OGDEN_MAX_STATES_IN_TABLE] = { 0 };
  OgdenNumbers closures[OGDEN_MAX_STATES_IN_TABLE] = { 0 };

  if (n > OGDEN_MAX_STATES_IN_TABLE || !ogden_automaton_has_empty_moves (nfa) ||
      !ogden_story_begin (story, _ ("ε-closures"), n))
    return;
  ogden_story_build (story, NULL, NULL, nfa);
  for (guint32 q = 0; q < n; q++)
    {
      OGDEN_PUSH (closures[q]) = q;
      ogden_nfa_close (nfa, &closures[q], seen);
    }
  for (guint32 now = 0; now < n; now++)
    {
      OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_RULED, 2, "rl");

      table->table.n_header_rows = 1;
      ogden_table_add_row (table, ogden_text_prose (_ ("State")), ogden_text_prose (_ ("ε-closure")));
      for (guint32 q = 0; q < n; q++)
        {
          ogden_table_add (table, OGDEN_LABEL (ogden_text_state (nfa, q, OGDEN_OWNER_SOURCE)));
          ogden_table_add (table, OGDEN_ANSWER_LABEL (ogden_text_states (nfa, closures[q].items, closures[q].length,
                                                                         OGDEN_OWNER_SOURCE),
                                                      get_role (q, now)));
        }
      ogden_story_reveal (story,
                          ogden_text_format (_ ("By $ε$-moves alone, {1} reaches {2}."),
                                             ogden_text_state (nfa, now, OGDEN_OWNER_SOURCE),
                                             ogden_text_as_answer (ogden_text_states (
                                                 nfa, closures[now].items, closures[now].length, OGDEN_OWNER_SOURCE)),
                                             NULL),
                          0, closures[now].items, closures[now].length);
      ogden_story_add_table (story, table);
    }
  for (guint32 q = 0; q < n; q++)
    ogden_numbers_clear (&closures[q]);
}

static OgdenLabel
get_target (const OgdenAutomaton *dfa, guint32 state, OgdenSymbol letter, guint n_filled)
{
  const OgdenNumbers *leaving = ogden_automaton_get_leaving (dfa, state);
  gboolean passed = n_filled == dfa->transitions.length || dfa->transitions.items[n_filled].from > state;

  for (guint i = 0; i < leaving->length; i++)
    if (ogden_transition_get_letter (&dfa->transitions.items[leaving->items[i]]) == letter)
      return OGDEN_ANSWER_LABEL (ogden_text_state (dfa, dfa->transitions.items[leaving->items[i]].to, OGDEN_OWNER_MADE),
                                 get_role (leaving->items[i] + 1, n_filled));
  return OGDEN_ANSWER_LABEL (ogden_text_literal (OGDEN_FACE_MATH, "∅"), passed ? OGDEN_ROLE_MUTED : OGDEN_ROLE_HIDDEN);
}

OgdenBlock *
ogden_view_subset_table (const OgdenAutomaton *nfa, const OgdenAutomaton *dfa, const OgdenTuples *subsets,
                         guint n_filled)
{
  /* Short sets are their own names. */
  gboolean named = *ogden_automaton_get_state_name (dfa, 0) != '{';
  guint n_letters = ogden_alphabet_get_size (dfa->letters), newest = 0;
  OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_RULED, n_letters + 1 + named, "lc");

  for (guint k = 0; k < n_filled; k++)
    newest = MAX (newest, dfa->transitions.items[k].to);
  table->table.n_header_rows = 1;
  if (named)
    ogden_table_add (table, OGDEN_LABEL (ogden_text_prose (_ ("Set"))));
  ogden_table_add (table, OGDEN_LABEL (ogden_text_prose (_ ("State"))));
  for (OgdenSymbol a = 0; a < n_letters; a++)
    ogden_table_add (table, OGDEN_LABEL (ogden_text_letter (dfa->letters, a)));
  for (guint32 q = 0; q < dfa->states.length; q++)
    {
      OgdenRole role = q <= newest ? OGDEN_ROLE_PLAIN : OGDEN_ROLE_HIDDEN;
      guint n;
      const guint32 *states = ogden_tuples_get (subsets, q, &n);

      if (named)
        ogden_table_add (table, OGDEN_ANSWER_LABEL (ogden_text_states (nfa, states, n, OGDEN_OWNER_SOURCE), role));
      ogden_table_add (table, (OgdenLabel){ ogden_text_state (dfa, q, OGDEN_OWNER_MADE), role });
      for (OgdenSymbol a = 0; a < n_letters; a++)
        ogden_table_add (table, get_target (dfa, q, a, n_filled));
    }
  return table;
}

typedef struct
{
  guint step;      /* from 1; 0 for states that nothing tells apart */
  OgdenWord *word; /* that does */
} Mark;

typedef Mark Marks[OGDEN_MAX_STATES_IN_TABLE][OGDEN_MAX_STATES_IN_TABLE]; /* the later state first */

static OgdenBlock *
show_marks (const OgdenAutomaton *dfa, Marks marks, guint now)
{
  guint n = dfa->states.length;
  OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_GRID, n, "c");

  table->table.n_header_rows = table->table.n_header_columns = 1;
  ogden_table_add (table, OGDEN_LABEL (NULL));
  for (guint32 q = 0; q + 1 < n; q++)
    ogden_table_add (table, OGDEN_LABEL (ogden_text_state (dfa, q, OGDEN_OWNER_SOURCE)));
  for (guint32 p = 1; p < n; p++)
    {
      ogden_table_add (table, OGDEN_LABEL (ogden_text_state (dfa, p, OGDEN_OWNER_SOURCE)));
      for (guint32 q = 0; q + 1 < n; q++)
        if (q >= p)
          ogden_table_add (table, OGDEN_LABEL (NULL));
        else if (marks[p][q].step > 0)
          ogden_table_add (table,
                           OGDEN_ANSWER_LABEL (ogden_text_word (marks[p][q].word), get_role (marks[p][q].step, now)));
        else
          ogden_table_add (table, OGDEN_ANSWER_LABEL (ogden_text_literal (OGDEN_FACE_MATH, "≡"),
                                                      now == G_MAXUINT ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_HIDDEN));
    }
  return table;
}

static Mark *
get_mark (Marks marks, guint32 p, guint32 q)
{
  return &marks[MAX (p, q)][MIN (p, q)];
}

/* The two states lead by some letter to a pair whose word is one letter shorter than @length. Returns the reason. */
static OgdenText *
find_word (const OgdenAutomaton *dfa, const guint32 *next, Marks marks, guint32 p, guint32 q, guint length)
{
  gsize n_letters = ogden_alphabet_get_size (dfa->letters);

  for (OgdenSymbol a = 0;; a++)
    {
      guint32 r = next[p * n_letters + a], s = next[q * n_letters + a];
      const OgdenWord *rest = get_mark (marks, r, s)->word;
      OgdenSymbol *letters;

      if (rest == NULL || rest->length + 1 != length)
        continue;
      letters = g_new (OgdenSymbol, length);
      for (guint i = 0; i < length; i++)
        letters[i] = i == 0 ? a : rest->letters[i - 1];
      marks[p][q].word = ogden_word_new_take (dfa->letters, letters, length);
      return ogden_text_format (
          _ ("The letter {1} leads from {2} to {3}, which {4} tells apart. So write {5}."),
          ogden_text_letter (dfa->letters, a), ogden_text_states (dfa, (guint32[]){ q, p }, 2, OGDEN_OWNER_SOURCE),
          ogden_text_states (dfa, (guint32[]){ s, r }, 2, OGDEN_OWNER_SOURCE), ogden_text_word (rest),
          ogden_text_as_answer (ogden_text_word (marks[p][q].word)), NULL);
    }
}

OgdenBlock *
ogden_tell_table_filling (OgdenStory *story, const OgdenAutomaton *dfa, const GPtrArray *rounds)
{
  g_autofree guint32 *next = ogden_dfa_get_table (dfa, NULL, NULL);
  g_autoptr (GPtrArray) sentences = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_text_free);
  g_autoptr (GPtrArray) words = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_word_unref);
  g_auto (OgdenNumbers) pairs = { 0 };
  Marks marks = { 0 };

  g_ptr_array_add (sentences, ogden_text_prose (_ ("The empty word tells the final states from the others.")));
  for (guint k = 0; k < rounds->len; k++)
    for (guint32 p = 1, *classes = rounds->pdata[k]; p < dfa->states.length; p++)
      for (guint32 q = 0; q < p; q++)
        {
          if (marks[p][q].step > 0 || classes[p] == classes[q])
            continue;
          if (k == 0)
            marks[p][q].word = ogden_word_new_take (dfa->letters, NULL, 0);
          else
            {
              g_ptr_array_add (sentences, find_word (dfa, next, marks, p, q, k));
              OGDEN_PUSH (pairs) = p;
              OGDEN_PUSH (pairs) = q;
            }
          marks[p][q].step = sentences->len;
          g_ptr_array_add (words, marks[p][q].word);
        }
  g_ptr_array_add (sentences, ogden_text_prose (_ ("No word tells the remaining pairs apart: they are equivalent.")));
  for (gsize i = 0; story != NULL && i < sentences->len; i++)
    {
      gboolean of_pair = i > 0 && i + 1 < sentences->len;

      ogden_story_reveal (story, ogden_text_copy (sentences->pdata[i]), 0, of_pair ? pairs.items + 2 * (i - 1) : NULL,
                          of_pair ? 2 : 0);
      ogden_story_add_table (story, show_marks (dfa, marks, i + 1 < sentences->len ? i + 1 : G_MAXUINT));
    }
  return show_marks (dfa, marks, G_MAXUINT);
}
