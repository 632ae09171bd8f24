/* Searches the product of two automata, breadth first, for a pair of states of which only one is final. */
#include "theory/automata/equivalence.h"

#include "base/tuples.h"
#include "theory/automata/dfa.h"

/* OGDEN_NONE stands for the trap state, and for a letter that the automaton lacks. */
static guint32
follow (const OgdenAutomaton *dfa, const guint32 *table, guint32 state, OgdenSymbol letter)
{
  return state == OGDEN_NONE || letter == OGDEN_NONE
             ? OGDEN_NONE
             : table[(gsize) state * ogden_alphabet_get_size (dfa->letters) + letter];
}

static gboolean
is_final (const OgdenAutomaton *dfa, guint32 state)
{
  return state != OGDEN_NONE && dfa->states.items[state].final;
}

/* @ways holds, for each pair, the pair and the letter that first led to it. */
static OgdenWord *
trace_back (const OgdenAlphabet *alphabet, const GArray *ways, guint32 pair)
{
  guint length = 0;
  OgdenSymbol *letters;

  for (guint32 p = pair; p != 0; p = g_array_index (ways, guint32, 2 * p))
    length++;
  letters = g_new (OgdenSymbol, length + 1);
  for (guint i = length; i-- > 0; pair = g_array_index (ways, guint32, 2 * pair))
    letters[i] = g_array_index (ways, guint32, 2 * pair + 1);
  return ogden_word_new_take (alphabet, letters, length);
}

gboolean
ogden_dfa_find_difference (const OgdenAutomaton *first, const OgdenAutomaton *second, OgdenWord **word, guint *only_in,
                           OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAlphabet) alphabet = ogden_alphabet_new_sorted (first->letters, second->letters);
  g_autofree guint32 *first_table = ogden_dfa_get_table (first, budget, error),
                     *second_table = first_table != NULL ? ogden_dfa_get_table (second, budget, error) : NULL;
  g_autoptr (OgdenTuples) pairs = ogden_tuples_new ();
  g_autoptr (GArray) ways = g_array_new (FALSE, TRUE, sizeof (guint32));

  *word = NULL;
  if (second_table == NULL)
    return FALSE;
  ogden_tuples_add (pairs, (guint32[]){ first->start, second->start }, 2);
  g_array_set_size (ways, 2);
  for (guint32 pair = 0; pair < ogden_tuples_get_size (pairs); pair++)
    {
      guint32 p = ogden_tuples_get (pairs, pair, NULL)[0], q = ogden_tuples_get (pairs, pair, NULL)[1];

      if (is_final (first, p) != is_final (second, q))
        {
          *word = trace_back (alphabet, ways, pair);
          *only_in = is_final (first, p) ? 1 : 2;
          return TRUE;
        }
      for (OgdenSymbol a = 0; a < ogden_alphabet_get_size (alphabet); a++)
        {
          const char *name = ogden_alphabet_get_name (alphabet, a);
          guint32 next[] = { follow (first, first_table, p, ogden_alphabet_find (first->letters, name)),
                             follow (second, second_table, q, ogden_alphabet_find (second->letters, name)) };

          if (!ogden_budget_spend (budget, 40, error))
            return FALSE;
          if (ogden_tuples_add (pairs, next, 2) == ways->len / 2)
            g_array_append_vals (ways, (guint32[]){ pair, a }, 2);
        }
    }
  return TRUE;
}
