/* Edges as a textbook draws them, between nodes that are already in place: straight lines, even arcs and round loops,
 * each with its label where nothing covers it. */
#pragma once

#include "figure/layout/layouter.h"

/* What a touch costs. All matters of taste together cost less. */
#define OGDEN_OVERLAP_COST 1e5
/* For each of the two edges. */
#define OGDEN_CROSSING_COST 14.0

/* How well the edges came out. */
typedef struct
{
  double cost;
  guint n_overlaps; /* the edges that touch what they should not, or whose labels do */
  gboolean cramped; /* some label is so near another edge or label that it could be taken for that one's */
  OgdenBox bounds;  /* of the whole drawing */
} OgdenRouting;

/* Gives every edge of @plan a curve and a place for its label, and every initial node a side for its arrow. */
gboolean ogden_route_edges (OgdenPlan *plan, OgdenRouting *routing, OgdenBudget *budget, GError **error);
/* Makes each edge a straight line if that passes no other node. */
gboolean ogden_straighten_edges (OgdenPlan *plan, OgdenBudget *budget, GError **error);
/* Moves each label that something covers to the nearest clear place, if there is one close by. */
gboolean ogden_nudge_labels (OgdenPlan *plan, OgdenBudget *budget, GError **error);
/* Where a ray from the centre of @node leaves it. */
OgdenPoint ogden_plan_node_get_port (const OgdenPlanNode *node, double angle);
/* The two ends of the arrow of an initial node. */
void ogden_plan_node_get_entry (const OgdenPlanNode *node, OgdenPoint *from, OgdenPoint *tip);

static inline OgdenBox
ogden_plan_node_get_box (const OgdenPlanNode *node, double margin)
{
  return ogden_box_around (node->centre, node->width + 2 * margin, node->height + 2 * margin);
}

/* Whether the line from @a to @b crosses that from @c to @d. To share an end is not to cross. */
static inline gboolean
ogden_lines_cross (OgdenPoint a, OgdenPoint b, OgdenPoint c, OgdenPoint d)
{
  double c_side = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  double d_side = (b.x - a.x) * (d.y - a.y) - (b.y - a.y) * (d.x - a.x);

  if (c_side * d_side >= -1e-9)
    return FALSE;
  return ((d.x - c.x) * (a.y - c.y) - (d.y - c.y) * (a.x - c.x)) *
             ((d.x - c.x) * (b.y - c.y) - (d.y - c.y) * (b.x - c.x)) <
         -1e-9;
}
