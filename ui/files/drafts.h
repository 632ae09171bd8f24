/* The state file, which holds every tab, saved or not. Each running Ogden locks one for itself. */
#pragma once

#include <json-glib/json-glib.h>

typedef struct _OgdenDrafts OgdenDrafts;

/* Takes over the state files that no running Ogden holds, and adds their tabs to @tabs. A file that is damaged, or of
 * a later version, is left as it is, and @error names it. */
OgdenDrafts *ogden_drafts_open (JsonArray *tabs, GError **error);
OgdenDrafts *ogden_drafts_ref (OgdenDrafts *drafts);
void ogden_drafts_unref (OgdenDrafts *drafts);
/* From any thread. Of two calls that overlap, that with the higher @serial wins. */
gboolean ogden_drafts_write (OgdenDrafts *drafts, JsonArray *tabs, guint64 serial, GError **error);

/* NULL unless the file holds an object. The caller owns it. */
JsonObject *ogden_json_read_object (const char *path);
/* These give "", FALSE, 0 or NULL for a member that is missing or of another type. @object may be NULL. */
const char *ogden_json_get_string (JsonObject *object, const char *name);
gboolean ogden_json_get_flag (JsonObject *object, const char *name);
gint64 ogden_json_get_number (JsonObject *object, const char *name);
JsonObject *ogden_json_get_object (JsonObject *object, const char *name);
JsonArray *ogden_json_get_array (JsonObject *object, const char *name);
