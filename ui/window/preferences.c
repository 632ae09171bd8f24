/* Each row is bound to its setting. */
#include "window/preferences.h"

#include "services/services.h"
#include "widgets/widgets.h"

#define DEFAULT_FAMILY "CMU Serif"

static char *
dup_family (void)
{
  g_autofree char *family = g_settings_get_string (ogden_get_settings (), "font");

  return g_strdup (*family != '\0' ? family : DEFAULT_FAMILY);
}

/* This also runs when the button is set from the preference, which must then stay as it is. */
static void
font_changed (GObject *button)
{
  g_autofree char *stored = dup_family ();
  g_autoptr (PangoFontDescription) font = NULL;
  const char *family;

  g_object_get (button, "font-desc", &font, NULL);
  family = font != NULL ? pango_font_description_get_family (font) : NULL;
  if (family != NULL && !g_str_equal (family, stored))
    g_settings_set_string (ogden_get_settings (), "font", family);
}

static void
show_font (GtkWidget *button)
{
  g_autofree char *family = dup_family ();
  g_autoptr (PangoFontDescription) font = pango_font_description_from_string ("12");

  pango_font_description_set_family (font, family);
  g_object_set (button, "font-desc", font, NULL);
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
  GtkWidget *font = ogden_font_button_new ();

  ogden_bind_choice ("empty", gtk_builder_get_object (builder, "empty"), empties);
  ogden_bind_choice ("letters", gtk_builder_get_object (builder, "letters"), letters);
  ogden_bind_choice ("style", gtk_builder_get_object (builder, "style"), styles);
  g_settings_bind (ogden_get_settings (), "grey", gtk_builder_get_object (builder, "colour"), "active",
                   G_SETTINGS_BIND_INVERT_BOOLEAN);
  ogden_widget_set_name_for_reader (font, _ ("Font"));
  adw_bin_set_child (ADW_BIN (gtk_builder_get_object (builder, "font")), font);
  show_font (font);
  ogden_connect (ogden_get_settings (), "changed::font", show_font, font);
  g_signal_connect (font, "notify::font-desc", G_CALLBACK (font_changed), NULL);
  g_signal_connect (gtk_builder_get_object (builder, "reset"), "clicked", reset_font, NULL);
  ogden_show_page (parent, _ ("Preferences"), ADW_PREFERENCES_PAGE (gtk_builder_get_object (builder, "page")), FALSE);
}
