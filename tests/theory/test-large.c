/* What is done differently for large inputs must give what the plain way gives. */
#include "asking.h"
#include "machines.h"
#include "oracle.h"
#include "theory/automata/run.h"
#include "theory/automata/top-down.h"
#include "theory/normal/conversion.h"
#include "theory/parsing/parser.h"
#include "theory/parsing/trees.h"

/* TEST_INFINITE for infinitely many. */
static guint64
count_outline (OgdenParser *parser, const OgdenWord *word)
{
  g_autoptr (OgdenParse) parse = ogden_parser_outline (parser, word, NULL, NULL);
  g_autoptr (OgdenTrees) trees = parse->forest != NULL ? ogden_trees_new (parse->forest, NULL, NULL) : NULL;

  if (trees == NULL)
    return 0;
  return ogden_trees_get_count (trees) != NULL ? mpz_get_ui (ogden_trees_get_count (trees)) : TEST_INFINITE;
}

static void
test_an_outline_has_as_many_trees (void)
{
  g_autoptr (GPtrArray) strings = test_all_strings ("ab", 5);

  for (guint seed = 0; seed < 300; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 3, 2);
      g_autoptr (OgdenParser) parser = ogden_parser_new (grammar, NULL, NULL);

      for (guint i = 0; i < strings->len; i++)
        {
          g_autoptr (OgdenWord) word = test_word (grammar->terminals, strings->pdata[i]);

          test_assert_for (count_outline (parser, word) == test_count_trees (grammar, word), seed, grammar,
                           (char *) strings->pdata[i]);
        }
    }
}

/* The sums of this word are long enough for the cores to share them. */
static void
test_a_long_count_agrees_with_a_table_of_spans (void)
{
  enum
  {
    N = 260
  };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (OgdenGrammar) grammar = test_grammar ("S>SS|a|b|ab");
  g_autofree guint64 (*counts)[N + 1] = g_malloc0 ((N + 1) * sizeof *counts);
  const guint64 prime = 1000003;
  char letters[N + 1] = "";
  g_autoptr (OgdenWord) word = NULL;
  g_autoptr (OgdenParse) parse = NULL;
  g_autoptr (OgdenTrees) trees = NULL;

  for (guint i = N; i-- > 0;)
    {
      letters[i] = g_rand_boolean (random) ? 'a' : 'b';
      for (guint j = i + 1; j <= N; j++)
        {
          counts[i][j] = j == i + 1 || (j == i + 2 && g_str_has_prefix (letters + i, "ab"));
          for (guint k = i + 1; k < j; k++)
            counts[i][j] = (counts[i][j] + counts[i][k] * counts[k][j]) % prime;
        }
    }
  word = test_word (grammar->terminals, letters);
  parse = ogden_parse (grammar, word, NULL, NULL);
  trees = ogden_trees_new (parse->forest, NULL, NULL);
  g_assert_cmpuint (mpz_fdiv_ui (ogden_trees_get_count (trees), prime), ==, counts[0][N]);
}

static void
check_run (const OgdenGrammar *grammar, gboolean three_states, const char *letters, guint seed)
{
  g_autoptr (OgdenWord) word = test_word (grammar->terminals, letters);
  g_autoptr (GArray) numbers = g_array_new (FALSE, FALSE, sizeof (guint64));
  g_autoptr (OgdenAutomaton) whole = ogden_grammar_to_pda (grammar, three_states, NULL, NULL),
                             part = ogden_grammar_to_pda_for_word (grammar, three_states, word, numbers, NULL, NULL);
  g_autoptr (OgdenMachine) first = ogden_machine_new (whole, word), second = ogden_machine_new (part, word);
  g_autoptr (OgdenFoldedRun) expected = ogden_find_run (first, NULL, NULL, NULL),
                             found = ogden_find_run (second, NULL, NULL, NULL);

  test_assert_for (ogden_run_accepts (found) == ogden_run_accepts (expected) &&
                       ogden_run_get_end (found).position == ogden_run_get_end (expected).position,
                   seed, grammar, letters);
  test_assert_for (!ogden_run_accepts (found) ||
                       mpz_cmp (ogden_run_get_length (found), ogden_run_get_length (expected)) == 0,
                   seed, grammar, letters);
  for (guint k = 0; k < numbers->len; k++)
    {
      const OgdenTransition *t = &part->transitions.items[k],
                            *same = &whole->transitions.items[g_array_index (numbers, guint64, k)];

      g_assert_cmpmem (t->read.items, t->read.length * sizeof (OgdenSymbol), same->read.items,
                       same->read.length * sizeof (OgdenSymbol));
      g_assert_cmpmem (t->push.items, t->push.length * sizeof (OgdenSymbol), same->push.items,
                       same->push.length * sizeof (OgdenSymbol));
    }
}

static void
test_the_automaton_for_one_word_runs_like_the_whole (void)
{
  g_autoptr (GPtrArray) strings = test_all_strings ("abc", 3);

  for (guint seed = 0; seed < 100; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar =
          seed < 2 ? test_grammar ("S>a|bS|cA|aSb|c;A>c|bb|aA|") : test_random_grammar (random, 2, 3);

      for (guint i = 0; i < strings->len; i++)
        check_run (grammar, seed % 2, strings->pdata[i], seed);
    }
}

static char *
spell_vocabulary (const char *rules, guint size)
{
  GString *text = g_string_new (rules);

  for (guint i = 0; i < size; i++)
    g_string_append_printf (text, "\nW -> 'w%u'", i);
  return g_string_free (text, FALSE);
}

/* Each letter has its own states, so most of them get no row. */
static void
test_thousands_of_terminals_are_parsed (void)
{
  g_autofree char *text = spell_vocabulary ("S -> W S | W | 'w7' 'w8' S", 3000);
  g_autoptr (OgdenDocument) document = test_read (text);
  g_autoptr (OgdenParser) parser = ogden_parser_new (document->grammar, NULL, NULL);
  g_auto (OgdenNumbers) letters = { 0 };
  g_autoptr (OgdenWord) word = NULL;

  for (guint i = 0; i < 9000; i++)
    {
      g_autofree char *name = g_strdup_printf ("w%u", i % 3000);

      OGDEN_PUSH (letters) = ogden_alphabet_find (document->grammar->terminals, name);
    }
  word = ogden_word_new (document->grammar->terminals, letters.items, letters.length);
  g_assert_cmpuint (count_outline (parser, word), ==, 8);
}

static void
test_thousands_of_terminals_are_listed_and_run (void)
{
  g_autofree char *text = spell_vocabulary ("S -> W S | W", 3000);

  test_assert_answers ("words count=true max-length=2", text, NULL, OGDEN_ANSWER_YES,
                       "'counts':['0','3000','9000000']");
  test_assert_answers ("run w5", text, NULL, OGDEN_ANSWER_YES, "'transition':21012");
  test_assert_answers ("run w5 branch=6", text, NULL, OGDEN_ANSWER_YES, "'transition':5");
  test_assert_refused ("convert to=pda", text, OGDEN_ERROR_LIMIT, "9012003 commands");
}

/* Each of 300 nonterminals has all as left corners, so the result has about 300³ rules. */
static void
test_too_large_a_greibach_form_is_refused_with_its_size (void)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < 300; i++)
    g_string_append_printf (text, "N%u -> N%u N%u | 'w%u'\n", i, (i + 1) % 300, (i + 7) % 300, i);
  test_assert_refused ("convert to=gnf", text->str, OGDEN_ERROR_LIMIT, "about 27090000 rules");
}

static void
test_a_batch_of_words_keeps_its_order (void)
{
  g_autoptr (GString) line = g_string_new ("parse");
  g_autoptr (OgdenReport) report = NULL;

  for (guint i = 0; i < 200; i++)
    g_string_append_printf (line, " a^%ub^%u", i % 20 + 1, i / 10 + 1);
  report = test_ask (TEST_FOR_JSON, line->str, "S -> aSb | ab", NULL, NULL);
  for (guint i = 0; i < 200; i++)
    g_assert_cmpint (
        json_object_get_boolean_member (
            json_array_get_object_element (json_object_get_array_member (report->json, "results"), i), "accepted"),
        ==, i % 20 == i / 10);
}

static void
test_grouped_rules_keep_the_language (void)
{
  g_autoptr (OgdenGrammar) grammar = test_grammar ("S>Aa|Sb|ab|bS|c|dA|e|f|gg|h|i|jS;A>Sc|Ad|a");
  g_autoptr (OgdenConversion) conversion =
      ogden_convert (grammar, &(OgdenTarget){ OGDEN_FORM_NO_LEFT_RECURSION, OGDEN_METHOD_LEFT_CORNER }, NULL, NULL);
  g_autoptr (GHashTable) before = test_language (grammar, 4), after = test_language (conversion->result, 4);

  g_assert_cmpuint (conversion->changes.items[0].removed.length, ==, 10);
  g_assert_true (ogden_grammar_is_in_form (conversion->result, OGDEN_FORM_NO_LEFT_RECURSION));
  g_assert_cmpstr (test_find_difference (before, after), ==, NULL);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/large/an-outline-has-as-many-trees", test_an_outline_has_as_many_trees);
  g_test_add_func ("/large/a-long-count-agrees-with-a-table-of-spans", test_a_long_count_agrees_with_a_table_of_spans);
  g_test_add_func ("/large/the-automaton-for-one-word-runs-like-the-whole",
                   test_the_automaton_for_one_word_runs_like_the_whole);
  g_test_add_func ("/large/thousands-of-terminals-are-parsed", test_thousands_of_terminals_are_parsed);
  g_test_add_func ("/large/thousands-of-terminals-are-listed-and-run", test_thousands_of_terminals_are_listed_and_run);
  g_test_add_func ("/large/too-large-a-greibach-form-is-refused-with-its-size",
                   test_too_large_a_greibach_form_is_refused_with_its_size);
  g_test_add_func ("/large/a-batch-of-words-keeps-its-order", test_a_batch_of_words_keeps_its_order);
  g_test_add_func ("/large/grouped-rules-keep-the-language", test_grouped_rules_keep_the_language);
  return g_test_run ();
}
