/* The file that remembers which exercises are solved, and the answers. */
#include "base/error.h"
#include "files/drafts.h"
#include "files/progress.h"

#define VERSION_1 "{\"version\": 1, \"exercises\": {\"12-palindromes\": {\"solved\": true, \"answer\": \"S -> ε\"}}}"

static char *
put_file (const char *text)
{
  g_autofree char *folder = g_build_filename (g_get_user_state_dir (), "ogden", NULL);
  char *path = g_build_filename (folder, "progress.json", NULL);

  g_mkdir_with_parents (folder, 0700);
  g_assert_true (g_file_set_contents (path, text, -1, NULL));
  return path;
}

static void
assert_progress (const char *key, const char *answer, gboolean solved)
{
  g_autoptr (JsonObject) exercises = ogden_progress_read ();
  JsonObject *record = ogden_json_get_object (exercises, key);

  g_assert_cmpstr (ogden_json_get_string (record, "answer"), ==, answer);
  g_assert_cmpint (ogden_json_get_flag (record, "solved"), ==, solved);
}

static void
test_version_1_opens_and_is_added_to (void)
{
  g_autofree char *path = put_file (VERSION_1), *text = NULL;

  assert_progress ("12-palindromes", "S -> ε", TRUE);
  ogden_progress_note ("11-twice", "S -> aSb", FALSE);
  ogden_progress_note ("12-palindromes", "S -> a", FALSE);
  g_assert_true (ogden_progress_write (NULL));
  assert_progress ("11-twice", "S -> aSb", FALSE);
  assert_progress ("12-palindromes", "S -> a", TRUE);
  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  g_assert_nonnull (strstr (text, "S -> aSb"));
}

static void
test_a_newer_or_damaged_file_is_left_alone (void)
{
  static const char *const texts[] = { "{\"version\": 2, \"exercises\": {}}", "[]", "{\"version\": 1}" };

  ogden_progress_note ("10-more-a", "S -> a", FALSE);
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autofree char *path = put_file (texts[i]), *after = NULL;
      g_autoptr (GError) error = NULL;

      g_assert_false (ogden_progress_write (&error));
      g_assert_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT);
      g_assert_true (g_file_get_contents (path, &after, NULL, NULL));
      g_assert_cmpstr (after, ==, texts[i]);
      assert_progress ("10-more-a", "S -> a", FALSE);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
  g_test_add_func ("/progress/version-1-opens-and-is-added-to", test_version_1_opens_and_is_added_to);
  g_test_add_func ("/progress/a-newer-or-damaged-file-is-left-alone", test_a_newer_or_damaged_file_is_left_alone);
  return g_test_run ();
}
