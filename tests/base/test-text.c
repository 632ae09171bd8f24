/* Diagnostics, ranges of positions, and text in XML. */
#include "base/diagnostic.h"
#include "base/ranges.h"
#include "base/xml.h"

static void
test_diagnostics_sort_by_place (void)
{
  g_autoptr (GPtrArray) list = ogden_diagnostics_new ();
  const OgdenDiagnostic *early;

  ogden_diagnostics_add (list, OGDEN_SEVERITY_WARNING, (OgdenSpan){ 5, 6 }, NULL, "late");
  g_assert_false (ogden_diagnostics_have_error (list));
  early = ogden_diagnostics_add (list, OGDEN_SEVERITY_ERROR, (OgdenSpan){ 1, 2 }, NULL, "early");
  g_assert_true (ogden_diagnostics_have_error (list));
  ogden_diagnostics_sort (list);
  g_assert_true (list->pdata[0] == early);
}

static void
test_the_caret_counts_characters (void)
{
  g_autoptr (GPtrArray) list = ogden_diagnostics_new ();
  OgdenDiagnostic *error =
      ogden_diagnostics_add (list, OGDEN_SEVERITY_ERROR, (OgdenSpan){ 8, 10 }, "Advice.", "Cause.");
  g_autofree char *shown = ogden_diagnostic_format (error, "file", 10, "x\nS → ab c");

  g_assert_cmpstr (shown, ==, "file:12:5: error: Cause.\n    S → ab c\n        ^^\n    Advice.\n");
}

static void
test_ranges_are_written_in_one_form (void)
{
  static const char *const cases[][2] = {
    { "1,4-6", "1,4-6" }, { "3 2, 1", "1-3" }, { "1..2,5–6", "1-2,5-6" }, { "none", "none" }, { "", "none" }
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree gboolean *members = ogden_ranges_parse (cases[i][0], 6, NULL);
      g_autofree char *text = ogden_ranges_format (members, 6);

      g_assert_cmpstr (text, ==, cases[i][1]);
    }
}

static void
test_bad_ranges_are_quoted (void)
{
  static const char *const cases[] = { "0", "7", "5-7", "3-2", "-1", "2-", "x", "99999999999999999999999" };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      g_autofree gboolean *members = ogden_ranges_parse (cases[i], 6, &error);

      g_assert_null (members);
      g_assert_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT);
      g_assert_nonnull (strstr (error->message, cases[i]));
    }
}

static void
test_any_text_becomes_valid_xml (void)
{
  g_autoptr (GString) out = g_string_new (NULL);

  ogden_append_xml (out, "<ε&\">\t\r\n\1\xFF\xEF\xBF\xBF");
  g_assert_cmpstr (out->str, ==, "&lt;ε&amp;&quot;&gt;\t&#13;\n\uFFFD\uFFFD\uFFFD");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/text/diagnostics-sort-by-place", test_diagnostics_sort_by_place);
  g_test_add_func ("/text/the-caret-counts-characters", test_the_caret_counts_characters);
  g_test_add_func ("/text/ranges-are-written-in-one-form", test_ranges_are_written_in_one_form);
  g_test_add_func ("/text/bad-ranges-are-quoted", test_bad_ranges_are_quoted);
  g_test_add_func ("/text/any-text-becomes-valid-xml", test_any_text_becomes_valid_xml);
  return g_test_run ();
}
