/* The subset construction, and Moore's refinement of classes. */
#include "theory/automata/dfa.h"

#include <stdlib.h>
#include <string.h>

#include "theory/automata/hopcroft.h"
#include "theory/automata/nfa.h"

#define MAX_SET_NAME 28

gboolean
ogden_automaton_is_dfa (const OgdenAutomaton *automaton)
{
  g_autoptr (OgdenTuples) seen = ogden_tuples_new ();

  for (guint k = 0; k < automaton->transitions.length; k++)
    {
      const OgdenTransition *t = &automaton->transitions.items[k];

      if (t->read.length != 1 || ogden_tuples_add (seen, (guint32[]){ t->from, t->read.items[0] }, 2) != k)
        return FALSE;
    }
  return !automaton->pushdown;
}

/* {p,q}; NULL if that is long, or nests. With @bare, one state stands without braces. */
static char *
name_set (const OgdenAutomaton *source, const guint32 *states, guint n, gboolean bare)
{
  g_autoptr (GString) name = g_string_new (NULL);

  for (guint i = 0; i < n; i++)
    {
      g_string_append_printf (name, "%s%s", i > 0 ? "," : "", ogden_automaton_get_state_name (source, states[i]));
      if (name->len > MAX_SET_NAME || strchr (name->str, '{') != NULL)
        return NULL;
    }
  return g_strdup_printf (bare && n == 1 ? "%s" : "{%s}", name->str);
}

/* An automaton with a state for each set, and no transitions. The sets name the states if they all can. */
static OgdenAutomaton *
new_from_sets (const OgdenAutomaton *source, const OgdenTuples *sets, gboolean bare)
{
  OgdenAutomaton *result = ogden_automaton_new (source->letters);
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  gboolean named = TRUE;
  guint n;

  for (guint32 s = 0; s < ogden_tuples_get_size (sets) && named; s++)
    {
      const guint32 *states = ogden_tuples_get (sets, s, &n);

      g_ptr_array_add (names, name_set (source, states, n, bare));
      named = names->pdata[s] != NULL;
    }
  for (guint32 s = 0; s < ogden_tuples_get_size (sets); s++)
    {
      const guint32 *states = ogden_tuples_get (sets, s, &n);

      ogden_automaton_add_fresh_state (result, named ? names->pdata[s] : NULL);
      for (guint i = 0; i < n; i++)
        result->states.items[s].final |= source->states.items[states[i]].final;
    }
  return result;
}

typedef OGDEN_VECTOR (guint64) Moves;

static int
compare_moves (const void *a, const void *b)
{
  return (*(const guint64 *) a > *(const guint64 *) b) - (*(const guint64 *) a < *(const guint64 *) b);
}

/* Each is a letter in its upper half and a target in its lower half. They are sorted. */
static void
list_moves (const OgdenAutomaton *nfa, const guint32 *states, guint n, Moves *moves)
{
  moves->length = 0;
  for (guint i = 0; i < n; i++)
    {
      const OgdenNumbers *leaving = ogden_automaton_get_leaving (nfa, states[i]);

      for (guint k = 0; k < leaving->length; k++)
        {
          const OgdenTransition *t = &nfa->transitions.items[leaving->items[k]];

          if (t->read.length > 0)
            OGDEN_PUSH (*moves) = (guint64) t->read.items[0] << 32 | t->to;
        }
    }
  if (moves->length > 1)
    qsort (moves->items, moves->length, sizeof *moves->items, compare_moves);
}

OgdenAutomaton *
ogden_nfa_determinize (const OgdenAutomaton *nfa, OgdenTuples *subsets, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenTuples) own = subsets == NULL ? ogden_tuples_new () : NULL;
  g_autofree gboolean *seen = g_new0 (gboolean, nfa->states.length);
  g_auto (OgdenNumbers) set = { 0 }, edges = { 0 };
  g_autoptr (OgdenAutomaton) dfa = NULL;
  Moves moves = { 0 };
  gboolean going = TRUE;

  subsets = subsets != NULL ? subsets : own;
  OGDEN_PUSH (set) = nfa->start;
  ogden_nfa_close (nfa, &set, seen);
  ogden_tuples_add (subsets, set.items, set.length);
  for (guint32 s = 0; s < ogden_tuples_get_size (subsets) && going; s++)
    {
      guint n;
      const guint32 *states = ogden_tuples_get (subsets, s, &n);

      list_moves (nfa, states, n, &moves);
      for (guint i = 0; i < moves.length && going;)
        {
          OgdenSymbol letter = moves.items[i] >> 32;

          for (set.length = 0; i < moves.length && moves.items[i] >> 32 == letter; i++)
            OGDEN_PUSH (set) = (guint32) moves.items[i];
          ogden_nfa_close (nfa, &set, seen);
          OGDEN_PUSH (edges) = s;
          OGDEN_PUSH (edges) = letter;
          OGDEN_PUSH (edges) = ogden_tuples_add (subsets, set.items, set.length);
          going = ogden_budget_spend (budget, 30 * ((guint64) set.length + 1), error);
        }
    }
  g_free (moves.items);
  if (!going || !ogden_budget_allow (budget, ogden_tuples_get_size (subsets), 150, error))
    return NULL;
  dfa = new_from_sets (nfa, subsets, FALSE);
  dfa->start = 0;
  for (guint i = 0; i < edges.length; i += 3)
    {
      if (!ogden_budget_spend (budget, 30, error))
        return NULL;
      ogden_automaton_connect (dfa, edges.items[i], edges.items[i + 1], edges.items[i + 2]);
    }
  return g_steal_pointer (&dfa);
}

guint32 *
ogden_dfa_get_table (const OgdenAutomaton *dfa, OgdenBudget *budget, GError **error)
{
  gsize width = ogden_alphabet_get_size (dfa->letters), size = width * dfa->states.length + 1;
  guint32 *table;

  if (!ogden_budget_allow (budget, size, sizeof *table, error))
    return NULL;
  table = memset (g_new (guint32, size), 0xFF, size * sizeof *table);
  for (guint k = 0; k < dfa->transitions.length; k++)
    {
      const OgdenTransition *t = &dfa->transitions.items[k];

      table[t->from * width + t->read.items[0]] = t->to;
    }
  return table;
}

OgdenAutomaton *
ogden_dfa_complete (const OgdenAutomaton *dfa, OgdenBudget *budget, GError **error)
{
  gsize width = ogden_alphabet_get_size (dfa->letters);
  g_autofree guint32 *table = ogden_dfa_get_table (dfa, budget, error);
  g_autoptr (OgdenAutomaton) result = NULL;
  guint32 trap;

  if (table == NULL)
    return NULL;
  if (dfa->transitions.length == width * dfa->states.length)
    return ogden_automaton_ref (dfa);
  result = ogden_automaton_copy (dfa);
  trap = ogden_automaton_add_fresh_state (result, "∅");
  for (guint32 q = 0; q <= trap; q++)
    for (OgdenSymbol a = 0; a < width; a++)
      {
        if (!ogden_budget_spend (budget, 30, error))
          return NULL;
        if (q == trap || table[q * width + a] == OGDEN_NONE)
          ogden_automaton_connect (result, q, a, trap);
      }
  return g_steal_pointer (&result);
}

/* Two states stay together if they were, and each letter leads them into one class. Returns the number of classes. */
static guint
refine (const OgdenAutomaton *dfa, const guint32 *table, const guint32 *before, guint32 *after)
{
  gsize width = before != NULL ? ogden_alphabet_get_size (dfa->letters) : 0;
  g_autoptr (OgdenTuples) signatures = ogden_tuples_new ();
  g_autofree guint32 *signature = g_new (guint32, width + 1);

  for (guint32 q = 0; q < dfa->states.length; q++)
    {
      signature[width] = before != NULL ? before[q] : (guint32) dfa->states.items[q].final;
      for (OgdenSymbol a = 0; a < width; a++)
        signature[a] = before[table[q * width + a]];
      after[q] = ogden_tuples_add (signatures, signature, width + 1);
    }
  return ogden_tuples_get_size (signatures);
}

static OgdenAutomaton *
merge (const OgdenAutomaton *dfa, const guint32 *table, const guint32 *classes, guint n_classes)
{
  gsize width = ogden_alphabet_get_size (dfa->letters);
  g_autoptr (OgdenTuples) sets = ogden_tuples_new ();
  g_autofree OgdenNumbers *members = g_new0 (OgdenNumbers, n_classes);
  OgdenAutomaton *result;

  for (guint32 q = 0; q < dfa->states.length; q++)
    OGDEN_PUSH (members[classes[q]]) = q;
  for (guint32 c = 0; c < n_classes; c++)
    {
      ogden_tuples_add (sets, members[c].items, members[c].length);
      ogden_numbers_clear (&members[c]);
    }
  result = new_from_sets (dfa, sets, TRUE);
  result->start = classes[dfa->start];
  for (guint32 c = 0; c < n_classes; c++)
    for (OgdenSymbol a = 0; a < width; a++)
      ogden_automaton_connect (result, c, a, classes[table[*ogden_tuples_get (sets, c, NULL) * width + a]]);
  return result;
}

OgdenAutomaton *
ogden_dfa_minimize (const OgdenAutomaton *dfa, GPtrArray *rounds, OgdenBudget *budget, GError **error)
{
  g_autofree guint32 *table = ogden_dfa_get_table (dfa, budget, error), *classes = NULL;
  guint n_classes = 0;

  /* Rounds are what a lecture shows, but there can be as many as states. */
  if (table != NULL && rounds == NULL)
    {
      classes = g_new (guint32, dfa->states.length);
      n_classes = ogden_dfa_find_classes (dfa, table, classes, budget, error);
      return n_classes > 0 ? merge (dfa, table, classes, n_classes) : NULL;
    }
  while (table != NULL &&
         ogden_budget_spend (budget, 30 * (guint64) dfa->states.length + dfa->transitions.length, error))
    {
      g_autofree guint32 *finer = g_new (guint32, dfa->states.length);
      guint n_finer = refine (dfa, table, classes, finer);

      if (classes != NULL && n_finer == n_classes)
        return merge (dfa, table, classes, n_classes);
      g_ptr_array_add (rounds, g_memdup2 (finer, dfa->states.length * sizeof *finer));
      g_free (classes);
      classes = g_steal_pointer (&finer);
      n_classes = n_finer;
    }
  return NULL;
}
