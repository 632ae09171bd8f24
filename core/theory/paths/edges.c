/* The edges are sorted by source, terminal and target, so that the ends of a bundle fall into few chunks. */
#include "theory/paths/edges.h"

OgdenSymbol *
ogden_graph_match_labels (const OgdenGraph *graph, const OgdenGrammar *grammar)
{
  OgdenSymbol *terminals = g_new0 (OgdenSymbol, ogden_alphabet_get_size (graph->labels) + 1);

  for (OgdenSymbol a = 0; a < ogden_alphabet_get_size (graph->labels); a++)
    terminals[a] = ogden_alphabet_find (grammar->terminals, ogden_alphabet_get_name (graph->labels, a));
  return terminals;
}

static int
compare_edges (const void *a, const void *b)
{
  const OgdenEdge *x = a, *y = b;
  guint32 first = x->from != y->from ? x->from : x->label != y->label ? x->label : x->to;
  guint32 second = x->from != y->from ? y->from : x->label != y->label ? y->label : y->to;

  return (first > second) - (first < second);
}

static void
add_edge (OgdenEdges *edges, OgdenEdge edge, gboolean starts_bundle)
{
  OgdenChunk source = ogden_chunk_of (edge.from), end = ogden_chunk_of (edge.to);

  if (starts_bundle)
    {
      OGDEN_PUSH (edges->bundles) = (OgdenBundle){ edge.label, edges->ends.length };
      edges->first_bundle[edge.from + 1]++;
      ogden_vertex_set_add (&edges->sources[edge.label], &source, 1, NULL, edges->width, &edges->arena);
    }
  if (starts_bundle || edges->ends.items[edges->ends.length - 1].index != end.index)
    OGDEN_PUSH (edges->ends) = end;
  else
    edges->ends.items[edges->ends.length - 1].bits |= end.bits;
}

OgdenEdges
ogden_edges_new (const OgdenGraph *graph, const OgdenGrammar *grammar, gboolean backwards)
{
  g_autofree OgdenSymbol *terminals = ogden_graph_match_labels (graph, grammar);
  g_autofree OgdenEdge *sorted = g_new0 (OgdenEdge, graph->edges.length + 1);
  guint n = graph->vertices.length, n_sorted = 0;
  OgdenEdges edges = { ogden_bits_width (n), g_new0 (guint32, n + 1),
                       .sources = g_new0 (OgdenVertexSet, grammar->n_terminals + 1) };

  for (const OgdenEdge *edge = graph->edges.items; edge < graph->edges.items + graph->edges.length; edge++)
    if (terminals[edge->label] != OGDEN_NONE)
      sorted[n_sorted++] =
          (OgdenEdge){ backwards ? edge->to : edge->from, terminals[edge->label], backwards ? edge->from : edge->to };
  qsort (sorted, n_sorted, sizeof *sorted, compare_edges);
  for (guint k = 0; k < n_sorted; k++)
    add_edge (&edges, sorted[k],
              k == 0 || sorted[k].from != sorted[k - 1].from || sorted[k].label != sorted[k - 1].label);
  OGDEN_PUSH (edges.bundles) = (OgdenBundle){ OGDEN_NONE, edges.ends.length };
  for (guint32 v = 0; v < n; v++)
    edges.first_bundle[v + 1] += edges.first_bundle[v];
  return edges;
}

void
ogden_edges_clear (OgdenEdges *edges)
{
  ogden_arena_clear (&edges->arena);
  g_free (edges->sources);
  g_free (edges->first_bundle);
  g_free (edges->bundles.items);
  g_free (edges->ends.items);
}

/* The vertex has one. */
static inline const OgdenBundle *
find_bundle (const OgdenEdges *edges, guint32 vertex, OgdenSymbol terminal)
{
  const OgdenBundle *bundle = edges->bundles.items + edges->first_bundle[vertex];

  for (guint32 n = edges->first_bundle[vertex + 1] - edges->first_bundle[vertex]; n > 1; n -= n / 2)
    bundle += bundle[n / 2].terminal <= terminal ? n / 2 : 0;
  return bundle;
}

guint64
ogden_edges_follow (const OgdenEdges *edges, OgdenSymbol terminal, const OgdenChunk *from, guint n_chunks,
                    OgdenUnion *ends)
{
  guint64 work = n_chunks;

  for (guint i = 0; i < n_chunks; i++)
    {
      OgdenChunk sources = {
        from[i].bits & ogden_vertex_set_get (&edges->sources[terminal], from[i].index, edges->width), from[i].index
      };

      OGDEN_CHUNK_FOREACH (vertex, sources)
        {
          const OgdenBundle *bundle = find_bundle (edges, vertex, terminal);

          ogden_union_add (ends, edges->ends.items + bundle->first_end, bundle[1].first_end - bundle->first_end);
          work += bundle[1].first_end - bundle->first_end;
        }
    }
  return work;
}

guint64
ogden_edges_list_terminals (const OgdenEdges *edges, const OgdenChunk *from, guint n_chunks, OgdenNumbers *terminals)
{
  guint64 work;

  terminals->length = 0;
  for (guint i = 0; i < n_chunks; i++)
    OGDEN_CHUNK_FOREACH (vertex, from[i])
      for (guint32 k = edges->first_bundle[vertex]; k < edges->first_bundle[vertex + 1]; k++)
        OGDEN_PUSH (*terminals) = edges->bundles.items[k].terminal;
  work = 10 * (guint64) terminals->length;
  ogden_numbers_make_set (terminals);
  return work;
}
