/* Why a word pumps: a nonterminal that repeats on a path of its tree. @marks is as from ogden_marks_count. */
#pragma once

#include "base/vector.h"
#include "model/tree.h"
#include "theory/pumping/split.h"

/* Two nodes with one symbol, of which the upper covers more letters. Both are OGDEN_NONE if there is none. */
typedef struct
{
  guint32 upper;
  guint32 lower;
} OgdenRepeat;

#define OGDEN_NO_REPEAT ((OgdenRepeat){ OGDEN_NONE, OGDEN_NONE })

/* p is @base to the power @exponent: the longest right side or 2, and |N| + 1 or for the strong form 2|N| + 3. */
typedef struct
{
  guint base;
  guint exponent;
} OgdenConstant;

OgdenConstant ogden_grammar_get_constant (const OgdenGrammar *grammar, OgdenLemma lemma);
/* p, or G_MAXUINT if it is more. */
guint ogden_constant_get_value (OgdenConstant constant);

static inline guint
ogden_node_count_marks (const OgdenTreeNode *node, const guint *marks)
{
  return marks[node->end] - marks[node->start];
}

/* Sets @path to the nodes from the root down, each time to the first child with the most marks. */
void ogden_tree_follow_marks (const OgdenTree *tree, const guint *marks, OgdenNumbers *path);
/* Whether two of its children have marks. */
gboolean ogden_tree_is_branch_point (const OgdenTree *tree, const guint *marks, guint32 node);
/* The repeat of the proof: the lowest among the branch points on that path that meets the lemma's first condition. */
OgdenRepeat ogden_tree_find_proof_repeat (const OgdenTree *tree, const guint *marks, OgdenLemma lemma);
/* Of all repeats with none between their nodes: one that meets the most first conditions; then one on that path; then
 * the smallest. */
OgdenRepeat ogden_tree_find_best_repeat (const OgdenTree *tree, const guint *marks, OgdenLemma lemma);
/* In a grammar in GNF the repeats are the Turchin pairs, and a node's place in pre-order is its moment. The first pair
 * has the earliest lower node, and the last the latest upper one. */
OgdenRepeat ogden_tree_find_turchin_pair (const OgdenTree *tree, gboolean last);
/* The first @limit repeats, as OgdenRepeat: by the lower node, and then upwards. */
GArray *ogden_tree_list_repeats (const OgdenTree *tree, guint limit);
gboolean ogden_tree_is_repeat (const OgdenTree *tree, OgdenRepeat repeat);
OgdenSplit ogden_repeat_get_split (OgdenRepeat repeat, const OgdenTree *tree);
/* The tree with the piece between the two nodes in it so many times. @grafted gets the top of the first piece, and the
 * node below the last. */
OgdenTree *ogden_tree_pump (const OgdenTree *tree, OgdenRepeat repeat, guint times, OgdenRepeat *grafted);

/* A shortest word that has a tree with a repeat. NULL with no error if the language is finite. */
OgdenWord *ogden_find_shortest_pumpable (const OgdenGrammar *grammar, OgdenBudget *budget, GError **error);
