/* Automata, expressions and trees in the notations of books and other programs. */
#include "formats/readers.h"
#include "machines.h"
#include "notation/write.h"
#include "oracle.h"

static OgdenDocument *
read_any (const char *text)
{
  g_test_message ("%s", text);
  return ogden_read_any ("test", text, NULL, NULL, NULL);
}

static void
assert_means (const OgdenDocument *document, const char *meant)
{
  g_autoptr (OgdenDocument) other = test_read (meant);

  g_assert_false (ogden_document_is_broken (document));
  if (other->tree != NULL)
    {
      g_autofree char *tree = document->tree != NULL ? ogden_write_tree (document->tree, "ε") : NULL;

      g_assert_cmpstr (tree, ==, meant);
    }
  else if (!ogden_document_is_broken (document))
    {
      g_autoptr (GHashTable) expected = test_words_of (other, 4), got = test_words_of (document, 4);

      test_assert_same_words (expected, got, document->text);
    }
}

/* Every sample is the same tree, or has the words that end in a. */
static void
test_samples (void)
{
  static const char *const formats[] = {
    "table", "triples", "dot", "automatarium", "regex", "penn", "qtree", "forest"
  };

  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    {
      g_autofree char *folder = g_test_build_filename (G_TEST_DIST, "formats", "samples", formats[i], NULL);
      g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);

      g_assert_nonnull (dir);
      for (const char *name; (name = g_dir_read_name (dir)) != NULL;)
        {
          g_autofree char *path = g_build_filename (folder, name, NULL), *text = NULL;
          g_autoptr (OgdenDocument) document = NULL;

          g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
          document = read_any (text);
          g_assert_cmpstr (document->format, ==, formats[i]);
          g_assert_cmpuint (document->diagnostics->len, ==, 0);
          assert_means (document, i < 5 ? "%regex (a|b)*a" : "[S [NP owls] [VP [V hoot]]]");
        }
    }
}

static void
test_readings (void)
{
  /* The text, its meaning, and a part of the first message. */
  static const char *const cases[][3] = {
    { "state a b final\np q - no\nq - q yes", "%regex ab*", "No start state" },
    { "My table\n  | a\n--+--\n->p | q\n->r | r\n*q | -", "%regex a", "title" },
    { "δ a\n->{p} {p,q}\n*{p,q} {p,q}", "%regex a+" },
    { "δ a\n->*p x", "%regex ε", "has no row" },
    { "%final q\np ε q\nq a q", "%regex a*" },
    { "%regex (a U b).a", "%regex (a|b)a", "union" },
    { "%regex r = a²b", "%regex aab", "not read as part" },
    { "%regex $a^*$", "%regex a*", "not read as part" },
    { "%regex [a+b]", "%regex a|'+'|b", "Square brackets" },
    { "ab+a*", "%regex ab|a*", "read as union" },
    { "a* + b*", "%regex a*|b*" },
    { "%regex \\d", "%regex d", "as a letter" },
    { "%alphabet a b\n%final q\np -> q : Σ", "%regex a|b" },
    { "%final q\nδ(p, a, Z₀) = (p, AZ0)\nδ(p, b, A) = (p, ε) — pop it\nδ(p, ε, Z_0) = (q, ε)", "%regex (ab)*" },
    { "δ(p, a, Z) = (q, Z)", "%regex ∅", "never removes" },
    { "(E (E a) + (L -LRB-))\n(E b)", "[E [E a] + [L (]]", "first tree" },
    { "[S [A [a]]]", "[S [A [a ε]]]", "no leaves" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenDocument) document = read_any (cases[i][0]);
      const OgdenDiagnostic *first = document->diagnostics->len > 0 ? document->diagnostics->pdata[0] : NULL;

      assert_means (document, cases[i][1]);
      if (first == NULL || cases[i][2] == NULL || strstr (first->message, cases[i][2]) == NULL)
        g_assert_cmpstr (first != NULL ? first->message : NULL, ==, cases[i][2]);
    }
}

static void
test_errors (void)
{
  static const char *const cases[][2] = {
    { "δ a b\n->p q p\n*q p\n", "test:3:1" },
    { "%final q\np a q\np a\n", "test:3:1" },
    { "(a+b))*", "test:1:6" },
    { "(S (A a)", "test:1:1" },
    { "\\Tree [.S [ a ] ]", "test:1:11" },
    { "{\"projectType\": \"TM\", \"transitions\": []}", "test:1:18" },
    { "digraph { q [shape=doublecircle]\n p -> ; }", "test:2:7" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenDocument) document = read_any (cases[i][0]);
      g_autofree char *message = NULL;

      g_assert_true (ogden_document_is_broken (document));
      message = ogden_diagnostic_format (document->diagnostics->pdata[0], "test", 0, document->text);
      g_assert_true (g_str_has_prefix (message, cases[i][1]));
    }
}

static void
test_own_notation (void)
{
  static const char *const texts[] = {
    "0 a 1\n1 b 0",
    "state,symbol,next\np,a,q\nq,b,p",
    "start a final\nfinal b start",
    "0 + 1",
    "%start S\nS : a",
    "S\n-> a a",
    "[S a* [L a, b]]",
    "{a,b}*",
    "(p, a, Z) -> (p, Z)",
    "digraph { 0 -> 1 [label=a] }",
  };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autoptr (OgdenDocument) document = read_any (texts[i]);

      g_assert_cmpstr (document->format, ==, NULL);
    }
}

/* A random automaton as a table with each separator, against the same in Ogden's notation. */
static void
test_random_tables (void)
{
  static const char *const separators[] = { "  ", " | ", ",", ";", "\t" }, *const letters[] = { "a", "b", "ε" };

  for (guint seed = 0; seed < 100; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      const char *gap = separators[seed % G_N_ELEMENTS (separators)];
      g_autoptr (GString) table = g_string_new (NULL), own = g_string_new ("%start q0\n%final q2\n");
      g_autoptr (OgdenDocument) document = NULL;

      g_string_printf (table, "%s%sa%sb%sε", seed % 2 == 0 ? "δ" : "", gap, gap, gap);
      for (guint q = 0; q < 3; q++)
        {
          g_string_append_printf (table, "\n%sq%u", q == 0 ? "→ " : q == 2 ? "*" : "", q);
          for (guint c = 0; c < 3; c++)
            {
              g_string_append_printf (table, "%s{", gap);
              for (guint to = 0, n = 0; to < 3; to++)
                if (g_rand_int_range (random, 0, 3) == 0)
                  {
                    g_string_append_printf (table, "%sq%u", n++ > 0 ? ", " : "", to);
                    g_string_append_printf (own, "q%u -> q%u : %s\n", q, to, letters[c]);
                  }
              g_string_append_c (table, '}');
            }
        }
      document = read_any (table->str);
      assert_means (document, own->str);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_set_nonfatal_assertions ();
  g_test_add_func ("/machines/samples", test_samples);
  g_test_add_func ("/machines/reads-as-meant", test_readings);
  g_test_add_func ("/machines/errors-have-their-place", test_errors);
  g_test_add_func ("/machines/leaves-own-notation-alone", test_own_notation);
  g_test_add_func ("/machines/random-tables", test_random_tables);
  return g_test_run ();
}
