/* All trees of one word, sharing each (symbol, start, end). It is cubic in the word at most, because long rules are
 * stored two children at a time:
 *
 *        A, 0–5                 a symbol node
 *        ╱    ╲
 *       •      •                its packed nodes: one for each rule and each end of the first child
 *      ╱ ╲
 *  B, 0–2  (C D), 2–5           the first child, and a rest node for the others
 */
#pragma once

#include "base/vector.h"
#include "model/tree.h"

typedef struct
{
  guint32 rule;
  guint32 left;  /* the first child, or OGDEN_NONE in an empty rule */
  guint32 right; /* OGDEN_NONE, or the last child, or a rest node for two or more */
} OgdenPackedNode;

typedef struct
{
  OgdenSymbol symbol; /* OGDEN_NONE in a rest node */
  guint32 start;
  guint32 end;
  guint32 first_packed; /* its packed nodes go up to the first of the next node */
} OgdenForestNode;

/* The nodes below word->length are the letters; node word->length + i is nodes[i]. Some may be part of no tree. */
typedef struct
{
  OgdenGrammar *grammar;
  OgdenWord *word;
  guint32 root;
  guint32 n_nodes;
  OgdenForestNode *nodes; /* and one more, to end the last node's packed nodes */
  OgdenPackedNode *packed;
} OgdenForest;

/* With no nodes yet. */
OgdenForest *ogden_forest_new (const OgdenGrammar *grammar, const OgdenWord *word);
OgdenForest *ogden_forest_ref (const OgdenForest *forest);
void ogden_forest_unref (OgdenForest *forest);

/* FALSE for a letter and for OGDEN_NONE. */
static inline gboolean
ogden_forest_is_inner (const OgdenForest *forest, guint32 node)
{
  return node - forest->word->length < forest->n_nodes;
}

static inline const OgdenForestNode *
ogden_forest_get_inner (const OgdenForest *forest, guint32 node)
{
  return &forest->nodes[node - forest->word->length];
}

static inline gboolean
ogden_forest_is_rest (const OgdenForest *forest, guint32 node)
{
  return ogden_forest_is_inner (forest, node) && ogden_forest_get_inner (forest, node)->symbol == OGDEN_NONE;
}

/* The symbol and the span of any node, a letter too. */
OgdenForestNode ogden_forest_describe (const OgdenForest *forest, guint32 node);
/* Sets @packed to the packed nodes of an inner node: by rule, then by where the first child ends. */
void ogden_forest_list_packed (const OgdenForest *forest, guint32 node, OgdenNumbers *packed);
/* The first @limit ways to rewrite a symbol node, by rule and then by split points. Each adds its rule to @out, and
 * then as many children as the rule has symbols. Returns how many it added. */
guint ogden_forest_list_alternatives (const OgdenForest *forest, guint32 node, guint limit, OgdenNumbers *out);
/* For each node of @tree, which must be a tree of this forest, the node that it is here. */
guint32 *ogden_forest_locate (const OgdenForest *forest, const OgdenTree *tree);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenForest, ogden_forest_unref)
