/* Preferences live in a key file, so that they are kept where no settings service runs. */
#include "services/services.h"

#define G_SETTINGS_ENABLE_BACKEND
#include <gio/gsettingsbackend.h>

#include "base/file.h"

static GSettings *settings;
static OgdenLayouter *layouter;

static GSettingsSchema *
find_schema (void)
{
  g_autofree char *compiled = ogden_find_own_file ("data", OGDEN_DATADIR "/glib-2.0/schemas", "gschemas.compiled");
  g_autofree char *folder = g_path_get_dirname (compiled);
  g_autoptr (GSettingsSchemaSource) own = g_settings_schema_source_new_from_directory (folder, NULL, TRUE, NULL);
  GSettingsSchemaSource *source = own != NULL ? own : g_settings_schema_source_get_default ();
  GSettingsSchema *schema = source != NULL ? g_settings_schema_source_lookup (source, OGDEN_APP_ID, TRUE) : NULL;

  if (schema == NULL)
    g_error ("The settings schema is missing. Run: glib-compile-schemas %s", folder);
  return schema;
}

/* Release 1.0 had a flag where there is now a choice of themes. */
static void
migrate (void)
{
  if (!g_settings_get_boolean (settings, "grey"))
    return;
  g_settings_set_string (settings, "theme", "grey");
  g_settings_reset (settings, "grey");
}

GSettings *
ogden_get_settings (void)
{
  if (settings == NULL)
    {
      g_autofree char *path = g_build_filename (g_get_user_config_dir (), "ogden", "settings.ini", NULL);
      g_autoptr (GSettingsSchema) schema = find_schema ();
      GSettingsBackend *backend = g_keyfile_settings_backend_new (path, OGDEN_RESOURCE (""), "Ogden");

      settings = g_settings_new_full (schema, backend, NULL);
      g_object_unref (backend);
      migrate ();
    }
  return settings;
}

OgdenLayouter *
ogden_get_layouter (void)
{
  if (layouter == NULL)
    layouter = ogden_layouter_new ();
  return layouter;
}

void
ogden_services_stop (void)
{
  g_clear_object (&settings);
  g_clear_pointer (&layouter, ogden_layouter_free);
}
