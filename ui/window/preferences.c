/* Each row is bound to its setting. */
#include "window/preferences.h"

#include "services/services.h"
#include "widgets/widgets.h"

static void
font_chosen (GtkFontChooser *chooser)
{
  PangoFontFamily *family = gtk_font_chooser_get_font_family (chooser);

  if (family != NULL)
    g_settings_set_string (ogden_get_settings (), "font", pango_font_family_get_name (family));
}

static void
show_font (GtkFontChooser *chooser)
{
  g_autofree char *family = g_settings_get_string (ogden_get_settings (), "font");
  g_autofree char *font = g_strconcat (*family != '\0' ? family : "CMU Serif", ", 12", NULL);

  gtk_font_chooser_set_font (chooser, font);
}

static void
reset_font (void)
{
  g_settings_reset (ogden_get_settings (), "font");
}

void
ogden_preferences_show (GtkWindow *parent)
{
  static const char *const empties[] = { "ε", "λ", NULL };
  static const char *const letters[] = { "u,x,z,y,v", "u,v,w,x,y", "u,v,x,y,z", "x1,y1,z,y2,x2", NULL };
  static const char *const styles[] = { "system", "light", "dark", NULL };
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (OGDEN_RESOURCE ("preferences.ui"));
  GtkWindow *window = GTK_WINDOW (gtk_builder_get_object (builder, "window"));
  GObject *font = gtk_builder_get_object (builder, "font");

  ogden_bind_choice ("empty", gtk_builder_get_object (builder, "empty"), empties);
  ogden_bind_choice ("letters", gtk_builder_get_object (builder, "letters"), letters);
  ogden_bind_choice ("style", gtk_builder_get_object (builder, "style"), styles);
  g_settings_bind (ogden_get_settings (), "grey", gtk_builder_get_object (builder, "colour"), "active",
                   G_SETTINGS_BIND_INVERT_BOOLEAN);
  show_font (GTK_FONT_CHOOSER (font));
  ogden_connect (ogden_get_settings (), "changed::font", show_font, font);
  g_signal_connect (font, "font-set", G_CALLBACK (font_chosen), NULL);
  g_signal_connect (gtk_builder_get_object (builder, "reset"), "clicked", reset_font, NULL);
  gtk_window_set_transient_for (window, parent);
  gtk_window_present (window);
}
