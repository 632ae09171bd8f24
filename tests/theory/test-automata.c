/* Every conversion keeps the language, as the document that it prints. */
#include "machines.h"
#include "notation/write.h"
#include "oracle.h"
#include "theory/automata/dfa.h"
#include "theory/automata/equivalence.h"
#include "theory/automata/nfa.h"
#include "theory/grammar/classify.h"
#include "theory/grammar/sets.h"
#include "topics/kinds/kinds.h"

#define LENGTH 6

static const char *const regular_forms[] = {
  "to=nfa",
  "to=nfa method=without-epsilon",
  "to=dfa",
  "to=dfa method=complete",
  "to=min-dfa",
  "to=min-dfa method=complete",
  "to=regex",
  "to=grammar",
  "to=grammar method=left-linear",
  "to=pda accept=empty-stack",
};

/* Every tenth one is made with its steps. */
static OgdenDocument *
convert (const char *text, const char *settings, GHashTable *expected, guint seed)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (OgdenReport) report =
      test_try ("convert", text, NULL, settings, seed % 10 == 0 ? TEST_FOR_WINDOW : TEST_FOR_JSON, &error);
  g_autofree char *context = NULL;
  g_autoptr (GHashTable) got = NULL;
  OgdenDocument *result;

  g_assert_no_error (error);
  context = g_strdup_printf ("%s\n%s\n%s", text, settings, report->result->text);
  result = test_read (report->result->text);
  got = test_words_of (result, LENGTH);
  test_assert_same_words (expected, got, context);
  return result;
}

/* The number of distinct sets of endings among the states of a complete DFA. */
static guint
count_residuals (const OgdenAutomaton *dfa)
{
  g_autofree guint32 *table = ogden_dfa_get_table (dfa, NULL, NULL);
  guint n = dfa->states.length, width = ogden_alphabet_get_size (dfa->letters), count = 0;
  g_autofree gboolean *apart = g_new0 (gboolean, n * n);

  for (guint round = 0; round <= n; round++)
    for (guint p = 0; p < n; p++)
      for (guint q = 0; q < n; q++)
        {
          apart[p * n + q] |= dfa->states.items[p].final != dfa->states.items[q].final;
          for (guint a = 0; a < width; a++)
            apart[p * n + q] |= apart[table[p * width + a] * n + table[q * width + a]];
        }
  for (guint p = 0, q; p < n; p++)
    {
      for (q = 0; apart[p * n + q];)
        q++;
      count += q == p;
    }
  return count;
}

static void
check_regular (const char *text, GHashTable *expected, guint seed)
{
  g_autoptr (OgdenDocument) source = test_read (text);
  g_autoptr (OgdenAutomaton) dfa = ogden_document_get_dfa (source, NULL, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (regular_forms); i++)
    {
      const char *form = regular_forms[i];
      g_autoptr (OgdenDocument) result = convert (text, form, expected, seed);
      g_autoptr (OgdenAutomaton) again =
          ogden_document_is_regular (result) ? ogden_document_get_dfa (result, NULL, NULL) : NULL;
      g_autoptr (OgdenWord) word = NULL;
      guint only_in;

      g_assert_true ((again == NULL) == (strstr (form, "pda") != NULL));
      g_assert_true (again == NULL ||
                     (ogden_dfa_find_difference (dfa, again, &word, &only_in, NULL, NULL) && word == NULL));
      g_assert_true (strstr (form, "dfa") == NULL || ogden_automaton_is_dfa (result->automaton));
      g_assert_true (strstr (form, "without") == NULL || !ogden_automaton_has_empty_moves (result->automaton));
      if (g_str_equal (form, "to=min-dfa method=complete"))
        g_assert_cmpuint (count_residuals (result->automaton), ==, result->automaton->states.length);
    }
}

/* With rounds the classes are Moore's, and without them Hopcroft's. */
static void
test_minimizers_agree (void)
{
  for (guint seed = 0; seed < 400; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (GString) text = g_string_new ("%states q0\n");
      g_autoptr (GPtrArray) rounds = g_ptr_array_new_with_free_func (g_free);
      g_autoptr (OgdenDocument) document = NULL;
      g_autoptr (OgdenAutomaton) moore = NULL, hopcroft = NULL;
      g_autofree char *expected = NULL, *found = NULL;
      int n = g_rand_int_range (random, 1, 40);

      for (int q = 0; q < n; q++)
        for (guint a = 0; a <= seed % 3; a++)
          g_string_append_printf (text, "q%d -> q%d : %c\n", q,
                                  g_rand_int_range (random, MAX (q - 2, 0), MIN (q + 4, n)), 'a' + a);
      document = test_read (text->str);
      for (int q = 0; q < n; q++)
        document->automaton->states.items[q].final = g_rand_int_range (random, 0, 6) == 0;
      moore = ogden_dfa_minimize (document->automaton, rounds, NULL, NULL);
      hopcroft = ogden_dfa_minimize (document->automaton, NULL, NULL, NULL);
      expected = ogden_write_automaton (moore, "ε");
      found = ogden_write_automaton (hopcroft, "ε");
      g_assert_cmpstr (found, ==, expected);
      g_assert_cmpuint (hopcroft->states.length, ==, count_residuals (document->automaton));
    }
}

static GHashTable *
search_words (const OgdenAutomaton *nfa, const GPtrArray *strings)
{
  GHashTable *words = g_hash_table_new (g_str_hash, g_str_equal);
  guint furthest;

  for (guint i = 0; i < strings->len; i++)
    if (test_search_run (nfa, strings->pdata[i], &furthest) >= 0)
      g_hash_table_add (words, strings->pdata[i]);
  return words;
}

static void
test_finite (void)
{
  g_autoptr (GPtrArray) strings = test_all_strings ("ab", LENGTH);

  for (guint seed = 0; seed < 100; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *text = test_random_automaton (random, FALSE);
      g_autoptr (OgdenDocument) document = test_read (text);
      g_autoptr (GHashTable) expected = search_words (document->automaton, strings);

      check_regular (text, expected, seed);
    }
}

static void
test_expressions (void)
{
  g_autoptr (GPtrArray) strings = test_all_strings ("ab", LENGTH);

  for (guint seed = 0; seed < 80; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *expression = test_random_regex (random, 3), *text = g_strconcat ("%regex ", expression, NULL);
      g_autoptr (GString) pattern = g_string_new (expression);
      g_autoptr (GHashTable) expected = g_hash_table_new (g_str_hash, g_str_equal);
      g_autoptr (GRegex) matcher = NULL;

      g_string_replace (pattern, "ε", "()", 0);
      matcher = g_regex_new (g_string_append_c (g_string_prepend_c (pattern, '^'), '$')->str, 0, 0, NULL);
      for (guint i = 0; i < strings->len; i++)
        if (g_regex_match (matcher, strings->pdata[i], 0, NULL))
          g_hash_table_add (expected, strings->pdata[i]);
      check_regular (text, expected, seed);
    }
}

static void
test_difference (void)
{
  g_autoptr (GPtrArray) strings = test_all_strings ("ab", LENGTH);

  for (guint seed = 0; seed < 100; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *one = test_random_automaton (random, FALSE), *other = test_random_automaton (random, FALSE),
                      *found = NULL;
      g_autoptr (OgdenDocument) first = test_read (one), second = test_read (other);
      g_autoptr (OgdenAutomaton) x = ogden_document_get_dfa (first, NULL, NULL),
                                 y = ogden_document_get_dfa (second, NULL, NULL);
      g_autoptr (GHashTable) in_first = search_words (first->automaton, strings),
                             in_second = search_words (second->automaton, strings);
      g_autoptr (OgdenWord) word = NULL;
      guint only_in, i = 0;

      while (i < strings->len && g_hash_table_contains (in_first, strings->pdata[i]) ==
                                     g_hash_table_contains (in_second, strings->pdata[i]))
        i++;
      ogden_dfa_find_difference (x, y, &word, &only_in, NULL, NULL);
      found = word != NULL && word->length <= LENGTH ? ogden_word_to_string (word) : NULL;
      g_assert_cmpstr (found, ==, i < strings->len ? strings->pdata[i] : NULL);
      g_assert_true (found == NULL || g_hash_table_contains (only_in == 1 ? in_first : in_second, found));
    }
}

static void
test_pushdown (void)
{
  static const char *const ways[] = { "final-state", "empty-stack", "command" };

  for (guint seed = 0; seed < 200; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *text = test_random_automaton (random, TRUE);
      g_autoptr (OgdenDocument) document = test_read (text);
      g_autoptr (GHashTable) expected = test_words_of (document, LENGTH);
      g_autoptr (OgdenDocument) triples = convert (text, "to=grammar", expected, seed);
      g_autofree gboolean *useful = ogden_grammar_find_useful_rules (triples->grammar);

      for (guint r = 0; r < triples->grammar->n_rules; r++)
        g_assert_true (useful[r]);
      for (guint i = 0; i < G_N_ELEMENTS (ways); i++)
        {
          g_autofree char *settings = g_strconcat ("to=pda accept=", ways[i], NULL);
          g_autoptr (OgdenDocument) result = convert (text, settings, expected, seed);

          g_assert_cmpstr (ogden_acceptance_get_name (result->automaton->acceptance), ==, ways[i]);
        }
    }
}

static void
test_grammars (void)
{
  for (guint seed = 0; seed < 100; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 3, 2);
      g_autofree char *text = ogden_write_grammar (grammar, "ε");
      g_autoptr (GHashTable) expected = test_language (grammar, LENGTH);
      g_autoptr (OgdenDocument) one = convert (text, "to=pda", expected, seed);
      g_autoptr (OgdenDocument) three = convert (text, "to=pda method=three-state", expected, seed);

      g_assert_cmpuint (one->automaton->states.length, ==, 1);
      g_assert_cmpuint (three->automaton->states.length, ==, 3);
      if (ogden_grammar_classify (grammar, NULL) > OGDEN_CLASS_LINEAR)
        check_regular (text, expected, seed);
    }
}

static void
test_long_pushes (void)
{
  g_autoptr (GString) text = g_string_new ("%stack S\nq0 -> q0 : b, S -> AAAAAAAAAAAAAAAAAAAA\n");
  g_autoptr (OgdenReport) report = NULL, parsed = NULL;

  for (guint i = 0; i < 16; i++)
    g_string_append_printf (text, "q%u -> q%u : a, A -> ε\n", i / 4, i % 4);
  report = test_try ("convert", text->str, NULL, "to=grammar", TEST_FOR_WINDOW, NULL);
  g_assert_cmpuint (report->result->grammar->n_rules, <, 5000);
  parsed = test_operate ("parse", report->result->text, NULL, "word=ba^20");
  g_assert_cmpint (parsed->answer, ==, OGDEN_ANSWER_YES);
}

static void
test_textbook (void)
{
  g_autoptr (OgdenReport) rules = test_operate ("convert", "%regex a(b+cc)*", NULL, "to=grammar");
  g_autoptr (OgdenReport) regex = test_operate ("convert", rules->result->text, NULL, "to=regex");

  g_assert_cmpuint (rules->result->grammar->n_rules, ==, 5);
  g_assert_cmpstr (test_json (regex, "expression"), ==, "\"a(b|cc)*\"");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/convert/finite-automata", test_finite);
  g_test_add_func ("/convert/expressions", test_expressions);
  g_test_add_func ("/convert/pushdown-automata", test_pushdown);
  g_test_add_func ("/convert/grammars", test_grammars);
  g_test_add_func ("/convert/long-pushes-stay-polynomial", test_long_pushes);
  g_test_add_func ("/convert/goes-round", test_textbook);
  g_test_add_func ("/dfa/first-difference", test_difference);
  g_test_add_func ("/conversions/minimizers-agree", test_minimizers_agree);
  return g_test_run ();
}
