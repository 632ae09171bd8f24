/* The grammar files of other programs and standards. */
#include "formats/readers.h"
#include "formats/writers.h"
#include "machines.h"
#include "notation/write.h"
#include "oracle.h"

static OgdenDocument *
read_any (const char *text, const char *format)
{
  g_test_message ("%s", text);
  return ogden_read_any ("test", text, format, NULL, NULL);
}

static void
assert_same_language (const OgdenDocument *document, const char *meant, guint length)
{
  g_autoptr (OgdenDocument) other = test_read (meant);
  g_autoptr (GHashTable) expected = test_words_of (other, length), got = NULL;

  g_assert_false (ogden_document_is_broken (document));
  got = test_words_of (document, length);
  test_assert_same_words (expected, got, document->text);
}

static void
test_samples_are_the_same_lists (void)
{
  static const char *const formats[] = { "bison", "antlr", "lark", "nearley", "nltk", "abnf", "ebnf" };

  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    {
      g_autofree char *folder = g_test_build_filename (G_TEST_DIST, "formats", "samples", formats[i], NULL);
      g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);

      g_assert_nonnull (dir);
      for (const char *name; (name = g_dir_read_name (dir)) != NULL;)
        {
          g_autofree char *path = g_build_filename (folder, name, NULL), *text = NULL;
          g_autoptr (OgdenDocument) document = NULL, short_names = NULL;
          g_autoptr (GString) translation = NULL;

          g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
          document = read_any (text, NULL);
          g_assert_cmpstr (document->format, ==, formats[i]);
          g_assert_cmpuint (document->diagnostics->len, ==, 0);
          /* The brute force takes only terminals of one letter. */
          translation = g_string_new (document->translation->text);
          g_string_replace (translation, "\"ITEM\"", "x", 0);
          short_names = test_read (translation->str);
          assert_same_language (short_names, "L -> () | (I)\nI -> E | E,I\nE -> x | L", 7);
        }
    }
}

static void
test_readings (void)
{
  /* The text, its format, its meaning, and a part of the first message. */
  static const char *const cases[][4] = {
    { "a = 2*3\"1\" *2\"2\" 2*\"3\"", "abnf", "%regex 11(1|ε)(ε|2|22)333*" },
    { "a = \"x\" / 2BIT", "abnf", "%regex x|(0|1)(0|1)", "capitals" },
    { "a = %x30.31 / %b110010-110011", "abnf", "%regex 01|2|3" },
    { "s = 3 * 'a', { 'b' }- ;", "ebnf", "%regex aaabb*" },
    { "%notation ebnf\ns ::= (l - 'x')*\nl ::= 'x' | 'y'", "ebnf", "%regex y*" },
    { "s ::= 'a'..'c' [sign]\nsign ::= '-'", "ebnf", "S -> a | b | c | a- | b- | c-" },
    { "s ::= [a-c] - [^b]", "ebnf", "S -> b" },
    { "s ::= 'a'+ - 'aa'", "ebnf", "%regex aa*", "exception" },
    { "s = \"\"\"\" 'a' .", "ebnf", "S -> '\"' 'a'" },
    { "start: \"a\"~2..3 \"b\"+", "lark", "%regex aa(a|ε)bb*" },
    { "?s: P \"+\" t?\nt: \"t\"\nP: \"+\"", "lark", "S -> 'P' 'P' | 'P' 'P' 't'" },
    { "K -> \"x\" K | null", "nearley", "%regex x*" },
    { "@builtin \"number.ne\"\nk -> [ab]:? \"c\" {% (d, l, reject) => reject %}", "nearley", "%regex c|ac|bc",
      "predicate" },
    { "grammar G; s : 'a' {ok()}? ~('a' | B) | 'c' B;", "antlr", "S -> 'a' 'c' | 'c' 'B'", "predicate" },
    { "grammar G; import H; s : 'a' . ;", "antlr", "S -> aa", "Other files" },
    { "%token P \"+\"\n%%\ns: \"+\" '+' P", "bison", "S -> 'P' '+' 'P'" },
    { "S -> 'a' [0.25] | S 'b' [0.75]", "nltk", "%regex ab*", "Probabilities" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenDocument) document = read_any (cases[i][0], NULL);

      g_assert_cmpstr (document->format, ==, cases[i][1]);
      assert_same_language (document, cases[i][2], 8);
      g_assert_cmpint (document->diagnostics->len > 0, ==, cases[i][3] != NULL);
      if (cases[i][3] != NULL)
        g_assert_nonnull (strstr (((OgdenDiagnostic *) document->diagnostics->pdata[0])->message, cases[i][3]));
    }
}

static void
test_errors_name_place_and_cause (void)
{
  /* The text, a part of the message, and the text from the place of the error on. */
  static const char *const cases[][3] = {
    { "NP[NUM=?n] -> N[NUM=?n]", "feature", "[NUM=?n] ->" },
    { "S <- 'a' S / 'b'", "ordered choice", "S <-" },
    { "lexer grammar L; A : 'a' ;", "only lexer rules", "lexer" },
    { "grammar G; s : ( 'a' ;", "Unexpected “;”", ";" },
    { "%%\ns: 'a' { open (;\n", "never closed", "{ open" },
    { "%token a\n%%\ns: a;\n%define b c[ d", "never closed", "[ d" },
    { "a = %x41 5*2\"b\"", "bounds", "\"b\"" },
    { "a = %x41 99999999999\"b\"", "bounds", "\"b\"" },
    { "a = %x42-41", "no characters", "%x42" },
    { "@lexer l\ns -> m[\"a\"]\nm[X] -> m[($X $X)]", "keeps using itself", "m[($X" },
    { "@lexer l\ns -> m\nm[X] -> $X", "number of arguments", "m\nm" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenDocument) document = read_any (cases[i][0], NULL);
      const OgdenDiagnostic *last = NULL;

      g_assert_true (ogden_document_is_broken (document));
      for (guint k = 0; k < document->diagnostics->len; k++)
        if (((OgdenDiagnostic *) document->diagnostics->pdata[k])->severity == OGDEN_SEVERITY_ERROR)
          last = document->diagnostics->pdata[k];
      g_assert_true (last != NULL && strstr (last->message, cases[i][1]) != NULL &&
                     g_str_has_prefix (cases[i][0] + last->span.start, cases[i][2]));
    }
}

static void
test_own_notation_is_left_alone (void)
{
  static const char *const texts[] = {
    "S -> aSb | ε",          "S = aSb / ab",          "S : a S b | c ;",   "<s> ::= \"a\" <s> | \"\"",
    "s = \"a\" { \"b\" } ;", "S -> 'a' S | 'b'",      "S -> {S} | $$",     "E ::= E '+' T | ( E )\nT ::= id",
    "%% A title\nS -> a",    "[p,A,q] -> a [q,B,q]",  "S -> null | S , S", "L = { a^n b^n | n >= 0 }",
    "%left +\nE -> E+E | a", "q0 -> q1 : a, Z -> AZ", "S -> x:* | y",      "S = (*S*) | a",
  };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_test_message ("%s", texts[i]);
      g_assert_null (ogden_file_format_detect (texts[i]));
    }
}

static void
assert_reads_back (const char *text, const char *format, guint length)
{
  g_autoptr (OgdenDocument) document = test_read (text), back = NULL;
  g_autoptr (GBytes) bytes = ogden_find_writer (format) (document, NULL, NULL, NULL);
  g_autofree char *written = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  back = read_any (written, format);
  assert_same_language (back, text, length);
}

static void
test_written_grammars_read_back (void)
{
  for (guint seed = 0; seed < 200; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 4, 2);
      g_autofree char *text = ogden_write_grammar (grammar, "ε");

      assert_reads_back (text, seed % 2 == 0 ? "bison" : "ebnf", 5);
    }
  for (guint i = 0; i < 2; i++)
    assert_reads_back ("<Ж> -> <S'> <S_> | <error>\n<S'> -> \"'\" | '\"'\n<S_> -> \"\\\\\" | '/'\n<error> -> '%'",
                       i == 0 ? "bison" : "ebnf", 3);
}

static void
test_bison_keeps_precedence (void)
{
  g_autoptr (OgdenReport) report =
      test_ask (TEST_FOR_TEXT, "convert to=grammar",
                "%token N\n%left '-'\n%right NEG\n%%\ne: e '-' e | '-' e %prec NEG | N '\\n';", NULL, NULL);

  g_assert_cmpstr (report->result->text, ==,
                   "%left \"-\"\n%right \"NEG\"\ne -> e - e | - e %prec \"NEG\" | \"N\" \"\\\\n\"\n");
}

static void
test_control_characters_stay_valid_in_json (void)
{
  test_assert_answers ("words", "S -> \"\\u001F\"", NULL, OGDEN_ANSWER_YES, "\\u001f");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/grammars/samples-are-the-same-lists", test_samples_are_the_same_lists);
  g_test_add_func ("/grammars/readings", test_readings);
  g_test_add_func ("/grammars/errors-name-place-and-cause", test_errors_name_place_and_cause);
  g_test_add_func ("/grammars/own-notation-is-left-alone", test_own_notation_is_left_alone);
  g_test_add_func ("/grammars/written-grammars-read-back", test_written_grammars_read_back);
  g_test_add_func ("/grammars/bison-keeps-precedence", test_bison_keeps_precedence);
  g_test_add_func ("/grammars/control-characters-stay-valid-in-json", test_control_characters_stay_valid_in_json);
  return g_test_run ();
}
