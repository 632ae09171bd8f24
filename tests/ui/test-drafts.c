/* The state files that bring the tabs back. */
#include "base/error.h"
#include "files/drafts.h"

static char *
dup_state_path (guint n)
{
  return g_strdup_printf ("%s/ogden/tabs-%u.json", g_get_user_state_dir (), n);
}

/* Opens the drafts, and asserts that the tabs have these names, each followed by a space. */
static OgdenDrafts *
open_drafts (const char *expected, GError **error)
{
  g_autoptr (JsonArray) tabs = json_array_new ();
  g_autoptr (GString) names = g_string_new (NULL);
  g_autoptr (GError) unexpected = NULL;
  OgdenDrafts *drafts = ogden_drafts_open (tabs, error != NULL ? error : &unexpected);

  g_assert_no_error (unexpected);
  for (guint i = 0; i < json_array_get_length (tabs); i++)
    g_string_append_printf (names, "%s ", ogden_json_get_string (json_array_get_object_element (tabs, i), "name"));
  g_assert_cmpstr (names->str, ==, expected);
  return drafts;
}

static void
write_tab (OgdenDrafts *drafts, const char *name, guint64 serial)
{
  g_autoptr (JsonArray) tabs = json_array_new ();
  JsonObject *tab = json_object_new ();

  json_object_set_string_member (tab, "name", name);
  json_array_add_object_element (tabs, tab);
  g_assert_true (ogden_drafts_write (drafts, tabs, serial, NULL));
}

static void
test_a_late_write_does_not_replace_a_newer_one (void)
{
  OgdenDrafts *drafts = open_drafts ("", NULL);

  write_tab (drafts, "newer", 2);
  write_tab (drafts, "older", 1);
  ogden_drafts_unref (drafts);
  ogden_drafts_unref (open_drafts ("newer ", NULL));
}

static void
test_two_programs_keep_their_tabs_apart_and_the_next_takes_both (void)
{
  g_autofree char *second_path = dup_state_path (2);
  OgdenDrafts *first = open_drafts ("", NULL), *second, *next;

  write_tab (first, "one", 1);
  second = open_drafts ("", NULL);
  write_tab (second, "two", 1);
  ogden_drafts_unref (first);
  ogden_drafts_unref (second);
  next = open_drafts ("one two ", NULL);
  g_assert_true (g_file_test (second_path, G_FILE_TEST_EXISTS));
  write_tab (next, "both", 1);
  g_assert_false (g_file_test (second_path, G_FILE_TEST_EXISTS));
  ogden_drafts_unref (next);
  ogden_drafts_unref (open_drafts ("both ", NULL));
}

static void
test_a_file_that_cannot_be_read_is_named_and_left_alone (void)
{
  static const char *const texts[] = { "", "[]", "{\"version\": 1}", "{\"version\": 2, \"tabs\": [{}]}" };
  g_autofree char *path = dup_state_path (1);

  ogden_drafts_unref (open_drafts ("", NULL));
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autoptr (GError) error = NULL;
      g_autofree char *after = NULL;
      OgdenDrafts *drafts;

      g_assert_true (g_file_set_contents (path, texts[i], -1, NULL));
      drafts = open_drafts (i == 0 ? "" : "new ", &error);
      g_assert_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT);
      g_assert_nonnull (strstr (error->message, path));
      write_tab (drafts, "new", 1);
      ogden_drafts_unref (drafts);
      g_assert_true (g_file_get_contents (path, &after, NULL, NULL));
      g_assert_cmpstr (after, ==, texts[i]);
    }
}

static void
test_values_of_the_wrong_type_are_skipped (void)
{
  g_autofree char *path = dup_state_path (1);

  ogden_drafts_unref (open_drafts ("", NULL));
  g_assert_true (
      g_file_set_contents (path, "{\"version\": 1, \"tabs\": [7, {\"name\": 7}, {\"name\": \"a\"}]}", -1, NULL));
  ogden_drafts_unref (open_drafts (" a ", NULL));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
  g_test_add_func ("/drafts/a-late-write-does-not-replace-a-newer-one", test_a_late_write_does_not_replace_a_newer_one);
  g_test_add_func ("/drafts/two-programs-keep-their-tabs-apart-and-the-next-takes-both",
                   test_two_programs_keep_their_tabs_apart_and_the_next_takes_both);
  g_test_add_func ("/drafts/a-file-that-cannot-be-read-is-named-and-left-alone",
                   test_a_file_that_cannot_be_read_is_named_and_left_alone);
  g_test_add_func ("/drafts/values-of-the-wrong-type-are-skipped", test_values_of_the_wrong_type_are_skipped);
  return g_test_run ();
}
