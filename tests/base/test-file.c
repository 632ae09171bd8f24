/* Reading and replacing files. Each test has a home folder of its own. */
#include <errno.h>
#include <glib/gstdio.h>
#include <unistd.h>

#include "base/file.h"

static char *
make_path (const char *name)
{
  g_assert_no_errno (g_mkdir_with_parents (g_get_home_dir (), 0700));
  return g_build_filename (g_get_home_dir (), name, NULL);
}

static gboolean
store (const char *path, const char *text, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return ogden_store_file (path, bytes, error);
}

static void
test_replacing_keeps_the_link_and_the_mode (void)
{
  g_autofree char *path = make_path ("file"), *alias = make_path ("link");
  g_autoptr (GBytes) bytes = NULL;
  GStatBuf status;

  g_assert_true (store (path, "a long old text", NULL));
  g_assert_no_errno (g_chmod (path, 0600));
  g_assert_no_errno (symlink (path, alias));
  g_assert_true (store (alias, "new", NULL));
  bytes = ogden_load_file (path, NULL);
  g_assert_cmpmem (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), "new", 3);
  g_assert_true (g_file_test (alias, G_FILE_TEST_IS_SYMLINK));
  g_assert_no_errno (g_stat (path, &status));
  g_assert_cmpuint (status.st_mode & 0777, ==, 0600);
}

static void
test_a_folder_is_never_replaced (void)
{
  g_autofree char *path = make_path ("folder");
  g_autoptr (GError) error = NULL;

  g_assert_no_errno (g_mkdir (path, 0700));
  g_assert_false (store (path, "text", &error));
  g_assert_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT);
  g_assert_true (g_file_test (path, G_FILE_TEST_IS_DIR));
}

static void
test_errors_name_the_file_and_the_cause (void)
{
  g_autofree char *path = make_path ("missing: folder/file");
  g_autofree char *cannot_write = g_strdup_printf ("Cannot write “%s”: %s.", path, g_strerror (ENOENT));
  g_autofree char *cannot_read = g_strdup_printf ("Cannot read “%s”: %s.", path, g_strerror (ENOENT));
  g_autoptr (GError) writing = NULL, reading = NULL;

  g_assert_false (store (path, "text", &writing));
  g_assert_cmpstr (writing->message, ==, cannot_write);
  g_assert_null (ogden_load_file (path, &reading));
  g_assert_cmpstr (reading->message, ==, cannot_read);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
  g_test_add_func ("/file/replacing-keeps-the-link-and-the-mode", test_replacing_keeps_the_link_and_the_mode);
  g_test_add_func ("/file/a-folder-is-never-replaced", test_a_folder_is_never_replaced);
  g_test_add_func ("/file/errors-name-the-file-and-the-cause", test_errors_name_the_file_and_the_cause);
  return g_test_run ();
}
