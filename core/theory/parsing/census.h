/* How many trees each node of a forest has. A node has infinitely many exactly if it reaches a cycle. */
#pragma once

#include "base/budget.h"
#include "base/number.h"
#include "theory/parsing/forest.h"

typedef struct _OgdenCensus OgdenCensus;

/* @forest must outlive it. */
OgdenCensus *ogden_census_new (const OgdenForest *forest, OgdenBudget *budget, GError **error);
void ogden_census_free (OgdenCensus *census);
/* Sets @count to the number of ways to choose a tree for each of these nodes, which the root reaches. FALSE if there
 * are infinitely many. */
gboolean ogden_census_count (const OgdenCensus *census, const guint32 *nodes, guint n_nodes, mpz_ptr count);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenCensus, ogden_census_free)
