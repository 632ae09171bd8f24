/* The list is a preference, so the window need not read the desktop's whole history at its start. */
#include "files/recent.h"

#include "services/services.h"
#include "widgets/widgets.h"

#define MAX_RECENT 10

void
ogden_recent_add (const char *path)
{
  g_auto (GStrv) old = g_settings_get_strv (ogden_get_settings (), "recent");
  g_autofree char *uri = g_filename_to_uri (path, NULL, NULL);
  const char *uris[MAX_RECENT + 1] = { uri };

  for (guint i = 0, n = 1; uri != NULL && old[i] != NULL && n < MAX_RECENT; i++)
    if (!g_str_equal (old[i], uri))
      uris[n++] = old[i];
  if (uri != NULL && g_strcmp0 (old[0], uri) != 0)
    g_settings_set_strv (ogden_get_settings (), "recent", uris);
}

static void
fill (GMenu *menu)
{
  g_auto (GStrv) uris = g_settings_get_strv (ogden_get_settings (), "recent");

  g_menu_remove_all (menu);
  for (char **uri = uris; *uri != NULL; uri++)
    {
      g_autofree char *path = g_filename_from_uri (*uri, NULL, NULL);
      g_autofree char *name = path != NULL ? g_filename_display_basename (path) : NULL;
      g_autofree char *action = g_strconcat ("win.open-uri::", *uri, NULL);

      if (name != NULL)
        ogden_menu_append_text (menu, name, action);
    }
}

void
ogden_recent_fill (GMenu *menu)
{
  ogden_connect (ogden_get_settings (), "changed::recent", fill, menu);
  fill (menu);
}
