/* Labels are paired by what they say. All else follows from those pairs. */
#include "canvas/motion.h"

#define MAX_ITEMS 1000

typedef struct
{
  guint item;
  guint64 wording; /* a hash of its pieces */
  OgdenPoint centre;
  guint partner; /* in the other scene, or OGDEN_NONE */
} Label;

typedef OGDEN_VECTOR (Label) Labels;

struct _OgdenMotion
{
  OgdenScene *before;
  OgdenScene *after;
  OgdenPoint *shifts;      /* for each item of @after, from its place back to where it starts */
  OgdenPoint *knot_shifts; /* the same for each knot */
  gboolean *is_new;
  OGDEN_VECTOR (OgdenSceneItem) gone; /* labels of @before */
};

/* From the surest to the weakest. */
typedef enum
{
  SAME_SUBJECT,
  SAME_PLACE,
  SAME_WORDING,
} Likeness;

static Labels
list_labels (const OgdenScene *scene)
{
  Labels labels = { 0 };

  for (guint i = 0; i < scene->items.length; i++)
    {
      const OgdenSceneItem *item = &scene->items.items[i];
      guint64 wording = 0;

      if (item->kind != OGDEN_SCENE_ITEM_TEXT)
        continue;
      for (guint k = 0; k < item->count; k++)
        wording = wording * 1000003 + GPOINTER_TO_SIZE (scene->runs.items[item->first + k].piece);
      OGDEN_PUSH (labels) = (Label){ i, wording, ogden_box_centre (item->box), OGDEN_NONE };
    }
  return labels;
}

/* The number of a node says nothing about another tree, and a rule is only ever itself. */
static gboolean
are_alike (const OgdenMotion *motion, const Label *old, const Label *new, Likeness likeness)
{
  OgdenSubject was = motion->before->items.items[old->item].subject, is = motion->after->items.items[new->item].subject;

  if (old->partner != OGDEN_NONE || old->wording != new->wording)
    return FALSE;
  if (likeness == SAME_SUBJECT)
    return is.kind != OGDEN_SUBJECT_NONE && is.kind != OGDEN_SUBJECT_NODE && ogden_subject_equal (was, is);
  if (likeness == SAME_PLACE)
    return ogden_point_distance (old->centre, new->centre) < 1;
  return is.kind != OGDEN_SUBJECT_RULE && is.kind != OGDEN_SUBJECT_CELL;
}

static void
pair_up (const OgdenMotion *motion, Labels *olds, Labels *news, Likeness likeness)
{
  for (guint n = 0; n < news->length; n++)
    {
      Label *new = &news->items[n];
      double least = INFINITY;

      if (new->partner != OGDEN_NONE)
        continue;
      for (guint o = 0; o < olds->length; o++)
        if (are_alike (motion, &olds->items[o], new, likeness) &&
            ogden_point_distance (olds->items[o].centre, new->centre) < least)
          {
            least = ogden_point_distance (olds->items[o].centre, new->centre);
            new->partner = o;
          }
      if (new->partner != OGDEN_NONE)
        olds->items[new->partner].partner = n;
    }
}

/* NULL if there is none. */
static const Label *
find_nearest (const Labels *labels, OgdenPoint point, gboolean paired_only)
{
  const Label *nearest = NULL;
  double least = INFINITY;

  for (guint i = 0; i < labels->length; i++)
    {
      const Label *label = &labels->items[i];
      double x = label->centre.x - point.x, y = label->centre.y - point.y;

      if (x * x + y * y < least && (!paired_only || label->partner != OGDEN_NONE))
        {
          least = x * x + y * y;
          nearest = label;
        }
    }
  return nearest;
}

/* The label that a step works on, such as the rule that it replaces; or NULL. */
static const Label *
find_source (const OgdenMotion *motion, const Labels *news)
{
  for (guint i = 0; i < news->length; i++)
    {
      const OgdenSceneItem *item = &motion->after->items.items[news->items[i].item];

      if (news->items[i].partner != OGDEN_NONE && item->subject.kind == OGDEN_SUBJECT_RULE &&
          (item->role == OGDEN_ROLE_CURRENT || item->role == OGDEN_ROLE_REMOVED))
        return &news->items[i];
    }
  return NULL;
}

static void
start_labels (OgdenMotion *motion, const Labels *olds, const Labels *news)
{
  const Label *source = find_source (motion, news);

  for (guint i = 0; i < news->length; i++)
    {
      const Label *label = &news->items[i], *from = label;
      const OgdenSceneItem *item = &motion->after->items.items[label->item];

      motion->is_new[label->item] = label->partner == OGDEN_NONE;
      if (label->partner == OGDEN_NONE)
        from = item->role == OGDEN_ROLE_ADDED && source != NULL ? source
               : item->subject.kind == OGDEN_SUBJECT_NODE       ? find_nearest (news, label->centre, TRUE)
                                                                : NULL;
      if (from != NULL)
        motion->shifts[label->item] = OGDEN_POINT (olds->items[from->partner].centre.x - label->centre.x,
                                                   olds->items[from->partner].centre.y - label->centre.y);
    }
}

/* The shift of the label nearest to a point of shape @index, which is new if that label is. */
static OgdenPoint
follow (OgdenMotion *motion, const Labels *news, guint index, OgdenPoint point)
{
  const Label *label = find_nearest (news, point, FALSE);

  if (label == NULL)
    return OGDEN_POINT (0, 0);
  motion->is_new[index] |=
      motion->is_new[label->item] && motion->after->items.items[label->item].subject.kind != OGDEN_SUBJECT_CELL;
  return motion->shifts[label->item];
}

static void
start_shapes (OgdenMotion *motion, const Labels *news)
{
  const OgdenScene *scene = motion->after;

  for (guint i = 0; i < scene->items.length; i++)
    {
      const OgdenSceneItem *item = &scene->items.items[i];

      if (item->kind == OGDEN_SCENE_ITEM_PATH)
        for (guint k = item->first; k < item->first + item->count; k++)
          motion->knot_shifts[k] = follow (
              motion, news, i,
              OGDEN_POINT (item->origin.x + scene->knots.items[k].at.x, item->origin.y + scene->knots.items[k].at.y));
      else if (item->kind != OGDEN_SCENE_ITEM_TEXT)
        motion->shifts[i] = follow (motion, news, i, ogden_box_centre (item->box));
    }
}

OgdenMotion *
ogden_motion_new (const OgdenScene *before, const OgdenScene *after)
{
  OgdenMotion *motion;
  Labels olds, news;

  if (MAX (before->items.length, after->items.length) > MAX_ITEMS || after->knots.length > 4 * MAX_ITEMS)
    return NULL;
  motion = g_new0 (OgdenMotion, 1);
  *motion =
      (OgdenMotion){ ogden_scene_ref (before), ogden_scene_ref (after), g_new0 (OgdenPoint, after->items.length + 1),
                     g_new0 (OgdenPoint, after->knots.length + 1), g_new0 (gboolean, after->items.length + 1) };
  olds = list_labels (before);
  news = list_labels (after);
  for (Likeness likeness = SAME_SUBJECT; likeness <= SAME_WORDING; likeness++)
    pair_up (motion, &olds, &news, likeness);
  start_labels (motion, &olds, &news);
  start_shapes (motion, &news);
  for (guint i = 0; i < olds.length; i++)
    if (olds.items[i].partner == OGDEN_NONE)
      OGDEN_PUSH (motion->gone) = before->items.items[olds.items[i].item];
  g_free (olds.items);
  g_free (news.items);
  return motion;
}

void
ogden_motion_free (OgdenMotion *motion)
{
  ogden_scene_unref (motion->before);
  ogden_scene_unref (motion->after);
  g_free (motion->shifts);
  g_free (motion->knot_shifts);
  g_free (motion->is_new);
  g_free (motion->gone.items);
  g_free (motion);
}

OgdenPoint
ogden_motion_get_shift (const OgdenMotion *motion, guint index)
{
  return motion->shifts[index];
}

void
ogden_motion_paint (const OgdenMotion *motion, double progress, cairo_t *cr, const OgdenPaintOptions *options)
{
  OgdenScene frame = *motion->after;
  g_autofree OgdenSceneItem *items = g_new (OgdenSceneItem, frame.items.length + 1);
  g_autofree OgdenKnot *knots = g_new (OgdenKnot, frame.knots.length + 1);
  g_autofree double *opacities = g_new (double, MAX (frame.items.length, motion->gone.length) + 1);
  double rest = 1 - progress;

  for (guint i = 0; i < motion->gone.length; i++)
    opacities[i] = rest * rest;
  ogden_scene_paint_items (motion->before, motion->gone.items, opacities, motion->gone.length, cr, options);
  for (guint k = 0; k < frame.knots.length; k++)
    {
      knots[k] = frame.knots.items[k];
      knots[k].at.x += rest * motion->knot_shifts[k].x;
      knots[k].at.y += rest * motion->knot_shifts[k].y;
    }
  frame.knots.items = knots;
  for (guint i = 0; i < frame.items.length; i++)
    {
      const OgdenSceneItem *item = &frame.items.items[i];
      double x = rest * motion->shifts[i].x, y = rest * motion->shifts[i].y;

      items[i] = *item;
      items[i].origin = OGDEN_POINT (item->origin.x + x, item->origin.y + y);
      items[i].box = OGDEN_BOX (item->box.x0 + x, item->box.y0 + y, item->box.x1 + x, item->box.y1 + y);
      opacities[i] = motion->is_new[i] ? progress : 1;
    }
  ogden_scene_paint_items (&frame, items, opacities, frame.items.length, cr, options);
}
