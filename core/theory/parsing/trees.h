/* The trees of a forest: how many there are, and each by its number.
 *
 * They are ordered at each node by rule, then by split points, then by children from the left. Where there are
 * infinitely many, trees and subtrees with fewer nodes come first. */
#pragma once

#include "base/budget.h"
#include "base/number.h"
#include "theory/parsing/forest.h"

/* The most nonterminal nodes in a tree that is built. */
#define OGDEN_MAX_TREE_NODES 20000000

/* It counts further as larger trees are asked for, so it belongs to one thread. */
typedef struct _OgdenTrees OgdenTrees;

OgdenTrees *ogden_trees_new (const OgdenForest *forest, OgdenBudget *budget, GError **error);
void ogden_trees_free (OgdenTrees *trees);
const OgdenForest *ogden_trees_get_forest (const OgdenTrees *trees);
/* NULL if there are infinitely many. */
mpz_srcptr ogden_trees_get_count (const OgdenTrees *trees);
/* The same in decimal. */
char *ogden_trees_dup_count (const OgdenTrees *trees);

/* @index counts from 0, and is less than the count. */
OgdenTree *ogden_trees_get (OgdenTrees *trees, mpz_srcptr index, OgdenBudget *budget, GError **error);
OgdenTree *ogden_trees_get_nth (OgdenTrees *trees, guint index, OgdenBudget *budget, GError **error);
/* Sets @index to the number of a tree of this forest. */
gboolean ogden_trees_find (OgdenTrees *trees, const OgdenTree *tree, mpz_ptr index, OgdenBudget *budget,
                           GError **error);
/* Appends the rules of the first tree below a symbol node, in pre-order. A letter has none. */
gboolean ogden_trees_append_first (OgdenTrees *trees, guint32 node, OgdenNumbers *rules, OgdenBudget *budget,
                                   GError **error);

/* The first tree of @word. NULL with no error if the word is not in the language. */
OgdenTree *ogden_find_first_tree (const OgdenGrammar *grammar, const OgdenWord *word, OgdenBudget *budget,
                                  GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenTrees, ogden_trees_free)
