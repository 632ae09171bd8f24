/* The expressions between two states share one edge. When a step changes them, another edge takes its place. */
#include "topics/convert/regex-graph.h"

#include "base/tuples.h"
#include "topics/common/spelling.h"
#include "topics/common/story.h"

#define BIT(step) ((guint64) 1 << (step))

static gboolean
is_there (const OgdenRegexEdge *edge, guint step)
{
  return edge->born <= step && step < edge->died;
}

/* Sets @bundle to the edges of @step that join the same states as edge @first. FALSE unless @first is the first. */
static gboolean
find_bundle (const OgdenRegexTrace *trace, guint step, guint first, OgdenNumbers *bundle)
{
  const OgdenRegexEdge *edges = trace->edges.items;

  bundle->length = 0;
  for (guint k = 0; k < trace->edges.length && is_there (&edges[first], step); k++)
    if (is_there (&edges[k], step) && edges[k].from == edges[first].from && edges[k].to == edges[first].to)
      OGDEN_PUSH (*bundle) = k;
  return bundle->length > 0 && bundle->items[0] == first;
}

/* Adds each bundle of each step as a hidden edge, and notes the steps that show it and its two nodes. */
static void
add_bundles (OgdenBlock *block, const OgdenRegex *regex, const OgdenRegexTrace *trace, OgdenTuples *bundles)
{
  g_auto (OgdenNumbers) bundle = { 0 };

  for (guint step = 0; step <= trace->steps.length; step++)
    for (guint k = 0; k < trace->edges.length; k++)
      {
        const OgdenRegexEdge *first = &trace->edges.items[k];
        guint32 number;

        if (!find_bundle (trace, step, k, &bundle))
          continue;
        number = ogden_tuples_add (bundles, bundle.items, bundle.length);
        if (number == block->graph.edges->len)
          {
            GArray *labels = ogden_graph_block_add_edge (block, first->from, first->to, OGDEN_ROLE_HIDDEN)->labels;

            for (guint i = 0; i < bundle.length; i++)
              {
                OgdenLabel label = { ogden_text_regex (regex, trace->edges.items[bundle.items[i]].node),
                                     OGDEN_ROLE_HIDDEN };

                g_array_append_val (labels, label);
              }
          }
        g_array_index (block->graph.edges, OgdenGraphEdge, number).steps |= BIT (step);
        g_array_index (block->graph.nodes, OgdenGraphNode, first->from).steps |= BIT (step);
        g_array_index (block->graph.nodes, OgdenGraphNode, first->to).steps |= BIT (step);
      }
}

static void
reveal_edge (OgdenGraphEdge *edge, const OgdenRegexTrace *trace, const guint32 *bundle, guint step)
{
  edge->role = OGDEN_ROLE_PLAIN;
  for (guint i = 0; i < edge->labels->len; i++)
    {
      gboolean added = step > 0 && trace->edges.items[bundle[i]].born == step;

      g_array_index (edge->labels, OgdenLabel, i).role = added ? OGDEN_ROLE_ADDED : OGDEN_ROLE_PLAIN;
      edge->role = added ? OGDEN_ROLE_ADDED : edge->role;
    }
}

OgdenBlock *
ogden_view_regex_graph (const OgdenAutomaton *states, const OgdenRegex *regex, const OgdenRegexTrace *trace, guint step,
                        guint32 state)
{
  g_autoptr (OgdenTuples) bundles = ogden_tuples_new ();
  OgdenBlock *block = ogden_block_new_graph ();

  g_assert (trace->steps.length < 64);
  for (guint32 q = 0; q < states->states.length; q++)
    {
      gboolean final = states->states.items[q].final;
      OgdenGraphNode *node =
          ogden_graph_block_add_node (block, final ? OGDEN_SHAPE_DOUBLE_CIRCLE : OGDEN_SHAPE_CIRCLE,
                                      (OgdenLabel){ ogden_text_state (states, q, OGDEN_OWNER_MADE), OGDEN_ROLE_HIDDEN,
                                                    OGDEN_SUBJECT (STATE, OGDEN_OWNER_MADE, q, 0) });

      node->initial = q == states->start;
      node->steps = node->initial || final ? G_MAXUINT64 : 0;
    }
  add_bundles (block, regex, trace, bundles);
  for (guint32 q = 0; q < states->states.length; q++)
    {
      OgdenGraphNode *node = &g_array_index (block->graph.nodes, OgdenGraphNode, q);

      if ((node->steps & BIT (step)) != 0)
        node->label.role = q == state ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN;
    }
  for (guint32 i = 0; i < block->graph.edges->len; i++)
    {
      OgdenGraphEdge *edge = &g_array_index (block->graph.edges, OgdenGraphEdge, i);

      if ((edge->steps & BIT (step)) != 0)
        reveal_edge (edge, trace, ogden_tuples_get (bundles, i, NULL), step);
    }
  return block;
}
