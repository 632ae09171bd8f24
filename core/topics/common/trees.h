/* Trees as blocks: with the options that all tree views share, and two side by side. */
#pragma once

#include "request/operation.h"

/* clang-format off */
#define OGDEN_TREE_OPTIONS_TITLED(baseline, tidy)                                        \
  { "baseline", OGDEN_OPTION_FLAG, NULL, N_ ("set the leaves on one line"), baseline,    \
    .offered = ogden_offers_trees },                                                     \
  { "tidy", OGDEN_OPTION_FLAG, NULL, N_ ("lay trees out without Graphviz, in linear time"), tidy, \
    .offered = ogden_offers_trees }
/* clang-format on */
#define OGDEN_TREE_OPTIONS OGDEN_TREE_OPTIONS_TITLED (N_ ("Leaves in a row"), N_ ("Compact layout"))
/* Where trees are not the point, the window has no controls for them. */
#define OGDEN_MINOR_TREE_OPTIONS OGDEN_TREE_OPTIONS_TITLED (NULL, NULL)

gboolean ogden_offers_trees (const OgdenRequest *request, const char *choice);
/* A tree of the first document's grammar, with the request's "baseline" and "tidy". */
OgdenBlock *ogden_view_tree (const OgdenRequest *request, const OgdenTree *tree, guint owner);
/* Folds what @spec names: nodes by their numbers in pre-order, from 1; nonterminals by name; or "depth=N". */
gboolean ogden_fold_tree (OgdenBlock *block, const char *spec, GError **error);
/* Marks the nodes of each of two tree blocks that the other does not have, with the same rule over the same letters. */
void ogden_mark_difference (OgdenBlock *first, OgdenBlock *second);
