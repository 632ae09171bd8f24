/* A derivation tree of a context-free grammar, or the top part of one, as an array in pre-order. */
#pragma once

#include "model/grammar.h"

/* Node 0 is the root. The first child of node i is i + 1, and its next sibling is i + size. */
typedef struct
{
  OgdenSymbol symbol;
  guint32 rule; /* OGDEN_NONE for a terminal, and for an open node: a nonterminal not yet rewritten */
  guint32 parent;
  guint32 size;  /* nodes in the subtree, this one included. An empty rule has no child, so its size is 1 */
  guint32 start; /* the subtree covers the terminals and open nodes from @start up to @end */
  guint32 end;
} OgdenTreeNode;

typedef struct
{
  OgdenGrammar *grammar;
  guint n_nodes;
  OgdenTreeNode *nodes;
} OgdenTree;

#define OGDEN_TREE_FOREACH_CHILD(child, tree, node)                                                                    \
  for (guint32 child = (node) + 1; (child) < (node) + (tree)->nodes[node].size; (child) += (tree)->nodes[child].size)

/* The tree of a leftmost derivation from @root: @rules has an entry for each nonterminal node in pre-order.
 * OGDEN_NONE leaves a node open, as do the entries missing at the end. */
OgdenTree *ogden_tree_new (const OgdenGrammar *grammar, OgdenSymbol root, const guint32 *rules, guint n_rules);
OgdenTree *ogden_tree_ref (const OgdenTree *tree);
void ogden_tree_unref (OgdenTree *tree);
/* The terminals at the leaves. */
OgdenWord *ogden_tree_get_word (const OgdenTree *tree);
/* The nodes that have rules, in the order in which the leftmost or the rightmost derivation rewrites them. */
GArray *ogden_tree_list_rewritings (const OgdenTree *tree, gboolean rightmost);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenTree, ogden_tree_unref)
