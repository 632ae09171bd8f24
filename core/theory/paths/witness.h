/* Shortest paths for the pairs of a path query, each with its tree. */
#pragma once

#include "base/budget.h"
#include "model/graph.h"
#include "model/tree.h"

/* It keeps what it has found from pair to pair, so it belongs to one thread. */
typedef struct _OgdenWitnesses OgdenWitnesses;

/* Both outlive the result. */
OgdenWitnesses *ogden_witnesses_new (const OgdenGrammar *grammar, const OgdenGraph *graph);
void ogden_witnesses_free (OgdenWitnesses *witnesses);
/* The tree of a shortest path, whose edges go to @edges by their numbers. NULL with no error if there is none. */
OgdenTree *ogden_witnesses_find (OgdenWitnesses *witnesses, guint32 from, guint32 to, OgdenNumbers *edges,
                                 OgdenBudget *budget, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenWitnesses, ogden_witnesses_free)
