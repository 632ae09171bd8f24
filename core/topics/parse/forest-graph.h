/* A forest as a graph: a node for each symbol and span, and a dot for each of its alternatives where it has several. */
#pragma once

#include "request/operation.h"
#include "theory/parsing/trees.h"

/* @tree is highlighted in it, unless @highlighted is FALSE. A large forest is folded, but for the spans in the option
 * "unfold". */
OgdenBlock *ogden_view_forest (const OgdenRequest *request, OgdenTrees *trees, const OgdenTree *tree,
                               gboolean highlighted, gboolean *folded);
