/* The first digit of an example's name is its topic. */
#include "window/gallery.h"

#include "files/shipped.h"
#include "widgets/widgets.h"

static void
chosen (GtkWindow *parent, GtkWidget *row)
{
  g_autofree char *name = g_strdup (g_object_get_data (G_OBJECT (row), "name"));

  ogden_close_dialog (row);
  gtk_widget_activate_action (GTK_WIDGET (parent), "win.example", "s", name);
}

static GtkWidget *
row_new (GtkWindow *parent, const char *name)
{
  g_autofree char *text = ogden_shipped_dup_text ("examples", name);
  g_autofree char *title = ogden_dup_comment (text, 0);
  g_autofree char *remark = ogden_dup_comment (text, 1);
  g_autofree char *title_markup = g_markup_escape_text (title, -1);
  g_autofree char *remark_markup = g_markup_escape_text (remark, -1);
  GtkWidget *row =
      g_object_new (ADW_TYPE_ACTION_ROW, "title", title_markup, "subtitle", remark_markup, "activatable", TRUE, NULL);

  g_object_set_data_full (G_OBJECT (row), "name", g_strdup (name), g_free);
  ogden_connect (row, "activated", chosen, parent);
  return row;
}

void
ogden_gallery_show (GtkWindow *parent)
{
  static const char *const topics[] = {
    [1] = N_ ("Grammars and Trees"),  [3] = N_ ("Normal Forms"),    [4] = N_ ("Automata"), [5] = N_ ("Pumping"),
    [6] = N_ ("Combining Languages"), [7] = N_ ("Turing Machines"),
  };
  AdwPreferencesPage *page = ADW_PREFERENCES_PAGE (adw_preferences_page_new ());
  g_auto (GStrv) names = ogden_shipped_list ("examples");

  for (guint topic = 0; topic < G_N_ELEMENTS (topics); topic++)
    if (topics[topic] != NULL)
      {
        AdwPreferencesGroup *group = g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", _ (topics[topic]), NULL);

        for (char **name = names; *name != NULL; name++)
          if (g_ascii_digit_value (**name) == (int) topic)
            adw_preferences_group_add (group, row_new (parent, *name));
        adw_preferences_page_add (page, group);
      }
  ogden_show_page (parent, _ ("Examples"), page, TRUE);
}
