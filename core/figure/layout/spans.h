/* The layout of a graph over a word, such as a forest. */
#pragma once

#include "figure/layout/layouter.h"

/* Places the nodes of @plan, which are those of @graph, and gives each edge its curve. */
gboolean ogden_arrange_over_word (OgdenPlan *plan, const OgdenGraphBlock *graph, OgdenLayouter *layouter,
                                  OgdenBudget *budget, GError **error);
