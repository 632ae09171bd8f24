/* A presentation: the whole screen, and the keys that a presenter's remote sends. */
#include "widgets/widgets.h"
#include "window/window-private.h"

static void
blank_screen (OgdenWindow *self, gboolean blank)
{
  ogden_widget_set_class (self, "blanked", blank);
}

static gboolean
step (OgdenWindow *self, int by)
{
  return gtk_widget_activate_action (GTK_WIDGET (self), "tab.step", "i", by);
}

/* A remote that sends Up and Down means the steps too. Any key brings a blank screen back. */
static gboolean
key_pressed (OgdenWindow *self, guint key, guint code, GdkModifierType state)
{
  if (!self->presenting || (state & (GDK_CONTROL_MASK | GDK_ALT_MASK)) != 0)
    return FALSE;
  if (gtk_widget_has_css_class (GTK_WIDGET (self), "blanked"))
    {
      blank_screen (self, FALSE);
      return TRUE;
    }
  switch (key)
    {
    case GDK_KEY_Page_Down:
    case GDK_KEY_Right:
    case GDK_KEY_Down:
    case GDK_KEY_space:
      return step (self, 1);
    case GDK_KEY_Page_Up:
    case GDK_KEY_Left:
    case GDK_KEY_Up:
    case GDK_KEY_BackSpace:
      return step (self, -1);
    case GDK_KEY_Home:
    case GDK_KEY_End:
      return step (self, key == GDK_KEY_Home ? -G_MAXINT : G_MAXINT);
    case GDK_KEY_b:
    case GDK_KEY_period:
      blank_screen (self, TRUE);
      return TRUE;
    case GDK_KEY_Escape:
      ogden_window_set_presenting (self, FALSE);
      return TRUE;
    default:
      return FALSE;
    }
}

void
ogden_window_listen_to_remote (OgdenWindow *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  ogden_connect (keys, "key-pressed", key_pressed, self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
}

void
ogden_window_set_presenting (OgdenWindow *self, gboolean presenting)
{
  ogden_close_popovers (self);
  self->presenting = presenting;
  blank_screen (self, FALSE);
  g_object_set (self, "fullscreened", presenting, NULL);
  gtk_widget_set_visible (self->header, !presenting);
  if (self->front != NULL)
    ogden_tab_set_presenting (self->front, presenting);
  if (presenting)
    ogden_window_toast (self, _ ("The arrow keys go through the steps. Esc ends the presentation."));
}
