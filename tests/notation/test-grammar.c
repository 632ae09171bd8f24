/* Reading and writing grammars and trees. */
#include "notation/read.h"
#include "notation/write.h"

static char *
spell (const OgdenGrammar *grammar)
{
  GString *out = g_string_new (NULL);

  for (guint r = 0; r < grammar->n_rules; r++)
    for (guint i = 0; i < grammar->rules[r].n_left + grammar->rules[r].n_right; i++)
      {
        OgdenSymbol symbol = grammar->rules[r].left[i];
        const char *quote = ogden_grammar_is_terminal (grammar, symbol) ? "'" : "";

        g_string_append_printf (out, "%s%s%s%s%s",
                                i > 0   ? " "
                                : r > 0 ? "; "
                                        : "",
                                quote, ogden_grammar_get_name (grammar, symbol), quote,
                                i + 1 == grammar->rules[r].n_left ? " >" : "");
      }
  return g_string_free (out, FALSE);
}

/* What follows the dashes of a case: "error LINE", "message", or nothing for no message at all. */
static char *
describe_messages (const OgdenDocument *document)
{
  for (guint i = 0; i < document->diagnostics->len; i++)
    {
      const OgdenDiagnostic *diagnostic = document->diagnostics->pdata[i];
      guint line, column;

      if (diagnostic->severity != OGDEN_SEVERITY_ERROR)
        continue;
      ogden_locate (document->text, diagnostic->span.start, &line, &column);
      return g_strdup_printf ("error %u", line);
    }
  return g_strdup (document->diagnostics->len > 0 ? "message" : "");
}

static void
test_case (gconstpointer data)
{
  g_auto (GStrv) halves = g_strsplit (strchr (data, '\n') + 1, "\n---", 2), answer = g_strsplit (halves[1], "\n", 3);
  g_autoptr (OgdenDocument) document = ogden_read_text ("case", halves[0], NULL, NULL);
  g_autofree char *messages = describe_messages (document);
  g_autofree char *rules = document->grammar != NULL ? spell (document->grammar) : NULL;

  for (guint i = 0; i < document->diagnostics->len; i++)
    {
      const OgdenDiagnostic *diagnostic = document->diagnostics->pdata[i];

      g_test_message ("%s", diagnostic->message);
      g_assert_nonnull (diagnostic->advice);
      g_assert_cmpint (diagnostic->fix_title != NULL, ==, diagnostic->replacement != NULL);
    }
  g_assert_cmpstr (messages, ==, g_strstrip (answer[0]));
  g_assert_cmpstr (rules, ==, g_str_has_prefix (answer[0], "error") ? NULL : answer[1]);
}

static void
test_fixes (void)
{
  static const char *const cases[][3] = {
    { "S -> aA\nA -> b,\nS -> c", "Remove the Comma", "S -> aA\nA -> b\nS -> c" },
    { "S -> aA\nA = b", "Replace the Arrow", "S -> aA\nA -> b" },
    { "S -> aS | e", "Replace with ε", "S -> aS | ε" },
    { "My grammar\nS -> a", "Make It a Comment", "// My grammar\nS -> a" },
    { "[S [A a", "Close the Bracket", "[S [A a]]" },
    { "A -> b\nS -> A\nThe start symbol is S.", "Make It a Setting", "A -> b\nS -> A\n%start S" },
    { "K -> x(yz?)*", "Read as EBNF", "%notation ebnf\nK -> \"x\" ( \"y\" \"z\"? )*" },
    { "<e> ::= k { (+ | -) k }", "Read as EBNF", "%notation ebnf\n<e> ::= \"k\" { ( \"+\" | \"-\" ) \"k\" }" },
    { "NP -> (Det) cats\nDet -> the", "Read as EBNF", "%notation ebnf\nNP -> [ Det ] \"cats\"\nDet -> \"the\"" },
    { "L -> f ( x { , x } )", "Read as EBNF", "%notation ebnf\nL -> \"f\" \"(\" \"x\" { \",\" \"x\" } \")\"" },
    { "{ anb2n | n > 0 }", "Raise the Exponents", "{ a^nb^2n | n > 0 }" },
    { "{ 0n1n | n > 0 }", "Raise the Exponents", "{ 0^n1^n | n > 0 }" },
    { "{ a^i b^j | 0 < i, j ≤ 5 }", "Repeat the Bounds", "{ a^i b^j | 0 < i ≤ 5, 0 < j ≤ 5 }" },
    { "{ a^n }\n{ b }", "Make It a Union", "{ a^n }\n∪ { b }" },
    { "{ w | w in (ab+c)* }", "Read as One or More", "{ w | w in (ab^+c)* }" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenDocument) document = ogden_read_text ("case", cases[i][0], NULL, NULL);
      g_autoptr (GString) text = g_string_new (cases[i][0]);
      const OgdenDiagnostic *last = document->diagnostics->pdata[document->diagnostics->len - 1];

      g_assert_cmpstr (last->fix_title, ==, cases[i][1]);
      g_string_erase (text, last->edit.start, last->edit.end - last->edit.start);
      g_string_insert (text, last->edit.start, last->replacement);
      g_assert_cmpstr (text->str, ==, cases[i][2]);
    }
}

static void
test_precedence (void)
{
  g_autoptr (OgdenDocument) document = ogden_read_text (
      "case", "%left +, -\n%right '^'\n%precedence NEG\nE -> E+E | -E %prec NEG | E-E\n | E^E | x", NULL, NULL);
  g_autofree char *written = ogden_write_grammar (document->grammar, "ε");
  g_autoptr (OgdenDocument) again = ogden_read_text ("again", written, NULL, NULL);
  const OgdenPrecedence *precedence = again->grammar->precedence;

  g_assert_cmpuint (document->diagnostics->len + again->diagnostics->len, ==, 0);
  g_assert_cmpuint (again->grammar->n_terminals, ==, 4);
  g_assert_cmpuint (ogden_precedence_get_level (precedence, "-"), ==, 1);
  g_assert_cmpuint (ogden_precedence_get_level (precedence, "^"), ==, 2);
  g_assert_cmpuint (ogden_precedence_get_level (precedence, "x"), ==, 0);
  g_assert_cmpuint (precedence->associativities.items[1], ==, OGDEN_ASSOCIATE_RIGHT);
  for (guint r = 0; r < again->grammar->n_rules; r++)
    g_assert_cmpstr (ogden_precedence_get_rule_name (precedence, r), ==, r == 1 ? "NEG" : NULL);
}

static void
test_power_of_zero (void)
{
  g_autoptr (OgdenDocument) document = ogden_read_text ("case", "S -> a b^0 S | a cc⁰", NULL, NULL);

  g_assert_cmpuint (document->grammar->n_terminals, ==, 1);
}

static const char *const nasty[] = {
  "a",       "b", "S", "A",    "S'", "id",  "i", "d", "|", "->", "ε", "λ",  "eps", " ", "a b", "\"", "'",  "\\",
  "\" x",    "<", ">", "<A>",  "(",  ")",   "*", ";", ".", ",",  "#", "//", "%",   "$", "Я",   "𝑆",  "A1", "1",
  "[p,A,q]", "[", "]", "\\to", "\n", "...", ":", "=", "{", "}",  "_", "&",  "`",   "δ", "AB",  "/*", "’",  "^",
};

static OgdenGrammar *
random_grammar (GRand *random, guint n_names)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new ();
  OgdenSymbol symbols[6], side[6];

  for (guint i = 0; i < 6; i++)
    symbols[i] = (i < 3 ? ogden_grammar_builder_nonterminal
                        : ogden_grammar_builder_terminal) (builder, nasty[g_rand_int_range (random, 0, n_names)]);
  ogden_grammar_builder_set_start (builder, symbols[0]);
  for (int r = g_rand_int_range (random, 0, 6); r > 0; r--)
    {
      guint n_left = g_rand_int_range (random, 0, 8) == 0 ? 2 : 1;

      for (guint i = 0; i < 6; i++)
        side[i] = symbols[g_rand_int_range (random, 0, i == n_left - 1 ? 3 : 6)];
      ogden_grammar_builder_add_general (builder, side, n_left, side + n_left, g_rand_int_range (random, 0, 4));
    }
  return ogden_grammar_builder_finish (builder);
}

static void
test_round_trip (void)
{
  for (guint seed = 0; seed < 6000; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = random_grammar (random, seed % 2 == 0 ? G_N_ELEMENTS (nasty) : 8);
      g_autofree char *text = ogden_write_grammar (grammar, "ε"), *expected = spell (grammar), *found = NULL;
      g_autoptr (OgdenDocument) document = ogden_read_text ("written", text, NULL, NULL);

      found = document->grammar != NULL ? spell (document->grammar) : NULL;
      if (document->grammar == NULL || g_strcmp0 (found, expected) != 0)
        g_error ("seed %u: %s\nis written as\n%s\nand read as %s", seed, expected, text, found);
      g_assert_cmpstr (ogden_grammar_get_name (document->grammar, document->grammar->start), ==,
                       ogden_grammar_get_name (grammar, grammar->start));
    }
}

static void
test_writes_plainly (void)
{
  static const char *const texts[] = {
    "S -> aSb | ε\n",           "E -> E + T | id\nT -> ( E )\n",  "S₀ -> S'a\nS' -> ε\n",    "%start S\n",
    "S -> \"A\" S \"|\" | b\n", "S -> a [p,A,q]\n[p,A,q] -> b\n", "[S [A a] [B ε] \"[\" +]",
  };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autoptr (OgdenDocument) document = ogden_read_text ("plain", texts[i], NULL, NULL);
      g_autofree char *text = document->tree != NULL ? ogden_write_tree (document->tree, "ε")
                                                     : ogden_write_grammar (document->grammar, "ε");

      g_assert_cmpstr (text, ==, texts[i]);
    }
}

static void
test_deep_tree (void)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree char *closers = g_strnfill (50000, ']'), *written = NULL;
  g_autoptr (OgdenDocument) document = NULL, folded = ogden_read_text ("tree", "[S [NP^ the dog]\n  [VP]]", NULL, NULL);

  for (guint i = 0; i < 50000; i++)
    g_string_append (text, "[S a ");
  g_string_append (g_string_append (text, "b"), closers);
  document = ogden_read_text ("tree", text->str, NULL, NULL);
  g_assert_cmpuint (document->tree->n_nodes, ==, 100001);
  written = ogden_write_tree (document->tree, "ε");
  g_assert_true (g_str_equal (written, text->str));
  g_assert_cmpuint (folded->tree->n_nodes, ==, 5);
  g_assert_cmpuint (g_array_index (folded->triangles, guint32, 0), ==, 1);
}

/* Whatever is typed gives a model or an error, and every span lies in the text. */
static void
test_any_text (void)
{
  static const char *const extras[] = { " ",       " ",       "\n",       "\n",      " -> ",    " -> ",
                                        " : ",     "%start ", "%final ",  "%regex ", "%stack ", "δ(",
                                        "(q, a, ", ") = (",   "\\begin{", "_{" };

  for (guint seed = 0; seed < 30000; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (GString) text = g_string_new (NULL);
      g_autoptr (OgdenDocument) document = NULL;

      for (int n = g_rand_int_range (random, 0, 24); n > 0; n--)
        g_string_append (text, g_rand_boolean (random) ? nasty[g_rand_int_range (random, 0, G_N_ELEMENTS (nasty))]
                                                       : extras[g_rand_int_range (random, 0, G_N_ELEMENTS (extras))]);
      document = ogden_read_text ("any", text->str, NULL, NULL);
      if (ogden_document_is_broken (document) !=
          (ogden_document_get_alphabet (document) == NULL && document->edges == NULL))
        g_error ("seed %u: %s", seed, text->str);
      for (guint i = 0; i < document->tokens->len + document->diagnostics->len; i++)
        {
          OgdenSpan span = i < document->tokens->len
                               ? g_array_index (document->tokens, OgdenToken, i).span
                               : ((OgdenDiagnostic *) document->diagnostics->pdata[i - document->tokens->len])->span;

          if (span.start > span.end || span.end > text->len)
            g_error ("seed %u: a bad span in %s", seed, text->str);
        }
    }
}

int
main (int argc, char **argv)
{
  g_autofree char *contents = NULL, *file = NULL;
  g_auto (GStrv) cases = NULL;

  g_test_init (&argc, &argv, NULL);
  g_test_set_nonfatal_assertions ();
  file = g_test_build_filename (G_TEST_DIST, "notation", "grammars.txt", NULL);
  g_assert_true (g_file_get_contents (file, &contents, NULL, NULL));
  cases = g_strsplit (contents, "\n=== ", -1);
  for (guint i = 1; cases[i] != NULL; i++)
    {
      g_autofree char *path = g_strdup_printf ("/grammar/reads/%.*s", (int) strcspn (cases[i], "\n"), cases[i]);

      g_test_add_data_func (g_strdelimit (path, " ", '-'), cases[i], test_case);
    }
  g_test_add_func ("/grammar/a-fix-does-what-its-title-says", test_fixes);
  g_test_add_func ("/grammar/a-power-of-zero-adds-no-terminal", test_power_of_zero);
  g_test_add_func ("/grammar/precedence-is-read-and-written", test_precedence);
  g_test_add_func ("/grammar/reads-back-whatever-the-names", test_round_trip);
  g_test_add_func ("/grammar/is-written-plainly", test_writes_plainly);
  g_test_add_func ("/grammar/any-text-has-a-model-or-an-error", test_any_text);
  g_test_add_func ("/tree/nests-deeply", test_deep_tree);
  return g_test_run ();
}
