/* A shortest run never meets a state twice at one position, so each of its loops reads a letter. */
#include "theory/pumping/loops.h"

#include "base/tuples.h"

/* How a pair of a state and a position was reached. */
typedef struct
{
  guint32 from;
  guint32 transition;
} Way;

static void
trace_back (const GArray *ways, guint32 last, OgdenNumbers *path)
{
  for (guint32 at = last; at != 0; at = g_array_index (ways, Way, at).from)
    OGDEN_PUSH (*path) = 0;
  for (guint32 at = last, i = path->length; at != 0; at = g_array_index (ways, Way, at).from)
    path->items[--i] = g_array_index (ways, Way, at).transition;
}

gboolean
ogden_nfa_find_path (const OgdenAutomaton *nfa, const OgdenWord *word, gboolean *accepted, OgdenNumbers *path,
                     OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenTuples) seen = ogden_tuples_new ();
  g_autoptr (GArray) ways = g_array_new (FALSE, TRUE, sizeof (Way));

  *accepted = FALSE;
  ogden_tuples_add (seen, (const guint32[]){ nfa->start, 0 }, 2);
  g_array_set_size (ways, 1);
  for (guint32 next = 0; next < ogden_tuples_get_size (seen); next++)
    {
      guint32 state = ogden_tuples_get (seen, next, NULL)[0], position = ogden_tuples_get (seen, next, NULL)[1];
      const OgdenNumbers *leaving = ogden_automaton_get_leaving (nfa, state);

      *accepted = position == word->length && nfa->states.items[state].final;
      if (*accepted)
        {
          trace_back (ways, next, path);
          break;
        }
      if (!ogden_budget_spend (budget, 20 + leaving->length * 10, error))
        return FALSE;
      for (guint i = 0; i < leaving->length; i++)
        {
          const OgdenTransition *t = &nfa->transitions.items[leaving->items[i]];

          if ((t->read.length == 0 || (position < word->length && t->read.items[0] == word->letters[position])) &&
              ogden_tuples_add (seen, (const guint32[]){ t->to, position + t->read.length }, 2) == ways->len)
            g_array_append_vals (ways, &(Way){ next, leaving->items[i] }, 1);
        }
    }
  return TRUE;
}

void
ogden_path_list_loops (const OgdenAutomaton *nfa, const OgdenNumbers *path, guint limit, OgdenNumbers *loops)
{
  g_autofree guint32 *latest = g_new (guint32, nfa->states.length), *earlier = g_new (guint32, path->length + 1);

  for (guint32 state = 0; state < nfa->states.length; state++)
    latest[state] = OGDEN_NONE;
  for (guint32 end = 0; end <= path->length; end++)
    {
      guint32 state = end > 0 ? nfa->transitions.items[path->items[end - 1]].to : nfa->start;

      earlier[end] = latest[state];
      latest[state] = end;
      for (guint32 start = earlier[end]; start != OGDEN_NONE && loops->length < 2 * limit; start = earlier[start])
        {
          OGDEN_PUSH (*loops) = start;
          OGDEN_PUSH (*loops) = end;
        }
    }
}
