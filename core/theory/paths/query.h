/* Which pairs of vertices are joined by a path whose labels a context-free grammar derives. Labels and terminals are
 * matched by name. */
#pragma once

#include "base/budget.h"
#include "model/grammar.h"
#include "model/graph.h"

typedef struct _OgdenPairs OgdenPairs;

/* @from and @to are a vertex, or OGDEN_NONE for all. Only the part of the graph that they need is searched. */
OgdenPairs *ogden_find_pairs (const OgdenGrammar *grammar, const OgdenGraph *graph, guint32 from, guint32 to,
                              OgdenBudget *budget, GError **error);
void ogden_pairs_free (OgdenPairs *pairs);
guint64 ogden_pairs_count (const OgdenPairs *pairs);
/* Sets @targets to the vertices that are paired with @from, in order. */
void ogden_pairs_list (const OgdenPairs *pairs, guint32 from, OgdenNumbers *targets);
/* The pair with this number, from 0 and below the count, in that order. */
void ogden_pairs_get (const OgdenPairs *pairs, guint64 index, guint32 *from, guint32 *to);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenPairs, ogden_pairs_free)
