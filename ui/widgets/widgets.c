/* Themes, texts, actions and messages. */
#include "widgets/widgets.h"

#include "services/services.h"

#define MAX_LINES 6

const OgdenTheme *
ogden_get_screen_theme (void)
{
  AdwStyleManager *style = adw_style_manager_get_default ();
  gboolean dark = adw_style_manager_get_dark (style);

  if (adw_style_manager_get_high_contrast (style))
    return ogden_theme_get (dark ? OGDEN_THEME_CONTRAST_DARK : OGDEN_THEME_CONTRAST);
  return ogden_theme_get (dark ? OGDEN_THEME_DARK : OGDEN_THEME_LIGHT);
}

GdkRGBA
ogden_rgba (guint32 colour)
{
  return (GdkRGBA){ (float) (colour >> 16) / 255, (float) (colour >> 8 & 0xff) / 255, (float) (colour & 0xff) / 255,
                    1 };
}

void
ogden_widget_set_name_for_reader (gpointer widget, const char *name)
{
  gtk_accessible_update_property (widget, GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void
ogden_widget_set_class (gpointer widget, const char *class, gboolean set)
{
  (set ? gtk_widget_add_css_class : gtk_widget_remove_css_class) (widget, class);
}

void
ogden_widget_remove_children (gpointer widget)
{
  for (GtkWidget *child; (child = gtk_widget_get_first_child (widget)) != NULL;)
    gtk_widget_unparent (child);
}

void
ogden_widget_place (gpointer child, int x, int y, int width, int height)
{
  int least;

  gtk_widget_measure (child, GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
  width = MAX (width, least);
  gtk_widget_measure (child, GTK_ORIENTATION_VERTICAL, width, &least, NULL, NULL, NULL);
  gtk_widget_size_allocate (child, &(GtkAllocation){ x, y, width, MAX (height, least) }, -1);
}

int
ogden_widget_get_natural_width (gpointer widget)
{
  int width;

  gtk_widget_measure (widget, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL, NULL);
  return width;
}

int
ogden_widget_get_natural_height (gpointer widget, int width)
{
  int least, height;

  gtk_widget_measure (widget, GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
  gtk_widget_measure (widget, GTK_ORIENTATION_VERTICAL, MAX (width, least), NULL, &height, NULL, NULL);
  return height;
}

GtkWidget *
ogden_icon_button_new (const char *icon, const char *title)
{
  GtkWidget *button =
      g_object_new (GTK_TYPE_BUTTON, "icon-name", icon, "tooltip-text", title, "has-frame", FALSE, NULL);

  ogden_widget_set_name_for_reader (button, title);
  return button;
}

static GtkSizeRequestMode
get_bin_mode (GtkWidget *bin)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
measure_bin (GtkWidget *bin, GtkOrientation orientation, int for_size, int *minimum, int *natural,
             int *minimum_baseline, int *natural_baseline)
{
  gtk_widget_measure (adw_bin_get_child (ADW_BIN (bin)), orientation,
                      orientation == GTK_ORIENTATION_VERTICAL ? for_size : -1, minimum, natural, NULL, NULL);
}

static void
allocate_bin (GtkWidget *bin, int width, int height, int baseline)
{
  gtk_widget_allocate (adw_bin_get_child (ADW_BIN (bin)), width, height, baseline, NULL);
}

void
ogden_bin_measure_width_first (AdwBin *bin)
{
  gtk_widget_set_layout_manager (GTK_WIDGET (bin), gtk_custom_layout_new (get_bin_mode, measure_bin, allocate_bin));
}

void
ogden_editable_show (gpointer editable, const char *text)
{
  if (!g_str_equal (gtk_editable_get_text (editable), text))
    gtk_editable_set_text (editable, text);
}

void
ogden_entry_show_placeholder (GtkEntry *entry, const char *text)
{
  if (g_strcmp0 (gtk_entry_get_placeholder_text (entry), text) != 0)
    gtk_entry_set_placeholder_text (entry, text);
}

void
ogden_menu_append_text (GMenu *menu, const char *text, const char *detailed_action)
{
  g_autoptr (GString) title = g_string_new (text);

  g_string_replace (title, "_", "__", 0);
  g_menu_append (menu, title->str, detailed_action);
}

char *
ogden_join_lines (const GPtrArray *lines)
{
  GString *joined = g_string_new (NULL);

  for (guint i = 0; i < MIN (lines->len, MAX_LINES); i++)
    g_string_append_printf (joined, "%s%s", i > 0 ? "\n" : "", (const char *) lines->pdata[i]);
  return g_string_free (g_string_append (joined, lines->len > MAX_LINES ? " …" : ""), FALSE);
}

char *
ogden_buffer_dup_text (GtkTextBuffer *buffer)
{
  GtkTextIter start, end;

  gtk_text_buffer_get_bounds (buffer, &start, &end);
  return gtk_text_buffer_get_slice (buffer, &start, &end, TRUE);
}

void
ogden_add_actions (gpointer map, const OgdenAction *actions, guint n_actions, gpointer target)
{
  for (guint i = 0; i < n_actions; i++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (actions[i].name, (const GVariantType *) actions[i].type);

      ogden_connect (action, "activate", actions[i].handler, target);
      g_action_map_add_action (map, G_ACTION (action));
    }
}

static gboolean
place_of_value (GValue *place, GVariant *value, gpointer data)
{
  const char *const *values = data;

  for (guint i = 0; values[i] != NULL; i++)
    if (g_str_equal (values[i], g_variant_get_string (value, NULL)))
      g_value_set_uint (place, i);
  return TRUE;
}

static GVariant *
value_in_place (const GValue *place, const GVariantType *type, gpointer values)
{
  return g_value_get_uint (place) < g_strv_length (values)
             ? g_variant_new_string (((char **) values)[g_value_get_uint (place)])
             : NULL;
}

void
ogden_bind_choice (const char *key, gpointer object, const char *const *values)
{
  g_settings_bind_with_mapping (ogden_get_settings (), key, object, "selected", G_SETTINGS_BIND_DEFAULT, place_of_value,
                                value_in_place, (gpointer) values, NULL);
}

void
ogden_close_popovers (gpointer window)
{
  for (GtkWidget *widget = gtk_window_get_focus (window); widget != NULL; widget = gtk_widget_get_parent (widget))
    if (GTK_IS_POPOVER (widget))
      gtk_popover_popdown (GTK_POPOVER (widget));
}

void
ogden_toast (gpointer widget, const char *message)
{
  gtk_widget_activate_action (widget, "win.toast", "s", message);
}

void
ogden_alert (gpointer widget, const char *heading, const char *message)
{
  static const OgdenResponse responses[] = { { "close", N_ ("_Close") }, { NULL } };

  ogden_show_alert (GTK_WINDOW (gtk_widget_get_root (widget)), heading, message, responses, "close");
}
