/* The layout of graphs: forests, automata and the like. Graphviz places the nodes, unless the user has. Edges are
 * redrawn as lines and even arcs where that leaves everything clear; otherwise Graphviz's own curves stay. */
#include "figure/layout/layout.h"
#include "figure/layout/route.h"

#define LABEL_SIZE (0.92 * OGDEN_EM)
#define LABEL_LEADING (1.15 * OGDEN_EM)
#define ENTRY (1.7 * OGDEN_EM)
#define INNER_RING 2.2
#define MAX_EDGES_TO_REDRAW 60
#define MAX_NODES 20000

static const OgdenGraphNode *
node_at (const OgdenGraphBlock *graph, guint i)
{
  return &g_array_index (graph->nodes, OgdenGraphNode, i);
}

static const OgdenGraphEdge *
edge_at (const OgdenGraphBlock *graph, guint i)
{
  return &g_array_index (graph->edges, OgdenGraphEdge, i);
}

static guint
count_labels (const OgdenGraphEdge *edge)
{
  return edge->labels != NULL ? edge->labels->len : 0;
}

gboolean
ogden_layout_graph_needs_graphviz (const OgdenGraphBlock *graph)
{
  for (guint i = 0; i < graph->nodes->len; i++)
    if (node_at (graph, i)->placed)
      return FALSE;
  return graph->nodes->len > 0;
}

/* A final state is as large as any other, so that nothing moves when a state becomes final. */
static OgdenPlanNode
measure_node (OgdenPen *pen, const OgdenGraphNode *node)
{
  double width = ogden_pen_measure (pen, node->label.text, OGDEN_EM);
  OgdenPlanNode plan = { .rank = node->rank, .centre = { node->x, node->y } };

  switch (node->shape)
    {
    case OGDEN_SHAPE_CIRCLE:
    case OGDEN_SHAPE_DOUBLE_CIRCLE:
      plan.width = MAX (width * 1.08 + OGDEN_EM, 2.4 * OGDEN_EM);
      plan.height = plan.width < 3 * OGDEN_EM ? plan.width : 2.5 * OGDEN_EM;
      plan.round = TRUE;
      break;
    case OGDEN_SHAPE_DOT:
      plan.width = plan.height = 5;
      plan.round = TRUE;
      break;
    case OGDEN_SHAPE_TEXT:
      plan.width = MAX (width, 0.6 * OGDEN_EM) + 0.4 * OGDEN_EM;
      plan.height = 1.35 * OGDEN_EM;
      break;
    default:
      plan.width = width + 0.9 * OGDEN_EM;
      plan.height = 1.65 * OGDEN_EM;
    }
  return plan;
}

static OgdenPlanEdge
measure_edge (OgdenPen *pen, const OgdenGraphEdge *edge)
{
  OgdenPlanEdge plan = { .from = edge->from, .to = edge->to, .weight = 1 };

  for (guint i = 0; i < count_labels (edge); i++)
    {
      double width = ogden_pen_measure (pen, g_array_index (edge->labels, OgdenLabel, i).text, LABEL_SIZE) + 6;

      plan.label_size = OGDEN_POINT (MAX (plan.label_size.x, width), (i + 1) * LABEL_LEADING + 2);
    }
  return plan;
}

static gboolean
has_room (const OgdenPlan *plan, const gboolean *placed, guint number)
{
  const OgdenPlanNode *node = &plan->nodes.items[number];
  OgdenBox room = ogden_box_around (node->centre, node->width + 7 * OGDEN_EM, node->height + 6 * OGDEN_EM);

  for (guint i = 0; i < plan->nodes.length; i++)
    if (placed[i] && ogden_box_meets (room, ogden_box_around (plan->nodes.items[i].centre, plan->nodes.items[i].width,
                                                              plan->nodes.items[i].height)))
      return FALSE;
  return TRUE;
}

/* A node that the user has not placed takes the nearest free spot on rings round a neighbour. */
static void
place_the_rest (OgdenPen *pen, const OgdenGraphBlock *graph, OgdenPlan *plan)
{
  static const int eighths[] = { 0, 2, -2, 1, -1, 4, 3, -3 };
  g_autofree gboolean *placed = g_new (gboolean, plan->nodes.length);
  guint last = 0;

  for (guint i = 0; i < plan->nodes.length; i++)
    {
      placed[i] = node_at (graph, i)->placed;
      last = placed[i] ? i : last;
    }
  for (guint i = 0; i < plan->nodes.length; i++)
    {
      guint neighbour = last;

      for (const OgdenPlanEdge *edge = plan->edges.items; !placed[i] && edge < plan->edges.items + plan->edges.length;
           edge++)
        if ((edge->from == i && placed[edge->to]) || (edge->to == i && placed[edge->from]))
          neighbour = edge->from + edge->to - i;
      for (guint k = 0, ring = 1; !placed[i] && ogden_pen_spend (pen, 5 * (guint64) plan->nodes.length);
           k++, ring = k / 8 + 1)
        {
          plan->nodes.items[i].centre =
              ogden_point_towards (plan->nodes.items[neighbour].centre, eighths[k % 8] * G_PI / 4, ring * 9 * OGDEN_EM);
          placed[i] = has_room (plan, placed, i);
        }
    }
}

/* A node of no size before each initial one keeps room for its arrow, and pulls it to the front. */
static void
place_by_graphviz (OgdenPen *pen, const OgdenGraphBlock *graph, OgdenPlan *plan)
{
  for (guint i = 0; i < graph->nodes->len; i++)
    if (node_at (graph, i)->initial)
      {
        OGDEN_PUSH (plan->edges) = (OgdenPlanEdge){ .from = plan->nodes.length, .to = i, .weight = 50 };
        OGDEN_PUSH (plan->nodes) = (OgdenPlanNode){ .width = 2, .height = 2 };
      }
  ogden_layouter_run (pen->layouter, plan, pen->budget, &pen->error);
  plan->nodes.length = graph->nodes->len;
  plan->edges.length = graph->edges->len;
}

static void
get_entry (const OgdenPlan *plan, guint node, OgdenPoint *from, OgdenPoint *tip)
{
  double angle = plan->downwards ? -G_PI / 2 : G_PI;

  *tip = ogden_plan_node_get_port (&plan->nodes.items[node], angle);
  *from = ogden_point_towards (*tip, angle, ENTRY);
}

/* FALSE if it has left the plan as it was. */
static gboolean
redraw_edges (OgdenPen *pen, const OgdenGraphBlock *graph, OgdenPlan *plan, gboolean must)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (OgdenBox));
  g_autofree OgdenPlanEdge *before = g_memdup2 (plan->edges.items, plan->edges.length * sizeof *before);
  g_autofree OgdenPlanNode *nodes_before = g_memdup2 (plan->nodes.items, plan->nodes.length * sizeof *nodes_before);
  gboolean clean = FALSE;

  /* Nodes that are almost level look better level. */
  for (guint i = 0; i < plan->nodes.length && !must && !plan->downwards; i++)
    for (guint k = i; k-- > 0;)
      if (fabs (nodes_before[i].centre.y - plan->nodes.items[k].centre.y) < 1.3 * OGDEN_EM)
        plan->nodes.items[i].centre.y = plan->nodes.items[k].centre.y;
  for (guint i = 0; i < graph->nodes->len; i++)
    if (node_at (graph, i)->initial)
      {
        OgdenPoint from, tip;

        get_entry (plan, i, &from, &tip);
        g_array_append_vals (
            entries,
            (OgdenBox[]){ ogden_box_join (ogden_box_around (from, 5, 5),
                                          ogden_box_around (ogden_point_between (from, tip, 0.8), 5, 5)) },
            1);
      }
  if (!ogden_route_edges (plan, (OgdenBox *) (gpointer) entries->data, entries->len, &clean, pen->budget,
                          &pen->error) ||
      clean || must)
    return TRUE;
  for (guint i = 0; i < plan->edges.length; i++)
    plan->edges.items[i] = before[i];
  for (guint i = 0; i < plan->nodes.length; i++)
    plan->nodes.items[i] = nodes_before[i];
  return FALSE;
}

static void
draw_edge (OgdenPen *pen, const OgdenGraphEdge *edge, const OgdenPlan *plan, const OgdenPlanEdge *route)
{
  guint n = route->count, paint = ogden_paint_for_line (edge->role) | (edge->dashed ? OGDEN_PAINT_DASHED : 0);
  g_autofree OgdenPoint *points = NULL;
  OgdenPoint tip;

  if (n >= 4)
    points = g_memdup2 (plan->points.items + route->first, n * sizeof *points);
  else
    {
      /* Graphviz found no way for it. */
      const OgdenPlanNode *from = &plan->nodes.items[edge->from], *to = &plan->nodes.items[edge->to];
      double angle = atan2 (to->centre.y - from->centre.y, to->centre.x - from->centre.x);

      n = 4;
      points = g_new (OgdenPoint, n);
      points[0] = points[1] = ogden_plan_node_get_port (from, angle);
      points[2] = points[3] = ogden_plan_node_get_port (to, angle + G_PI);
    }
  tip = points[n - 1];
  if (!edge->headless)
    {
      double t = 0.99;
      OgdenPoint end;

      while (t > 0.02 && ogden_point_distance (ogden_curve_at (points + n - 4, t), tip) < 5)
        t -= 0.02;
      end = ogden_pen_arrowhead (pen, ogden_curve_at (points + n - 4, t), tip, edge->role);
      points[n - 2] = OGDEN_POINT (points[n - 2].x + (end.x - tip.x) / 2, points[n - 2].y + (end.y - tip.y) / 2);
      points[n - 1] = end;
    }
  if (n == 4 && edge->from != edge->to &&
      ogden_point_distance (points[0], points[1]) + ogden_point_distance (points[1], points[3]) <
          ogden_point_distance (points[0], points[3]) + 0.001)
    ogden_pen_line (pen, points[0], points[3], edge->role, paint);
  else
    ogden_pen_curves (pen, points, n, edge->role, paint);
}

static void
draw_labels (OgdenPen *pen, const OgdenGraphEdge *edge, const OgdenPlanEdge *route)
{
  double top = route->label_centre.y - (count_labels (edge) - 1.0) * LABEL_LEADING / 2;

  for (guint i = 0; i < count_labels (edge); i++)
    {
      OgdenLabel label = g_array_index (edge->labels, OgdenLabel, i);

      label.role = edge->role == OGDEN_ROLE_HIDDEN ? edge->role : label.role;
      ogden_pen_label (pen, &label, route->label_centre.x, top + i * LABEL_LEADING + OGDEN_AXIS * LABEL_SIZE,
                       OGDEN_ANCHOR_MIDDLE, LABEL_SIZE);
    }
}

/* Returns the number of the item that is its outline. */
static guint
draw_node (OgdenPen *pen, const OgdenGraphNode *node, const OgdenPlanNode *place)
{
  OgdenBox box = ogden_box_around (place->centre, place->width, place->height);
  OgdenRole role = node->label.role;
  guint paint = OGDEN_PAINT_LINE | (role >= OGDEN_ROLE_CURRENT ? OGDEN_PAINT_TINT : OGDEN_PAINT_PAPER);
  OgdenSceneItem *item;
  guint outline;

  if (node->shape == OGDEN_SHAPE_STACKED_BOX)
    ogden_pen_shape (pen, OGDEN_SCENE_ITEM_RECTANGLE,
                     OGDEN_BOX (box.x0 + 2.5, box.y0 + 2.5, box.x1 + 2.5, box.y1 + 2.5), role, paint)
        ->size = 3;
  paint = node->shape == OGDEN_SHAPE_TEXT  ? 0
          : node->shape == OGDEN_SHAPE_DOT ? OGDEN_PAINT_INK
                                           : paint | ogden_paint_for_line (role);
  outline = ogden_pen_mark (pen);
  item = ogden_pen_shape (pen, place->round ? OGDEN_SCENE_ITEM_ELLIPSE : OGDEN_SCENE_ITEM_RECTANGLE, box, role, paint);
  item->size = 3;
  item->subject = node->label.subject;
  if (node->shape == OGDEN_SHAPE_DOUBLE_CIRCLE)
    ogden_pen_shape (pen, OGDEN_SCENE_ITEM_ELLIPSE, ogden_box_grow (box, -INNER_RING, -INNER_RING), role,
                     OGDEN_PAINT_LINE);
  if (node->shape != OGDEN_SHAPE_DOT)
    {
      guint mark = ogden_pen_mark (pen);

      ogden_pen_label (pen, &node->label, place->centre.x, place->centre.y + OGDEN_AXIS * OGDEN_EM, OGDEN_ANCHOR_MIDDLE,
                       OGDEN_EM);
      /* The outline shows the role, so the label needs no box of its own. */
      for (; node->shape != OGDEN_SHAPE_TEXT && mark < ogden_pen_mark (pen); mark++)
        if (pen->scene->items.items[mark].kind == OGDEN_SCENE_ITEM_RECTANGLE &&
            pen->scene->items.items[mark].role == role)
          pen->scene->items.items[mark].role = OGDEN_ROLE_HIDDEN;
    }
  return outline;
}

static void
make_plan (OgdenPen *pen, const OgdenGraphBlock *graph, OgdenPlan *plan)
{
  gboolean labelled = FALSE;

  for (guint i = 0; i < graph->nodes->len; i++)
    OGDEN_PUSH (plan->nodes) = measure_node (pen, node_at (graph, i));
  for (guint i = 0; i < graph->edges->len; i++)
    {
      OGDEN_PUSH (plan->edges) = measure_edge (pen, edge_at (graph, i));
      labelled |= count_labels (edge_at (graph, i)) > 0;
    }
  plan->node_gap = (graph->downwards ? 1.1 : 2.2) * OGDEN_EM;
  plan->rank_gap = (graph->downwards && !labelled ? 1.5 : labelled ? 2 : 2.8) * OGDEN_EM;
  if (pen->error != NULL)
    return;
  if (!ogden_layout_graph_needs_graphviz (graph))
    {
      place_the_rest (pen, graph, plan);
      if (pen->error == NULL)
        redraw_edges (pen, graph, plan, TRUE);
      return;
    }
  place_by_graphviz (pen, graph, plan);
  if (pen->error == NULL && graph->downwards && !labelled)
    ogden_straighten_edges (plan, pen->budget, &pen->error);
  else if (pen->error == NULL && (graph->edges->len > MAX_EDGES_TO_REDRAW || !redraw_edges (pen, graph, plan, FALSE)))
    ogden_nudge_labels (plan, pen->budget, &pen->error);
}

static void
draw_graph (OgdenPen *pen, const OgdenGraphBlock *graph, const OgdenPlan *plan)
{
  OgdenScene *scene = pen->scene;
  OgdenSceneGraph record = { graph, scene->graph_nodes.length, scene->graph_edges.length, ogden_pen_mark (pen) };

  for (const OgdenPlanEdge *edge = plan->edges.items; edge < plan->edges.items + plan->edges.length; edge++)
    OGDEN_PUSH (scene->graph_edges) =
        (OgdenSceneEdge){ 0, edge->course, edge->angle, edge->label_place, edge->label_left };
  if (graph->editable)
    ogden_pen_shape (pen, OGDEN_SCENE_ITEM_ORIGIN, OGDEN_BOX (0, 0, 0, 0), OGDEN_ROLE_HIDDEN, OGDEN_PAINT_LOOSE);
  /* Edges that stand out go on top of the others. */
  for (guint pass = 0; pass < 2; pass++)
    for (guint i = 0; i < graph->edges->len && ogden_pen_spend (pen, 100); i++)
      if ((edge_at (graph, i)->role >= OGDEN_ROLE_CURRENT) == (pass == 1))
        {
          draw_edge (pen, edge_at (graph, i), plan, &plan->edges.items[i]);
          scene->graph_edges.items[record.first_edge + i].line = ogden_pen_mark (pen) - 1;
        }
  for (guint i = 0; i < graph->nodes->len && ogden_pen_spend (pen, 100); i++)
    {
      OgdenSceneNode node = { .entry_angle = plan->downwards ? 90 : 180 };
      OgdenPoint from, tip;

      get_entry (plan, i, &from, &tip);
      if (node_at (graph, i)->initial)
        ogden_pen_arrow (pen, from, tip,
                         node_at (graph, i)->label.role == OGDEN_ROLE_HIDDEN ? OGDEN_ROLE_HIDDEN : OGDEN_ROLE_PLAIN);
      node.outline = draw_node (pen, node_at (graph, i), &plan->nodes.items[i]);
      OGDEN_PUSH (scene->graph_nodes) = node;
    }
  for (guint i = 0; i < graph->edges->len; i++)
    {
      OgdenSceneEdge *edge = &scene->graph_edges.items[record.first_edge + i];

      edge->first_label = ogden_pen_mark (pen);
      draw_labels (pen, edge_at (graph, i), &plan->edges.items[i]);
      edge->end_label = ogden_pen_mark (pen);
    }
  record.end_item = ogden_pen_mark (pen);
  OGDEN_PUSH (scene->graphs) = record;
}

void
ogden_layout_graph (OgdenPen *pen, const OgdenGraphBlock *graph)
{
  g_auto (OgdenPlan) plan = { .downwards = graph->downwards, .ordered = graph->ordered };

  if (graph->nodes->len > MAX_NODES && pen->error == NULL)
    g_set_error (&pen->error, OGDEN_ERROR, OGDEN_ERROR_LIMIT,
                 _ ("This graph has %u nodes, and at most %u can be drawn."), graph->nodes->len, MAX_NODES);
  if (pen->error == NULL)
    make_plan (pen, graph, &plan);
  if (pen->error == NULL)
    draw_graph (pen, graph, &plan);
}
