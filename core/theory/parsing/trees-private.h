/* The counts that numbering trees rests on.
 *
 * The excess of a tree is how many more nodes it has than the smallest tree of the same forest node. Each excess has
 * finitely many trees. In a forest without cycles sizes play no part, and every tree has excess 0. */
#pragma once

#include "theory/parsing/trees.h"

struct _OgdenTrees
{
  OgdenForest *forest;
  gboolean infinite;
  mpz_t zero;
  mpz_t one;
  guint32 *places; /* for each inner node: its place in a layer, or OGDEN_NONE if it has just one tree; or NULL */
  guint32 n_places;
  GPtrArray *layers;  /* for each excess: how many trees each node has */
  OgdenNumbers order; /* the node of each place, after the children of its trees of excess 0 */
  guint64 *smallest;  /* only with cycles: the size of the smallest tree of each inner node */
};

/* How many trees of this excess a node has. The layer must be there. */
static inline mpz_srcptr
ogden_trees_get_ways (const OgdenTrees *trees, guint32 node, guint excess)
{
  guint32 place = trees->places != NULL && ogden_forest_is_inner (trees->forest, node)
                      ? trees->places[node - trees->forest->word->length]
                      : OGDEN_NONE;

  if (place == OGDEN_NONE)
    return excess == 0 ? trees->one : trees->zero;
  return (mpz_srcptr) trees->layers->pdata[excess] + place;
}

/* The excess that choosing this packed node of @node costs. */
guint64 ogden_trees_get_slack (const OgdenTrees *trees, guint32 node, const OgdenPackedNode *packed);
/* Makes sure of the layers up to this one. */
gboolean ogden_trees_count_excess (OgdenTrees *trees, guint64 excess, OgdenBudget *budget, GError **error);
