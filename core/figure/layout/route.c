/* Each edge in turn tries some shapes and some places for its label, and takes the cheapest, given all the others.
 * A few rounds let the early ones make room for the late ones. */
#include "figure/layout/route.h"

#define N_SAMPLES 11
#define N_ROUNDS 3
/* What a touch costs. All matters of taste together cost less. */
#define OVERLAP_COST 1000.0
#define CROSSING 6.0

typedef struct
{
  gboolean set;
  OgdenPoint curve[4];
  OgdenPoint samples[N_SAMPLES];
  OgdenBox bounds;
  OgdenBox label;
  double cost;
  OgdenCourse course;
  double angle;
  double label_place;
  gboolean label_left;
} Route;

typedef struct
{
  const OgdenPlan *plan;
  const OgdenBox *obstacles;
  guint n_obstacles;
  Route *routes;
  double loop_crossing; /* what a line through a loop costs */
} Router;

OgdenPoint
ogden_plan_node_get_port (const OgdenPlanNode *node, double angle)
{
  double x = fabs (cos (angle)) / (node->width / 2), y = fabs (sin (angle)) / (node->height / 2);

  return ogden_point_towards (node->centre, angle, 1 / (node->round ? sqrt (x * x + y * y) : MAX (x, y)));
}

static void
sample (Route *route)
{
  route->bounds = route->label = OGDEN_NO_BOX;
  for (guint i = 0; i < N_SAMPLES; i++)
    {
      route->samples[i] = ogden_curve_at (route->curve, i / (N_SAMPLES - 1.0));
      route->bounds = ogden_box_join (route->bounds, ogden_box_around (route->samples[i], 1, 1));
    }
  route->set = TRUE;
}

/* It leaves and arrives at @bend to the left of the straight line. */
static Route
make_arc (const OgdenPlanNode *from, const OgdenPlanNode *to, double bend)
{
  double angle = atan2 (to->centre.y - from->centre.y, to->centre.x - from->centre.x);
  OgdenPoint start = ogden_plan_node_get_port (from, angle - bend),
             end = ogden_plan_node_get_port (to, angle + G_PI + bend);
  double pull = ogden_point_distance (start, end) * (bend == 0 ? 1 / 3.0 : 0.37);
  Route route = { .curve = { start, ogden_point_towards (start, angle - bend, pull),
                             ogden_point_towards (end, angle + G_PI + bend, pull), end } };

  route.course = bend == 0 ? OGDEN_COURSE_STRAIGHT : OGDEN_COURSE_BEND;
  route.angle = round (bend * 180 / G_PI);
  sample (&route);
  return route;
}

static Route
make_loop (const OgdenPlanNode *node, double angle)
{
  OgdenPoint start = ogden_plan_node_get_port (node, angle - 0.42), end = ogden_plan_node_get_port (node, angle + 0.42);
  Route route = { .curve = { start, ogden_point_towards (start, angle - 0.5, 27),
                             ogden_point_towards (end, angle + 0.5, 27), end } };

  route.course = OGDEN_COURSE_LOOP;
  route.angle = fmod (round (360 - angle * 180 / G_PI), 360);
  sample (&route);
  return route;
}

static gboolean
enters (const Route *route, OgdenBox box)
{
  if (!ogden_box_meets (route->bounds, box))
    return FALSE;
  for (guint i = 1; i < N_SAMPLES; i++)
    if (ogden_box_is_crossed (box, route->samples[i - 1], route->samples[i]))
      return TRUE;
  return FALSE;
}

static double
side (OgdenPoint a, OgdenPoint b, OgdenPoint p)
{
  return (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
}

static gboolean
cross (const Route *first, const Route *second)
{
  for (const OgdenPoint *a = first->samples; a + 2 < first->samples + N_SAMPLES; a += 2)
    for (const OgdenPoint *b = second->samples; b + 2 < second->samples + N_SAMPLES; b += 2)
      if (side (a[0], a[2], b[0]) * side (a[0], a[2], b[2]) < 0 &&
          side (b[0], b[2], a[0]) * side (b[0], b[2], a[2]) < 0)
        return TRUE;
  return FALSE;
}

static OgdenBox
node_box (const OgdenPlanNode *node, double margin)
{
  return ogden_box_around (node->centre, node->width + 2 * margin, node->height + 2 * margin);
}

static guint
count_nodes_in_way (const OgdenPlan *plan, const OgdenPlanEdge *edge, const Route *route)
{
  guint n = 0;

  for (guint i = 0; i < plan->nodes.length; i++)
    n += i != edge->from && i != edge->to && enters (route, node_box (&plan->nodes.items[i], 2));
  return n;
}

static gboolean
is_loop (const OgdenPlan *plan, guint edge)
{
  return plan->edges.items[edge].from == plan->edges.items[edge].to;
}

static double
cost_of_curve (const Router *r, guint number, const Route *route)
{
  double cost = 2 * OVERLAP_COST * count_nodes_in_way (r->plan, &r->plan->edges.items[number], route);

  for (guint i = 0; i < r->n_obstacles; i++)
    cost += enters (route, r->obstacles[i]) ? OVERLAP_COST : 0;
  for (guint i = 0; i < r->plan->edges.length; i++)
    {
      const Route *other = &r->routes[i];

      if (i == number || !other->set)
        continue;
      cost += enters (route, other->label) ? OVERLAP_COST : 0;
      if (!ogden_box_meets (ogden_box_grow (route->bounds, 4, 4), other->bounds))
        continue;
      if (cross (route, other))
        cost += is_loop (r->plan, i) || is_loop (r->plan, number) ? r->loop_crossing : CROSSING;
      for (guint end = 0; end < 4; end++)
        cost +=
            ogden_point_distance (route->curve[end / 2 * 3], other->curve[end % 2 * 3]) < 4.5 ? (end == 0 ? 2 : 8) : 0;
      if (enters (other, ogden_box_around (route->samples[3], 5, 5)) &&
          enters (other, ogden_box_around (route->samples[7], 5, 5)))
        cost += OVERLAP_COST;
    }
  return cost;
}

static double
cost_of_label (const Router *r, guint number, const Route *route, OgdenBox label)
{
  double cost = enters (route, ogden_box_grow (label, -1, -1)) ? OVERLAP_COST : 0;

  for (guint i = 0; i < r->plan->nodes.length; i++)
    cost += ogden_box_meets (label, node_box (&r->plan->nodes.items[i], r->plan->nodes.items[i].round ? -1.5 : 0))
                ? 2 * OVERLAP_COST
                : 0;
  for (guint i = 0; i < r->n_obstacles; i++)
    cost += ogden_box_meets (label, r->obstacles[i]) ? OVERLAP_COST : 0;
  for (guint i = 0; i < r->plan->edges.length; i++)
    if (i != number && r->routes[i].set)
      {
        cost += ogden_box_meets (label, r->routes[i].label) ? 2 * OVERLAP_COST : 0;
        /* Near another edge, a reader could not tell whose label it is. */
        if (enters (&r->routes[i], ogden_box_grow (label, 4, 4)))
          cost += enters (&r->routes[i], label) ? OVERLAP_COST : 5;
      }
  return cost;
}

/* The label's box touches the tangent at @t, on the left for a @sign of 1. */
static OgdenBox
label_beside (const Route *route, OgdenPoint size, double t, double sign)
{
  OgdenPoint before = ogden_curve_at (route->curve, t - 0.01), after = ogden_curve_at (route->curve, t + 0.01);
  double normal = atan2 (after.y - before.y, after.x - before.x) - sign * G_PI / 2;
  double x = CLAMP (cos (normal) * 3, -1, 1), y = CLAMP (sin (normal) * 3, -1, 1);
  OgdenPoint at = ogden_point_towards (ogden_curve_at (route->curve, t), normal, 0.5);

  /* Beside a slanting line a corner touches it; beside a level or an upright one, the middle of a side. */
  at = ogden_point_towards (
      at, normal, (fabs (cos (normal)) * (1 - fabs (x)) * size.x + fabs (sin (normal)) * (1 - fabs (y)) * size.y) / 2);
  return ogden_box_around (OGDEN_POINT (at.x + x * size.x / 2, at.y + y * size.y / 2), size.x, size.y);
}

/* @outside is the side to which the curve bulges, or 0. */
static void
consider (const Router *r, guint number, Route route, double taste, double outside, Route *best)
{
  static const double places[] = { 0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8 };
  const OgdenPlanEdge *edge = &r->plan->edges.items[number];
  double base = taste < best->cost ? taste + cost_of_curve (r, number, &route) : INFINITY;
  double liked = outside != 0 ? outside : route.curve[3].x >= route.curve[0].x - 1 ? 1 : -1;

  for (guint i = 0; i < (edge->label_size.x > 0 && edge->from != edge->to ? 2 * G_N_ELEMENTS (places) : 1); i++)
    {
      route.cost = base + fabs (places[i / 2] - 0.5) * 10 + (i % 2 == 0 ? 0 : outside != 0 ? 4 : 0.5);
      if (route.cost >= best->cost)
        continue;
      if (edge->label_size.x > 0)
        {
          route.label = label_beside (&route, edge->label_size, places[i / 2], i % 2 == 0 ? liked : -liked);
          route.label_place = places[i / 2];
          route.label_left = (i % 2 == 0) == (liked > 0);
          route.cost += cost_of_label (r, number, &route, route.label);
        }
      if (route.cost < best->cost)
        *best = route;
    }
}

static gboolean
has_opposite (const OgdenPlan *plan, const OgdenPlanEdge *edge)
{
  for (guint i = 0; i < plan->edges.length; i++)
    if (plan->edges.items[i].from == edge->to && plan->edges.items[i].to == edge->from)
      return TRUE;
  return FALSE;
}

static void
route_edge (Router *r, guint number)
{
  static const double bends[] = { 0, 0.33, -0.33, 0.52, -0.52, 0.75, -0.75, 1.05, -1.05 };
  static const double eighths[] = { -2, 2, 0, 4, -1, -3, 1, 3 };
  const OgdenPlanEdge *edge = &r->plan->edges.items[number];
  const OgdenPlanNode *from = &r->plan->nodes.items[edge->from], *to = &r->plan->nodes.items[edge->to];
  Route best = { .cost = INFINITY };

  if (from == to)
    for (guint i = 0; i < G_N_ELEMENTS (eighths); i++)
      consider (r, number, make_loop (from, eighths[i] * G_PI / 4), i == 0 ? 0 : 5 + i * 1.5, 1, &best);
  else
    for (guint i = has_opposite (r->plan, edge) ? 1 : 0; i < G_N_ELEMENTS (bends); i++)
      consider (r, number, make_arc (from, to, bends[i]), fabs (bends[i]) * 12 + (bends[i] < 0 ? 1 : 0),
                (bends[i] > 0) - (bends[i] < 0), &best);
  r->routes[number] = best;
}

static void
set_curve (OgdenPlan *plan, OgdenPlanEdge *edge, const Route *route)
{
  edge->first = plan->points.length;
  edge->count = 4;
  edge->course = route->course;
  edge->angle = route->angle;
  edge->label_place = route->label_place;
  edge->label_left = route->label_left;
  for (guint i = 0; i < 4; i++)
    OGDEN_PUSH (plan->points) = route->curve[i];
}

static gboolean
route_all (Router *r, gboolean *clean, OgdenBudget *budget, GError **error)
{
  const OgdenPlan *plan = r->plan;

  for (guint i = 0; i < plan->edges.length; i++)
    r->routes[i] = (Route){ 0 };
  for (guint round = 0; round < N_ROUNDS; round++)
    for (guint pass = 0; pass < 2; pass++)
      for (guint i = 0; i < plan->edges.length; i++)
        {
          if (!ogden_budget_spend (budget, 100 * (guint64) (plan->nodes.length + plan->edges.length), error))
            return FALSE;
          /* Loops can turn any way, so they choose last. */
          if (is_loop (plan, i) == (pass == 1))
            route_edge (r, i);
        }
  *clean = TRUE;
  for (guint i = 0; i < plan->edges.length; i++)
    *clean &= r->routes[i].cost < OVERLAP_COST;
  return TRUE;
}

gboolean
ogden_route_edges (OgdenPlan *plan, const OgdenBox *obstacles, guint n_obstacles, gboolean *clean, OgdenBudget *budget,
                   GError **error)
{
  g_autofree Route *routes = g_new0 (Route, plan->edges.length);
  Router router = { plan, obstacles, n_obstacles, routes, 5 * CROSSING };

  /* A line through a loop hides it, but where room is short that is better than a covered label. */
  if (!route_all (&router, clean, budget, error))
    return FALSE;
  router.loop_crossing = CROSSING;
  if (!*clean && !route_all (&router, clean, budget, error))
    return FALSE;
  for (guint i = 0; i < plan->edges.length; i++)
    {
      set_curve (plan, &plan->edges.items[i], &routes[i]);
      if (plan->edges.items[i].label_size.x > 0)
        plan->edges.items[i].label_centre = ogden_box_centre (routes[i].label);
    }
  return TRUE;
}

gboolean
ogden_straighten_edges (OgdenPlan *plan, OgdenBudget *budget, GError **error)
{
  g_autofree gboolean *twinned = g_new0 (gboolean, plan->edges.length);

  for (guint i = 0; i < plan->edges.length; i++)
    {
      OgdenPlanEdge *edge = &plan->edges.items[i];
      Route route;

      if (!ogden_budget_spend (budget, 2 * (guint64) (plan->nodes.length + plan->edges.length), error))
        return FALSE;
      for (guint k = i + 1; k < plan->edges.length; k++)
        if (plan->edges.items[k].from == edge->from && plan->edges.items[k].to == edge->to)
          twinned[i] = twinned[k] = TRUE;
      if (twinned[i] || has_opposite (plan, edge))
        continue;
      route = make_arc (&plan->nodes.items[edge->from], &plan->nodes.items[edge->to], 0);
      if (count_nodes_in_way (plan, edge, &route) == 0)
        set_curve (plan, edge, &route);
    }
  return TRUE;
}

static OgdenBox
label_box (const OgdenPlanEdge *edge)
{
  return ogden_box_around (edge->label_centre, edge->label_size.x - 4, edge->label_size.y - 3);
}

static gboolean
label_is_clear (const OgdenPlan *plan, const OgdenPlanEdge *edge, const GArray *pieces)
{
  OgdenBox label = label_box (edge);

  for (guint i = 0; i < pieces->len; i++)
    if (enters (&g_array_index (pieces, Route, i), label))
      return FALSE;
  for (guint i = 0; i < plan->nodes.length; i++)
    if (ogden_box_meets (label, node_box (&plan->nodes.items[i], 0)))
      return FALSE;
  for (const OgdenPlanEdge *other = plan->edges.items; other < plan->edges.items + plan->edges.length; other++)
    if (other != edge && other->label_size.x > 0 && ogden_box_meets (label, label_box (other)))
      return FALSE;
  return TRUE;
}

/* Tries eight ways on each of twelve rings: round the label's place, and then round points along its edge. */
static gboolean
nudge_label (const OgdenPlan *plan, OgdenPlanEdge *edge, const GArray *pieces, OgdenBudget *budget, GError **error)
{
  static const double places[] = { 0.5, 0.25, 0.75 };
  OgdenPoint home = edge->label_centre, centre = home;

  for (guint spot = 0; spot <= edge->count / 3 * G_N_ELEMENTS (places); spot++)
    {
      if (spot > 0)
        centre = ogden_curve_at (plan->points.items + edge->first + (spot - 1) / G_N_ELEMENTS (places) * 3,
                                 places[(spot - 1) % G_N_ELEMENTS (places)]);
      for (guint k = 0; k < 96; k++)
        {
          guint ring = k / 8 + 1;

          if (label_is_clear (plan, edge, pieces))
            return TRUE;
          if (!ogden_budget_spend (budget, 3 * (guint64) pieces->len, error))
            return FALSE;
          edge->label_centre = ogden_point_towards (centre, k * G_PI / 4, 2.5 * ring);
        }
    }
  edge->label_centre = home;
  return TRUE;
}

gboolean
ogden_nudge_labels (OgdenPlan *plan, OgdenBudget *budget, GError **error)
{
  g_autoptr (GArray) pieces = g_array_new (FALSE, FALSE, sizeof (Route));
  OgdenPlanEdge *end = plan->edges.items + plan->edges.length;

  for (const OgdenPlanEdge *edge = plan->edges.items; edge < end; edge++)
    for (guint i = 0; i + 3 < edge->count; i += 3)
      {
        const OgdenPoint *p = plan->points.items + edge->first + i;
        Route piece = { .curve = { p[0], p[1], p[2], p[3] } };

        sample (&piece);
        g_array_append_val (pieces, piece);
      }
  for (OgdenPlanEdge *edge = plan->edges.items; edge < end; edge++)
    if (edge->label_size.x > 0 && !nudge_label (plan, edge, pieces, budget, error))
      return FALSE;
  return TRUE;
}
