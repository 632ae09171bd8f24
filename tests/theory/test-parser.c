/* The parser, the count and the order of trees, against known answers and brute force. */
#include <string.h>

#include "base/number.h"
#include "base/tuples.h"
#include "oracle.h"
#include "theory/grammar/classify.h"
#include "theory/grammar/sets.h"
#include "theory/parsing/nearest.h"
#include "theory/parsing/parser.h"
#include "theory/parsing/trees.h"

static OgdenTrees *
find_trees (const OgdenGrammar *grammar, const char *letters)
{
  g_autoptr (OgdenWord) word = test_word (grammar->terminals, letters);
  g_autoptr (OgdenParse) parse = ogden_parse (grammar, word, NULL, NULL);

  return parse->forest != NULL ? ogden_trees_new (parse->forest, NULL, NULL) : NULL;
}

static void
test_known_counts (void)
{
  static const struct
  {
    const char *grammar, *word, *count;
  } cases[] = {
    { "E>E+E|E*E|(E)|x", "x+x*x", "2" },
    { "E>E+E|E*E|(E)|x", "x+x*x+x*x", "14" },
    { "S>SS|a", "aaaaaaaaaa", "4862" },
    { "S>SS|a", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", "680425371729975800390" },
    { "S>SS|(S)|", "(())", NULL },
    { "S>S(S)|", "(())()", "1" },
    { "S>XC|AY;X>aXb|;Y>bYc|;A>aA|;C>cC|", "aabbcc", "2" },
    { "S>XC|AY;X>aXb|;Y>bYc|;A>aA|;C>cC|", "aabbc", "1" },
    { "S>XC|AY;X>aXb|;Y>bYc|;A>aA|;C>cC|", "", "2" },
    { "S>aB|bA;A>aS|bAA|a;B>bS|aBB|b", "aababb", "2" },
    { "S>SSS|a|", "aa", NULL },
    { "S>SC|B|;B>S;C>c", "cc", NULL },
    { "S>S|a", "a", NULL },
    { "S>a|bB;B>B|c", "a", "1" },
    { "S>AAAA;A>a|E;E>", "a", "4" },
    { "S>AAAA;A>a|E;E>", "aa", "6" },
    { "S>AAAA;A>a|E;E>", "", "1" },
    { "S>AB;A>|C;B>|C;C>", "", "4" },
    { "S>ASb|c;A>", "cbb", "1" },
    { "S>aS|A;A>aA|", "aaa", "4" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenGrammar) grammar = test_grammar (cases[i].grammar);
      g_autoptr (OgdenTrees) trees = find_trees (grammar, cases[i].word);
      g_autofree char *count = ogden_trees_dup_count (trees);

      g_assert_cmpstr (count, ==, cases[i].count);
    }
}

/* The documented order, written straight from its definition. */
static int
compare_trees (const OgdenTree *x, guint32 i, const OgdenTree *y, guint32 j, gboolean by_size)
{
  guint32 other = j + 1;

  if (by_size && x->nodes[i].size != y->nodes[j].size)
    return (int) x->nodes[i].size - (int) y->nodes[j].size;
  if (x->nodes[i].rule != y->nodes[j].rule)
    return (int) x->nodes[i].rule - (int) y->nodes[j].rule;
  OGDEN_TREE_FOREACH_CHILD (child, x, i)
    {
      if (x->nodes[child].end != y->nodes[other].end)
        return (int) x->nodes[child].end - (int) y->nodes[other].end;
      other += y->nodes[other].size;
    }
  other = j + 1;
  OGDEN_TREE_FOREACH_CHILD (child, x, i)
    {
      int order = compare_trees (x, child, y, other, by_size);

      if (order != 0)
        return order;
      other += y->nodes[other].size;
    }
  return 0;
}

/* Counts leftmost derivations of @rest from the stack @form with at most @room more nodes. */
static guint
count_small_trees (const OgdenGrammar *grammar, const OgdenSymbol *form, guint height, const char *rest, int room)
{
  OgdenSymbol next[64];
  guint total = 0;

  if (room < 0 || height == 0)
    return room >= 0 && *rest == '\0';
  if (ogden_grammar_is_terminal (grammar, form[height - 1]))
    return *ogden_grammar_get_name (grammar, form[height - 1]) == *rest
               ? count_small_trees (grammar, form, height - 1, rest + 1, room)
               : 0;
  memcpy (next, form, height * sizeof *form);
  for (const OgdenRule *rule = grammar->rules; rule < grammar->rules + grammar->n_rules; rule++)
    {
      if (rule->head != form[height - 1])
        continue;
      for (guint i = 0; i < rule->n_right; i++)
        next[height - 1 + i] = rule->right[rule->n_right - 1 - i];
      total += count_small_trees (grammar, next, height - 1 + rule->n_right, rest, room - (int) rule->n_right);
    }
  return total;
}

static void
check_trees (guint seed, const char *letters, const OgdenForest *forest, guint64 expected)
{
  const OgdenGrammar *grammar = forest->grammar;
  g_autoptr (OgdenTrees) trees = ogden_trees_new (forest, NULL, NULL);
  g_autoptr (OgdenTree) previous = NULL;
  mpz_srcptr count = ogden_trees_get_count (trees);
  OGDEN_NUMBER (index);

  test_assert_for (count == NULL ? expected == TEST_INFINITE : mpz_get_ui (count) == expected, seed, grammar, letters);
  for (guint k = 0; k < MIN (expected, 9); k++)
    {
      g_autoptr (OgdenTree) tree = ogden_trees_get_nth (trees, k, NULL, NULL);

      test_assert_for (test_tree_derives (tree, forest->word), seed, grammar, letters);
      test_assert_for (previous == NULL || compare_trees (previous, 0, tree, 0, count == NULL) < 0, seed, grammar,
                       letters);
      test_assert_for (ogden_trees_find (trees, tree, index, NULL, NULL) && mpz_cmp_ui (index, k) == 0, seed, grammar,
                       letters);
      /* No smaller tree was left out. */
      if (count == NULL && tree->n_nodes <= 9 && (previous == NULL || previous->n_nodes < tree->n_nodes))
        test_assert_for (count_small_trees (grammar, &grammar->start, 1, letters, (int) tree->n_nodes - 2) == k, seed,
                         grammar, letters);
      g_clear_pointer (&previous, ogden_tree_unref);
      previous = g_steal_pointer (&tree);
    }
  if (count != NULL)
    {
      g_autoptr (OgdenTree) last = NULL;

      mpz_sub_ui (index, count, 1);
      last = ogden_trees_get (trees, index, NULL, NULL);
      test_assert_for (test_tree_derives (last, forest->word) && compare_trees (previous, 0, last, 0, FALSE) <= 0, seed,
                       grammar, letters);
    }
}

static gboolean
shares_nodes (const OgdenForest *forest)
{
  g_autoptr (OgdenTuples) seen = ogden_tuples_new ();

  for (const OgdenForestNode *node = forest->nodes; node < forest->nodes + forest->n_nodes; node++)
    {
      guint before = ogden_tuples_get_size (seen);

      if (node->symbol != OGDEN_NONE &&
          ogden_tuples_add (seen, (guint32[]){ node->symbol, node->start, node->end }, 3) < before)
        return FALSE;
    }
  return TRUE;
}

static void
check_word (guint seed, const OgdenGrammar *grammar, OgdenParser *parser, const char *letters)
{
  g_autoptr (OgdenWord) word = test_word (grammar->terminals, letters);
  g_autoptr (OgdenParse) parse = ogden_parser_parse (parser, word, NULL, NULL);
  guint64 expected = test_count_trees (grammar, word);

  test_assert_for ((parse->forest != NULL) == (expected > 0), seed, grammar, letters);
  if (parse->forest == NULL)
    return;
  test_assert_for (shares_nodes (parse->forest), seed, grammar, letters);
  check_trees (seed, letters, parse->forest, expected);
}

static void
test_random_grammars (void)
{
  g_autoptr (GPtrArray) strings = test_all_strings ("ab", 4);

  for (guint seed = 0; seed < 3000; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 4, 2);
      g_autoptr (OgdenParser) parser = ogden_parser_new (grammar, NULL, NULL);

      for (guint i = 0; i < strings->len; i++)
        check_word (seed, grammar, parser, strings->pdata[i]);
    }
}

/* With more letters a grammar is deterministic for a stretch, so the parser goes back and forth between its halves. */
static void
test_derived_words (void)
{
  for (guint seed = 0; seed < 4000; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 5, 5);
      g_autoptr (OgdenParser) parser = ogden_parser_new (grammar, NULL, NULL);

      for (guint attempt = 0; attempt < 4; attempt++)
        {
          g_autoptr (GString) form = g_string_new ("S");
          const char *place = NULL;

          for (guint step = 0; step < 40 && (place = strpbrk (form->str, "SABCD")) != NULL; step++)
            {
              guint n_rules, at = place - form->str;
              const guint32 *rules = ogden_grammar_get_rules_of (
                  grammar, ogden_grammar_find_nonterminal (grammar, (char[]){ *place, '\0' }), &n_rules);
              const OgdenRule *rule = &grammar->rules[rules[g_rand_int_range (random, 0, (int) n_rules)]];

              g_string_erase (form, at, 1);
              for (guint i = 0; i < rule->n_right; i++)
                g_string_insert (form, at + i, ogden_grammar_get_name (grammar, rule->right[i]));
            }
          if (place == NULL && form->len > 4 && form->len <= 14)
            check_word (seed, grammar, parser, form->str);
        }
    }
}

/* The grammar of the prefixes of the words: A′ derives the prefixes of what A derives. */
static OgdenGrammar *
make_prefix_grammar (const OgdenGrammar *grammar)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new_from (grammar);
  g_autofree gboolean *useful = ogden_grammar_find_useful_rules (grammar);
  guint shift = grammar->n_symbols - grammar->n_terminals;

  for (guint i = 0; i < shift; i++)
    ogden_grammar_builder_fresh (builder, "P");
  for (guint r = 0; r < grammar->n_rules; r++)
    {
      const OgdenRule *rule = &grammar->rules[r];

      ogden_grammar_builder_add (builder, rule->head, rule->right, rule->n_right);
      for (guint n = 0; useful[r] && n <= rule->n_right; n++)
        {
          OgdenSymbol right[8];

          memcpy (right, rule->right, n * sizeof *right);
          if (n > 0 && !ogden_grammar_is_terminal (grammar, right[n - 1]))
            right[n - 1] += shift;
          ogden_grammar_builder_add (builder, rule->head + shift, right, n);
        }
    }
  ogden_grammar_builder_set_start (builder, grammar->start + shift);
  return ogden_grammar_builder_finish (builder);
}

static void
test_rejections (void)
{
  g_autoptr (GPtrArray) strings = test_all_strings ("abc", 3);

  for (guint seed = 0; seed < 600; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 4, 3);
      g_autoptr (OgdenGrammar) prefix_grammar = make_prefix_grammar (grammar);
      g_autoptr (GHashTable) prefixes = test_language (prefix_grammar, 4);
      g_autoptr (GHashTable) language = test_language (grammar, 3);

      for (guint i = 0; i < strings->len; i++)
        {
          const char *letters = strings->pdata[i];
          g_autoptr (OgdenWord) word = test_word (grammar->terminals, letters);
          g_autoptr (OgdenParse) parse = ogden_parse (grammar, word, NULL, NULL);
          g_autofree char *read = g_strndup (letters, parse->position);
          g_autofree char *further = g_strndup (letters, parse->position + 1);
          guint n_expected = 0;

          if (parse->forest != NULL)
            continue;
          test_assert_for (parse->position == 0 || g_hash_table_contains (prefixes, read), seed, grammar, letters);
          test_assert_for (parse->position == word->length || !g_hash_table_contains (prefixes, further), seed, grammar,
                           letters);
          test_assert_for (parse->could_end == g_hash_table_contains (language, read), seed, grammar, letters);
          for (OgdenSymbol t = 0; t < grammar->n_terminals; t++)
            {
              g_autofree char *longer = g_strconcat (read, ogden_grammar_get_name (grammar, t), NULL);

              if (g_hash_table_contains (prefixes, longer))
                test_assert_for (n_expected < parse->expected.length && parse->expected.items[n_expected++] == t, seed,
                                 grammar, letters);
            }
          test_assert_for (n_expected == parse->expected.length, seed, grammar, letters);
        }
    }
}

static guint
edit_distance (const char *x, const char *y)
{
  guint replace, insert, delete;

  if (*x == '\0' || *y == '\0')
    return strlen (x) + strlen (y);
  if (*x == *y)
    return edit_distance (x + 1, y + 1);
  replace = edit_distance (x + 1, y + 1);
  insert = edit_distance (x, y + 1);
  delete = edit_distance (x + 1, y);
  return 1 + MIN (replace, MIN (insert, delete));
}

static void
test_nearest (void)
{
  static const char *const words[] = { "", "b", "ca", "aba", "bbb" };

  for (guint seed = 0; seed < 400; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 4, 2);
      g_autoptr (GHashTable) language = test_language (grammar, 5);
      g_autofree char **members = (char **) g_hash_table_get_keys_as_array (language, NULL);

      for (guint i = 0; i < G_N_ELEMENTS (words) && members[0] != NULL; i++)
        {
          guint distance;
          g_autoptr (OgdenWord) word = test_word (grammar->terminals, words[i]);
          g_autoptr (OgdenWord) nearest = ogden_find_nearest_word (grammar, word, &distance, NULL, NULL);
          g_autofree char *found = ogden_word_to_string (nearest);

          test_assert_for (test_count_trees (grammar, nearest) > 0 && edit_distance (words[i], found) == distance, seed,
                           grammar, words[i]);
          for (char **member = members; *member != NULL; member++)
            test_assert_for (edit_distance (words[i], *member) >= distance, seed, grammar, words[i]);
        }
    }
}

static void
test_deep_words (void)
{
  static const struct
  {
    const char *grammar;
    char first, second;
    guint n_nodes;
  } cases[] = {
    { "S>(S)S|", '(', ')', 200001 },
    { "S>aS|a", 'a', 'a', 200000 },
    { "S>Sa|a", 'a', 'a', 200000 },
    { "S>SS|(S)|", '(', ')', 150001 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenGrammar) grammar = test_grammar (cases[i].grammar);
      g_autofree char *letters = g_strnfill (100000, cases[i].second);
      g_autoptr (OgdenTrees) trees = find_trees (grammar, memset (letters, cases[i].first, 50000));
      g_autoptr (OgdenTree) tree = ogden_trees_get_nth (trees, 0, NULL, NULL);

      g_assert_true (test_tree_derives (tree, ogden_trees_get_forest (trees)->word));
      g_assert_cmpuint (tree->n_nodes, ==, cases[i].n_nodes);
      /* Linear work leaves a linear forest. */
      g_assert_cmpuint (ogden_trees_get_forest (trees)->n_nodes, <, 10 * 100000);
    }
}

static void
test_huge_index (void)
{
  static const char *const grammars[] = { "S>SS|a", "S>SS|a|" };

  for (guint i = 0; i < G_N_ELEMENTS (grammars); i++)
    {
      g_autoptr (OgdenGrammar) grammar = test_grammar (grammars[i]);
      g_autofree char *letters = g_strnfill (i == 0 ? 45 : 3, 'a');
      g_autoptr (OgdenTrees) trees = find_trees (grammar, letters);
      g_autoptr (OgdenTree) tree = NULL;
      OGDEN_NUMBER (index);
      OGDEN_NUMBER (found);

      mpz_ui_pow_ui (index, 10, 22);
      tree = ogden_trees_get (trees, index, NULL, NULL);
      g_assert_true (test_tree_derives (tree, ogden_trees_get_forest (trees)->word));
      g_assert_true (ogden_trees_find (trees, tree, found, NULL, NULL));
      g_assert_cmpint (mpz_cmp (index, found), ==, 0);
    }
}

/* The word has more different sums than the count remembers, and short parts that are alike. */
static void
test_irregular_count (void)
{
  enum
  {
    N = 260
  };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (OgdenGrammar) grammar = test_grammar ("S>SS|a|b|ab");
  g_autoptr (OgdenTrees) trees = NULL;
  mpz_ptr counts = ogden_number_array_new (N * N); /* by the first and the last letter */
  char letters[N + 1] = "";

  for (gsize last = 0; last < N; last++)
    {
      letters[last] = g_rand_boolean (random) ? 'a' : 'b';
      for (gsize first = last + 1; first-- > 0;)
        {
          mpz_set_ui (counts + first * N + last, first == last || strcmp (letters + first, "ab") == 0);
          for (gsize k = first; k < last; k++)
            mpz_addmul (counts + first * N + last, counts + first * N + k, counts + (k + 1) * N + last);
        }
    }
  trees = find_trees (grammar, letters);
  g_assert_cmpint (mpz_cmp (ogden_trees_get_count (trees), counts + N - 1), ==, 0);
  ogden_number_array_free (counts, N * N);
}

static void
test_cancelled (void)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (OgdenBudget) budget = ogden_budget_new (1000, OGDEN_DEFAULT_BYTES, cancellable);
  g_autoptr (OgdenGrammar) grammar = test_grammar ("S>SS|a");
  g_autoptr (OgdenParser) parser = ogden_parser_new (grammar, budget, NULL);
  g_autofree char *letters = g_strnfill (5000, 'a');
  g_autoptr (OgdenWord) word = test_word (grammar->terminals, letters);
  g_autoptr (GError) error = NULL;

  g_cancellable_cancel (cancellable);
  g_assert_null (ogden_parser_parse (parser, word, budget, &error));
  g_assert_error (error, OGDEN_ERROR, OGDEN_ERROR_CANCELLED);
}

static void
test_classes (void)
{
  static const struct
  {
    const char *grammar;
    OgdenClass class;
    guint32 obstacle;
  } cases[] = {
    { "S>abS|", OGDEN_CLASS_RIGHT_LINEAR, OGDEN_NONE },
    { "S>Sab|a", OGDEN_CLASS_LEFT_LINEAR, OGDEN_NONE },
    { "S>aA|;A>Sb", OGDEN_CLASS_LINEAR, 2 },
    { "S>a|SS", OGDEN_CLASS_CONTEXT_FREE, 1 },
    { "S>|A;A>aB;aB>Ba", OGDEN_CLASS_CONTEXT_SENSITIVE, 3 },
    { "S>ABS|;AB>BA;A>a;B>b", OGDEN_CLASS_UNRESTRICTED, 1 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenGrammar) grammar = test_grammar (cases[i].grammar);
      guint32 obstacle;

      g_assert_cmpint (ogden_grammar_classify (grammar, &obstacle), ==, cases[i].class);
      g_assert_cmpuint (obstacle, ==, cases[i].obstacle);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/parser/counts-the-known-cases", test_known_counts);
  g_test_add_func ("/parser/agrees-with-brute-force-on-short-words", test_random_grammars);
  g_test_add_func ("/parser/agrees-with-brute-force-on-derived-words", test_derived_words);
  g_test_add_func ("/parser/rejects-at-the-first-hopeless-position", test_rejections);
  g_test_add_func ("/parser/finds-a-nearest-word", test_nearest);
  g_test_add_func ("/parser/takes-words-nested-50000-deep", test_deep_words);
  g_test_add_func ("/parser/numbers-trees-past-64-bits", test_huge_index);
  g_test_add_func ("/parser/counts-the-trees-of-a-long-irregular-word", test_irregular_count);
  g_test_add_func ("/parser/stops-when-cancelled", test_cancelled);
  g_test_add_func ("/classes/are-the-narrowest", test_classes);
  return g_test_run ();
}
