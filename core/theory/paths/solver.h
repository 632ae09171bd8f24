/* The search behind a path query. */
#pragma once

#include "base/budget.h"
#include "model/grammar.h"
#include "model/graph.h"
#include "theory/paths/vertex-set.h"

/* For each vertex, where the words of the grammar lead from it, or with @backwards from where they lead to it. With a
 * vertex @only, the other sets are left empty. The caller frees the array, and the members are in @arena. */
OgdenVertexSet *ogden_solve_paths (const OgdenGrammar *grammar, const OgdenGraph *graph, guint32 only,
                                   gboolean backwards, OgdenArena *arena, OgdenBudget *budget, GError **error);
