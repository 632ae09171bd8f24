/* The keyboard has a pick of its own, which Up and Down move through the figure. */
#include "canvas/explorer.h"

#include "figure/output/paint.h"
#include "widgets/markup.h"
#include "widgets/widgets.h"

#define DRAG_THRESHOLD 5.0
#define PAN_BY_KEY 60.0

struct _OgdenExplorer
{
  GObject parent_instance;
  OgdenSession *session;
  OgdenCanvas *canvas;
  OgdenDiagram *diagram;

  OgdenPick hovered;
  GArray *picks; /* listed when a key first needs them */
  guint selected;
  OgdenPick selection;
  OgdenPick pressed;
  OgdenPoint press_point;
  gboolean may_click;
  int n_presses;
  OgdenPoint panned;
  enum
  {
    PRESSING,
    PANNING,
    MARKING,
    EDITING
  } drag;
};

G_DEFINE_FINAL_TYPE (OgdenExplorer, ogden_explorer, G_TYPE_OBJECT)

static OgdenPick
pick_at (OgdenExplorer *self, double x, double y)
{
  const OgdenScene *scene = ogden_canvas_get_scene (self->canvas);

  return scene != NULL ? ogden_scene_pick (scene, ogden_canvas_to_scene (self->canvas, x, y)) : (OgdenPick){ 0 };
}

static gboolean
is_same (OgdenPick a, OgdenPick b)
{
  return ogden_subject_equal (a.inner, b.inner) && ogden_subject_equal (a.outer, b.outer);
}

static gboolean
is_something (OgdenPick pick)
{
  return !is_same (pick, (OgdenPick){ 0 });
}

/* The links of this kind: those of the run, or else of what holds it. NULL if there are none, or if the figure is of
 * earlier inputs. */
static GArray *
find_links (OgdenExplorer *self, OgdenPick pick, OgdenLinkKind kind)
{
  const OgdenSubject subjects[] = { pick.inner, pick.outer };

  if (!is_something (pick) || self->session->outdated || ogden_canvas_get_scene (self->canvas) == NULL)
    return NULL;
  for (guint k = 0; k < G_N_ELEMENTS (subjects); k++)
    {
      g_autoptr (GArray) links = ogden_block_find_links (ogden_session_get_figure (self->session), subjects[k]);

      for (guint i = links->len; i-- > 0;)
        if (g_array_index (links, OgdenLink, i).kind != kind)
          g_array_remove_index (links, i);
      if (links->len > 0)
        return g_steal_pointer (&links);
    }
  return NULL;
}

void
ogden_explorer_add_highlights (OgdenExplorer *self, GArray *subjects)
{
  for (guint k = 0, n = subjects->len; k < n; k++)
    {
      g_autoptr (GArray) links =
          find_links (self, (OgdenPick){ .outer = g_array_index (subjects, OgdenSubject, k) }, OGDEN_LINK_HIGHLIGHT);

      for (guint i = 0; links != NULL && i < links->len; i++)
        g_array_append_val (subjects, g_array_index (links, OgdenLink, i).other);
    }
}

static void
point (OgdenExplorer *self, OgdenPick pick)
{
  g_autoptr (GArray) subjects = g_array_new (FALSE, FALSE, sizeof (OgdenSubject));

  if (is_same (pick, self->hovered))
    return;
  self->hovered = pick;
  if (pick.outer.kind != OGDEN_SUBJECT_NONE)
    g_array_append_val (subjects, pick.outer);
  /* On a node of a tree it is that node that matters, and not all with its name. */
  if (pick.inner.kind != OGDEN_SUBJECT_NONE && (pick.inner.kind != OGDEN_SUBJECT_SYMBOL || subjects->len == 0))
    g_array_append_val (subjects, pick.inner);
  ogden_explorer_add_highlights (self, subjects);
  g_signal_emit_by_name (self, "pointed", subjects);
}

static void
follow (OgdenExplorer *self, char **settings)
{
  ogden_session_apply (self->session, (const char *const *) settings);
}

static void
choice_made (OgdenExplorer *self, GtkWidget *button)
{
  gtk_popover_popdown (GTK_POPOVER (gtk_widget_get_ancestor (button, GTK_TYPE_POPOVER)));
  follow (self, g_object_get_data (G_OBJECT (button), "settings"));
}

static void
offer_choice (OgdenExplorer *self, const GArray *links, OgdenBox place)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *scrolled = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", box, "hscrollbar-policy", GTK_POLICY_NEVER,
                                      "propagate-natural-height", TRUE, "max-content-height", 360, NULL);

  for (guint i = 0; i < links->len; i++)
    {
      const OgdenLink *link = &g_array_index (links, OgdenLink, i);
      GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, NULL);
      GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "child", label, "has-frame", FALSE, NULL);

      ogden_label_show_text (GTK_LABEL (label), link->text);
      gtk_widget_add_css_class (button, "plain");
      g_object_set_data_full (G_OBJECT (button), "settings", g_strdupv (link->settings), (GDestroyNotify) g_strfreev);
      ogden_connect (button, "clicked", choice_made, self);
      gtk_box_append (GTK_BOX (box), button);
    }
  ogden_canvas_pop_up (self->canvas, g_object_new (GTK_TYPE_POPOVER, "child", scrolled, NULL), place);
}

static gboolean
activate (OgdenExplorer *self, OgdenPick pick, OgdenLinkKind kind)
{
  g_autoptr (GArray) links = find_links (self, pick, kind);

  if (links != NULL && links->len > 1 && g_array_index (links, OgdenLink, 0).text != NULL)
    offer_choice (self, links, pick.box);
  else if (links != NULL)
    follow (self, g_array_index (links, OgdenLink, 0).settings);
  return links != NULL;
}

static void
pointer_moved (OgdenExplorer *self, double x, double y)
{
  OgdenPick pick = pick_at (self, x, y);
  g_autoptr (GArray) clicks = NULL;

  if (self->drag != PRESSING)
    return;
  clicks = find_links (self, pick, OGDEN_LINK_CLICK);
  gtk_widget_set_cursor_from_name (
      GTK_WIDGET (self->canvas),
      clicks != NULL ? "pointer"
                     : ogden_diagram_get_cursor (self->diagram, ogden_canvas_to_scene (self->canvas, x, y)));
  point (self, pick);
}

static void
pointer_left (OgdenExplorer *self)
{
  point (self, (OgdenPick){ 0 });
}

static gboolean
query_tooltip (OgdenExplorer *self, int x, int y, gboolean keyboard, GtkTooltip *tooltip)
{
  OgdenPick pick = keyboard ? self->selection : pick_at (self, x, y);
  g_autoptr (GArray) tips = find_links (self, pick, OGDEN_LINK_TIP);
  g_autoptr (GString) markup = g_string_new (NULL);
  GdkRectangle area = ogden_canvas_from_scene (self->canvas, pick.box);

  for (guint i = 0; tips != NULL && i < tips->len; i++)
    {
      g_autofree char *line = ogden_text_to_markup (g_array_index (tips, OgdenLink, i).text, NULL);

      g_string_append_printf (markup, "%s%s", i > 0 ? "\n" : "", line);
    }
  gtk_tooltip_set_markup (tooltip, markup->str);
  gtk_tooltip_set_tip_area (tooltip, &area);
  return tips != NULL;
}

static GdkModifierType
get_modifiers (gpointer controller)
{
  return gtk_event_controller_get_current_event_state (controller) & gtk_accelerator_get_default_mod_mask ();
}

static void
presses_counted (OgdenExplorer *self, int n_presses)
{
  self->n_presses = n_presses;
}

/* A click is a drag that went nowhere. GtkGestureClick only counts them, since it may miss the release: see below. */
static void
clicked (OgdenExplorer *self, OgdenPoint at, GdkModifierType modifiers)
{
  OgdenPick pick = pick_at (self, at.x, at.y);

  if (ogden_diagram_click (self->diagram, ogden_canvas_to_scene (self->canvas, at.x, at.y), self->n_presses, modifiers))
    return;
  if (self->n_presses % 2 == 0 && activate (self, pick, OGDEN_LINK_DOUBLE_CLICK))
    return;
  activate (self, pick, OGDEN_LINK_CLICK);
}

/* In a very short click, such as a tap, GTK may cancel its gestures before it reports the release. So a click is the
 * release itself, after a press that did not become a drag. */
static gboolean
event_came (OgdenExplorer *self, GdkEvent *event)
{
  if (gdk_event_get_event_type (event) == GDK_TOUCH_END || (gdk_event_get_event_type (event) == GDK_BUTTON_RELEASE &&
                                                            gdk_button_event_get_button (event) == GDK_BUTTON_PRIMARY))
    {
      gboolean is_click = self->may_click;

      self->may_click = FALSE;
      if (is_click)
        clicked (self, self->press_point,
                 gdk_event_get_modifier_state (event) & gtk_accelerator_get_default_mod_mask ());
    }
  return FALSE;
}

static void
menu_asked (OgdenExplorer *self, int n_presses, double x, double y, GtkGesture *gesture)
{
  if (ogden_diagram_show_menu (self->diagram, ogden_canvas_to_scene (self->canvas, x, y)))
    gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
}

static void
drag_began (OgdenExplorer *self, double x, double y)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  self->pressed = pick_at (self, x, y);
  self->press_point = OGDEN_POINT (x, y);
  self->may_click = TRUE;
  self->panned = OGDEN_POINT (0, 0);
  self->drag = PRESSING;
}

static char **
find_marking (OgdenExplorer *self, OgdenPick to)
{
  return ogden_canvas_get_scene (self->canvas) != NULL && !self->session->outdated
             ? ogden_block_find_drag (ogden_session_get_figure (self->session), self->pressed.outer, to.outer)
             : NULL;
}

static void
highlight_marked (OgdenExplorer *self, OgdenPick to)
{
  g_auto (GStrv) marking = find_marking (self, to);
  OgdenSubject span = self->pressed.outer;

  if (marking == NULL)
    return;
  span.a = MIN (span.a, to.outer.a);
  span.b = MAX (span.b, to.outer.b);
  self->selection = to;
  point (self, (OgdenPick){ .outer = span });
}

static void
pan_to (OgdenExplorer *self, double x, double y)
{
  ogden_canvas_pan (self->canvas, x - self->panned.x, y - self->panned.y);
  self->panned = OGDEN_POINT (x, y);
}

static void
pan_began (OgdenExplorer *self)
{
  self->panned = OGDEN_POINT (0, 0);
}

static void
dragged (OgdenExplorer *self, double x, double y, GtkGestureDrag *gesture)
{
  GdkModifierType state = get_modifiers (gesture);
  OgdenPoint start;

  gtk_gesture_drag_get_start_point (gesture, &start.x, &start.y);
  if (self->drag == PRESSING && hypot (x, y) > DRAG_THRESHOLD)
    {
      g_auto (GStrv) marking = find_marking (self, self->pressed);

      self->may_click = FALSE;
      self->selection = self->pressed;
      if (marking != NULL)
        self->drag = MARKING;
      else if (ogden_diagram_begin_drag (self->diagram, ogden_canvas_to_scene (self->canvas, start.x, start.y), state))
        self->drag = EDITING;
      else
        self->drag = PANNING;
    }
  if (self->drag == PANNING)
    pan_to (self, x, y);
  else if (self->drag == EDITING)
    ogden_diagram_drag (self->diagram, ogden_canvas_to_scene (self->canvas, start.x + x, start.y + y), state);
  else if (self->drag == MARKING)
    highlight_marked (self, pick_at (self, start.x + x, start.y));
}

static void
drag_ended (OgdenExplorer *self, double x, double y, GtkGestureDrag *gesture)
{
  g_auto (GStrv) marking = self->drag == MARKING ? find_marking (self, self->selection) : NULL;
  OgdenPoint start;

  gtk_gesture_drag_get_start_point (gesture, &start.x, &start.y);
  if (marking != NULL)
    follow (self, marking);
  else if (self->drag == EDITING)
    ogden_diagram_end_drag (self->diagram, ogden_canvas_to_scene (self->canvas, start.x + x, start.y + y),
                            get_modifiers (gesture));

  self->drag = PRESSING;
  self->selection = (OgdenPick){ 0 };
}

/* After the figure has changed, the selection stays on its subject. */
static void
list_picks (OgdenExplorer *self)
{
  if (self->picks != NULL || ogden_canvas_get_scene (self->canvas) == NULL)
    return;
  self->picks = ogden_scene_list_picks (ogden_canvas_get_scene (self->canvas));
  for (guint i = 0; i < self->picks->len && is_something (self->selection); i++)
    if (is_same (g_array_index (self->picks, OgdenPick, i), self->selection))
      {
        self->selection = g_array_index (self->picks, OgdenPick, i);
        self->selected = i;
        return;
      }
  self->selection = (OgdenPick){ 0 };
}

static gboolean
select_next (OgdenExplorer *self, int by, gboolean active_only)
{
  list_picks (self);
  for (guint tries = 0, n = self->picks != NULL ? self->picks->len : 0; tries < MIN (n, 2000); tries++)
    {
      g_autoptr (GArray) clicks = NULL;

      if (is_something (self->selection))
        self->selected = (self->selected + n + by) % n;
      else
        self->selected = by > 0 ? 0 : n - 1;
      self->selection = g_array_index (self->picks, OgdenPick, self->selected);
      clicks = active_only ? find_links (self, self->selection, OGDEN_LINK_CLICK) : NULL;
      if (!active_only || clicks != NULL)
        break;
    }
  point (self, self->selection);
  if (is_something (self->selection))
    ogden_canvas_reveal (self->canvas, self->selection.box);
  return TRUE;
}

static gboolean
press_arrow (OgdenExplorer *self, int x, int y, GdkModifierType state)
{
  if (state == GDK_CONTROL_MASK)
    {
      ogden_canvas_pan (self->canvas, -x * PAN_BY_KEY, -y * PAN_BY_KEY);
      return TRUE;
    }
  if (y != 0)
    return select_next (self, y, state == GDK_SHIFT_MASK);
  return gtk_widget_activate_action (GTK_WIDGET (self->canvas), "tab.step", "i", x);
}

static gboolean
key_pressed (OgdenExplorer *self, guint key, guint code, GdkModifierType state)
{
  GtkWidget *canvas = GTK_WIDGET (self->canvas);
  OgdenPick pick = self->selection;

  state &= gtk_accelerator_get_default_mod_mask ();
  if (!gtk_widget_is_focus (canvas) || (state & GDK_ALT_MASK) != 0)
    return FALSE;
  if (ogden_diagram_press_key (self->diagram, pick, key, state))
    return TRUE;
  switch (key)
    {
    case GDK_KEY_Left:
    case GDK_KEY_Right:
      return press_arrow (self, key == GDK_KEY_Left ? -1 : 1, 0, state);
    case GDK_KEY_Up:
    case GDK_KEY_Down:
      return press_arrow (self, 0, key == GDK_KEY_Up ? -1 : 1, state);
    case GDK_KEY_Page_Up:
    case GDK_KEY_Page_Down:
      return state == 0 && gtk_widget_activate_action (canvas, "tab.step", "i", key == GDK_KEY_Page_Up ? -1 : 1);
    case GDK_KEY_Home:
    case GDK_KEY_End:
      return gtk_widget_activate_action (canvas, "tab.step", "i", key == GDK_KEY_Home ? -G_MAXINT : G_MAXINT);
    case GDK_KEY_space:
      return gtk_widget_activate_action (canvas, "tab.play", NULL);
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
      if (!is_something (pick))
        return FALSE;
      return (state == 0 && activate (self, pick, OGDEN_LINK_CLICK)) || activate (self, pick, OGDEN_LINK_DOUBLE_CLICK);
    default:
      return FALSE;
    }
}

static void
paint (OgdenExplorer *self, cairo_t *cr)
{
  if (!is_something (self->selection) || self->drag != PRESSING || !gtk_widget_is_focus (GTK_WIDGET (self->canvas)))
    return;
  ogden_cairo_set_colour (cr, ogden_get_screen_theme ()->ink[OGDEN_ROLE_CURRENT], 1);
  ogden_cairo_rounded_box (cr, ogden_box_grow (self->selection.box, 2.5, 1.5), 3);
  cairo_set_line_width (cr, 1);
  cairo_stroke (cr);
}

static void
drawn (OgdenExplorer *self)
{
  g_clear_pointer (&self->picks, g_array_unref);
  if (is_something (self->selection))
    list_picks (self);
  point (self, (OgdenPick){ 0 });
}

static void
finalize (GObject *object)
{
  g_clear_pointer (&OGDEN_EXPLORER (object)->picks, g_array_unref);
  G_OBJECT_CLASS (ogden_explorer_parent_class)->finalize (object);
}

static void
ogden_explorer_class_init (OgdenExplorerClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("pointed", OGDEN_TYPE_EXPLORER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void
ogden_explorer_init (OgdenExplorer *self)
{
}

OgdenExplorer *
ogden_explorer_new (OgdenSession *session, OgdenCanvas *canvas, OgdenDiagram *diagram)
{
  OgdenExplorer *self = g_object_new (OGDEN_TYPE_EXPLORER, NULL);
  gpointer motion = gtk_event_controller_motion_new (), keys = gtk_event_controller_key_new ();
  gpointer click = gtk_gesture_click_new (), menu = gtk_gesture_click_new (), drag = gtk_gesture_drag_new ();
  gpointer pan = gtk_gesture_drag_new (), events = gtk_event_controller_legacy_new ();
  gpointer controllers[] = { motion, keys, drag, click, menu, pan, events };

  self->session = session;
  self->canvas = canvas;
  self->diagram = diagram;
  gtk_gesture_single_set_button (menu, GDK_BUTTON_SECONDARY);
  gtk_gesture_single_set_button (pan, GDK_BUTTON_MIDDLE);
  ogden_connect (pan, "drag-begin", pan_began, self);
  ogden_connect (pan, "drag-update", pan_to, self);
  ogden_connect (menu, "pressed", menu_asked, self);
  ogden_connect (motion, "motion", pointer_moved, self);
  ogden_connect (motion, "leave", pointer_left, self);
  ogden_connect (keys, "key-pressed", key_pressed, self);
  ogden_connect (events, "event", event_came, self);
  ogden_connect (click, "pressed", presses_counted, self);
  ogden_connect (drag, "drag-begin", drag_began, self);
  ogden_connect (drag, "drag-update", dragged, self);
  ogden_connect (drag, "drag-end", drag_ended, self);
  ogden_connect (canvas, "query-tooltip", query_tooltip, self);
  ogden_connect (canvas, "paint", paint, self);
  ogden_connect (canvas, "shown", drawn, self);
  for (guint i = 0; i < G_N_ELEMENTS (controllers); i++)
    gtk_widget_add_controller (GTK_WIDGET (canvas), controllers[i]);
  gtk_widget_set_has_tooltip (GTK_WIDGET (canvas), TRUE);
  return self;
}
