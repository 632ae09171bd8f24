/* Graphs: measures their nodes and labels, has them laid out in the way that suits their kind, and draws them. */
#include "figure/layout/arrange.h"
#include "figure/layout/layout.h"
#include "figure/layout/route.h"
#include "figure/layout/spans.h"

#define LABEL_SIZE (0.92 * OGDEN_EM)
#define LABEL_LEADING (1.15 * OGDEN_EM)
#define INNER_RING 2.2
#define LINE_LEADING (1.2 * OGDEN_EM)
#define BOX_MARGIN (0.45 * OGDEN_EM)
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

static gboolean
has_places (const OgdenGraphBlock *graph)
{
  for (guint i = 0; i < graph->nodes->len; i++)
    if (node_at (graph, i)->placed)
      return TRUE;
  return FALSE;
}

/* Boxes of very different sizes need Graphviz's own curves. */
static gboolean
has_lines (const OgdenGraphBlock *graph)
{
  return graph->nodes->len > 0 && node_at (graph, 0)->lines != NULL;
}

gboolean
ogden_layout_graph_needs_graphviz (const OgdenGraphBlock *graph)
{
  if (graph->nodes->len == 0 || graph->over_word || has_places (graph))
    return FALSE;
  return graph->downwards || has_lines (graph) || ogden_arrange_needs_graphviz (graph->nodes->len);
}

/* A final state is as large as any other, so that nothing moves when a state becomes final. */
static OgdenPlanNode
measure_node (OgdenPen *pen, const OgdenGraphNode *node)
{
  double width = ogden_pen_measure (pen, node->label.text, OGDEN_EM);
  OgdenPlanNode plan = { .rank = node->rank,
                         .centre = { node->x, node->y },
                         .initial = node->initial,
                         .steps = node->steps != 0 ? node->steps : G_MAXUINT64 };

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
  for (guint i = 0; node->lines != NULL && i < node->lines->len; i++)
    {
      width = ogden_pen_measure (pen, g_array_index (node->lines, OgdenLabel, i).text, OGDEN_EM);
      plan.width = MAX (plan.width, width + 2 * BOX_MARGIN);
      plan.height += LINE_LEADING;
    }
  return plan;
}

static OgdenPlanEdge
measure_edge (OgdenPen *pen, const OgdenGraphEdge *edge)
{
  OgdenPlanEdge plan = {
    .from = edge->from, .to = edge->to, .weight = 1, .steps = edge->steps != 0 ? edge->steps : G_MAXUINT64
  };

  if (edge->course != OGDEN_COURSE_FREE && (edge->course == OGDEN_COURSE_LOOP) == (edge->from == edge->to) &&
      isfinite (edge->angle))
    {
      plan.fixed = TRUE;
      plan.course = edge->course;
      plan.angle = round (edge->angle);
    }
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

static void
draw_edge (OgdenPen *pen, const OgdenGraphEdge *edge, const OgdenPlan *plan, const OgdenPlanEdge *route)
{
  guint n = route->count, paint = ogden_paint_for_line (edge->role) | (edge->dashed ? OGDEN_PAINT_DASHED : 0);
  g_autofree OgdenPoint *points = NULL;
  OgdenPoint tip;

  g_assert (plan->nodes.items != NULL);
  if (n >= 4)
    points = g_memdup2 (plan->points.items + route->first, n * sizeof *points);
  else
    {
      /* It was given no curve. */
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

static void
draw_lines (OgdenPen *pen, const OgdenGraphNode *node, double left, double baseline)
{
  for (guint i = 0; node->lines != NULL && i < node->lines->len; i++)
    {
      OgdenLabel line = g_array_index (node->lines, OgdenLabel, i);

      line.role = node->label.role == OGDEN_ROLE_HIDDEN ? OGDEN_ROLE_HIDDEN : line.role;
      ogden_pen_label (pen, &line, left, baseline + (i + 1) * LINE_LEADING, OGDEN_ANCHOR_START, OGDEN_EM);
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
      double baseline =
          place->centre.y + OGDEN_AXIS * OGDEN_EM - (node->lines != NULL ? node->lines->len : 0) * LINE_LEADING / 2;

      ogden_pen_label (pen, &node->label, place->centre.x, baseline, OGDEN_ANCHOR_MIDDLE, OGDEN_EM);
      /* The outline shows the role, so the label needs no box of its own. */
      for (; node->shape != OGDEN_SHAPE_TEXT && mark < ogden_pen_mark (pen); mark++)
        if (pen->scene->items.items[mark].kind == OGDEN_SCENE_ITEM_RECTANGLE &&
            pen->scene->items.items[mark].role == role)
          pen->scene->items.items[mark].role = OGDEN_ROLE_HIDDEN;
      draw_lines (pen, node, box.x0 + BOX_MARGIN, baseline);
    }
  return outline;
}

/* All that the layout of @plan depends on. Texts and roles are no part of it, so the steps of a construction share one.
 */
static GBytes *
describe (const OgdenGraphBlock *graph, const OgdenPlan *plan)
{
  double head[] = { graph->downwards, graph->ordered, graph->over_word, has_lines (graph), plan->nodes.length };
  GByteArray *out = g_byte_array_append (g_byte_array_new (), (gpointer) head, sizeof head);

  for (guint i = 0; i < plan->nodes.length; i++)
    {
      const OgdenGraphNode *node = node_at (graph, i);
      const OgdenPlanNode *size = &plan->nodes.items[i];
      double facts[] = { size->width,   size->height, size->round,  node->shape == OGDEN_SHAPE_TEXT,
                         node->initial, node->rank,   node->placed, node->x,
                         node->y,       node->start,  node->end };

      g_byte_array_append (out, (gpointer) facts, sizeof facts);
      g_byte_array_append (out, (gconstpointer) &node->steps, sizeof node->steps);
    }
  for (guint i = 0; i < plan->edges.length; i++)
    {
      const OgdenPlanEdge *edge = &plan->edges.items[i];
      double facts[] = { edge->from,
                         edge->to,
                         edge->label_size.x,
                         edge->label_size.y,
                         edge->course,
                         edge->angle,
                         graph->over_word && edge_at (graph, i)->dashed };

      g_byte_array_append (out, (gpointer) facts, sizeof facts);
      g_byte_array_append (out, (gconstpointer) &edge->steps, sizeof edge->steps);
    }
  return g_byte_array_free_to_bytes (out);
}

static gboolean
lay_out (OgdenPen *pen, const OgdenGraphBlock *graph, OgdenPlan *plan)
{
  OgdenRouting routing;

  if (has_places (graph))
    {
      place_the_rest (pen, graph, plan);
      return pen->error == NULL && ogden_route_edges (plan, &routing, pen->budget, &pen->error);
    }
  if (graph->over_word)
    return ogden_arrange_over_word (plan, graph, pen->layouter, pen->budget, &pen->error);
  return (graph->downwards || has_lines (graph) ? ogden_arrange_by_dot : ogden_arrange) (plan, pen->layouter,
                                                                                         pen->budget, &pen->error);
}

static void
make_plan (OgdenPen *pen, const OgdenGraphBlock *graph, OgdenPlan *plan)
{
  g_autoptr (GBytes) question = NULL, answer = NULL;

  for (guint i = 0; i < graph->nodes->len; i++)
    OGDEN_PUSH (plan->nodes) = measure_node (pen, node_at (graph, i));
  for (guint i = 0; i < graph->edges->len; i++)
    OGDEN_PUSH (plan->edges) = measure_edge (pen, edge_at (graph, i));
  if (pen->error != NULL || plan->nodes.length == 0)
    return;
  question = describe (graph, plan);
  answer = ogden_layouter_recall (pen->layouter, question);
  if (answer != NULL)
    ogden_plan_restore (plan, answer);
  else if (lay_out (pen, graph, plan))
    {
      answer = ogden_plan_save (plan);
      ogden_layouter_remember (pen->layouter, question, answer);
    }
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
      OgdenSceneNode node = { .entry_angle = plan->nodes.items[i].entry_angle };
      OgdenPoint from, tip;

      ogden_plan_node_get_entry (&plan->nodes.items[i], &from, &tip);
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
