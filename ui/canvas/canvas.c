/* A point p of the scene is at p · zoom − offset in the widget. */
#include "canvas/canvas.h"

#include "figure/output/paint.h"
#include "services/worker.h"
#include "widgets/widgets.h"

#define MARGIN 22.0
/* Pixels to the point. */
#define READABLE_ZOOM 1.45
#define FAINTEST_ZOOM 0.3
#define READING_ZOOM 1.7
#define FITTED_ZOOM 2.25
#define LARGE_ZOOM 5.0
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
  gboolean large;
  gboolean scrolled; /* the user has moved a fitted figure that is larger than the view */
  GtkAdjustment *adjustments[2];
  gboolean adjusting;
  OgdenPoint pointer;
  double pinch;
  GtkWidget *popover;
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
  return block->kind == OGDEN_BLOCK_PROSE || block->kind == OGDEN_BLOCK_RULES || block->kind == OGDEN_BLOCK_TABLE;
}

/* A picture too large to read when fitted opens at its first label, which in a tree is the root. */
static void
show_beginning (OgdenCanvas *self)
{
  const OgdenScene *scene = self->scene;
  guint first = 0;

  self->zoom = READABLE_ZOOM;
  if (self->scrolled)
    return;
  while (first + 1 < scene->items.length && scene->items.items[first].kind != OGDEN_SCENE_ITEM_TEXT)
    first++;
  self->offset[0] = ogden_box_centre (scene->items.items[first].box).x * self->zoom - view_size (self, 0) / 2;
  self->offset[1] = scene->items.items[first].box.y0 * self->zoom - MARGIN;
}

static void
fit (OgdenCanvas *self)
{
  double wide = fitting_zoom (self, 0), whole = MIN (wide, fitting_zoom (self, 1));
  gboolean reading = self->fit == FIT_READABLE && self->scene != NULL && is_for_reading (self->scene->block);

  self->zoom = MIN (whole, self->large ? LARGE_ZOOM : reading ? READING_ZOOM : FITTED_ZOOM);
  /* A long list is for reading: it fits the width, and scrolls. */
  if (reading && whole < 0.8 * READABLE_ZOOM)
    self->zoom = MAX (whole, MIN (wide, READABLE_ZOOM));
  if (self->fit == FIT_READABLE && self->zoom < FAINTEST_ZOOM && view_size (self, 1) > 4 * MARGIN &&
      self->scene != NULL && self->scene->items.length > 0)
    {
      show_beginning (self);
      return;
    }
  for (guint axis = 0; axis < 2; axis++)
    {
      double spare = view_size (self, axis) - self->extent[axis] * self->zoom;

      /* Text starts at the top, so that what is clicked stays in place when more comes below it. */
      if (spare >= 2 * MARGIN - 1)
        self->offset[axis] = axis == 1 && reading && !self->large ? -MARGIN : -round (spare / 2);
      else
        self->offset[axis] = self->scrolled ? CLAMP (self->offset[axis], -MARGIN, MARGIN - spare) : -MARGIN;
    }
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
      double lower = MIN (offset, -MARGIN), upper = MAX (offset + size, self->extent[axis] * self->zoom + MARGIN - 1);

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

static void
snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  OgdenCanvas *self = OGDEN_CANVAS (widget);
  cairo_t *cr;

  if (self->scene == NULL)
    return;
  cr = gtk_snapshot_append_cairo (snapshot, &GRAPHENE_RECT_INIT (0, 0, view_size (self, 0), view_size (self, 1)));
  cairo_translate (cr, -self->offset[0], -self->offset[1]);
  cairo_scale (cr, self->zoom, self->zoom);
  ogden_scene_paint (self->scene, cr,
                     &(OgdenPaintOptions){ ogden_get_screen_theme (), (OgdenSubject *) self->highlighted->data,
                                           self->highlighted->len, 1 / self->zoom });
  g_signal_emit_by_name (self, "paint", cr);
  cairo_destroy (cr);
}

static void
size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  OgdenCanvas *self = OGDEN_CANVAS (widget);

  update (self);
  if (self->popover != NULL)
    gtk_popover_present (GTK_POPOVER (self->popover));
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

  self->zoom = FITTED_ZOOM;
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
  const double from[] = { box.x0, box.y0 }, to[] = { box.x1, box.y1 };

  for (guint axis = 0; axis < 2; axis++)
    {
      self->offset[axis] = MAX (self->offset[axis], to[axis] * self->zoom + MARGIN - view_size (self, axis));
      self->offset[axis] = MIN (self->offset[axis], from[axis] * self->zoom - MARGIN);
    }
  self->scrolled = TRUE;
  update (self);
}

void
ogden_canvas_reveal_news (OgdenCanvas *self)
{
  const OgdenScene *scene = self->scene;
  OgdenBox news = OGDEN_NO_BOX;

  for (guint i = 0; i < MIN (scene->items.length, MAX_ITEMS_TO_SEARCH); i++)
    if (scene->items.items[i].role >= OGDEN_ROLE_CURRENT && scene->items.items[i].role <= OGDEN_ROLE_CHANGED)
      news = ogden_box_join (news, scene->items.items[i].box);
  if (news.x0 <= news.x1)
    ogden_canvas_reveal (self, news);
}

void
ogden_canvas_set_scene (OgdenCanvas *self, const OgdenScene *scene, gboolean same_figure)
{
  OgdenPoint before, after;

  if (scene == self->scene)
    return;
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
  self->extent[0] = MAX (scene->width, same_figure ? self->extent[0] : 0);
  self->extent[1] = MAX (scene->height, same_figure ? self->extent[1] : 0);
  g_array_set_size (self->highlighted, 0);
  if (!ogden_box_meets (OGDEN_BOX (0, 0, scene->width * self->zoom, scene->height * self->zoom),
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
ogden_canvas_set_large (OgdenCanvas *self, gboolean large)
{
  self->large = large;
  ogden_canvas_fit (self, FALSE);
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
