/* Opening and saving a document without losing what another program wrote. */
#include "files/disk.h"

typedef struct
{
  char *text;
  char *checksum;
  gboolean foreign, missing, conflict, failed;
} Result;

static void
result_clear (Result *result)
{
  g_free (result->text);
  g_free (result->checksum);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Result, result_clear)

static void
keep_result (gpointer result, OgdenTransfer *file)
{
  *(Result *) result = (Result){ .text = g_strdup (file->text),
                                 .checksum = g_strdup (file->checksum),
                                 .foreign = file->foreign,
                                 .missing = file->missing,
                                 .conflict = file->conflict,
                                 .failed = file->error != NULL };
}

static char *
dup_path (const char *name)
{
  g_assert_cmpint (g_mkdir_with_parents (g_get_home_dir (), 0700), ==, 0);
  return g_build_filename (g_get_home_dir (), name, NULL);
}

static Result
load (const char *name)
{
  g_autofree char *path = dup_path (name);
  Result result = { 0 };

  ogden_disk_read (path, NULL, keep_result, &result);
  ogden_worker_finish ();
  return result;
}

static Result
save (const char *name, const char *text, const char *checksum)
{
  g_autofree char *path = dup_path (name);
  Result result = { 0 };

  ogden_disk_write (path, text, checksum, NULL, keep_result, &result);
  ogden_worker_finish ();
  return result;
}

static void
test_a_missing_file_is_told_apart (void)
{
  g_auto (Result) loaded = load ("missing.ogden");

  g_assert_true (loaded.missing && loaded.failed);
  g_assert_null (loaded.text);
}

static void
test_a_file_that_changed_is_not_overwritten (void)
{
  g_auto (Result) first = save ("g.ogden", "S -> a", NULL);
  g_auto (Result) second = save ("g.ogden", "S -> b", first.checksum);
  g_auto (Result) stale = save ("g.ogden", "S -> c", first.checksum);
  g_auto (Result) loaded = load ("g.ogden");

  g_assert_false (second.conflict);
  g_assert_true (stale.conflict);
  g_assert_cmpstr (loaded.text, ==, "S -> b");
  g_assert_cmpstr (loaded.checksum, ==, second.checksum);
  g_assert_false (loaded.foreign);
}

static void
test_only_a_text_with_no_errors_is_saved_for_jflap (void)
{
  g_auto (Result) good = save ("g.jff", "S -> a", NULL);
  g_auto (Result) broken = save ("g.jff", "S -> \"a", NULL);
  g_auto (Result) loaded = load ("g.jff");

  g_assert_false (good.failed);
  g_assert_true (broken.failed);
  g_assert_true (loaded.foreign);
  g_assert_cmpstr (loaded.checksum, ==, good.checksum);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
  g_test_add_func ("/disk/a-missing-file-is-told-apart", test_a_missing_file_is_told_apart);
  g_test_add_func ("/disk/a-file-that-changed-is-not-overwritten", test_a_file_that_changed_is_not_overwritten);
  g_test_add_func ("/disk/only-a-text-with-no-errors-is-saved-for-jflap",
                   test_only_a_text_with_no_errors_is_saved_for_jflap);
  return g_test_run ();
}
