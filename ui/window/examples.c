/* views.ini has a group for each example that is best seen in another view than its first: the settings of a link, and
 * perhaps the examples to put in the panes. */
#include "window/examples.h"

#include "services/services.h"

#define FOLDER OGDEN_RESOURCE ("examples/")
#define COMMENT "// "

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

char **
ogden_examples_list (void)
{
  char **names = g_resources_enumerate_children (FOLDER, 0, NULL);

  qsort (names, g_strv_length (names), sizeof *names, compare_names);
  return names;
}

char *
ogden_example_dup_text (const char *name)
{
  g_autofree char *path = g_strconcat (FOLDER, name, NULL);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, 0, NULL);
  g_auto (GStrv) lines = g_strsplit (bytes != NULL ? g_bytes_get_data (bytes, NULL) : "", "\n", -1);

  for (char **line = lines; *line != NULL; line++)
    if (g_str_has_prefix (*line, COMMENT))
      {
        g_autofree char *english = *line;

        *line = g_strconcat (COMMENT, _ (english + strlen (COMMENT)), NULL);
      }
  return g_strjoinv ("\n", lines);
}

char *
ogden_example_dup_comment (const char *text, guint number)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);

  for (guint i = 0; lines[i] != NULL && g_str_has_prefix (lines[i], COMMENT); i++)
    if (i == number)
      return g_strdup (lines[i] + strlen (COMMENT));
  return g_strdup ("");
}

static void
show_in (OgdenEditorPane *pane, const char *name)
{
  g_autofree char *text = ogden_example_dup_text (name);
  g_autofree char *title = ogden_example_dup_comment (text, 0);

  ogden_editor_pane_show_text (pane, title, text);
}

void
ogden_example_show (const char *name, OgdenTab *tab)
{
  g_auto (GStrv) names = ogden_examples_list ();
  g_autoptr (GBytes) bytes = g_resources_lookup_data (OGDEN_RESOURCE ("views.ini"), 0, NULL);
  g_autoptr (GKeyFile) views = g_key_file_new ();
  g_auto (GStrv) keys = NULL;

  name = name != NULL ? name : names[0];
  show_in (ogden_tab_get_pane (tab, 0), name);
  g_key_file_load_from_bytes (views, bytes, G_KEY_FILE_NONE, NULL);
  keys = g_key_file_get_keys (views, name, NULL, NULL);
  for (char **key = keys; key != NULL && *key != NULL; key++)
    {
      g_autofree char *value = g_key_file_get_string (views, name, *key, NULL);

      if (g_str_equal (*key, "first"))
        show_in (ogden_tab_get_pane (tab, 0), value);
      else if (g_str_equal (*key, "second"))
        {
          show_in (ogden_tab_get_pane (tab, 1), value);
          ogden_session_show_second (ogden_tab_get_session (tab), TRUE);
        }
      else
        ogden_session_apply (ogden_tab_get_session (tab), (const char *const[]){ *key, value, NULL });
    }
}
