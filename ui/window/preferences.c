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

static gboolean
is_own_style (GValue *sensitive, GVariant *textbook, gpointer unused)
{
  g_value_set_boolean (sensitive, ogden_style_find (g_variant_get_string (textbook, NULL)) == ogden_styles ());
  return TRUE;
}

/* A textbook decides the rows below it. */
static void
bind_textbook (GtkBuilder *builder)
{
  static const char *const decided[] = { "empty", "letters" };
  GObject *row = gtk_builder_get_object (builder, "textbook");
  g_autoptr (GtkStringList) titles = gtk_string_list_new (NULL);
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();

  for (const OgdenStyle *style = ogden_styles (); style->name != NULL; style++)
    {
      gtk_string_list_append (titles, _ (style->title));
      g_strv_builder_add (names, style->name);
    }
  adw_combo_row_set_model (ADW_COMBO_ROW (row), G_LIST_MODEL (titles));
  g_object_set_data_full (row, "names", g_strv_builder_end (names), (GDestroyNotify) g_strfreev);
  ogden_bind_choice ("textbook", row, g_object_get_data (row, "names"));
  for (guint i = 0; i < G_N_ELEMENTS (decided); i++)
    g_settings_bind_with_mapping (ogden_get_settings (), "textbook", gtk_builder_get_object (builder, decided[i]),
                                  "sensitive", G_SETTINGS_BIND_GET | G_SETTINGS_BIND_NO_SENSITIVITY, is_own_style, NULL,
                                  NULL, NULL);
}

void
ogden_preferences_show (GtkWindow *parent)
{
  static const char *const empties[] = { "ε", "λ", NULL };
  static const char *const letters[] = { "u,x,z,y,v", "u,v,w,x,y", "u,v,x,y,z", "x1,y1,z,y2,x2", NULL };
  static const char *const themes[] = { "print", "grey", "dark", NULL };
  static const char *const styles[] = { "system", "light", "dark", NULL };
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (OGDEN_RESOURCE ("preferences.ui"));
  GtkWidget *font = ogden_font_button_new ();

  ogden_bind_choice ("empty", gtk_builder_get_object (builder, "empty"), empties);
  ogden_bind_choice ("letters", gtk_builder_get_object (builder, "letters"), letters);
  ogden_bind_choice ("style", gtk_builder_get_object (builder, "style"), styles);
  ogden_bind_choice ("theme", gtk_builder_get_object (builder, "theme"), themes);
  bind_textbook (builder);
  ogden_widget_set_name_for_reader (font, _ ("Font"));
  adw_bin_set_child (ADW_BIN (gtk_builder_get_object (builder, "font")), font);
  show_font (font);
  ogden_connect (ogden_get_settings (), "changed::font", show_font, font);
  g_signal_connect (font, "notify::font-desc", G_CALLBACK (font_changed), NULL);
  g_signal_connect (gtk_builder_get_object (builder, "reset"), "clicked", reset_font, NULL);
  ogden_show_page (parent, _ ("Preferences"), ADW_PREFERENCES_PAGE (gtk_builder_get_object (builder, "page")), FALSE);
}
