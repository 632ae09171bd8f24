/* Edges as a textbook draws them, between nodes that are already in place: straight lines, even arcs and round loops,
 * each with its label where nothing covers it. */
#pragma once

#include "figure/layout/layouter.h"

/* Gives every edge of @plan a curve and a place for its label, and sets @clean if nothing touches what it should not.
 * It stays clear of @obstacles too. */
gboolean ogden_route_edges (OgdenPlan *plan, const OgdenBox *obstacles, guint n_obstacles, gboolean *clean,
                            OgdenBudget *budget, GError **error);
/* Makes each edge a straight line if that passes no other node. */
gboolean ogden_straighten_edges (OgdenPlan *plan, OgdenBudget *budget, GError **error);
/* Moves each label that something covers to the nearest clear place, if there is one close by. */
gboolean ogden_nudge_labels (OgdenPlan *plan, OgdenBudget *budget, GError **error);
/* Where a ray from the centre of @node leaves it. */
OgdenPoint ogden_plan_node_get_port (const OgdenPlanNode *node, double angle);
