/* Each size is a class of the style sheet: zoom0 is the usual one, zoom-1 the next smaller. */
#include "editor/zoom.h"

#include "services/services.h"
#include "widgets/widgets.h"

#define KEY "editor-zoom"
#define MIN_ZOOM (-3)
#define MAX_ZOOM 7

static void
follow_setting (GtkWidget *editor)
{
  int chosen = g_settings_get_int (ogden_get_settings (), KEY);

  for (int zoom = MIN_ZOOM; zoom <= MAX_ZOOM; zoom++)
    {
      g_autofree char *class = g_strdup_printf ("zoom%d", zoom);

      ogden_widget_set_class (editor, class, zoom == chosen);
    }
}

static gboolean
scrolled (GtkEventController *wheel, double dx, double dy)
{
  if ((gtk_event_controller_get_current_event_state (wheel) & GDK_CONTROL_MASK) == 0)
    return FALSE;
  if (dy != 0)
    ogden_editor_zoom (dy < 0 ? 1 : -1);
  return TRUE;
}

/* A touchpad sends fractions of a step. They are added up only for zooming: GTK would keep them from scrolling. */
static gboolean
choose_steps (GtkEventController *watcher, GdkEvent *event, GtkEventControllerScroll *wheel)
{
  gboolean zooming = (gdk_event_get_modifier_state (event) & GDK_CONTROL_MASK) != 0;

  if (gdk_event_get_event_type (event) == GDK_SCROLL)
    gtk_event_controller_scroll_set_flags (wheel, GTK_EVENT_CONTROLLER_SCROLL_VERTICAL |
                                                      (zooming ? GTK_EVENT_CONTROLLER_SCROLL_DISCRETE : 0));
  return FALSE;
}

void
ogden_editor_zoom_attach (GtkWidget *editor)
{
  GtkEventController *wheel = gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
  GtkEventController *watcher = gtk_event_controller_legacy_new ();

  g_signal_connect (wheel, "scroll", G_CALLBACK (scrolled), NULL);
  g_signal_connect_object (watcher, "event", G_CALLBACK (choose_steps), wheel, 0);
  gtk_event_controller_set_propagation_phase (watcher, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (editor, wheel);
  gtk_widget_add_controller (editor, watcher);
  ogden_connect (ogden_get_settings (), "changed::" KEY, follow_setting, editor);
  follow_setting (editor);
}

void
ogden_editor_zoom (int steps)
{
  int zoom = steps != 0 ? g_settings_get_int (ogden_get_settings (), KEY) + steps : 0;

  g_settings_set_int (ogden_get_settings (), KEY, CLAMP (zoom, MIN_ZOOM, MAX_ZOOM));
}
