/* Paths are cut into short lines, which are then tested against boxes and against each other. */
#include "flaws.h"

#define LINES_IN_CURVE 24

typedef struct
{
  const OgdenScene *scene;
  const OgdenSceneItem *text;
  char *flaw;
} Search;

static GArray *
flatten (const OgdenScene *scene, const OgdenSceneItem *path)
{
  const OgdenKnot *knots = scene->knots.items + path->first;
  GArray *points = g_array_new (FALSE, FALSE, sizeof (OgdenPoint));

  for (guint i = 0; i < path->count; i += knots[i].curved ? 3 : 1)
    for (guint k = 1; k <= (knots[i].curved ? LINES_IN_CURVE : 1); k++)
      {
        OgdenPoint at = knots[i].at;

        if (knots[i].curved)
          at = ogden_curve_at ((OgdenPoint[]){ knots[i - 1].at, at, knots[i + 1].at, knots[i + 2].at },
                               (double) k / LINES_IN_CURVE);
        at = OGDEN_POINT (at.x + path->origin.x, at.y + path->origin.y);
        g_array_append_val (points, at);
      }
  return points;
}

static gboolean
path_enters (const OgdenScene *scene, const OgdenSceneItem *path, OgdenBox box)
{
  g_autoptr (GArray) points = flatten (scene, path);

  for (guint i = 1; i < points->len; i++)
    if (ogden_box_is_crossed (box, g_array_index (points, OgdenPoint, i - 1), g_array_index (points, OgdenPoint, i)))
      return TRUE;
  return FALSE;
}

static char *
quote (const OgdenScene *scene, const OgdenSceneItem *text)
{
  GString *out = g_string_new ("“");

  for (guint i = 0; i < text->count; i++)
    g_string_append (out, scene->runs.items[text->first + i].piece->string);
  return g_string_free (g_string_append (out, "”"), FALSE);
}

/* The box of a text has a little room round its ink. */
static OgdenBox
ink_of (const OgdenSceneItem *text)
{
  return ogden_box_grow (text->box, -0.5, -1.5);
}

/* A line that strikes a label out is meant to cross it. */
static gboolean
is_strike (const OgdenSceneItem *path)
{
  return path->role == OGDEN_ROLE_REMOVED && (path->paint & OGDEN_PAINT_LOOSE) != 0;
}

static void
check_neighbour (const OgdenSceneItem *other, OgdenBox box, gpointer data)
{
  Search *search = data;
  gboolean overlaps = other->kind == OGDEN_SCENE_ITEM_TEXT && other != search->text;
  gboolean crosses = other->kind == OGDEN_SCENE_ITEM_PATH &&
                     (other->paint & (OGDEN_PAINT_LINE | OGDEN_PAINT_INK)) != 0 && !is_strike (other) &&
                     path_enters (search->scene, other, ink_of (search->text));
  g_autofree char *name = NULL, *other_name = NULL;

  if (search->flaw != NULL || !(overlaps || crosses))
    return;
  name = quote (search->scene, search->text);
  other_name = overlaps ? quote (search->scene, other) : NULL;
  search->flaw =
      overlaps ? g_strdup_printf ("%s overlaps %s", name, other_name) : g_strdup_printf ("a line crosses %s", name);
}

static gboolean
is_clipped (const OgdenScene *scene, OgdenBox box)
{
  return box.x0 < 0 || box.y0 < 0 || box.x1 > scene->width || box.y1 > scene->height;
}

/* The largest box that lies well inside a node, even a round one. */
static OgdenBox
core_of (const OgdenSceneItem *outline)
{
  OgdenBox box = outline->box;
  double share = outline->kind == OGDEN_SCENE_ITEM_ELLIPSE ? 0.7 : 0.9;

  return ogden_box_around (ogden_box_centre (box), share * (box.x1 - box.x0), share * (box.y1 - box.y0));
}

static char *
find_flaw_in_graph (const OgdenScene *scene, const OgdenSceneGraph *record)
{
  for (guint e = 0; e < record->graph->edges->len; e++)
    for (guint v = 0; v < record->graph->nodes->len; v++)
      {
        const OgdenGraphEdge *edge = &g_array_index (record->graph->edges, OgdenGraphEdge, e);
        const OgdenSceneEdge *drawn = &scene->graph_edges.items[record->first_edge + e];
        const OgdenSceneItem *line = &scene->items.items[drawn->line];
        const OgdenSceneItem *outline = &scene->items.items[scene->graph_nodes.items[record->first_node + v].outline];

        if (line->role == OGDEN_ROLE_HIDDEN || outline->role == OGDEN_ROLE_HIDDEN)
          continue;
        if (v != edge->from && v != edge->to && ogden_box_meets (line->box, outline->box) &&
            path_enters (scene, line, core_of (outline)))
          return g_strdup_printf ("edge %u passes through node %u", e, v);
        if (ogden_box_meets (ogden_scene_edge_get_label_box (scene, drawn), core_of (outline)))
          return g_strdup_printf ("the label of edge %u covers node %u", e, v);
      }
  return NULL;
}

char *
scene_find_flaw (const OgdenScene *scene)
{
  Search search = { scene };

  for (guint i = 0; i < scene->items.length && search.flaw == NULL; i++)
    {
      const OgdenSceneItem *item = search.text = &scene->items.items[i];

      if (item->role == OGDEN_ROLE_HIDDEN)
        continue;
      if (is_clipped (scene, item->box))
        return g_strdup_printf ("item %u is clipped", i);
      if (item->kind == OGDEN_SCENE_ITEM_TEXT)
        ogden_scene_visit (scene, ink_of (item), 0, check_neighbour, &search);
    }
  for (guint i = 0; i < scene->graphs.length && search.flaw == NULL; i++)
    search.flaw = find_flaw_in_graph (scene, &scene->graphs.items[i]);
  return search.flaw;
}

static gboolean
lies_left (OgdenPoint a, OgdenPoint b, OgdenPoint p)
{
  return (b.x - a.x) * (p.y - a.y) < (b.y - a.y) * (p.x - a.x);
}

static gboolean
paths_cross (const OgdenScene *scene, const OgdenSceneItem *first, const OgdenSceneItem *second)
{
  g_autoptr (GArray) first_points = flatten (scene, first), second_points = flatten (scene, second);
  const OgdenPoint *p = (gpointer) first_points->data, *q = (gpointer) second_points->data;

  for (guint i = 1; i < first_points->len; i++)
    for (guint k = 1; k < second_points->len; k++)
      if (lies_left (p[i - 1], p[i], q[k - 1]) != lies_left (p[i - 1], p[i], q[k]) &&
          lies_left (q[k - 1], q[k], p[i - 1]) != lies_left (q[k - 1], q[k], p[i]))
        return TRUE;
  return FALSE;
}

guint
scene_count_crossings (const OgdenScene *scene)
{
  guint n = 0;

  for (guint i = 0; i < scene->graph_edges.length; i++)
    for (guint k = 0; k < i; k++)
      {
        const OgdenSceneItem *first = &scene->items.items[scene->graph_edges.items[i].line];
        const OgdenSceneItem *second = &scene->items.items[scene->graph_edges.items[k].line];

        n +=
            first->role != OGDEN_ROLE_HIDDEN && second->role != OGDEN_ROLE_HIDDEN && paths_cross (scene, first, second);
      }
  return n;
}
