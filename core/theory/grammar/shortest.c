/* A rule is offered once all the nonterminals on its right side are settled, and the best offer settles its head. */
#include "theory/grammar/shortest.h"

#include "base/heap.h"
#include "theory/grammar/sets.h"

static void
offer (const OgdenGrammar *grammar, const OgdenShortest *shortest, guint32 r, OgdenHeap *offers)
{
  guint64 length = 0, n_nodes = 1;

  for (guint i = 0; i < grammar->rules[r].n_right; i++)
    {
      length += shortest[grammar->rules[r].right[i]].length;
      n_nodes += shortest[grammar->rules[r].right[i]].n_nodes;
    }
  ogden_heap_add (offers, MIN (length, OGDEN_SHORTEST_CAP) << 32 | MIN (n_nodes, OGDEN_SHORTEST_CAP), r);
}

OgdenShortest *
ogden_grammar_find_shortest (const OgdenGrammar *grammar)
{
  OgdenShortest *shortest = g_new0 (OgdenShortest, grammar->n_symbols + 1);
  g_auto (OgdenOccurrences) occurrences = ogden_grammar_find_occurrences (grammar);
  g_autofree guint32 *n_unsettled = g_new0 (guint32, grammar->n_rules + 1);
  OgdenHeap offers = { 0 };

  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    shortest[s] = ogden_grammar_is_terminal (grammar, s)
                      ? (OgdenShortest){ OGDEN_NONE, 1, 1 }
                      : (OgdenShortest){ OGDEN_NONE, OGDEN_SHORTEST_CAP, OGDEN_SHORTEST_CAP };
  for (guint r = 0; r < grammar->n_rules; r++)
    {
      for (guint i = 0; i < grammar->rules[r].n_right; i++)
        n_unsettled[r] += !ogden_grammar_is_terminal (grammar, grammar->rules[r].right[i]);
      if (n_unsettled[r] == 0)
        offer (grammar, shortest, r, &offers);
    }
  while (offers.entries.length > 0)
    {
      OgdenHeapEntry best = ogden_heap_take (&offers);
      OgdenSymbol head = grammar->rules[best.item].head;

      if (shortest[head].rule != OGDEN_NONE)
        continue;
      shortest[head] = (OgdenShortest){ best.item, best.key >> 32, (guint32) best.key };
      for (guint32 i = occurrences.starts[head]; i < occurrences.starts[head + 1]; i++)
        if (--n_unsettled[occurrences.rules[i]] == 0)
          offer (grammar, shortest, occurrences.rules[i], &offers);
    }
  g_free (offers.entries.items);
  return shortest;
}
