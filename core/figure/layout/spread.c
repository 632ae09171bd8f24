/* Starts with even spacing, and stretches only the strips of the page that something needs more of. */
#include "figure/layout/spread.h"

#define NODE_GAP (1.4 * OGDEN_EM)
/* The least that shows of an edge, and how much longer it is than its label. */
#define SHORTEST_EDGE (2.7 * OGDEN_EM)
#define LABEL_MARGIN (1.1 * OGDEN_EM)

static double *
coordinate (OgdenPlanNode *node, gboolean across)
{
  return across ? &node->centre.x : &node->centre.y;
}

/* Widens the strip between two nodes to @wanted. What lies beyond it moves along. */
static void
stretch (OgdenPlan *plan, OgdenPlanNode *a, OgdenPlanNode *b, gboolean across, double wanted)
{
  double low = MIN (*coordinate (a, across), *coordinate (b, across));
  double actual = fabs (*coordinate (a, across) - *coordinate (b, across));

  for (guint i = 0; i < plan->nodes.length && actual < wanted && actual > 0; i++)
    {
      double *value = coordinate (&plan->nodes.items[i], across);

      *value += (wanted - actual) * CLAMP ((*value - low) / actual, 0, 1);
    }
}

static void
make_room_for_edge (OgdenPlan *plan, const OgdenPlanEdge *edge, const OgdenPoint *places)
{
  OgdenPlanNode *a = &plan->nodes.items[edge->from], *b = &plan->nodes.items[edge->to];
  double dx = fabs (places[edge->from].x - places[edge->to].x), dy = fabs (places[edge->from].y - places[edge->to].y);

  if (dy < dx / 3)
    stretch (plan, a, b, TRUE, (a->width + b->width) / 2 + MAX (edge->label_size.x + LABEL_MARGIN, SHORTEST_EDGE));
  else if (dy > dx / 2)
    stretch (plan, a, b, FALSE, (a->height + b->height) / 2 + edge->label_size.y + LABEL_MARGIN);
}

static void
separate (OgdenPlan *plan, OgdenPlanNode *a, OgdenPlanNode *b)
{
  double width = (a->width + b->width) / 2 + NODE_GAP, height = (a->height + b->height) / 2 + NODE_GAP;
  double dx = fabs (a->centre.x - b->centre.x) / width, dy = fabs (a->centre.y - b->centre.y) / height;

  if (dx < 1 && dy < 1)
    stretch (plan, a, b, dx >= dy, dx >= dy ? width : height);
}

/* The spacing that suits a node and a label of the mean size. */
static OgdenPoint
find_unit (const OgdenPlan *plan)
{
  OgdenPoint unit = { SHORTEST_EDGE, SHORTEST_EDGE };
  double label = 0;

  for (guint i = 0; i < plan->nodes.length; i++)
    {
      unit.x += plan->nodes.items[i].width / plan->nodes.length;
      unit.y += plan->nodes.items[i].height / plan->nodes.length;
    }
  for (guint i = 0; i < plan->edges.length; i++)
    label += MIN (plan->edges.items[i].label_size.x, 7 * OGDEN_EM) / plan->edges.length;
  return OGDEN_POINT (unit.x + 0.5 * label, unit.y + 0.15 * label);
}

void
ogden_spread (OgdenPlan *plan, const OgdenPoint *places, guint looseness)
{
  OgdenPoint unit = find_unit (plan);

  unit = OGDEN_POINT (unit.x * pow (1.26, looseness), unit.y * pow (1.2, looseness));
  for (guint i = 0; i < plan->nodes.length; i++)
    plan->nodes.items[i].centre = OGDEN_POINT (places[i].x * unit.x, places[i].y * unit.y);
  for (guint i = 0; i < plan->edges.length; i++)
    make_room_for_edge (plan, &plan->edges.items[i], places);
  for (guint i = 0; i < plan->nodes.length; i++)
    for (guint k = 0; k < i; k++)
      separate (plan, &plan->nodes.items[i], &plan->nodes.items[k]);
}
