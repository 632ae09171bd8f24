/* The first digit of an exercise's name is its topic, and its second comment its level. */
#include "tab/exercise-list.h"

#include "files/drafts.h"
#include "files/progress.h"
#include "files/shipped.h"
#include "topics/practice/variants.h"
#include "widgets/widgets.h"

#define FOLDER "exercises"
#define MAX_SEED 100000

static const OgdenChoice *
find_topic (const char *key)
{
  for (const OgdenChoice *topic = ogden_exercise_topics; topic->name != NULL; topic++)
    if (g_str_has_prefix (key, topic->name) && key[strlen (topic->name)] == ' ')
      return topic;
  return NULL;
}

static char *
make_key (const OgdenChoice *topic)
{
  return g_strdup_printf ("%s %d", topic->name, g_random_int_range (1, MAX_SEED));
}

char *
ogden_exercise_dup_text (const char *key)
{
  const OgdenChoice *topic = find_topic (key);

  return topic != NULL ? ogden_make_exercise (topic->name, g_ascii_strtoull (strchr (key, ' '), NULL, 10))
                       : ogden_shipped_dup_text (FOLDER, key);
}

char *
ogden_exercise_dup_next (const char *key)
{
  g_auto (GStrv) names = ogden_shipped_list (FOLDER);

  for (char **name = names; *name != NULL; name++)
    if (g_str_equal (*name, key))
      return g_strdup (name[1]);
  return find_topic (key) != NULL ? make_key (find_topic (key)) : NULL;
}

static void
chosen (GtkWidget *owner, GtkWidget *row)
{
  g_autofree char *key = g_strdup (g_object_get_data (G_OBJECT (row), "key"));

  if (GTK_IS_WINDOW (owner))
    ogden_close_dialog (row);
  gtk_widget_activate_action (owner, "win.exercise", "s", key);
}

static void
add_row (AdwPreferencesGroup *group, GtkWidget *owner, const char *title, const char *key, const char *level,
         JsonObject *record)
{
  g_autofree char *markup = g_markup_escape_text (title, -1);
  AdwActionRow *row = g_object_new (ADW_TYPE_ACTION_ROW, "title", markup, "activatable", TRUE, NULL);
  gboolean solved = ogden_json_get_flag (record, "solved");

  if (record != NULL)
    adw_action_row_add_suffix (row, g_object_new (GTK_TYPE_LABEL, "label", solved ? _ ("✓ Solved") : _ ("Begun"),
                                                  "css-classes",
                                                  (const char *[]){ solved ? "success" : "warning", NULL }, NULL));
  adw_action_row_add_suffix (row, g_object_new (GTK_TYPE_LABEL, "label", level, "width-chars", 8, "xalign", 1.0,
                                                "css-classes", (const char *[]){ "dim-label", NULL }, NULL));
  g_object_set_data_full (G_OBJECT (row), "key", g_strdup (key), g_free);
  ogden_connect (row, "activated", chosen, owner);
  adw_preferences_group_add (group, GTK_WIDGET (row));
}

static AdwPreferencesGroup *
list_topic (GtkWidget *owner, int digit, const char *title, JsonObject *progress)
{
  AdwPreferencesGroup *group = g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", title, NULL);
  g_auto (GStrv) names = ogden_shipped_list (FOLDER);
  g_autofree char *count = NULL;
  guint n_exercises = 0, n_solved = 0;

  for (char **name = names; *name != NULL; name++)
    if (g_ascii_digit_value (**name) == digit)
      {
        g_autofree char *text = ogden_shipped_dup_text (FOLDER, *name);
        g_autofree char *own_title = ogden_dup_comment (text, 0), *level = ogden_dup_comment (text, 1);

        add_row (group, owner, own_title, *name, level, ogden_json_get_object (progress, *name));
        n_exercises++;
        n_solved += ogden_json_get_flag (ogden_json_get_object (progress, *name), "solved");
      }
  count = g_strdup_printf (_ ("Solved: %u of %u"), n_solved, n_exercises);
  adw_preferences_group_set_header_suffix (
      group, g_object_new (GTK_TYPE_LABEL, "label", count, "css-classes", (const char *[]){ "dim-label", NULL }, NULL));
  return group;
}

AdwPreferencesPage *
ogden_exercise_list_new (GtkWidget *owner)
{
  static const char *const titles[] = { N_ ("Grammars and Trees"),
                                        N_ ("Normal Forms"),
                                        N_ ("Parsing"),
                                        N_ ("Finite Automata"),
                                        N_ ("Pushdown Automata and Turing Machines"),
                                        N_ ("Pumping") };
  AdwPreferencesPage *page = ADW_PREFERENCES_PAGE (adw_preferences_page_new ());
  AdwPreferencesGroup *fresh = g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", _ ("A New Exercise Each Time"), NULL);
  g_autoptr (JsonObject) progress = ogden_progress_read ();

  for (guint i = 0; i < G_N_ELEMENTS (titles); i++)
    adw_preferences_page_add (page, list_topic (owner, (int) i + 1, _ (titles[i]), progress));
  for (const OgdenChoice *topic = ogden_exercise_topics; topic->name != NULL; topic++)
    {
      g_autofree char *key = make_key (topic);

      add_row (fresh, owner, _ (topic->title), key, "", NULL);
    }
  adw_preferences_page_add (page, fresh);
  return page;
}
