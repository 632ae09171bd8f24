/* From the bytes of a file to its text. */
#include "notation/read.h"

static char *
decode (const char *text, const char *encoding, GPtrArray *notes, GError **error)
{
  gsize size = 0;
  char *data = g_convert (text, -1, encoding, "UTF-8", NULL, &size, NULL);
  g_autoptr (GBytes) bytes = g_bytes_new_take (data, size);

  g_assert_cmpuint (size, >, 0);
  return ogden_decode_text (bytes, notes, error);
}

static void
test_unicode (void)
{
  static const char *const encodings[] = { "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE" };

  for (guint i = 0; i < G_N_ELEMENTS (encodings); i++)
    {
      g_autoptr (GPtrArray) notes = ogden_diagnostics_new ();
      g_autofree char *text = decode ("\uFEFFS → слово\r\n\r\n\033[1;32mS\033[0m -> x\r", encodings[i], notes, NULL);

      g_assert_cmpstr (text, ==, "S → слово\n\nS -> x\n");
      g_assert_cmpuint (notes->len, ==, 0);
    }
}

static void
test_code_pages (void)
{
  static const char *const cases[][2] = {
    { "Windows-1251", "S -> S слово\nS -> x\n" },
    { "Windows-1252", "S\t->\u00A0S café\nS -> x\n" },
    { "Windows-1252", "// Grammaire des expressions régulières, à compléter\nS -> éS | a\n" },
    { "Windows-1252", "S -> “a” S | b\n" },
    { "KOI8-R", "// Грамматика правильных скобочных последовательностей\nS -> (S)S | a\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GPtrArray) notes = ogden_diagnostics_new ();
      g_autofree char *text = decode (cases[i][1], cases[i][0], notes, NULL);

      g_assert_cmpstr (text, ==, cases[i][1]);
      g_assert_cmpuint (notes->len, ==, 1);
    }
}

/* One letter is too little to tell code pages apart, so the hint must say which one was used. */
static void
test_one_letter (void)
{
  g_autoptr (GPtrArray) notes = ogden_diagnostics_new ();
  g_autofree char *text = decode ("S -> éS | a", "Windows-1252", notes, NULL);
  g_autofree char *named = NULL, *expected = NULL;
  const char *last_word;

  g_assert_cmpuint (notes->len, ==, 1);
  last_word = strrchr (((OgdenDiagnostic *) notes->pdata[0])->message, ' ') + 1;
  named = g_strndup (last_word, strlen (last_word) - 1);
  expected = g_convert ("S -> \xE9S | a", -1, "UTF-8", named, NULL, NULL, NULL);
  g_assert_nonnull (expected);
  g_assert_cmpstr (text, ==, expected);
  g_assert_cmpstr (text, !=, "S -> йS | a");
}

static void
test_not_text (void)
{
  static const char *const cases[][2] = {
    { "UTF-8", "%PDF-1.7\n" },
    { "UTF-8", "{\\rtf1 S -> a}" },
    { "UTF-8", "PK\3\4" },
    { "UTF-16LE", "S -> aSb | ab\n" }, /* with no byte-order mark */
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      g_autofree char *text = decode (cases[i][1], cases[i][0], NULL, &error);

      g_assert_null (text);
      g_assert_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT);
    }
}

static void
test_a_code_point_beyond_unicode_is_refused (void)
{
  static const char text[] = "S -> \xF4\x99\x91\x86";
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, sizeof text - 1);
  g_autoptr (GError) error = NULL;

  g_assert_null (ogden_decode_text (bytes, NULL, &error));
  g_assert_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/decode/unicode-needs-no-hint", test_unicode);
  g_test_add_func ("/decode/code-pages-open-with-a-hint", test_code_pages);
  g_test_add_func ("/decode/the-hint-names-the-encoding-that-was-used", test_one_letter);
  g_test_add_func ("/decode/what-is-not-text-is-refused", test_not_text);
  g_test_add_func ("/decode/a-code-point-beyond-unicode-is-refused", test_a_code_point_beyond_unicode_is_refused);
  return g_test_run ();
}
