/* They are resources, in English. */
#include "files/shipped.h"

#include "services/services.h"

#define COMMENT "// "

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

char **
ogden_shipped_list (const char *folder)
{
  g_autofree char *path = g_strconcat (OGDEN_RESOURCE (""), folder, NULL);
  char **names = g_resources_enumerate_children (path, 0, NULL);

  qsort (names, g_strv_length (names), sizeof *names, compare_names);
  return names;
}

char *
ogden_shipped_dup_text (const char *folder, const char *name)
{
  static const char *const starts[] = { COMMENT, "%task " };
  g_autofree char *path = g_strconcat (OGDEN_RESOURCE (""), folder, "/", name, NULL);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, 0, NULL);
  g_auto (GStrv) lines = g_strsplit (bytes != NULL ? g_bytes_get_data (bytes, NULL) : "", "\n", -1);

  for (char **line = lines; *line != NULL; line++)
    for (guint i = 0; i < G_N_ELEMENTS (starts); i++)
      if (g_str_has_prefix (*line, starts[i]))
        {
          g_autofree char *english = *line;

          *line = g_strconcat (starts[i], _ (english + strlen (starts[i])), NULL);
        }
  return g_strjoinv ("\n", lines);
}

char *
ogden_dup_comment (const char *text, guint number)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);

  for (guint i = 0; lines[i] != NULL && g_str_has_prefix (lines[i], COMMENT); i++)
    if (i == number)
      return g_strdup (lines[i] + strlen (COMMENT));
  return g_strdup ("");
}
