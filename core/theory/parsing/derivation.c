/* Each moment of a derivation is a top part of its tree, whose leaves spell the sentential form. */
#include "theory/parsing/derivation.h"

OgdenDerivation *
ogden_derivation_new (const OgdenTree *tree, GArray *order)
{
  OgdenDerivation *derivation = g_new0 (OgdenDerivation, 1);

  derivation->tree = ogden_tree_ref (tree);
  derivation->n_steps = order->len;
  derivation->order = (guint32 *) g_array_free (order, FALSE);
  derivation->step = g_new (guint32, tree->n_nodes);
  for (guint32 node = 0; node < tree->n_nodes; node++)
    derivation->step[node] = OGDEN_NONE;
  for (guint32 step = 0; step < derivation->n_steps; step++)
    derivation->step[derivation->order[step]] = step;
  return derivation;
}

void
ogden_derivation_free (OgdenDerivation *derivation)
{
  ogden_tree_unref (derivation->tree);
  g_free (derivation->order);
  g_free (derivation->step);
  g_free (derivation);
}

void
ogden_derivation_get_form (const OgdenDerivation *derivation, guint n_steps, OgdenNumbers *nodes)
{
  nodes->length = 0;
  for (guint32 node = 0; node < derivation->tree->n_nodes;)
    if (derivation->step[node] < n_steps)
      node++;
    else
      {
        OGDEN_PUSH (*nodes) = node;
        node += derivation->tree->nodes[node].size;
      }
}
