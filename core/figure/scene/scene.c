/* Scenes, and finding what lies where in one. */
#include "figure/scene/scene.h"

void
ogden_scene_build_index (OgdenScene *scene)
{
  const OgdenBox *below = NULL;

  scene->origin_item = OGDEN_NONE;
  for (guint i = 0; i < scene->items.length && scene->origin_item == OGDEN_NONE; i++)
    if (scene->items.items[i].kind == OGDEN_SCENE_ITEM_ORIGIN)
      scene->origin_item = i;

  for (guint n = scene->items.length; n > 1 || scene->index->len == 0; n = (n + OGDEN_INDEX_FAN - 1) / OGDEN_INDEX_FAN)
    {
      OgdenBox *level = g_new (OgdenBox, n / OGDEN_INDEX_FAN + 1);

      for (guint i = 0; i <= n / OGDEN_INDEX_FAN; i++)
        level[i] = OGDEN_NO_BOX;
      for (guint i = 0; i < n; i++)
        if (below != NULL || scene->items.items[i].role != OGDEN_ROLE_HIDDEN)
          level[i / OGDEN_INDEX_FAN] =
              ogden_box_join (level[i / OGDEN_INDEX_FAN], below != NULL ? below[i] : scene->items.items[i].box);
      g_ptr_array_add (scene->index, level);
      below = level;
    }
}

OgdenScene *
ogden_scene_new_empty (const OgdenBlock *block, OgdenType *type)
{
  OgdenScene *scene = g_atomic_rc_box_new0 (OgdenScene);

  scene->block = ogden_block_ref (block);
  scene->type = type;
  scene->index = g_ptr_array_new_with_free_func (g_free);
  return scene;
}

OgdenScene *
ogden_scene_ref (const OgdenScene *scene)
{
  return g_atomic_rc_box_acquire ((gpointer) scene);
}

static void
scene_clear (gpointer data)
{
  OgdenScene *scene = data;

  ogden_block_unref (scene->block);
  ogden_type_unref (scene->type);
  g_free (scene->items.items);
  g_free (scene->runs.items);
  g_free (scene->knots.items);
  g_free (scene->graphs.items);
  g_free (scene->graph_nodes.items);
  g_free (scene->graph_edges.items);
  g_ptr_array_unref (scene->index);
}

void
ogden_scene_unref (OgdenScene *scene)
{
  g_atomic_rc_box_release_full (scene, scene_clear);
}

typedef struct
{
  const OgdenScene *scene;
  OgdenBox area;
  double grain;
  OgdenVisitFunc func;
  gpointer user_data;
} Visit;

/* Box @number of @level stands for @stride items. */
static void
visit_group (const Visit *visit, guint level, guint64 stride, guint64 number)
{
  const OgdenScene *scene = visit->scene;
  OgdenBox box = ((const OgdenBox *) scene->index->pdata[level])[number];

  if (!ogden_box_meets (box, visit->area))
    return;
  if (box.x1 - box.x0 < visit->grain && box.y1 - box.y0 < visit->grain)
    {
      visit->func (NULL, box, visit->user_data);
      return;
    }
  stride /= OGDEN_INDEX_FAN;
  for (guint64 i = number * OGDEN_INDEX_FAN; i < (number + 1) * OGDEN_INDEX_FAN && i * stride < scene->items.length;
       i++)
    if (level > 0)
      visit_group (visit, level - 1, stride, i);
    else if (scene->items.items[i].role != OGDEN_ROLE_HIDDEN &&
             ogden_box_meets (scene->items.items[i].box, visit->area))
      visit->func (&scene->items.items[i], scene->items.items[i].box, visit->user_data);
}

void
ogden_scene_visit (const OgdenScene *scene, OgdenBox area, double grain, OgdenVisitFunc func, gpointer user_data)
{
  Visit visit = { scene, area, grain, func, user_data };
  guint64 stride = 1;

  for (guint i = 0; i < scene->index->len; i++)
    stride *= OGDEN_INDEX_FAN;
  visit_group (&visit, scene->index->len - 1, stride, 0);
}

typedef struct
{
  const OgdenScene *scene;
  OgdenPoint point;
  OgdenPick pick;
} Picking;

static void
pick_item (const OgdenSceneItem *item, OgdenBox box, gpointer user_data)
{
  Picking *picking = user_data;
  OgdenPick pick = { .outer = item->subject, .box = box };
  double nearest = INFINITY;

  if (item->kind == OGDEN_SCENE_ITEM_PATH)
    return;
  for (guint i = 0; item->kind == OGDEN_SCENE_ITEM_TEXT && i < item->count; i++)
    {
      const OgdenSetRun *run = &picking->scene->runs.items[item->first + i];
      OgdenBox place = ogden_set_run_get_box (run, item);
      double distance = MAX (place.x0 - picking->point.x, picking->point.x - place.x1);

      if (distance < nearest)
        {
          nearest = distance;
          pick.inner = run->subject;
        }
    }
  if (pick.inner.kind != OGDEN_SUBJECT_NONE || pick.outer.kind != OGDEN_SUBJECT_NONE)
    picking->pick = pick;
}

OgdenPick
ogden_scene_pick (const OgdenScene *scene, OgdenPoint point)
{
  Picking picking = { scene, point };

  /* What is right under the point wins over what is near it. */
  ogden_scene_visit (scene, ogden_box_around (point, 8, 6), 0, pick_item, &picking);
  ogden_scene_visit (scene, ogden_box_around (point, 0.01, 0.01), 0, pick_item, &picking);
  return picking.pick;
}

static void
add_pick (GArray *picks, OgdenPick pick)
{
  OgdenPick *last = picks->len > 0 ? &g_array_index (picks, OgdenPick, picks->len - 1) : NULL;

  if (last != NULL && ogden_subject_equal (last->inner, pick.inner) && ogden_subject_equal (last->outer, pick.outer) &&
      ogden_box_meets (ogden_box_grow (last->box, 1, 0), pick.box))
    last->box = ogden_box_join (last->box, pick.box);
  else
    g_array_append_val (picks, pick);
}

GArray *
ogden_scene_list_picks (const OgdenScene *scene)
{
  GArray *picks = g_array_new (FALSE, FALSE, sizeof (OgdenPick));

  for (const OgdenSceneItem *item = scene->items.items; item < scene->items.items + scene->items.length; item++)
    {
      gboolean has_subject = item->subject.kind != OGDEN_SUBJECT_NONE;

      if (item->role == OGDEN_ROLE_HIDDEN || item->kind == OGDEN_SCENE_ITEM_PATH)
        continue;
      if (has_subject)
        add_pick (picks, (OgdenPick){ .outer = item->subject, .box = item->box });
      for (guint i = 0; item->kind == OGDEN_SCENE_ITEM_TEXT && i < item->count; i++)
        {
          const OgdenSetRun *run = &scene->runs.items[item->first + i];

          if (run->subject.kind != OGDEN_SUBJECT_NONE && run->subject.kind != OGDEN_SUBJECT_SYMBOL)
            add_pick (picks, (OgdenPick){ run->subject, item->subject, ogden_set_run_get_box (run, item) });
        }
    }
  return picks;
}

gboolean
ogden_scene_get_diagram_origin (const OgdenScene *scene, OgdenPoint *origin)
{
  if (scene->origin_item == OGDEN_NONE)
    return FALSE;
  *origin = scene->items.items[scene->origin_item].origin;
  return TRUE;
}

const OgdenSceneGraph *
ogden_scene_find_graph (const OgdenScene *scene, const OgdenGraphBlock *graph)
{
  for (guint i = 0; i < scene->graphs.length; i++)
    if (scene->graphs.items[i].graph == graph)
      return &scene->graphs.items[i];
  return NULL;
}

OgdenBox
ogden_scene_edge_get_label_box (const OgdenScene *scene, const OgdenSceneEdge *edge)
{
  OgdenBox box = OGDEN_NO_BOX;

  for (guint i = edge->first_label; i < edge->end_label; i++)
    if (scene->items.items[i].kind == OGDEN_SCENE_ITEM_TEXT)
      box = ogden_box_join (box, scene->items.items[i].box);
  return box;
}

double
ogden_scene_item_get_line_width (const OgdenSceneItem *item)
{
  return (item->paint & OGDEN_PAINT_HEAVY) != 0 ? 1.3 : (item->paint & OGDEN_PAINT_THIN) != 0 ? 0.4 : 0.55;
}

double
ogden_set_run_get_size (const OgdenSetRun *run, double size)
{
  return run->script == OGDEN_SCRIPT_NONE ? size : size * 0.7;
}

double
ogden_set_run_get_drop (const OgdenSetRun *run, double size)
{
  return run->script == OGDEN_SCRIPT_NONE ? 0 : run->script == OGDEN_SCRIPT_SUB ? size * 0.18 : size * -0.38;
}

OgdenBox
ogden_set_run_get_box (const OgdenSetRun *run, const OgdenSceneItem *item)
{
  return OGDEN_BOX (item->origin.x + run->x, item->box.y0, item->origin.x + run->x + run->advance, item->box.y1);
}
