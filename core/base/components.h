/* The strongly connected components of a directed graph. */
#pragma once

#include "base/error.h"
#include "base/vector.h"

/* @edges holds a source and a target in turn. Returns the component of each vertex. They are numbered from 0, sinks
 * first: an edge never leads to a higher number. */
guint32 *ogden_find_components (guint n_vertices, const OgdenNumbers *edges);
