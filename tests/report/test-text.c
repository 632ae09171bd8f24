/* Texts: names, patterns, and how they are spelled as plain text. */
#include "report/text.h"

static void
assert_spells (OgdenText *text, const char *empty, const char *expected)
{
  g_autofree char *string = ogden_text_to_string (text, empty);

  g_assert_cmpstr (string, ==, expected);
  ogden_text_free (text);
}

static void
test_names (void)
{
  g_autoptr (OgdenText) name = ogden_text_name (OGDEN_FACE_NONTERMINAL, "A_12'");

  g_assert_cmpuint (name->n_runs, ==, 3);
  g_assert_cmpstr (name->runs[0].string, ==, "A");
  g_assert_cmpstr (name->runs[1].string, ==, "12");
  g_assert_cmpint (name->runs[1].script, ==, OGDEN_SCRIPT_SUB);
  g_assert_cmpstr (name->runs[2].string, ==, "′");
  assert_spells (g_steal_pointer (&name), NULL, "A_12'");
  assert_spells (ogden_text_name (OGDEN_FACE_VARIABLE, "{q0,q1}"), NULL, "{q0,q1}");
}

static void
test_patterns (void)
{
  assert_spells (ogden_text_format ("$ux^{1}$ is {2}, {2}.", ogden_text_number (12), ogden_text_prose ("long"), NULL),
                 NULL, "ux¹² is long, long.");
  assert_spells (ogden_text_format ("$a^(n+1) ≠ ε$", NULL), "λ", "a^(n+1) ≠ λ");
}

static void
test_users_text_is_no_pattern (void)
{
  assert_spells (ogden_text_format ("{1}{2}", ogden_text_prose ("${2}^ε"), ogden_text_prose ("!"), NULL), "λ",
                 "${2}^ε!");
}

static void
test_hidden_runs (void)
{
  OgdenText *hidden = ogden_text_with_role (ogden_text_prose ("два"), OGDEN_ROLE_HIDDEN);

  assert_spells (ogden_text_format ("({1})", hidden, NULL), NULL, "(   )");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/text/a-name-has-its-subscript-and-primes", test_names);
  g_test_add_func ("/text/a-pattern-takes-texts-and-exponents", test_patterns);
  g_test_add_func ("/text/an-argument-is-never-a-pattern", test_users_text_is_no_pattern);
  g_test_add_func ("/text/a-hidden-run-keeps-its-room", test_hidden_runs);
  return g_test_run ();
}
