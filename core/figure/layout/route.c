/* Each edge in turn tries some shapes and some places for its label, and takes the cheapest, given all the others.
 * A few rounds let the early ones make room for the late ones. */
#include "figure/layout/route.h"

#define N_SAMPLES 11
#define N_ROUNDS 3
#define ENTRY_LENGTH (1.7 * OGDEN_EM)
#define DEGREE (G_PI / 180)
/* How far the control points of a bend are from its ends, as in TikZ. */
#define BEND_PULL 0.3915
#define BEND_COST 0.2 /* for a degree */
#define LOOP_CROSSING_COST 60.0
#define NEAR_LABEL_COST 12.0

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
  gboolean cramped;
} Route;

typedef struct
{
  const OgdenPlan *plan;
  OGDEN_VECTOR (OgdenBox) obstacles; /* the arrows of initial nodes */
  Route *routes;
} Router;

OgdenPoint
ogden_plan_node_get_port (const OgdenPlanNode *node, double angle)
{
  double x = fabs (cos (angle)) / (node->width / 2), y = fabs (sin (angle)) / (node->height / 2);

  return ogden_point_towards (node->centre, angle, 1 / (node->round ? sqrt (x * x + y * y) : MAX (x, y)));
}

void
ogden_plan_node_get_entry (const OgdenPlanNode *node, OgdenPoint *from, OgdenPoint *tip)
{
  *tip = ogden_plan_node_get_port (node, -node->entry_angle * DEGREE);
  *from = ogden_point_towards (*tip, -node->entry_angle * DEGREE, ENTRY_LENGTH);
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

/* It leaves and arrives at @degrees to the left of the straight line. */
static Route
make_arc (const OgdenPlanNode *from, const OgdenPlanNode *to, double degrees)
{
  double angle = atan2 (to->centre.y - from->centre.y, to->centre.x - from->centre.x), bend = degrees * DEGREE;
  OgdenPoint start = ogden_plan_node_get_port (from, angle - bend),
             end = ogden_plan_node_get_port (to, angle + G_PI + bend);
  double pull = ogden_point_distance (start, end) * (bend == 0 ? 1 / 3.0 : BEND_PULL);
  Route route = { .curve = { start, ogden_point_towards (start, angle - bend, pull),
                             ogden_point_towards (end, angle + G_PI + bend, pull), end },
                  .course = bend == 0 ? OGDEN_COURSE_STRAIGHT : OGDEN_COURSE_BEND,
                  .angle = degrees };

  sample (&route);
  return route;
}

/* It has the same size on a node of any width. */
static Route
make_loop (const OgdenPlanNode *node, double degrees)
{
  double angle = -degrees * DEGREE;
  double opening = atan2 (6, ogden_point_distance (node->centre, ogden_plan_node_get_port (node, angle)));
  OgdenPoint start = ogden_plan_node_get_port (node, angle - opening),
             end = ogden_plan_node_get_port (node, angle + opening);
  Route route = { .curve = { start, ogden_point_towards (start, angle - 0.62, 29),
                             ogden_point_towards (end, angle + 0.62, 29), end },
                  .course = OGDEN_COURSE_LOOP,
                  .angle = degrees };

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

static gboolean
cross (const Route *first, const Route *second)
{
  for (const OgdenPoint *a = first->samples; a + 2 < first->samples + N_SAMPLES; a += 2)
    for (const OgdenPoint *b = second->samples; b + 2 < second->samples + N_SAMPLES; b += 2)
      if (ogden_lines_cross (a[0], a[2], b[0], b[2]))
        return TRUE;
  return FALSE;
}

static guint
count_nodes_in_way (const OgdenPlan *plan, const OgdenPlanEdge *edge, const Route *route)
{
  guint n = 0;

  for (guint i = 0; i < plan->nodes.length; i++)
    n += i != edge->from && i != edge->to && (plan->nodes.items[i].steps & edge->steps) != 0 &&
         enters (route, ogden_plan_node_get_box (&plan->nodes.items[i], 2));
  return n;
}

static gboolean
is_loop (const OgdenPlan *plan, guint edge)
{
  return plan->edges.items[edge].from == plan->edges.items[edge].to;
}

/* Whether edge @other has a route, and is ever shown together with edge @number. */
static gboolean
is_rival (const Router *r, guint number, guint other)
{
  return other != number && r->routes[other].set &&
         (r->plan->edges.items[number].steps & r->plan->edges.items[other].steps) != 0;
}

static double
cost_of_curve (const Router *r, guint number, const Route *route)
{
  double cost = 2 * OGDEN_OVERLAP_COST * count_nodes_in_way (r->plan, &r->plan->edges.items[number], route);

  for (guint i = 0; i < r->obstacles.length; i++)
    cost += enters (route, r->obstacles.items[i]) ? OGDEN_OVERLAP_COST : 0;
  for (guint i = 0; i < r->plan->edges.length; i++)
    {
      const Route *other = &r->routes[i];

      if (!is_rival (r, number, i))
        continue;
      if (enters (route, ogden_box_grow (other->label, 2.5, 2.5)))
        cost += enters (route, other->label) ? OGDEN_OVERLAP_COST : NEAR_LABEL_COST;
      if (!ogden_box_meets (ogden_box_grow (route->bounds, 4, 4), other->bounds))
        continue;
      if (cross (route, other))
        cost += is_loop (r->plan, i) || is_loop (r->plan, number) ? LOOP_CROSSING_COST : OGDEN_CROSSING_COST;
      /* Edges that end at one point hide each other's arrowheads. */
      for (guint end = 0; end < 4 && !r->plan->downwards; end++)
        cost +=
            ogden_point_distance (route->curve[end / 2 * 3], other->curve[end % 2 * 3]) < 4.5 ? (end == 0 ? 2 : 8) : 0;
      /* They run along each other. */
      if (enters (other, ogden_box_around (route->samples[3], 5, 5)) &&
          enters (other, ogden_box_around (route->samples[7], 5, 5)))
        cost += r->plan->downwards ? OGDEN_CROSSING_COST : OGDEN_OVERLAP_COST;
    }
  return cost;
}

/* Adds the cost of the route's label to its own. */
static void
charge_for_label (const Router *r, guint number, Route *route)
{
  OgdenBox label = route->label;
  guint n_overlaps = enters (route, ogden_box_grow (label, -1, -1));

  route->cramped = FALSE;
  for (const OgdenPlanNode *node = r->plan->nodes.items; node < r->plan->nodes.items + r->plan->nodes.length; node++)
    if ((node->steps & r->plan->edges.items[number].steps) != 0 &&
        ogden_box_meets (label, ogden_plan_node_get_box (node, node->round ? -1.5 : 0)))
      n_overlaps += 2;
  for (guint i = 0; i < r->obstacles.length; i++)
    n_overlaps += ogden_box_meets (label, r->obstacles.items[i]);
  for (guint i = 0; i < r->plan->edges.length; i++)
    if (is_rival (r, number, i))
      {
        n_overlaps += ogden_box_meets (label, r->routes[i].label) ? 2 : 0;
        route->cramped |= ogden_box_meets (ogden_box_grow (label, 4, 0), r->routes[i].label);
        if (enters (&r->routes[i], ogden_box_grow (label, 2.5, 2.5)))
          {
            n_overlaps += enters (&r->routes[i], label);
            route->cramped = TRUE;
          }
      }
  route->cost += n_overlaps * OGDEN_OVERLAP_COST + (route->cramped ? NEAR_LABEL_COST : 0);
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
          charge_for_label (r, number, &route);
        }
      if (route.cost < best->cost)
        *best = route;
    }
}

static gboolean
has_opposite (const OgdenPlan *plan, const OgdenPlanEdge *edge)
{
  for (guint i = 0; i < plan->edges.length; i++)
    if (plan->edges.items[i].from == edge->to && plan->edges.items[i].to == edge->from &&
        (plan->edges.items[i].steps & edge->steps) != 0)
      return TRUE;
  return FALSE;
}

/* Two opposite edges bend apart. In a graph that is read downwards only the one that leads back does. */
static double
find_least_bend (const OgdenPlan *plan, const OgdenPlanEdge *edge)
{
  if (!has_opposite (plan, edge))
    return 0;
  if (!plan->downwards)
    return 20;
  return plan->nodes.items[edge->to].centre.y > plan->nodes.items[edge->from].centre.y ? 0 : 45;
}

static void
consider_arc (const Router *r, guint number, double degrees, Route *best)
{
  const OgdenPlanEdge *edge = &r->plan->edges.items[number];
  double taste = degrees == 0 ? 0 : MAX (fabs (degrees), 15) * BEND_COST + (degrees < 0 ? 1 : 0);

  /* An arc that is more than a quarter of a circle is a detour. */
  taste += MAX (fabs (degrees) - 45, 0) * 3 * BEND_COST;
  /* In a graph that is read downwards, an edge is easier to follow if it is straight. */
  taste *= r->plan->downwards ? 2 : 1;
  if (taste < best->cost)
    consider (r, number, make_arc (&r->plan->nodes.items[edge->from], &r->plan->nodes.items[edge->to], degrees), taste,
              (degrees > 0) - (degrees < 0), best);
}

/* TRUE if the edge has changed its way, or its label's place. */
static gboolean
route_edge (Router *r, guint number)
{
  static const double bends[] = { 0, 20, -20, 10, -10, 30, -30, 45, -45, 60, -60, 80, -80 };
  static const double directions[] = { 90, 270, 0, 180, 45, 135, 315, 225 };
  const OgdenPlanEdge *edge = &r->plan->edges.items[number];
  const OgdenPlanNode *node = &r->plan->nodes.items[edge->from];
  double least_bend = find_least_bend (r->plan, edge);
  Route best = { .cost = INFINITY }, before = r->routes[number];

  if (edge->fixed && is_loop (r->plan, number))
    consider (r, number, make_loop (node, edge->angle), 0, 1, &best);
  else if (edge->fixed)
    consider_arc (r, number, edge->course == OGDEN_COURSE_BEND ? edge->angle : 0, &best);
  else if (is_loop (r->plan, number))
    for (guint i = 0; i < G_N_ELEMENTS (directions) && 2.0 * i < best.cost; i++)
      consider (r, number, make_loop (node, directions[i]), 2.0 * i, 1, &best);
  else
    for (guint i = 0; i < G_N_ELEMENTS (bends); i++)
      if (fabs (bends[i]) >= least_bend)
        consider_arc (r, number, bends[i], &best);
  r->routes[number] = best;
  return !before.set || before.angle != best.angle || before.label_place != best.label_place ||
         before.label_left != best.label_left;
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

static OgdenBox
entry_box (const OgdenPlanNode *node)
{
  OgdenPoint from, tip;

  ogden_plan_node_get_entry (node, &from, &tip);
  return ogden_box_join (ogden_box_around (from, 5, 5), ogden_box_around (ogden_point_between (from, tip, 0.8), 5, 5));
}

/* No other node, and no straight edge, is where the arrow of @node would be. */
static gboolean
entry_is_clear (const OgdenPlan *plan, const OgdenPlanNode *node)
{
  const OgdenPlanNode *nodes = plan->nodes.items;
  OgdenBox box = ogden_box_grow (entry_box (node), 2, 2);

  for (guint i = 0; i < plan->nodes.length; i++)
    if (&nodes[i] != node && ogden_box_meets (box, ogden_plan_node_get_box (&nodes[i], 0)))
      return FALSE;
  for (const OgdenPlanEdge *edge = plan->edges.items; edge < plan->edges.items + plan->edges.length; edge++)
    if (edge->from != edge->to && ogden_box_is_crossed (box, nodes[edge->from].centre, nodes[edge->to].centre))
      return FALSE;
  return TRUE;
}

static void
choose_entry (const OgdenPlan *plan, OgdenPlanNode *node)
{
  /* The last is for a node that has no clear side. */
  static const double sides[] = { 180, 90, 270, 135, 225, 0, 180 };

  for (guint i = 0; i < G_N_ELEMENTS (sides); i++)
    {
      node->entry_angle = sides[i];
      if (entry_is_clear (plan, node))
        return;
    }
}

static gboolean
route_all (Router *r, OgdenBudget *budget, GError **error)
{
  const OgdenPlan *plan = r->plan;
  gboolean changed = TRUE;

  for (guint round = 0; round < N_ROUNDS && changed; round++)
    {
      changed = FALSE;
      /* Loops can turn any way, so they choose last. */
      for (guint pass = 0; pass < 2; pass++)
        for (guint i = 0; i < plan->edges.length; i++)
          {
            if (!ogden_budget_spend (budget, 100 * (guint64) (plan->nodes.length + plan->edges.length), error))
              return FALSE;
            if (is_loop (plan, i) == (pass == 1))
              changed |= route_edge (r, i);
          }
    }
  return TRUE;
}

gboolean
ogden_route_edges (OgdenPlan *plan, OgdenRouting *routing, OgdenBudget *budget, GError **error)
{
  g_autofree Route *routes = g_new0 (Route, plan->edges.length + 1);
  Router router = { plan, .routes = routes };
  gboolean done;

  *routing = (OgdenRouting){ .bounds = OGDEN_NO_BOX };
  for (OgdenPlanNode *node = plan->nodes.items; node < plan->nodes.items + plan->nodes.length; node++)
    {
      routing->bounds = ogden_box_join (routing->bounds, ogden_plan_node_get_box (node, 0));
      if (!node->initial)
        continue;
      choose_entry (plan, node);
      OGDEN_PUSH (router.obstacles) = entry_box (node);
    }
  done = route_all (&router, budget, error);
  g_free (router.obstacles.items);
  plan->points.length = 0;
  for (guint i = 0; done && i < plan->edges.length; i++)
    {
      set_curve (plan, &plan->edges.items[i], &routes[i]);
      if (plan->edges.items[i].label_size.x > 0)
        plan->edges.items[i].label_centre = ogden_box_centre (routes[i].label);
      routing->cost += routes[i].cost;
      routing->n_overlaps += routes[i].cost >= OGDEN_OVERLAP_COST;
      routing->cramped |= routes[i].cramped;
      routing->bounds = ogden_box_join (routing->bounds, ogden_box_join (routes[i].bounds, routes[i].label));
    }
  return done;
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
    if (ogden_box_meets (label, ogden_plan_node_get_box (&plan->nodes.items[i], 0)))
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
  double step = MAX (2.5, MAX (edge->label_size.x, edge->label_size.y) / 12);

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
          edge->label_centre = ogden_point_towards (centre, k * G_PI / 4, step * ring);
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
