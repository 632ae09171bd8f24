/* A tree that is put together bit by bit, at its leaves and above its root, as an example of some fact. */
#pragma once

#include "model/tree.h"
#include "theory/grammar/shortest.h"
#include "theory/tables/first-follow.h"

/* An example with more nodes than this would explain nothing. */
#define OGDEN_MAX_EXAMPLE_NODES 5000

typedef struct
{
  OgdenSymbol symbol;
  guint32 rule;        /* OGDEN_NONE for a leaf */
  guint32 first_child; /* the others follow it */
} OgdenPartialNode;

/* Node 0 is the root. */
typedef struct
{
  const OgdenSets *sets;
  const OgdenShortest *shortest;
  OGDEN_VECTOR (OgdenPartialNode) nodes;
  gboolean too_large;
} OgdenPartialTree;

OgdenPartialTree ogden_partial_tree_new (const OgdenSets *sets, const OgdenShortest *shortest, OgdenSymbol root);
void ogden_partial_tree_clear (OgdenPartialTree *tree);
/* Applies the rule of @slot to a leaf, and returns the child after the dot. */
guint32 ogden_partial_tree_expand (OgdenPartialTree *tree, guint32 leaf, guint32 slot);
/* Puts the rule of @slot above the root, which becomes the child after the dot. Returns that child. */
guint32 ogden_partial_tree_extend (OgdenPartialTree *tree, guint32 slot);
/* Derives a shortest word at each leaf from @first up to @end. For a nullable symbol that is ε. */
void ogden_partial_tree_complete (OgdenPartialTree *tree, guint32 first, guint32 end);
/* Makes a leaf derive a form that starts with the lookahead that @reasons trace. */
void ogden_partial_tree_start_with (OgdenPartialTree *tree, guint32 leaf, const OgdenReason *reasons);
/* NULL if it is too large. @numbers, unless NULL, gets the number that each node has there. */
OgdenTree *ogden_partial_tree_finish (const OgdenPartialTree *tree, guint32 *numbers);

/* A tree whose leaves show why the traced lookahead is in the set of this number; NULL if it is too large. Where the
 * set is FOLLOW (A), @place gets the node of A. */
OgdenTree *ogden_sets_explain (const OgdenSets *sets, const OgdenShortest *shortest, const OgdenReason *reasons,
                               guint32 set, guint32 *place);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenPartialTree, ogden_partial_tree_clear)
