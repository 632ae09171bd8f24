/* The strongly connected components of a directed graph. */
#pragma once

#include "base/bits.h"
#include "base/budget.h"
#include "base/error.h"
#include "base/vector.h"

/* @edges holds a source and a target in turn. Returns the component of each vertex. They are numbered from 0, sinks
 * first: an edge never leads to a higher number. */
guint32 *ogden_find_components (guint n_vertices, const OgdenNumbers *edges);

/* Makes each of the sets hold those that an edge leads to. @edges has a source and a target in turn. This is DeRemer
 * and Pennello's “digraph”: the sets on a cycle are equal, so each edge takes one union. */
gboolean ogden_unite_along (OgdenBits *sets, guint n_sets, guint width, const OgdenNumbers *edges, OgdenBudget *budget,
                            GError **error);
