/* The panels of a forest, against the definition of a tree. */
#include "asking.h"
#include "notation/write.h"
#include "oracle.h"
#include "theory/parsing/census.h"
#include "theory/parsing/parser.h"
#include "topics/parse/forest-spans.h"

#define EXPRESSIONS "E -> E+E | E*E | (E) | x"

/* The number of trees from @symbol, by the brute force on a grammar that starts there. */
static guint64
count_from (const OgdenForest *forest, OgdenForestNode node)
{
  const OgdenGrammar *grammar = forest->grammar;
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new_from (grammar);
  g_autoptr (OgdenWord) part =
      ogden_word_new (forest->word->alphabet, forest->word->letters + node.start, node.end - node.start);
  g_autoptr (OgdenGrammar) moved = NULL;

  for (guint r = 0; r < grammar->n_rules; r++)
    ogden_grammar_builder_add (builder, grammar->rules[r].head, grammar->rules[r].right, grammar->rules[r].n_right);
  ogden_grammar_builder_set_start (builder, node.symbol);
  moved = ogden_grammar_builder_finish (builder);
  return test_count_trees (moved, part);
}

/* The alternatives of each bar share its trees among them. */
static void
check_counts (const OgdenSpans *spans, guint seed, const char *word)
{
  g_autoptr (OgdenCensus) census = ogden_census_new (spans->forest, NULL, NULL);
  OGDEN_NUMBER (count);

  for (const OgdenBar *bar = spans->bars.items; bar < spans->bars.items + spans->bars.length; bar++)
    {
      guint64 sum = 0;

      for (guint32 a = bar->first; a < bar->first + bar->n_alternatives && sum != TEST_INFINITE; a++)
        {
          const OgdenAlternative *alternative = &spans->alternatives.items[a];
          guint n = spans->forest->grammar->rules[alternative->rule].n_right;

          sum = ogden_census_count (census, n > 0 ? spans->children.items + alternative->first_child : NULL, n, count)
                    ? sum + mpz_get_ui (count)
                    : TEST_INFINITE;
        }
      test_assert_for (sum == count_from (spans->forest, bar->place), seed, spans->forest->grammar, word);
      test_assert_for (!bar->on_cycle || sum == TEST_INFINITE, seed, spans->forest->grammar, word);
    }
}

/* A click on a bar leads to a tree that has a node for it. */
static void
check_clicks (const OgdenSpans *spans, guint seed, const char *word)
{
  for (guint32 number = 0; number < spans->bars.length; number++)
    {
      const OgdenBar *bar = &spans->bars.items[number];
      g_autoptr (OgdenBlock) block = ogden_block_new_column ();
      g_autoptr (OgdenTree) tree = NULL;
      gboolean found = FALSE;
      OGDEN_NUMBER (index);

      ogden_spans_link_alternative (spans, block, OGDEN_NO_SUBJECT, bar->first + bar->n_alternatives - 1, OGDEN_NONE);
      mpz_set_str (index, g_array_index (block->links, OgdenLink, 0).settings[3], 10);
      mpz_sub_ui (index, index, 1);
      tree = ogden_trees_get (spans->trees, index, NULL, NULL);
      for (const OgdenTreeNode *node = tree->nodes; node < tree->nodes + tree->n_nodes; node++)
        found |= node->start == bar->place.start && node->end == bar->place.end &&
                 node->rule == spans->alternatives.items[bar->first + bar->n_alternatives - 1].rule;
      test_assert_for (found, seed, spans->forest->grammar, word);
    }
}

static void
test_random_forests (void)
{
  g_autoptr (GPtrArray) words = test_all_strings ("ab", 3);
  g_autoptr (OgdenRequest) request = ogden_request_new (ogden_operation_find ("forest"));
  guint n_checked = 0;

  for (guint seed = 0; seed < 1200; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 3, 2);
      const char *letters = words->pdata[seed % words->len];
      g_autoptr (OgdenWord) word = test_word (grammar->terminals, letters);
      g_autoptr (OgdenParse) parse = ogden_parse (grammar, word, NULL, NULL);
      g_autoptr (OgdenTrees) trees = parse->forest != NULL ? ogden_trees_new (parse->forest, NULL, NULL) : NULL;
      g_autoptr (OgdenTree) tree = trees != NULL ? ogden_trees_get_nth (trees, 0, NULL, NULL) : NULL;
      g_autoptr (OgdenSpans) spans = tree != NULL ? ogden_spans_new (request, trees, tree, NULL) : NULL;

      if (spans == NULL)
        continue;
      spans->for_links = ogden_budget_new (600, OGDEN_DEFAULT_BYTES, NULL);
      check_counts (spans, seed, letters);
      check_clicks (spans, seed, letters);
      n_checked++;
    }
  g_assert_cmpuint (n_checked, >, 100);
}

static void
test_known_choices (void)
{
  g_autoptr (OgdenReport) root = test_ask (TEST_FOR_TEXT, "forest x+x*x+x show=choices", EXPRESSIONS, NULL, NULL);
  g_autoptr (OgdenReport) inner = test_ask (TEST_FOR_TEXT, "forest x+x*x+x entry=1,5,E", EXPRESSIONS, NULL, NULL);
  g_autoptr (OgdenReport) catalan = test_ask (TEST_FOR_TEXT, "forest a^10", "S -> SS | a", NULL, NULL);
  g_autoptr (OgdenReport) cyclic = test_ask (TEST_FOR_TEXT, "forest a", "S -> S | A\nA -> a", NULL, NULL);

  test_assert_shows (root, 0, "3 ways to derive x+x*x+x from E");
  test_assert_shows (inner, 0, "2 ways to derive x+x*x from E");
  test_assert_shows (catalan, 0, "1430 trees");
  test_assert_shows (catalan, 0, "196 trees");
  test_assert_shows (cyclic, 0, "2 ways ↺");
  test_assert_refused ("forest x+x entry=1,2,E", EXPRESSIONS, OGDEN_ERROR_INPUT, "1,2,E");
}

static void
test_large_forest (void)
{
  g_autoptr (OgdenReport) report = test_ask (TEST_FOR_WINDOW, "forest a^40", "S -> SS | a", NULL, NULL);

  test_assert_shows (report, 0, "only the bars near this tree");
  test_assert_shows (report, 0, "Some of the 39 ways");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/forest/counts-and-clicks-agree-with-the-brute-force", test_random_forests);
  g_test_add_func ("/forest/gives-the-known-choices", test_known_choices);
  g_test_add_func ("/forest/shows-a-part-of-a-large-one", test_large_forest);
  return g_test_run ();
}
