/* Decompositions against the oracle, and against the lemmas as they are stated. */
#include <string.h>

#include "asking.h"
#include "oracle.h"
#include "theory/normal/conversion.h"
#include "theory/parsing/parser.h"
#include "theory/parsing/trees.h"
#include "theory/pumping/repeats.h"

#define PUMPING "S -> AB\nA -> AB | a\nB -> BS | b"

/* Takes any rule for the first nodes, and then those that end soonest. NULL if the language is empty. */
static OgdenTree *
grow_tree (const OgdenGrammar *grammar, GRand *random, guint size)
{
  g_autoptr (OgdenRounds) generating = ogden_grammar_find_generating (grammar);
  g_auto (OgdenNumbers) waiting = { 0 }, rules = { 0 };

  if (!ogden_rounds_has (generating, grammar->start))
    return NULL;
  OGDEN_PUSH (waiting) = grammar->start;
  while (waiting.length > 0)
    {
      OgdenSymbol symbol = waiting.items[--waiting.length];
      guint n_rules, r = generating->rule[symbol];
      const guint32 *own = ogden_grammar_get_rules_of (grammar, symbol, &n_rules);

      for (guint tries = 0; n_rules > 0 && rules.length < size && tries < 2 && r == generating->rule[symbol]; tries++)
        {
          guint32 any = own[g_rand_int_range (random, 0, (int) n_rules)];

          r = ogden_rounds_has_all (generating, grammar->rules[any].right, grammar->rules[any].n_right) ? any : r;
        }
      if (n_rules == 0)
        continue;
      OGDEN_PUSH (rules) = r;
      for (guint i = grammar->rules[r].n_right; i-- > 0;)
        OGDEN_PUSH (waiting) = grammar->rules[r].right[i];
    }
  return ogden_tree_new (grammar, grammar->start, rules.items, rules.length);
}

static guint
count_marks (const gboolean *marked, guint start, guint end)
{
  guint count = 0;

  for (guint i = start; i < end; i++)
    count += marked[i];
  return count;
}

static void
check_pumps (const OgdenTree *tree, OgdenRepeat repeat, guint seed)
{
  g_autoptr (OgdenWord) word = ogden_tree_get_word (tree);
  g_autofree char *w = ogden_word_to_string (word);
  OgdenSplit split = ogden_repeat_get_split (repeat, tree);
  const guint *c = split.cuts;

  g_assert_cmpuint (c[2] - c[1] + c[4] - c[3], >, 0);
  for (guint k = 0; k <= 4; k++)
    {
      g_autoptr (GString) expected = g_string_new_len (w, c[1]);
      g_autoptr (OgdenWord) pumped = ogden_split_pump (&split, word, k, NULL);
      g_autofree char *found = ogden_word_to_string (pumped);
      OgdenRepeat grafted;
      g_autoptr (OgdenTree) grown = ogden_tree_pump (tree, repeat, k, &grafted);

      for (guint i = 0; i < k; i++)
        g_string_append_len (expected, w + c[1], c[2] - c[1]);
      g_string_append_len (expected, w + c[2], c[3] - c[2]);
      for (guint i = 0; i < k; i++)
        g_string_append_len (expected, w + c[3], c[4] - c[3]);
      g_assert_cmpstr (found, ==, g_string_append (expected, w + c[4])->str);
      test_assert_for (test_tree_derives (grown, pumped), seed, tree->grammar, found);
      test_assert_for (pumped->length > 7 || test_count_trees (tree->grammar, pumped) > 0, seed, tree->grammar, found);
      g_assert_cmpuint (grown->nodes[grafted.lower].end - grown->nodes[grafted.lower].start, ==, c[3] - c[2]);
    }
}

/* Returns whether there were p marks. */
static gboolean
check_lemma (const OgdenTree *tree, const gboolean *marked, OgdenLemma lemma, guint seed)
{
  guint n = tree->nodes[0].end, p = ogden_constant_get_value (ogden_grammar_get_constant (tree->grammar, lemma)), in[5];
  g_autofree guint *marks = ogden_marks_count (marked, n);
  OgdenRepeat repeat = ogden_tree_find_proof_repeat (tree, marks, lemma);
  gboolean promised = count_marks (marked, 0, n) >= p, proved = repeat.upper != OGDEN_NONE, proper;
  OgdenSplit split;

  test_assert_for (proved || !promised, seed, tree->grammar, "p marks");
  repeat = proved ? repeat : ogden_tree_find_best_repeat (tree, marks, lemma);
  if (repeat.upper == OGDEN_NONE)
    return FALSE;
  split = ogden_repeat_get_split (repeat, tree);
  for (guint i = 0; i < 5; i++)
    in[i] = count_marks (marked, split.cuts[i], split.cuts[i + 1]);
  proper = lemma == OGDEN_LEMMA_OGDEN ? in[1] + in[3] > 0 : in[0] * in[1] * in[2] + in[2] * in[3] * in[4] > 0;
  g_assert_cmpint (ogden_split_is_proper (&split, lemma, marks), ==, proper);
  g_assert_cmpuint (ogden_split_get_size (&split, lemma, marks), ==, in[1] + in[2] + in[3]);
  test_assert_for (!proved || (proper && in[1] + in[2] + in[3] <= p), seed, tree->grammar, "conditions");
  check_pumps (tree, repeat, seed);
  return promised;
}

static void
check_list (const OgdenTree *tree)
{
  g_autoptr (GArray) repeats = ogden_tree_list_repeats (tree, G_MAXUINT);
  guint count = 0;

  for (guint32 lower = 0; lower < tree->n_nodes; lower++)
    for (guint32 upper = tree->nodes[lower].parent; upper != OGDEN_NONE; upper = tree->nodes[upper].parent)
      if (tree->nodes[upper].symbol == tree->nodes[lower].symbol &&
          (tree->nodes[upper].start != tree->nodes[lower].start || tree->nodes[upper].end != tree->nodes[lower].end))
        {
          g_assert_cmpuint (count, <, repeats->len);
          g_assert_cmpmem (&g_array_index (repeats, OgdenRepeat, count), 8, ((guint32[]){ upper, lower }), 8);
          count++;
        }
  g_assert_cmpuint (count, ==, repeats->len);
}

static void
test_ogden (void)
{
  guint n_promised[2] = { 0 };

  for (guint seed = 0; seed < 3000; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 3, 2);
      g_autoptr (OgdenTree) tree = grow_tree (grammar, random, seed % 3 == 0 ? 300 : 8);
      g_autofree gboolean *marked = tree != NULL ? g_new0 (gboolean, tree->n_nodes) : NULL;
      double share = g_rand_double_range (random, 0.1, 1.3);

      if (tree == NULL)
        continue;
      for (guint i = 0; i < tree->n_nodes; i++)
        marked[i] = g_rand_double (random) < share;
      n_promised[0] += check_lemma (tree, marked, OGDEN_LEMMA_OGDEN, seed);
      n_promised[1] += check_lemma (tree, marked, OGDEN_LEMMA_STRONG, seed);
      check_list (tree);
    }
  g_assert_cmpuint (n_promised[0], >, 100);
  g_assert_cmpuint (n_promised[1], >, 10);
}

/* Runs the prefix grammar, and finds the pairs by their definition. */
static void
find_pairs (const OgdenTree *tree, guint *first_end, guint *last_start)
{
  g_auto (OgdenNumbers) stack = { 0 }, heights = { 0 }, tops = { 0 };

  OGDEN_PUSH (stack) = tree->grammar->start;
  for (const OgdenTreeNode *node = tree->nodes; node < tree->nodes + tree->n_nodes; node++)
    if (node->rule != OGDEN_NONE && stack.length > 0)
      {
        OGDEN_PUSH (heights) = stack.length;
        OGDEN_PUSH (tops) = stack.items[--stack.length];
        for (guint i = tree->grammar->rules[node->rule].n_right; i-- > 1;)
          OGDEN_PUSH (stack) = tree->grammar->rules[node->rule].right[i];
      }
  *first_end = *last_start = OGDEN_NONE;
  for (guint start = 0; start < tops.length; start++)
    for (guint end = start + 1; end < tops.length && heights.items[end] >= heights.items[start]; end++)
      if (tops.items[end] == tops.items[start])
        {
          *first_end = MIN (*first_end, end);
          *last_start = start;
        }
}

static void
test_turchin (void)
{
  for (guint seed = 0; seed < 600; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) source = test_random_grammar (random, 2, 2);
      g_autoptr (OgdenGrammar) grammar = ogden_grammar_to_form (source, OGDEN_FORM_GNF, NULL, NULL);
      g_autoptr (OgdenTree) tree = grow_tree (grammar, random, 12);
      OgdenRepeat first, last;
      guint first_end, last_start;

      if (tree == NULL)
        continue;
      find_pairs (tree, &first_end, &last_start);
      first = ogden_tree_find_turchin_pair (tree, FALSE);
      last = ogden_tree_find_turchin_pair (tree, TRUE);
      g_assert_cmpuint (first.lower != OGDEN_NONE ? tree->nodes[first.lower].start : OGDEN_NONE, ==, first_end);
      g_assert_cmpuint (last.upper != OGDEN_NONE ? tree->nodes[last.upper].start : OGDEN_NONE, ==, last_start);
      if (first_end != OGDEN_NONE)
        check_pumps (tree, seed % 2 == 0 ? first : last, seed);
    }
}

static gboolean
has_repeat (const OgdenGrammar *grammar, const OgdenWord *word)
{
  g_autoptr (OgdenParse) parse = ogden_parse (grammar, word, NULL, NULL);
  g_autoptr (OgdenTrees) trees = parse->forest != NULL ? ogden_trees_new (parse->forest, NULL, NULL) : NULL;
  mpz_srcptr count = trees != NULL ? ogden_trees_get_count (trees) : NULL;

  for (guint i = 0; count != NULL && mpz_cmp_ui (count, i) > 0; i++)
    {
      g_autoptr (OgdenTree) tree = ogden_trees_get_nth (trees, i, NULL, NULL);
      g_autoptr (GArray) repeats = ogden_tree_list_repeats (tree, 1);

      if (repeats->len > 0)
        return TRUE;
    }
  return FALSE;
}

static void
test_shortest (void)
{
  g_autoptr (GPtrArray) all = test_all_strings ("ab", 4);

  for (guint seed = 0; seed < 600; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 3, 2);
      g_autoptr (OgdenWord) shortest = ogden_find_shortest_pumpable (grammar, NULL, NULL);

      if (!ogden_grammar_is_in_form (grammar, OGDEN_FORM_ACYCLIC))
        continue;
      test_assert_for (shortest == NULL || has_repeat (grammar, shortest), seed, grammar, "the word");
      for (guint i = 0; i < all->len && (shortest == NULL || strlen (all->pdata[i]) < shortest->length); i++)
        {
          g_autoptr (OgdenWord) word = test_word (grammar->terminals, all->pdata[i]);

          test_assert_for (!has_repeat (grammar, word), seed, grammar, (char *) all->pdata[i]);
        }
    }
}

static void
test_operation (void)
{
  test_assert_answers ("pump aabb", "S -> aSb | ε", NULL, OGDEN_ANSWER_YES, "'parts':[[],['a'],['a','b'],['b'],[]]");
  test_assert_answers ("pump aabb times=0 cnf=true", "S -> aSb | ε", NULL, OGDEN_ANSWER_YES,
                       "'pumped':['a','b'],'checked':true");
  test_assert_answers ("pump abb", PUMPING, NULL, OGDEN_ANSWER_YES, "'ogden':{'p':'16','premise':false,'proper':true");
  test_assert_answers ("pump ab", PUMPING, NULL, OGDEN_ANSWER_NO, "'shortest':['a','b','b']");
  test_assert_answers ("pump ba", PUMPING, NULL, OGDEN_ANSWER_NO, "'accepted':false");
  test_assert_answers ("pump aabb marks=3-4", "S -> AB\nA -> aA | a\nB -> bB | b", NULL, OGDEN_ANSWER_YES,
                       "'nonterminal':'B'");
  test_assert_answers ("pump aa", "S -> aa | A\nA -> aA | a", NULL, OGDEN_ANSWER_YES, "'index':'2'");
  test_assert_answers ("pump aaab method=turchin-first", "S -> aS | b", NULL, OGDEN_ANSWER_YES,
                       "'parts':[[],['a'],['a','a','b']");
  test_assert_answers ("pump aaab method=turchin-last", "S -> aS | b", NULL, OGDEN_ANSWER_YES,
                       "'parts':[['a','a'],['a'],['b']");
  test_assert_answers ("pump aaab pair=1,7 all=true", "S -> aS | b", NULL, OGDEN_ANSWER_YES,
                       "'parts':[[],['a','a','a'],['b']");
  test_assert_refused ("pump aaab pair=1,2", "S -> aS | b", OGDEN_ERROR_INPUT, "1,2");
  test_assert_refused ("pump abb marks=4", PUMPING, OGDEN_ERROR_INPUT, "out of range");
}

static void
test_regular (void)
{
  test_assert_answers ("pump accb times=0", "%regex a(b+cc)*", NULL, OGDEN_ANSWER_YES,
                       "'parts':[['a'],['c','c'],['b'],[],[]],'times':0,'pumped':['a','b']");
  test_assert_answers ("pump accb pair=4,5", "%regex a(b+cc)*", NULL, OGDEN_ANSWER_YES,
                       "'parts':[['a','c','c'],['b'],[]");
  test_assert_answers ("pump a", "%regex a(b+cc)*", NULL, OGDEN_ANSWER_NO, "'shortest':['a','b']");
  test_assert_answers ("pump ax", "%regex a(b+cc)*", NULL, OGDEN_ANSWER_NO, "'accepted':false");
  test_assert_answers ("pump aa", "%final q\np -> q : a\nq -> p : ε", NULL, OGDEN_ANSWER_YES,
                       "'parts':[[],['a'],['a']");
}

static void
test_every_figure (void)
{
  static const char *const options[] = { "marks=none",
                                         "marks=99",
                                         "method=strong marks=2",
                                         "method=turchin-last",
                                         "cnf=true all=true",
                                         "show=schematic times=9",
                                         "show=stacks",
                                         "method=turchin-first blank",
                                         "times=5000" };

  for (guint i = 0; i < G_N_ELEMENTS (options); i++)
    {
      g_autofree char *line = g_strconcat ("pump abbabb ", options[i], NULL);
      g_autoptr (OgdenReport) report = test_ask (TEST_FOR_WINDOW, line, PUMPING, NULL, NULL);

      g_assert_cmpint (report->answer, ==, OGDEN_ANSWER_YES);
      g_assert_cmpuint (report->n_steps, >, 5);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/repeats/pump-and-meet-their-conditions", test_ogden);
  g_test_add_func ("/repeats/are-the-turchin-pairs", test_turchin);
  g_test_add_func ("/repeats/are-in-no-shorter-word", test_shortest);
  g_test_add_func ("/pump/gives-known-parts", test_operation);
  g_test_add_func ("/pump/finds-the-loop-of-an-automaton", test_regular);
  g_test_add_func ("/pump/makes-every-figure", test_every_figure);
  return g_test_run ();
}
