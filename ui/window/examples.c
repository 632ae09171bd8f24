/* views.ini has a group for each example that is best seen in another view than its first: the settings of a link, and
 * perhaps the examples to put in the panes. */
#include "window/examples.h"

#include "files/shipped.h"
#include "services/services.h"

static void
show_in (OgdenEditorPane *pane, const char *name)
{
  g_autofree char *text = ogden_shipped_dup_text ("examples", name);
  g_autofree char *title = ogden_dup_comment (text, 0);

  ogden_editor_pane_show_text (pane, title, text);
}

void
ogden_example_show (const char *name, OgdenTab *tab)
{
  g_auto (GStrv) names = ogden_shipped_list ("examples");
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
