/* progress.json is {"version": 1, "exercises": {KEY: {"solved": true, "answer": TEXT}}}. */
#include "files/progress.h"

#include "base/file.h"
#include "files/drafts.h"

#define VERSION 1

typedef struct
{
  char *answer;
  gboolean solved;
} Note;

static GMutex notes_lock, file_lock;
static GHashTable *notes; /* those that may not be in the file yet */
static guint64 n_noted, n_written;

static char *
dup_path (void)
{
  return g_build_filename (g_get_user_state_dir (), "ogden", "progress.json", NULL);
}

/* NULL if there is a file that cannot be read. */
static JsonObject *
read_file (void)
{
  g_autofree char *path = dup_path ();
  g_autoptr (JsonObject) state = ogden_json_read_object (path);
  JsonObject *exercises = ogden_json_get_object (state, "exercises");

  if (exercises != NULL && ogden_json_get_number (state, "version") == VERSION)
    return json_object_ref (exercises);
  return g_file_test (path, G_FILE_TEST_EXISTS) ? NULL : json_object_new ();
}

/* Returns how many times something has been noted. */
static guint64
add_notes (JsonObject *exercises)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&notes_lock);
  GHashTableIter each;
  gpointer key, value;

  if (notes != NULL)
    for (g_hash_table_iter_init (&each, notes); g_hash_table_iter_next (&each, &key, &value);)
      {
        const Note *note = value;
        JsonObject *record = json_object_new ();

        json_object_set_boolean_member (
            record, "solved", note->solved || ogden_json_get_flag (ogden_json_get_object (exercises, key), "solved"));
        json_object_set_string_member (record, "answer", note->answer);
        json_object_set_object_member (exercises, key, record);
      }
  return n_noted;
}

JsonObject *
ogden_progress_read (void)
{
  JsonObject *exercises = read_file ();

  exercises = exercises != NULL ? exercises : json_object_new ();
  add_notes (exercises);
  return exercises;
}

static void
note_free (gpointer data)
{
  g_free (((Note *) data)->answer);
  g_free (data);
}

void
ogden_progress_note (const char *key, const char *answer, gboolean solved)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&notes_lock);
  const Note *old;

  if (notes == NULL)
    notes = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, note_free);
  old = g_hash_table_lookup (notes, key);
  if (old != NULL && g_str_equal (old->answer, answer) && (old->solved || !solved))
    return;
  g_hash_table_insert (notes, g_strdup (key),
                       g_memdup2 (&(Note){ g_strdup (answer), solved || (old != NULL && old->solved) }, sizeof (Note)));
  n_noted++;
}

static gboolean
has_news (void)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&notes_lock);

  return n_noted > n_written;
}

gboolean
ogden_progress_write (GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&file_lock);
  g_autoptr (JsonNode) root = json_node_new (JSON_NODE_OBJECT);
  g_autofree char *path = dup_path (), *folder = g_path_get_dirname (path);
  g_autoptr (GBytes) bytes = NULL;
  JsonObject *state = json_object_new (), *exercises;
  guint64 serial;

  json_node_take_object (root, state);
  if (!has_news ())
    return TRUE;
  exercises = read_file ();
  if (exercises == NULL)
    return ogden_fail (error, OGDEN_ERROR_INPUT,
                       _ ("The progress in “%s” is damaged, or comes from a newer Ogden. It is left as it is."), path);
  serial = add_notes (exercises);
  json_object_set_int_member (state, "version", VERSION);
  json_object_set_object_member (state, "exercises", exercises);
  bytes = ogden_take_text (json_to_string (root, TRUE));
  g_mkdir_with_parents (folder, 0700);
  if (!ogden_store_file (path, bytes, error))
    return FALSE;
  g_mutex_lock (&notes_lock);
  n_written = serial;
  if (n_noted == serial)
    g_hash_table_remove_all (notes);
  g_mutex_unlock (&notes_lock);
  return TRUE;
}
