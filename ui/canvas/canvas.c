/* A point p of the scene is at p · zoom − offset in the widget. */
#include "canvas/canvas.h"

#include "canvas/motion.h"
#include "services/worker.h"
#include "widgets/widgets.h"

#define MARGIN ((double) OGDEN_CANVAS_MARGIN)
#define MILLISECONDS_OF_MOTION 220
/* Pixels to the point. */
#define MAX_ZOOM 16.0
#define MAX_ITEMS_TO_SEARCH 200000

typedef enum
{
  FIT_READABLE,
  FIT_WHOLE,
  FIT_NONE,
} Fit;

enum
{
  PROP_HADJUSTMENT = 1,
  PROP_VADJUSTMENT,
  PROP_HSCROLL_POLICY,
  PROP_VSCROLL_POLICY,
};

struct _OgdenCanvas
{
  GtkWidget parent_instance;
  OgdenScene *scene;
  double extent[2]; /* the largest of the steps so far, so that a smaller one does not jump */
  GArray *highlighted;
  double zoom;
  double offset[2];
  Fit fit;
  double least_zoom;
  double most_zoom;
  OgdenBox news;
  gboolean follows_news;
  gboolean scrolled; /* the user has moved a fitted figure that is larger than the view */
  GtkAdjustment *adjustments[2];
  gboolean adjusting;
  OgdenPoint pointer;
  double pinch;
  GtkWidget *popover;

  OgdenMotion *motion; /* NULL at rest */
  AdwAnimation *animation;
  double zoom_before;
  double offset_before[2];
};

G_DEFINE_FINAL_TYPE_WITH_CODE (OgdenCanvas, ogden_canvas, GTK_TYPE_WIDGET,
                               G_IMPLEMENT_INTERFACE (GTK_TYPE_SCROLLABLE, NULL))

static double
view_size (OgdenCanvas *self, guint axis)
{
  return gtk_widget_get_size (GTK_WIDGET (self), axis == 0 ? GTK_ORIENTATION_HORIZONTAL : GTK_ORIENTATION_VERTICAL);
}

static double
fitting_zoom (OgdenCanvas *self, guint axis)
{
  return MAX (view_size (self, axis) - 2 * MARGIN, 1) / MAX (self->extent[axis], 1);
}

static gboolean
is_for_reading (const OgdenBlock *block)
{
  for (guint i = 0; block->kind == OGDEN_BLOCK_GROUP && i < block->group.children->len; i++)
    if (is_for_reading (block->group.children->pdata[i]))
      return TRUE;
  return block->kind == OGDEN_BLOCK_PROSE || block->kind == OGDEN_BLOCK_RULES || block->kind == OGDEN_BLOCK_TABLE ||
         (block->kind == OGDEN_BLOCK_WORD && block->word.steady);
}

/* A picture too large for the view opens at its first node or state, which in a tree is the root. */
static double
find_beginning (OgdenCanvas *self, guint axis)
{
  const OgdenScene *scene = self->scene;

  for (guint i = 0;
       scene != NULL && !is_for_reading (scene->block) && i < MIN (scene->items.length, MAX_ITEMS_TO_SEARCH); i++)
    if (scene->items.items[i].kind == OGDEN_SCENE_ITEM_TEXT &&
        scene->items.items[i].subject.kind != OGDEN_SUBJECT_SPAN &&
        scene->items.items[i].subject.kind != OGDEN_SUBJECT_NONE)
      {
        OgdenPoint centre = ogden_box_centre (scene->items.items[i].box);

        return (axis == 0 ? centre.x : centre.y) * self->zoom - view_size (self, axis) / 2;
      }
  return -MARGIN;
}

static void
scroll_to (OgdenCanvas *self, OgdenBox box)
{
  const double from[] = { box.x0, box.y0 }, to[] = { box.x1, box.y1 };

  for (guint axis = 0; axis < 2; axis++)
    {
      self->offset[axis] = MAX (self->offset[axis], to[axis] * self->zoom + MARGIN - view_size (self, axis));
      self->offset[axis] = MIN (self->offset[axis], from[axis] * self->zoom - MARGIN);
    }
}

static void
fit (OgdenCanvas *self)
{
  double whole = MIN (MIN (fitting_zoom (self, 0), fitting_zoom (self, 1)), self->most_zoom);

  self->zoom = self->fit == FIT_WHOLE ? whole : MAX (whole, self->least_zoom);
  for (guint axis = 0; axis < 2; axis++)
    {
      double spare = view_size (self, axis) - self->extent[axis] * self->zoom;

      /* Text starts in the corner, so that it stays in place when more comes. */
      if (spare >= 2 * MARGIN - 1 && ogden_canvas_is_for_reading (self))
        self->offset[axis] = -MARGIN;
      else if (spare >= 0)
        self->offset[axis] = -round (spare / 2);
      else
        self->offset[axis] =
            CLAMP (self->scrolled ? self->offset[axis] : find_beginning (self, axis), -MARGIN, MARGIN - spare);
    }
  if (self->follows_news && whole < self->zoom)
    scroll_to (self, self->news);
}

static void
update (OgdenCanvas *self)
{
  if (self->fit != FIT_NONE)
    fit (self);
  self->adjusting = TRUE;
  for (guint axis = 0; axis < 2; axis++)
    {
      double size = view_size (self, axis), offset = self->offset[axis];
      double end = self->extent[axis] * self->zoom;
      gboolean inside = offset <= 0 && end <= offset + size;
      double lower = inside ? offset : MIN (offset, -MARGIN),
             upper = inside ? offset + size : MAX (offset + size, end + MARGIN);

      if (self->adjustments[axis] != NULL)
        gtk_adjustment_configure (self->adjustments[axis], offset, lower, upper, size / 10, size * 0.9, size);
    }
  self->adjusting = FALSE;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
adjusted (OgdenCanvas *self, GtkAdjustment *adjustment)
{
  if (self->adjusting)
    return;
  self->offset[adjustment == self->adjustments[1]] = gtk_adjustment_get_value (adjustment);
  self->scrolled = TRUE;
  self->follows_news = FALSE;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
zoom_at (OgdenCanvas *self, double factor, OgdenPoint point)
{
  double least = MIN (MIN (fitting_zoom (self, 0), fitting_zoom (self, 1)), 1) / 2;
  double zoom = CLAMP (self->zoom * factor, least, MAX_ZOOM);

  for (guint axis = 0; axis < 2; axis++)
    {
      /* Beside the figure the nearest point of it stays in place, so that it cannot slip out of sight. */
      double fixed = CLAMP (self->offset[axis] + (axis == 0 ? point.x : point.y), 0, self->extent[axis] * self->zoom);

      self->offset[axis] += fixed * (zoom / self->zoom - 1);
    }
  self->zoom = zoom;
  self->fit = FIT_NONE;
  update (self);
}

static gboolean
wheel_turned (OgdenCanvas *self, double x, double y, GtkEventControllerScroll *wheel)
{
  if ((gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (wheel)) & GDK_CONTROL_MASK) == 0)
    return FALSE;
  zoom_at (self, pow (gtk_event_controller_scroll_get_unit (wheel) == GDK_SCROLL_UNIT_WHEEL ? 1.2 : 1.01, -y),
           self->pointer);
  return TRUE;
}

static void
pointer_moved (OgdenCanvas *self, double x, double y)
{
  self->pointer = OGDEN_POINT (x, y);
}

static void
pinch_began (OgdenCanvas *self)
{
  self->pinch = 1;
}

static void
pinched (OgdenCanvas *self, double scale, GtkGesture *gesture)
{
  OgdenPoint centre = self->pointer;

  gtk_gesture_get_bounding_box_center (gesture, &centre.x, &centre.y);
  zoom_at (self, scale / self->pinch, centre);
  self->pinch = scale;
}

/* Only gestures on a diagram and motion paint beside the scene. Each pixel costs time where painting is in software. */
static graphene_rect_t
get_painted_area (OgdenCanvas *self, gboolean moving)
{
  graphene_rect_t area = GRAPHENE_RECT_INIT (0, 0, view_size (self, 0), view_size (self, 1));
  GdkRectangle box =
      ogden_canvas_from_scene (self, OGDEN_BOX (-4, -4, self->scene->width + 4, self->scene->height + 4));
  OgdenPoint origin;

  if (!moving && !ogden_scene_get_diagram_origin (self->scene, &origin))
    graphene_rect_intersection (&area, &GRAPHENE_RECT_INIT (box.x, box.y, box.width, box.height), &area);
  return area;
}

/* On the way to a scene, the view goes from where it was to where it is. */
static void
snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  OgdenCanvas *self = OGDEN_CANVAS (widget);
  double progress = self->motion != NULL ? adw_animation_get_value (self->animation) : 1;
  double zoom = adw_lerp (self->zoom_before, self->zoom, progress);
  OgdenPaintOptions options = { ogden_get_screen_theme (), (OgdenSubject *) self->highlighted->data,
                                self->highlighted->len, 1 / zoom };
  graphene_rect_t area;
  cairo_t *cr;

  if (self->scene == NULL)
    return;
  area = get_painted_area (self, progress < 1);
  cr = gtk_snapshot_append_cairo (snapshot, &area);
  cairo_translate (cr, -adw_lerp (self->offset_before[0], self->offset[0], progress),
                   -adw_lerp (self->offset_before[1], self->offset[1], progress));
  cairo_scale (cr, zoom, zoom);
  if (progress < 1)
    ogden_motion_paint (self->motion, progress, cr, &options);
  else
    ogden_scene_paint (self->scene, cr, &options);
  g_signal_emit_by_name (self, "paint", cr);
  cairo_destroy (cr);
}

static void
animate (double progress, gpointer canvas)
{
  gtk_widget_queue_draw (canvas);
}

/* A diagram that is being edited must be under the pointer at once. */
static void
start_motion (OgdenCanvas *self, const OgdenScene *scene, OgdenSequel sequel)
{
  OgdenPoint origin;

  g_clear_pointer (&self->motion, ogden_motion_free);
  if (sequel < OGDEN_SEQUEL_VARIANT || self->scene == NULL || !gtk_widget_get_mapped (GTK_WIDGET (self)) ||
      !adw_get_enable_animations (GTK_WIDGET (self)) || ogden_scene_get_diagram_origin (scene, &origin))
    return;
  self->motion = ogden_motion_new (self->scene, scene);
  self->zoom_before = self->zoom;
  memcpy (self->offset_before, self->offset, sizeof self->offset);
  adw_animation_reset (self->animation);
  if (self->motion != NULL)
    adw_animation_play (self->animation);
}

static void
size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  OgdenCanvas *self = OGDEN_CANVAS (widget);

  update (self);
  if (self->popover != NULL)
    gtk_popover_present (GTK_POPOVER (self->popover));
}

/* An open popover would keep all input. */
static void
unmap (GtkWidget *widget)
{
  if (OGDEN_CANVAS (widget)->popover != NULL)
    gtk_popover_popdown (GTK_POPOVER (OGDEN_CANVAS (widget)->popover));
  GTK_WIDGET_CLASS (ogden_canvas_parent_class)->unmap (widget);
}

static void
get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  if (id <= PROP_VADJUSTMENT)
    g_value_set_object (value, OGDEN_CANVAS (object)->adjustments[id - PROP_HADJUSTMENT]);
  else
    g_value_set_enum (value, GTK_SCROLL_MINIMUM);
}

static void
set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  OgdenCanvas *self = OGDEN_CANVAS (object);

  if (id <= PROP_VADJUSTMENT && g_set_object (&self->adjustments[id - PROP_HADJUSTMENT], g_value_get_object (value)) &&
      g_value_get_object (value) != NULL)
    ogden_connect (g_value_get_object (value), "value-changed", adjusted, self);
}

static void
dispose (GObject *object)
{
  OgdenCanvas *self = OGDEN_CANVAS (object);

  g_clear_pointer (&self->popover, gtk_widget_unparent);
  g_clear_object (&self->animation);
  g_clear_pointer (&self->motion, ogden_motion_free);
  g_clear_pointer (&self->scene, ogden_scene_unref);
  g_clear_pointer (&self->highlighted, g_array_unref);
  g_clear_object (&self->adjustments[0]);
  g_clear_object (&self->adjustments[1]);
  G_OBJECT_CLASS (ogden_canvas_parent_class)->dispose (object);
}

static void
ogden_canvas_class_init (OgdenCanvasClass *class)
{
  static const char *const scrolling[] = { "hadjustment", "vadjustment", "hscroll-policy", "vscroll-policy" };
  GObjectClass *object_class = G_OBJECT_CLASS (class);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  object_class->get_property = get_property;
  object_class->set_property = set_property;
  object_class->dispose = dispose;
  widget_class->snapshot = snapshot;
  widget_class->unmap = unmap;
  widget_class->size_allocate = size_allocate;
  for (guint i = 0; i < G_N_ELEMENTS (scrolling); i++)
    g_object_class_override_property (object_class, PROP_HADJUSTMENT + i, scrolling[i]);
  g_signal_new ("paint", OGDEN_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  g_signal_new ("shown", OGDEN_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  gtk_widget_class_set_css_name (widget_class, "canvas");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void
ogden_canvas_init (OgdenCanvas *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  GtkEventController *wheel = gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkGesture *pinch = gtk_gesture_zoom_new ();

  self->zoom = self->least_zoom = self->most_zoom = 1;
  self->news = OGDEN_NO_BOX;
  self->animation = adw_timed_animation_new (widget, 0, 1, MILLISECONDS_OF_MOTION,
                                             adw_callback_animation_target_new (animate, self, NULL));
  self->highlighted = g_array_new (FALSE, FALSE, sizeof (OgdenSubject));
  ogden_connect (wheel, "scroll", wheel_turned, self);
  ogden_connect (motion, "motion", pointer_moved, self);
  ogden_connect (pinch, "begin", pinch_began, self);
  ogden_connect (pinch, "scale-changed", pinched, self);
  ogden_connect (adw_style_manager_get_default (), "notify", gtk_widget_queue_draw, self);
  gtk_widget_add_controller (widget, wheel);
  gtk_widget_add_controller (widget, motion);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (pinch));
  gtk_widget_set_focusable (widget, TRUE);
  gtk_widget_set_overflow (widget, GTK_OVERFLOW_HIDDEN);
}

void
ogden_canvas_reveal (OgdenCanvas *self, OgdenBox box)
{
  scroll_to (self, box);
  self->scrolled = TRUE;
  self->follows_news = FALSE;
  update (self);
}

void
ogden_canvas_follow_news (OgdenCanvas *self)
{
  const OgdenScene *scene = self->scene;

  for (guint i = 0; i < MIN (scene->items.length, MAX_ITEMS_TO_SEARCH); i++)
    if (scene->items.items[i].role >= OGDEN_ROLE_CURRENT && scene->items.items[i].role <= OGDEN_ROLE_CHANGED)
      self->news = ogden_box_join (self->news, scene->items.items[i].box);
  self->follows_news = self->news.x0 <= self->news.x1;
  self->scrolled |= self->follows_news;
  if (self->follows_news && self->fit == FIT_NONE)
    scroll_to (self, self->news);
  update (self);
}

OgdenBox
ogden_canvas_get_news (OgdenCanvas *self)
{
  return self->news;
}

OgdenPoint
ogden_canvas_get_extent (OgdenCanvas *self)
{
  return OGDEN_POINT (self->extent[0], self->extent[1]);
}

gboolean
ogden_canvas_is_for_reading (OgdenCanvas *self)
{
  return self->scene != NULL && is_for_reading (self->scene->block);
}

void
ogden_canvas_set_scene (OgdenCanvas *self, const OgdenScene *scene, OgdenSequel sequel)
{
  OgdenPoint before, after;

  if (scene == self->scene)
    return;
  start_motion (self, scene, sequel);
  self->news = OGDEN_NO_BOX;
  self->follows_news = FALSE;
  /* A diagram that is being edited stays under the pointer, however its bounds change. */
  if (self->scene != NULL && ogden_scene_get_diagram_origin (self->scene, &before) &&
      ogden_scene_get_diagram_origin (scene, &after))
    {
      self->offset[0] += (after.x - before.x) * self->zoom;
      self->offset[1] += (after.y - before.y) * self->zoom;
    }
  /* Freeing a large scene takes longer than a frame. */
  if (self->scene != NULL)
    ogden_worker_start (NULL, self->scene, (GDestroyNotify) ogden_scene_unref);
  self->scene = ogden_scene_ref (scene);
  self->extent[0] = MAX (scene->width, sequel == OGDEN_SEQUEL_STEP ? self->extent[0] : 0);
  self->extent[1] = MAX (scene->height, sequel == OGDEN_SEQUEL_STEP ? self->extent[1] : 0);
  g_array_set_size (self->highlighted, 0);
  if (sequel == OGDEN_SEQUEL_OTHER)
    self->scrolled = FALSE;
  if (sequel == OGDEN_SEQUEL_OTHER ||
      !ogden_box_meets (OGDEN_BOX (0, 0, scene->width * self->zoom, scene->height * self->zoom),
                        OGDEN_BOX (self->offset[0], self->offset[1], self->offset[0] + view_size (self, 0),
                                   self->offset[1] + view_size (self, 1))))
    self->fit = FIT_READABLE;
  update (self);
  g_signal_emit_by_name (self, "shown");
}

const OgdenScene *
ogden_canvas_get_scene (OgdenCanvas *self)
{
  return self->scene;
}

void
ogden_canvas_highlight (OgdenCanvas *self, const GArray *subjects)
{
  if (self->highlighted == NULL || (subjects->len == 0 && self->highlighted->len == 0))
    return;
  g_array_set_size (self->highlighted, 0);
  g_array_append_vals (self->highlighted, subjects->data, subjects->len);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
ogden_canvas_fit (OgdenCanvas *self, gboolean whole)
{
  self->fit = whole ? FIT_WHOLE : FIT_READABLE;
  self->scrolled = FALSE;
  update (self);
}

void
ogden_canvas_hold (OgdenCanvas *self)
{
  self->fit = FIT_NONE;
}

void
ogden_canvas_zoom (OgdenCanvas *self, double factor)
{
  zoom_at (self, factor, OGDEN_POINT (view_size (self, 0) / 2, view_size (self, 1) / 2));
}

void
ogden_canvas_pan (OgdenCanvas *self, double x, double y)
{
  self->offset[0] -= x;
  self->offset[1] -= y;
  self->fit = FIT_NONE;
  update (self);
}

void
ogden_canvas_set_fitting_range (OgdenCanvas *self, double least, double most)
{
  if (least == self->least_zoom && most == self->most_zoom)
    return;
  self->least_zoom = least;
  self->most_zoom = most;
  update (self);
}

OgdenPoint
ogden_canvas_to_scene (OgdenCanvas *self, double x, double y)
{
  return OGDEN_POINT ((x + self->offset[0]) / self->zoom, (y + self->offset[1]) / self->zoom);
}

GdkRectangle
ogden_canvas_from_scene (OgdenCanvas *self, OgdenBox box)
{
  return (GdkRectangle){ (int) (box.x0 * self->zoom - self->offset[0]), (int) (box.y0 * self->zoom - self->offset[1]),
                         (int) ((box.x1 - box.x0) * self->zoom) + 1, (int) ((box.y1 - box.y0) * self->zoom) + 1 };
}

/* It stays a child until the next one comes, since a menu closes before its action runs. */
void
ogden_canvas_pop_up (OgdenCanvas *self, GtkPopover *popover, OgdenBox box)
{
  GdkRectangle place = ogden_canvas_from_scene (self, box);

  g_clear_pointer (&self->popover, gtk_widget_unparent);
  self->popover = GTK_WIDGET (popover);
  gtk_widget_set_parent (self->popover, GTK_WIDGET (self));
  ogden_connect (popover, "closed", gtk_widget_grab_focus, self);
  gtk_popover_set_pointing_to (popover, &place);
  gtk_popover_popup (popover);
}
