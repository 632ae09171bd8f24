/* Cutting words into letters. */
#include "notation/read.h"
#include "notation/write.h"

static OgdenAlphabet *
alphabet_of (const char *names)
{
  g_auto (GStrv) list = g_strsplit (names, "/", -1);
  OgdenAlphabet *alphabet = ogden_alphabet_new ();

  for (guint i = 0; list[i] != NULL; i++)
    ogden_alphabet_add (alphabet, list[i]);
  return alphabet;
}

static gboolean
has_length (const OgdenWord *word, gpointer length, GError **error)
{
  return word->length == GPOINTER_TO_UINT (length);
}

static void
test_cuts (void)
{
  static const struct
  {
    const char *alphabet, *text, *letters;
    guint length;
  } cases[] = {
    { "id/+/*", "id+id * id", "id/+/id/*/id" },
    { "a/b", " a a\tb\n", "a/a/b" },
    { "a/ab/bc", "abc", "a/bc" },
    { "a/aa", "aaa", "aa/a" },
    { "a/aa", "aaa", "a/a/a", 3 },
    { "a/b", "ε", "" },
    { "a/b", "\\lambda", "" },
    { "a", "\"\"", "" },
    { "λ/x", "λ", "λ" },
    { "a/b", "a^2 b^{3}", "a/a/b/b/b" },
    { "a/b", "a²b⁰", "a/a" },
    { "a/b", "((ab)^2a)²", "a/b/a/b/a/a/b/a/b/a" },
    { "0/1", "0^21^2", "0/0/1/1" },
    { "a/^/2", "a^2", "a/^/2" },
    { "(/)", "(^2)^2", "(/(/)/)" },
    { "id/,", "id^2", "id/id" },
    { "a/b", "aжb", "a/ж/b" },
    { "the/a/dog", "the cat", "the/cat" },
    { "a/ ", "a a", "a/ /a" },
    { "a/b", "𝑎𝑏", "a/b" },
    { "a/b", "“ab”", "a/b" },
    { "go/to/t/o", "go to", "go/to", 3 },
    { "go/to/t/o", "goto", "go/t/o", 3 },
    { "go/to/t/o", "go tot", "go/t/o/t", 4 },
    { "New/York/New York/in", "in New York", "in/New York" },
    { "New/York/New York/in", "in New York", "in/New/York", 3 },
    { "a/n/an/at/be/by/do/go/he/if/in/is/it/me/my/no/of/on/or/so/to/up/us", "go nan", "go/nan" },
    { "a", "a^2^2", "a/a/a/a" },
    { "a", "a^2^{3}", "a/a/a/a/a/a/a/a" },
    { "a", "(a^2)^3", "a/a/a/a/a/a" },
    { "a", "a^3^0", "a" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenAlphabet) alphabet = alphabet_of (cases[i].alphabet);
      g_autoptr (OgdenWord) word =
          ogden_read_word (cases[i].text, alphabet, has_length, GUINT_TO_POINTER (cases[i].length), NULL, NULL);
      g_autoptr (GString) found = g_string_new (NULL);

      for (guint k = 0; k < word->length; k++)
        g_string_append_printf (found, "%s%s", k > 0 ? "/" : "", ogden_word_get_name (word, k));
      g_assert_cmpstr (found->str, ==, cases[i].letters);
    }
}

static void
test_round_trip (void)
{
  static const char *const names[] = {
    "a", "b", "aa", "ab", " ", "a b", "\"", "ε", "^", "2", "(", ")", "\\", "\n", " a"
  };

  for (guint seed = 0; seed < 20000; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenAlphabet) alphabet = ogden_alphabet_new ();
      g_autoptr (OgdenWord) word = NULL, read = NULL, recut = NULL;
      g_autoptr (GString) joined = g_string_new (NULL);
      g_autofree char *text = NULL;
      OgdenSymbol letters[5];

      for (guint i = 0; i < 5; i++)
        letters[i] = ogden_alphabet_add (alphabet, names[g_rand_int_range (random, 0, G_N_ELEMENTS (names))]);
      word = ogden_word_new (alphabet, letters, seed % 6);
      text = ogden_write_word (word, "ε");
      read = ogden_read_word (text, alphabet, NULL, NULL, NULL, NULL);
      if (read->length != word->length ||
          (word->length > 0 && memcmp (read->letters, letters, word->length * sizeof *letters) != 0))
        g_error ("seed %u: “%s” does not read back", seed, text);
      for (guint i = 0; i < word->length; i++)
        g_string_append (joined, ogden_word_get_name (word, i));
      /* A space that is no letter is a boundary, which rules out some cuts. */
      if (strchr (joined->str, ' ') != NULL && ogden_alphabet_find (alphabet, " ") == OGDEN_NONE)
        continue;
      recut = ogden_read_word (joined->str, alphabet, has_length, GUINT_TO_POINTER (word->length), NULL, NULL);
      if (recut->length != word->length)
        g_error ("seed %u: the cut of “%s” is not found", seed, joined->str);
    }
}

static void
test_limits (void)
{
  g_autoptr (OgdenAlphabet) alphabet = alphabet_of ("a/aa");
  g_autofree char *text = g_strnfill (60, 'a');
  g_autoptr (OgdenWord) finest = ogden_read_word (text, alphabet, has_length, GUINT_TO_POINTER (60), NULL, NULL);
  g_autoptr (GError) cuts = NULL, size = NULL;

  g_assert_cmpuint (finest->length, ==, 60);
  g_assert_null (ogden_read_word (text, alphabet, has_length, NULL, NULL, &cuts));
  g_assert_error (cuts, OGDEN_ERROR, OGDEN_ERROR_LIMIT);
  g_assert_null (ogden_read_word ("a^99999999999999999999", alphabet, NULL, NULL, NULL, &size));
  g_assert_error (size, OGDEN_ERROR, OGDEN_ERROR_LIMIT);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/word/is-cut-as-meant", test_cuts);
  g_test_add_func ("/word/reads-back-whatever-the-letters", test_round_trip);
  g_test_add_func ("/word/stops-at-limits", test_limits);
  return g_test_run ();
}
