/* Set notation against Perl-compatible regular expressions, and against loops over the variables. */
#include <string.h>

#include "asking.h"
#include "notation/read.h"
#include "oracle.h"
#include "theory/language/language.h"

#define BALANCED "(?<e>(?:a(?&e)b|b(?&e)a)*)"

/* Membership and the listing must both give the strings in @expected. */
static void
check_language (const char *text, const GPtrArray *all, GHashTable *expected)
{
  g_autoptr (OgdenDocument) document = ogden_read_text ("", text, NULL, NULL);
  g_autoptr (GPtrArray) listed = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_word_unref);
  g_autoptr (OgdenLanguage) language = NULL;

  if (document->set == NULL)
    g_error ("“%s” is not read as a set", text);
  language = ogden_language_new (document, NULL, NULL);
  for (guint i = 0; i < all->len; i++)
    {
      g_autoptr (OgdenWord) word = test_word (document->set->letters, all->pdata[i]);
      gboolean member;

      if (!ogden_language_contains (language, word, &member, NULL, NULL) ||
          member != g_hash_table_contains (expected, all->pdata[i]))
        g_error ("“%s” is wrong on “%s”", text, (char *) all->pdata[i]);
    }
  g_assert_true (
      ogden_language_list_first (language, listed, G_MAXINT, G_MAXINT, strlen (all->pdata[all->len - 1]), NULL, NULL));
  g_assert_cmpuint (listed->len, ==, g_hash_table_size (expected));
}

static void
test_known (void)
{
  static const char *const cases[][3] = {
    { "{ a^n b^n c^n | n >= 1 }", "abc", "abc|aabbcc" },
    { "{ w w^R | w in {a,b}* }", "ab", "(?<p>(.)(?&p)\\2|)" },
    { "{ ww : w ∈ {a,b}^* }", "ab", "(.*)\\1" },
    { "{ w in {a,b}* | #a(w) = #b(w) }", "ab", BALANCED },
    { "$L = \\{ w \\in \\{a,b\\}^* \\mid |w|_a \\neq |w|_b \\}$", "ab", "(?!" BALANCED "$).*" },
    { "{ u c v | u, v in {a,b}+, u != v }", "abc", "([ab]+)c(?!\\1$)[ab]+" },
    { "{ a^(n^2) }", "a", "|a|a{4}|a{9}|a{16}|a{25}|a{36}" },
    { "{ a^p | prime(p) }", "a", "(?!(aa+)\\1+$)aa+" },
    { "{ a^n | n = i*j, i, j > 1 }", "a", "(aa+)\\1+" },
    { "{ a^(n!) } ∪ { a^(2^n) | n is odd }", "a", "a|aa|a{6}|a{24}|a{8}|a{32}" },
    { "{ a^i b^j c^k : i = j or j = k }", "abc", "(a(?1)b|)c*|a*(b(?2)c|)" },
    { "{ a^m b^n c^n | m > 0 } ∪ { b^i c^j }", "abc", "a+(b(?1)c|)|b*c*" },
    { "{ aⁿb²ⁿ⁺¹ | n ∈ ℕ }", "ab", "(a(?1)bb|b)" },
    { "\\{ a^{2n} b^n \\mid n \\geq 1 \\}", "ab", "(aa(?1)?b)" },
    { "Exercise 3\nΣ = {0,1}\nL = { w#w | w ∈ Σ⁺ }", "#01", "([01]+)#\\1" },
    { "{0^n1^m | 0 <= n < m <= 2}", "01", "1|11|011" },
    { "{a^n b^m | 0 < n, m}", "ab", "a+b+" },
    { "{a^n b^m | n ≡ m (mod 2)}", "ab", "(aa)*(ab)?(bb)*" },
    { "{a^n b^n}* \\ {ab, abab}", "ab", "(?!ab$|abab$)(a(?1)?b)*" },
    { "{ a^n b^n c^m } ∩ { a^m b^n c^n }", "abc", "|abc|aabbcc" },
    { "{ w^n | w in {a,b}*, n >= 2 }", "ab", "(.*)\\1+" },
    { "{ a w^n | w in {a,b}+, n < 2 }", "ab", "a.*" },
    { "{ (a^n b)^m | n > 0 }", "ab", "|(a+b)\\1*" },
    { "{ {a,b,ε}^n c^n }", "abc", "c*|[ab]c+|[ab]{2}cc+|[ab]{3}ccc+" },
    { "{ w in {a,b}* | w not in {a^n b^n} and not (|w| is even or w = w^R) }", "ab", "(?!((.)(?1)\\2|.)$).(..)*" },
    { "{ w1 c w2 | w1, w2 in {a,b}+, |w1| = 2|w2| }", "abc", "([ab]{2}(?:(?1)|c)[ab])" },
    { "{ (uv)^R | u in a*, v in {b}^n, n = |u| }", "ab", "(b(?1)a|)" },
    { "{ w b^|w| c | w in a* }", "abc", "(a(?1)b|)c" },
    { "{ w in {a,b}* | #ab(w) = 1 }", "ab", "b*a+b+a*" },
    { "{ a^(n-m) b^m | n <= 3 }", "ab", "(?=.{0,3}$)a*b*" },
    { "{ a^n b^n | n > 0 }.", "ab", "(a(?1)?b)" },
    { "K = { a^n b^n | n > 0 }, (2.1)", "ab", "(a(?1)?b)" },
    { "\\{ a^n \\space \\middle| \\space n \\geq 2 \\}", "a", "aa+" },
    { "{ w in (0+1)* | w = w^T }", "01", "((.)(?1)\\2|.?)" },
    { "{ w | w in (ab + b)*a }", "ab", "(ab|b)*a" },
    { "{ w | w in (a+b+)* }", "ab", "(a+b+)*" },
    { "{ w w^r | w in [ab]* }", "ab", "((.)(?1)\\2|)" },
    { "{ w^r | w in [a-b]+, r = 2 }", "ab", "(.+)\\1" },
    { "{ a^3^n }", "a", "a|aaa|a{9}|a{27}" },
    { "{ a^n^2 }", "a", "|a|a{4}|a{9}|a{16}|a{25}|a{36}" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      static const guint lengths[] = { 0, 40, 8, 6 };
      g_autoptr (GPtrArray) all = test_all_strings (cases[i][1], lengths[strlen (cases[i][1])]);
      g_autoptr (GHashTable) expected = g_hash_table_new (g_str_hash, g_str_equal);
      g_autofree char *pattern = g_strdup_printf ("^(?:%s)$", cases[i][2]);
      g_autoptr (GRegex) regex = g_regex_new (pattern, 0, 0, NULL);

      for (guint k = 0; k < all->len; k++)
        if (g_regex_match (regex, all->pdata[k], 0, NULL))
          g_hash_table_add (expected, all->pdata[k]);
      check_language (cases[i][0], all, expected);
    }
}

#define N_VALUES 36 /* of i and j, each below 6 */

/* Appends a random number, and sets its value for each i and j. */
static void
make_number (GRand *random, guint depth, GString *text, gint64 *values)
{
  int kind = g_rand_int_range (random, 0, depth > 0 ? 8 : 3), constant = g_rand_int_range (random, 0, 4);
  gint64 other[N_VALUES];

  if (kind < 3)
    {
      g_string_append_c (text, kind == 0 ? '0' + constant : 'h' + kind);
      for (int v = 0; v < N_VALUES; v++)
        values[v] = kind == 0 ? constant : kind == 1 ? v / 6 : v % 6;
      return;
    }
  make_number (random, depth - 1, g_string_append_c (text, '('), values);
  if (kind < 6)
    make_number (random, depth - 1, g_string_append_c (text, "+-*"[kind - 3]), other);
  else
    g_string_append_printf (text, kind == 6 ? " mod %d" : "^%d", constant + (kind == 6));
  g_string_append_c (text, ')');
  for (int v = 0; v < N_VALUES; v++)
    {
      gint64 a = values[v], powers[] = { 1, a, a * a, a * a * a };

      values[v] = kind == 3   ? a + other[v]
                  : kind == 4 ? a - other[v]
                  : kind == 5 ? a * other[v]
                  : kind == 6 ? (a % (constant + 1) + constant + 1) % (constant + 1)
                              : powers[constant];
    }
}

static void
test_random (void)
{
  g_autoptr (GPtrArray) all = test_all_strings ("ab", 5);

  for (guint seed = 0; seed < 600; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (GString) text = g_string_new (NULL);
      g_autoptr (GHashTable) expected = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
      static const char *const relations[] = { " = ", " != ", " < ", " >= " };
      const char *before[] = { "{ a^(", ") b^(", ") | i, j < 6, ", relations[seed % 4] };
      gint64 values[4][N_VALUES];

      for (guint i = 0; i < 4; i++)
        make_number (random, 2, g_string_append (text, before[i]), values[i]);
      for (int v = 0; v < N_VALUES; v++)
        if ((seed % 4 < 2 ? values[2][v] == values[3][v] : values[2][v] < values[3][v]) == (seed % 2 == 0) &&
            values[0][v] >= 0 && values[1][v] >= 0 && values[0][v] + values[1][v] <= 5)
          g_hash_table_add (expected,
                            g_strdup_printf ("%.*s%.*s", (int) values[0][v], "aaaaa", (int) values[1][v], "bbbbb"));
      check_language (g_string_append (text, " }")->str, all, expected);
    }
}

static void
test_errors (void)
{
  static const char *const cases[][2] = {
    { "{ a^n+1 }", "+1 }" },
    { "{ a^n | n >", ">" },
    { "{ a^n | sqrt(n) = 2 }", "sqrt(n) = 2 }" },
    { "{ a^n | n }", "}" },
    { "{ a^n } { b", "b" },
    { "{ u c v | u != v }", "u != v }" },
    { "{ a^w | w in a* }", "w | w in a* }" },
    { "{ a | w in a* }", "w in a* }" },
    { "{ w b^n | w in {a^n} }", "n} }" },
    { "{ (w{a,b})^n | w in a* }", "^n | w in a* }" },
    { "{ a^99999999999 }", "99 }" },
    { "{ w | w in Σ* }", "Σ* }" },
    { "{ a, aa, ... }", "... }" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenDocument) document = ogden_read_text ("", cases[i][0], NULL, NULL);
      const char *place = NULL;

      g_assert_cmpint (document->kind, ==, OGDEN_KIND_SET);
      for (guint k = 0; k < document->diagnostics->len; k++)
        if (((OgdenDiagnostic *) document->diagnostics->pdata[k])->severity == OGDEN_SEVERITY_ERROR)
          place = document->text + ((OgdenDiagnostic *) document->diagnostics->pdata[k])->span.start;
      g_assert_cmpstr (place, ==, cases[i][1]);
    }
}

static void
test_doubts (void)
{
  static const char *const texts[] = { "{ a^n b^m c^nm }", "{ ww }", "{ a^n | n = 2k }" };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autoptr (OgdenDocument) document = ogden_read_text ("", texts[i], NULL, NULL);

      g_assert_nonnull (document->set);
      g_assert_cmpuint (document->diagnostics->len, ==, 1);
    }
}

/* Whatever is typed, there is a set that can be shown and asked, or an error. */
static void
test_garbled (void)
{
  static const char *const pieces[] = { "{", "}",     "(", ")", "|", "^",  "a", "w",     "n", " in ",
                                        ",", "*",     "+", "=", "#", "2",  "ⁿ", "^R",    "∪", "\\",
                                        "_", " mod ", "≡", "!", "'", "\n", "Σ", " not ", "-", "{a,b}" };
  static const char *const bases[] = { "{ w a^n w^R | w in {a,b}*, |w| = n or #a(w) < 2 }",
                                       "Σ = {a}\nL = { (a^n b)^(2m) | n ≡ m (mod 2) } ∪ Σ*" };

  for (guint seed = 0; seed < 4000; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (GString) text = g_string_new (bases[seed % 2]);
      g_autoptr (OgdenDocument) document = NULL;
      g_autoptr (OgdenBudget) budget = ogden_budget_new (0.02, OGDEN_DEFAULT_BYTES, NULL);
      g_autoptr (GPtrArray) words = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_word_unref);
      g_autoptr (OgdenLanguage) language = NULL;

      for (int n = g_rand_int_range (random, 1, 4); n > 0; n--)
        {
          const char *at =
              g_utf8_offset_to_pointer (text->str, g_rand_int_range (random, 0, (int) g_utf8_strlen (text->str, -1)));

          if (g_rand_int_range (random, 0, 20) == 0 && at > text->str + 4)
            g_string_truncate (text, at - text->str);
          else if (g_rand_boolean (random))
            g_string_erase (text, at - text->str, g_utf8_next_char (at) - at);
          else
            g_string_insert (text, at - text->str, pieces[g_rand_int_range (random, 0, G_N_ELEMENTS (pieces))]);
        }
      document = ogden_read_text ("", text->str, NULL, NULL);
      if (document->kind == OGDEN_KIND_SET)
        g_assert_cmpint (document->set == NULL, ==, ogden_document_is_broken (document));
      if (document->set == NULL)
        continue;
      language = ogden_language_new (document, NULL, NULL);
      ogden_language_list_first (language, words, 10, 10, 3, budget, NULL);
      ogden_report_unref (test_ask (TEST_FOR_TEXT, "draw", text->str, NULL, NULL));
    }
}

static void
test_operations (void)
{
  const char *linear = "{ a^n b^m c^k | n = 2m - k }";

  test_assert_answers ("words count=true max-length=9", linear, NULL, OGDEN_ANSWER_YES,
                       "['1','0','0','3','0','0','5','0','0','7']");
  test_assert_answers ("compare", linear, "S -> XY | aXbYc\nX -> aaXb | ε\nY -> bYcc | ε", OGDEN_ANSWER_YES,
                       "'equal','length':16");
  test_assert_answers ("compare", "S -> XY\nX -> aaXb | ε\nY -> bYcc | ε", linear, OGDEN_ANSWER_NO,
                       "'word':['a','b','c'],'only_in':2");
  test_assert_answers ("parse a^2000b^1500c^1000", linear, NULL, OGDEN_ANSWER_YES, "'accepted':true");
  test_assert_answers ("check", linear, NULL, OGDEN_ANSWER_YES,
                       "'kind':'language','letters':['a','b','c'],'formula':'{ a^n b^m c^k | n = 2m − k }'");
  test_assert_answers ("parse a", "{ a^n | 2^k mod 3 = n - 1 }", NULL, OGDEN_ANSWER_UNKNOWN, "'accepted':null");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/sets/have-their-known-words", test_known);
  g_test_add_func ("/sets/agree-with-loops-over-the-variables", test_random);
  g_test_add_func ("/sets/errors-have-their-place", test_errors);
  g_test_add_func ("/sets/doubtful-readings-are-told", test_doubts);
  g_test_add_func ("/sets/survive-garbling", test_garbled);
  g_test_add_func ("/sets/are-languages-for-the-operations", test_operations);
  return g_test_run ();
}
