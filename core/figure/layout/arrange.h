/* Chooses a layout for an automaton, or for another graph that is read from left to right. */
#pragma once

#include "figure/layout/layouter.h"

/* Whether a graph of this size is likely to be given to Graphviz too. */
gboolean ogden_arrange_needs_graphviz (guint n_nodes);
/* Places the nodes, and gives each edge its curve and a place for its label. */
gboolean ogden_arrange (OgdenPlan *plan, OgdenLayouter *layouter, OgdenBudget *budget, GError **error);
/* The same, with the places and the curves that dot gives. */
gboolean ogden_arrange_by_dot (OgdenPlan *plan, OgdenLayouter *layouter, OgdenBudget *budget, GError **error);
