/* Each control is bound to the setting of its name. */
#include "tab/export-popover.h"

#include "services/services.h"
#include "widgets/widgets.h"

/* A size of 0 leaves the figure as it is. */
static gboolean
write_size (GtkSpinButton *spin)
{
  if (gtk_spin_button_get_value (spin) > 0)
    return FALSE;
  gtk_editable_set_text (GTK_EDITABLE (spin), _ ("natural"));
  return TRUE;
}

static int
read_size (GtkSpinButton *spin, double *size)
{
  g_autofree char *text = g_strdup (gtk_editable_get_text (GTK_EDITABLE (spin)));

  *size = g_ascii_strtod (g_strdelimit (text, ",", '.'), NULL);
  return TRUE;
}

static gboolean
is_format (GValue *visible, GVariant *format, gpointer wanted)
{
  g_value_set_boolean (visible, g_str_equal (g_variant_get_string (format, NULL), wanted));
  return TRUE;
}

void
ogden_export_popover_attach (GtkMenuButton *button, gpointer unused)
{
  static const char *const formats[] = { "svg", "pdf", "png", "tex", "dot", "html", "txt", NULL };
  static const char *const flags[][2] = {
    { "all-steps" }, { "blank" }, { "caption" }, { "live-text", "svg" }, { "standalone", "tex" },
  };
  static const char *const sizes[] = { "width", "font-size" };
  static const char *const buttons[] = { "save", "copy", "command" };
  GSettings *settings = ogden_get_settings ();
  g_autoptr (GtkBuilder) builder = NULL;
  GObject *popover;

  if (gtk_menu_button_get_popover (button) != NULL)
    return;
  builder = gtk_builder_new_from_resource (OGDEN_RESOURCE ("export-popover.ui"));
  popover = gtk_builder_get_object (builder, "popover");
  ogden_bind_choice ("format", gtk_builder_get_object (builder, "format"), formats);
  for (guint i = 0; i < G_N_ELEMENTS (flags); i++)
    {
      GObject *check = gtk_builder_get_object (builder, flags[i][0]);

      g_settings_bind (settings, flags[i][0], check, "active", G_SETTINGS_BIND_DEFAULT);
      if (flags[i][1] != NULL)
        g_settings_bind_with_mapping (settings, "format", check, "visible", G_SETTINGS_BIND_GET, is_format, NULL,
                                      (gpointer) flags[i][1], NULL);
    }
  for (guint i = 0; i < G_N_ELEMENTS (sizes); i++)
    {
      GObject *spin = gtk_builder_get_object (builder, sizes[i]);

      g_signal_connect (spin, "output", G_CALLBACK (write_size), NULL);
      g_signal_connect (spin, "input", G_CALLBACK (read_size), NULL);
      g_settings_bind (settings, sizes[i], spin, "value", G_SETTINGS_BIND_DEFAULT);
      write_size (GTK_SPIN_BUTTON (spin));
    }
  for (guint i = 0; i < G_N_ELEMENTS (buttons); i++)
    ogden_connect (gtk_builder_get_object (builder, buttons[i]), "clicked", gtk_popover_popdown, popover);
  gtk_menu_button_set_popover (button, GTK_WIDGET (popover));
}
