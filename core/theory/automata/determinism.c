/* Two transitions of a state conflict if some input fits both, and some stack does. */
#include "theory/automata/determinism.h"

/* A pattern is a prefix or, if it is closed, the whole. */
static gboolean
overlap (OgdenString x, gboolean x_closed, OgdenString y, gboolean y_closed)
{
  for (guint i = 0; i < MIN (x.length, y.length); i++)
    if (x.items[i] != y.items[i])
      return FALSE;
  return !(x_closed && x.length < y.length) && !(y_closed && y.length < x.length);
}

static gboolean
conflict (const OgdenAutomaton *automaton, const OgdenTransition *x, const OgdenTransition *y)
{
  return (automaton->acceptance == OGDEN_ACCEPT_COMMAND || (x->to != OGDEN_NONE && y->to != OGDEN_NONE)) &&
         overlap (x->read, x->at_end, y->read, y->at_end) && overlap (x->pop, x->at_bottom, y->pop, y->at_bottom);
}

gboolean
ogden_automaton_find_conflicts (const OgdenAutomaton *automaton, guint limit, OgdenNumbers *pairs, OgdenBudget *budget,
                                GError **error)
{
  for (guint32 q = 0; q < automaton->states.length; q++)
    {
      const OgdenNumbers *leaving = ogden_automaton_get_leaving (automaton, q);

      for (guint i = 0; i < leaving->length && pairs->length / 2 < limit; i++)
        {
          if (!ogden_budget_spend (budget, 2 * (guint64) leaving->length, error))
            return FALSE;
          for (guint k = i + 1; k < leaving->length && pairs->length / 2 < limit; k++)
            if (conflict (automaton, &automaton->transitions.items[leaving->items[i]],
                          &automaton->transitions.items[leaving->items[k]]))
              {
                OGDEN_PUSH (*pairs) = leaving->items[i];
                OGDEN_PUSH (*pairs) = leaving->items[k];
              }
        }
    }
  return TRUE;
}
