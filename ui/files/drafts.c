/* tabs-N.json is {"version": 1, "tabs": […]}, and tabs-N.lock is locked for as long as its Ogden runs. The kernel
 * frees the lock however that ends. */
#include "files/drafts.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#include "base/file.h"

#define VERSION 1
#define MAX_FILES 32

struct _OgdenDrafts
{
  GMutex lock;
  guint64 serial;
  char *path;
  GPtrArray *adopted; /* other files, which go once their tabs are safe in ours */
  GArray *locks;
};

static JsonNode *
get_member (JsonObject *object, const char *name, GType type)
{
  JsonNode *node = object != NULL ? json_object_get_member (object, name) : NULL;

  return node != NULL && json_node_get_value_type (node) == type ? node : NULL;
}

const char *
ogden_json_get_string (JsonObject *object, const char *name)
{
  JsonNode *node = get_member (object, name, G_TYPE_STRING);

  return node != NULL && g_utf8_validate (json_node_get_string (node), -1, NULL) ? json_node_get_string (node) : "";
}

gboolean
ogden_json_get_flag (JsonObject *object, const char *name)
{
  JsonNode *node = get_member (object, name, G_TYPE_BOOLEAN);

  return node != NULL && json_node_get_boolean (node);
}

gint64
ogden_json_get_number (JsonObject *object, const char *name)
{
  JsonNode *node = get_member (object, name, G_TYPE_INT64);

  return node != NULL ? json_node_get_int (node) : 0;
}

JsonObject *
ogden_json_get_object (JsonObject *object, const char *name)
{
  JsonNode *node = get_member (object, name, JSON_TYPE_OBJECT);

  return node != NULL ? json_node_get_object (node) : NULL;
}

JsonArray *
ogden_json_get_array (JsonObject *object, const char *name)
{
  JsonNode *node = get_member (object, name, JSON_TYPE_ARRAY);

  return node != NULL ? json_node_get_array (node) : NULL;
}

JsonObject *
ogden_json_read_object (const char *path)
{
  g_autoptr (JsonParser) parser = json_parser_new ();
  JsonNode *root = json_parser_load_from_file (parser, path, NULL) ? json_parser_get_root (parser) : NULL;

  return root != NULL && JSON_NODE_HOLDS_OBJECT (root) ? json_node_dup_object (root) : NULL;
}

static gboolean
read_tabs (const char *path, JsonArray *tabs)
{
  g_autoptr (JsonObject) state = ogden_json_read_object (path);
  JsonArray *found = ogden_json_get_array (state, "tabs");

  if (ogden_json_get_number (state, "version") != VERSION || found == NULL)
    return FALSE;
  for (guint i = 0; i < json_array_get_length (found); i++)
    if (JSON_NODE_HOLDS_OBJECT (json_array_get_element (found, i)))
      json_array_add_object_element (tabs, json_object_ref (json_array_get_object_element (found, i)));
  return TRUE;
}

/* FALSE only if another Ogden has it: on a file system with no locks, drafts are still worth keeping. */
static gboolean
take_lock (OgdenDrafts *drafts, const char *path)
{
  int file = open (path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);

  if (file < 0)
    return TRUE;
  g_array_append_val (drafts->locks, file);
  return flock (file, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

OgdenDrafts *
ogden_drafts_open (JsonArray *tabs, GError **error)
{
  OgdenDrafts *drafts = g_atomic_rc_box_new0 (OgdenDrafts);
  g_autofree char *folder = g_build_filename (g_get_user_state_dir (), "ogden", NULL);

  g_mutex_init (&drafts->lock);
  drafts->adopted = g_ptr_array_new_with_free_func (g_free);
  drafts->locks = g_array_new (FALSE, FALSE, sizeof (int));
  g_mkdir_with_parents (folder, 0700);
  for (guint n = 1; n <= MAX_FILES || drafts->path == NULL; n++)
    {
      g_autofree char *path = g_strdup_printf ("%s/tabs-%u.json", folder, n);
      g_autofree char *lock = g_strdup_printf ("%s/tabs-%u.lock", folder, n);
      gboolean exists = g_file_test (path, G_FILE_TEST_EXISTS);

      if ((!exists && drafts->path != NULL) || !take_lock (drafts, lock))
        continue;
      if (exists && !read_tabs (path, tabs))
        {
          g_clear_error (error);
          g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                       _ ("The drafts in “%s” are damaged, or come from a newer Ogden. They are left as they are."),
                       path);
        }
      else if (drafts->path == NULL)
        drafts->path = g_steal_pointer (&path);
      else
        g_ptr_array_add (drafts->adopted, g_steal_pointer (&path));
    }
  return drafts;
}

OgdenDrafts *
ogden_drafts_ref (OgdenDrafts *drafts)
{
  return g_atomic_rc_box_acquire (drafts);
}

static void
drafts_clear (gpointer data)
{
  OgdenDrafts *drafts = data;

  for (guint i = 0; i < drafts->locks->len; i++)
    close (g_array_index (drafts->locks, int, i));
  g_array_unref (drafts->locks);
  g_ptr_array_unref (drafts->adopted);
  g_free (drafts->path);
  g_mutex_clear (&drafts->lock);
}

void
ogden_drafts_unref (OgdenDrafts *drafts)
{
  g_atomic_rc_box_release_full (drafts, drafts_clear);
}

gboolean
ogden_drafts_write (OgdenDrafts *drafts, JsonArray *tabs, guint64 serial, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&drafts->lock);
  g_autoptr (JsonNode) root = json_node_new (JSON_NODE_OBJECT);
  g_autoptr (GBytes) bytes = NULL;
  JsonObject *state = json_object_new ();

  json_node_take_object (root, state);
  if (serial < drafts->serial)
    return TRUE;
  drafts->serial = serial;
  json_object_set_int_member (state, "version", VERSION);
  json_object_set_array_member (state, "tabs", json_array_ref (tabs));
  bytes = ogden_take_text (json_to_string (root, TRUE));
  if (!ogden_store_file (drafts->path, bytes, error))
    return FALSE;
  for (guint i = 0; i < drafts->adopted->len; i++)
    g_unlink (drafts->adopted->pdata[i]);
  g_ptr_array_set_size (drafts->adopted, 0);
  return TRUE;
}
