/* Small helpers that the widgets share. */
#pragma once

#include <adwaita.h>

#include "figure/scene/theme.h"
#include "widgets/compat.h"

/* The theme of figures that suits the style of the window. */
const OgdenTheme *ogden_get_screen_theme (void);
GdkRGBA ogden_rgba (guint32 colour);

void ogden_widget_set_name_for_reader (gpointer widget, const char *name);
void ogden_widget_set_class (gpointer widget, const char *class, gboolean set);
void ogden_widget_remove_children (gpointer widget);
/* For a container that lays out its own children. The child gets no less than its minimum. */
void ogden_widget_place (gpointer child, int x, int y, int width, int height);
int ogden_widget_get_natural_width (gpointer widget);
int ogden_widget_get_natural_height (gpointer widget, int width);
/* A flat button with a tooltip, which is also its name for a screen reader. */
GtkWidget *ogden_icon_button_new (const char *icon, const char *title);
/* Its minimum width will not depend on its height. Boxes and panes ask for that, and a label that wraps would answer by
 * shaping its text at some thirty widths. */
void ogden_bin_measure_width_first (AdwBin *bin);
/* Sets the text unless it is that already, which would move the cursor. */
void ogden_editable_show (gpointer editable, const char *text);
/* The same for the placeholder, which would be laid out again. */
void ogden_entry_show_placeholder (GtkEntry *entry, const char *text);
/* An item whose title is the user's text, in which an underscore marks no key. */
void ogden_menu_append_text (GMenu *menu, const char *text, const char *detailed_action);
/* The first few of these strings, one on each line. */
char *ogden_join_lines (const GPtrArray *lines);
/* All of its text. */
char *ogden_buffer_dup_text (GtkTextBuffer *buffer);

/* Connects a handler that takes @target first, for as long as that lives. */
#define ogden_connect(object, signal, handler, target)                                                                 \
  g_signal_connect_object (object, signal, G_CALLBACK (handler), target, G_CONNECT_SWAPPED)

/* The handler takes the target, and then the parameter if there is a @type. */
typedef struct
{
  const char *name;
  GCallback handler;
  const char *type;
} OgdenAction;

void ogden_add_actions (gpointer map, const OgdenAction *actions, guint n_actions, gpointer target);
/* Keeps a property "selected" on the place of a setting's value among @values, which are static and end in NULL. */
void ogden_bind_choice (const char *key, gpointer object, const char *const *values);

/* Closes the popovers that hold the focus. One whose widget is hidden while it is open would keep all input. */
void ogden_close_popovers (gpointer window);

/* A brief message in the window of @widget. */
void ogden_toast (gpointer widget, const char *message);
/* A message that stays until it is closed. */
void ogden_alert (gpointer widget, const char *heading, const char *message);
