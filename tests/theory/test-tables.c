/* FIRST and FOLLOW, the LL and LR tables, their runs and the examples of their conflicts, against the definitions. */
#include "oracle.h"
#include "theory/grammar/sets.h"
#include "theory/normal/conversion.h"
#include "theory/parsing/trees.h"
#include "theory/tables/examples.h"
#include "theory/tables/moves.h"
#include "theory/tables/partial-tree.h"

#define N_GRAMMARS 400
#define MAX_SYMBOLS 8

static OgdenGrammar *
random_grammar (guint seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);

  return test_random_grammar (random, 2 + seed % 3, 2 + seed % 2);
}

static OgdenParseTable *
make_table (const OgdenGrammar *grammar, OgdenTableMethod method)
{
  g_autoptr (OgdenSets) sets = ogden_sets_new (grammar, NULL, NULL);

  return ogden_parse_table_new (sets, method, NULL, NULL);
}

/* Sets are bit masks here. */
typedef struct
{
  gboolean *useful;
  gboolean nullable[MAX_SYMBOLS];
  guint first[MAX_SYMBOLS];
  guint follow[MAX_SYMBOLS];
} Naive;

static guint
first_of (const Naive *naive, const OgdenRule *rule, guint from, guint then)
{
  for (guint i = rule->n_right; i-- > from;)
    then = naive->first[rule->right[i]] | (naive->nullable[rule->right[i]] ? then : 0);
  return then;
}

static Naive
compute_naively (const OgdenGrammar *grammar)
{
  Naive naive = { ogden_grammar_find_useful_rules (grammar) };

  for (OgdenSymbol t = 0; t < grammar->n_terminals; t++)
    naive.first[t] = 1U << t;
  naive.follow[grammar->start] = 1U << grammar->n_terminals;
  for (guint round = 0; round < 40; round++)
    for (guint r = 0; r < grammar->n_rules; r++)
      {
        const OgdenRule *rule = &grammar->rules[r];

        if (!naive.useful[r])
          continue;
        naive.nullable[rule->head] |= (first_of (&naive, rule, 0, 1U << 20) & 1U << 20) != 0;
        naive.first[rule->head] |= first_of (&naive, rule, 0, 0);
        for (guint i = 0; i < rule->n_right; i++)
          naive.follow[rule->right[i]] |= first_of (&naive, rule, i + 1, naive.follow[rule->head]);
      }
  return naive;
}

/* The lookahead at this position of the leaves. */
static guint32
find_leaf (const OgdenTree *tree, guint32 position)
{
  for (guint32 i = 0; i < tree->n_nodes; i++)
    if (tree->nodes[i].rule == OGDEN_NONE && tree->nodes[i].start == position)
      return ogden_grammar_is_terminal (tree->grammar, tree->nodes[i].symbol) ? tree->nodes[i].symbol : OGDEN_NONE;
  return tree->grammar->n_terminals;
}

static void
check_reasons (const OgdenSets *sets, OgdenSymbol symbol, guint32 lookahead, guint seed)
{
  g_autofree OgdenShortest *shortest = ogden_grammar_find_shortest (sets->grammar);
  g_autofree OgdenReason *reasons = ogden_sets_trace (sets, lookahead);

  for (guint follow = 0; follow < 2; follow++)
    {
      guint32 set = follow ? ogden_sets_number_follow (sets, symbol) : symbol, place = 0;
      gboolean member =
          ogden_bits_has ((follow ? ogden_sets_get_follow : ogden_sets_get_first) (sets, symbol), lookahead);
      g_autoptr (OgdenTree) tree = member ? ogden_sets_explain (sets, shortest, reasons, set, &place) : NULL;

      test_assert_for (member == (reasons[set].round != OGDEN_NONE), seed, sets->grammar, "round");
      test_assert_for (!member || (tree->nodes[place].symbol == symbol &&
                                   find_leaf (tree, follow ? tree->nodes[place].end : 0) == lookahead),
                       seed, sets->grammar, "tree");
    }
}

static void
test_sets_and_ll_follow_the_definitions (void)
{
  for (guint seed = 0; seed < N_GRAMMARS; seed++)
    {
      g_autoptr (OgdenGrammar) grammar = random_grammar (seed);
      g_autoptr (OgdenParseTable) table = make_table (grammar, OGDEN_TABLE_LL1);
      Naive naive = compute_naively (grammar);
      guint seen[MAX_SYMBOLS] = { 0 }, twice[MAX_SYMBOLS] = { 0 }, n_conflicts = 0;

      for (guint r = 0; r < grammar->n_rules; r++)
        {
          OgdenSymbol head = grammar->rules[r].head;
          guint predicted = naive.useful[r] ? first_of (&naive, &grammar->rules[r], 0, naive.follow[head]) : 0;

          test_assert_for (*ogden_parse_table_get_lookaheads (table, r) == predicted, seed, grammar, "cells");
          twice[head] |= seen[head] & predicted;
          seen[head] |= predicted;
        }
      for (OgdenSymbol s = grammar->n_terminals; s < grammar->n_symbols; s++)
        {
          test_assert_for (*ogden_sets_get_first (table->sets, s) == naive.first[s], seed, grammar, "FIRST");
          test_assert_for (*ogden_sets_get_follow (table->sets, s) == naive.follow[s], seed, grammar, "FOLLOW");
          for (guint32 lookahead = 0; lookahead <= grammar->n_terminals; lookahead++)
            check_reasons (table->sets, s, lookahead, seed);
          n_conflicts += __builtin_popcount (twice[s]);
        }
      test_assert_for (table->conflicts.length == n_conflicts, seed, grammar, "conflicts");
      g_free (naive.useful);
    }
}

/* Bison checks the states of both. Here the two ways to lookaheads check each other, item by item. */
static void
test_lalr_is_lr1_with_its_states_merged (void)
{
  for (guint seed = 0; seed < N_GRAMMARS; seed++)
    {
      g_autoptr (OgdenGrammar) grammar = random_grammar (seed);
      g_autoptr (OgdenParseTable) lalr = make_table (grammar, OGDEN_TABLE_LALR),
                                  lr1 = make_table (grammar, OGDEN_TABLE_LR1);
      guint n_slots = lalr->sets->slots->n_slots;
      g_autofree OgdenBits *merged = g_new0 (OgdenBits, (gsize) lalr->automaton->n_states * n_slots);
      g_auto (OgdenItemClosure) closure = { 0 };

      for (guint32 state = 0; state < lr1->automaton->n_states; state++)
        {
          ogden_item_sets_close (lr1->automaton, state, TRUE, &closure);
          for (guint i = 0; i < closure.slots.length; i++)
            merged[ogden_tuples_find (lalr->automaton->kernels, closure.slots.items, closure.n_kernel) * n_slots +
                   closure.slots.items[i]] |= *ogden_closure_get_lookaheads (&closure, i);
        }
      for (guint32 state = 0; state < lalr->automaton->n_states; state++)
        {
          ogden_item_sets_close (lalr->automaton, state, TRUE, &closure);
          for (guint i = 0; i < closure.slots.length; i++)
            test_assert_for (merged[state * n_slots + closure.slots.items[i]] ==
                                 *ogden_closure_get_lookaheads (&closure, i),
                             seed, grammar, "item");
          for (guint32 i = lalr->automaton->first_reduction.items[state];
               i < lalr->automaton->first_reduction.items[state + 1]; i++)
            {
              guint32 r = lalr->automaton->reductions.items[i].rule;

              test_assert_for (merged[state * n_slots + lalr->sets->slots->of_rule[r] + grammar->rules[r].n_right] ==
                                   *ogden_parse_table_get_lookaheads (lalr, i),
                               seed, grammar, "reduction");
            }
        }
    }
}

static void
test_runs_accept_the_language (void)
{
  g_autoptr (GPtrArray) strings = test_all_strings ("abc", 4);
  g_autoptr (OgdenGrammar) letters = test_grammar ("S>abc");
  guint n_deterministic = 0;

  for (guint seed = 0; seed < N_GRAMMARS; seed++)
    {
      g_autoptr (OgdenGrammar) grammar = random_grammar (seed);
      g_autoptr (GHashTable) language = test_language (grammar, 4);
      g_autoptr (OgdenParseTable) table = make_table (grammar, seed / 6 % OGDEN_N_TABLE_METHODS);

      n_deterministic += table->conflicts.length == 0;
      for (guint i = 0; i < strings->len; i++)
        {
          g_autoptr (OgdenWord) word = test_word (letters->terminals, strings->pdata[i]);
          g_autoptr (OgdenParserRun) run = ogden_parser_run_new (table, word, &(OgdenNumbers){ 0 }, NULL, NULL);
          g_auto (OgdenNumbers) moves = { 0 };
          g_autoptr (OgdenTree) tree =
              run->accepted ? ogden_parser_run_get_tree (run, run->moves.items[run->moves.length - 1].top, &moves)
                            : NULL;

          test_assert_for (tree == NULL || test_tree_derives (tree, run->word), seed, grammar,
                           (char *) strings->pdata[i]);
          test_assert_for (run->n_choices > 0 || run->accepted == g_hash_table_contains (language, strings->pdata[i]),
                           seed, grammar, (char *) strings->pdata[i]);
        }
    }
  g_assert_cmpuint (n_deterministic, >, 50);
}

/* The nodes in the order of the parser's moves: pre-order for LL, and post-order for LR. */
static void
list_nodes (const OgdenTree *tree, guint32 node, gboolean post_order, OgdenNumbers *nodes)
{
  if (!post_order)
    OGDEN_PUSH (*nodes) = node;
  OGDEN_TREE_FOREACH_CHILD (child, tree, node)
    list_nodes (tree, child, post_order, nodes);
  if (post_order)
    OGDEN_PUSH (*nodes) = node;
}

/* Parses the word by its tree. Returns the stack, or for LL the moves so far, at each move that takes the action of
 * this side in the row of the cell and at the example's position. */
static GHashTable *
find_stacks (const OgdenParseTable *table, OgdenTableCell cell, const OgdenExample *example, guint side)
{
  const OgdenTree *tree = example->trees[side];
  const OgdenItemSets *automaton = table->automaton;
  OgdenAction wanted = example->actions[side];
  GHashTable *stacks = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GString) stack = g_string_new ("!");
  g_auto (OgdenNumbers) nodes = { 0 }, states = { 0 };

  list_nodes (tree, 0, automaton != NULL, &nodes);
  OGDEN_PUSH (states) = 0;
  for (guint i = 0, position = 0; i < nodes.length; i++)
    {
      const OgdenTreeNode *node = &tree->nodes[nodes.items[i]];
      guint n_right = node->rule != OGDEN_NONE ? table->grammar->rules[node->rule].n_right : 0;
      guint32 row = automaton != NULL ? states.items[states.length - 1] : node->symbol;

      if (position == example->positions[side] && row == cell.row &&
          (wanted.kind == OGDEN_ACTION_SHIFT ? node->rule == OGDEN_NONE : node->rule == wanted.number))
        g_hash_table_add (stacks, g_strdup (stack->str));
      position += node->rule == OGDEN_NONE;
      if (automaton == NULL)
        {
          g_string_append_printf (stack, "%u ", node->rule);
          continue;
        }
      states.length -= n_right;
      g_string_append_c (g_string_truncate (stack, states.length), (char) ('a' + node->symbol));
      row = automaton->gotos.items[ogden_item_sets_find_goto (automaton, states.items[states.length - 1], node->symbol)]
                .to;
      OGDEN_PUSH (states) = row;
    }
  if (wanted.kind == OGDEN_ACTION_ACCEPT)
    g_hash_table_add (stacks, g_strdup (stack->str));
  return stacks;
}

static gboolean
is_in (gpointer key, gpointer value, gpointer other)
{
  return g_hash_table_contains (other, key);
}

static void
check_example (const OgdenParseTable *table, OgdenTableCell cell, const OgdenExample *example, guint seed)
{
  const OgdenGrammar *grammar = table->grammar;
  g_autoptr (OgdenWord) one = ogden_tree_get_word (example->trees[0]), other = ogden_tree_get_word (example->trees[1]);
  g_autoptr (GHashTable) stacks = find_stacks (table, cell, example, 0), others = find_stacks (table, cell, example, 1);
  g_autofree char *text = ogden_word_to_string (one), *other_text = ogden_word_to_string (other);
  guint n_lookaheads = (find_leaf (example->trees[0], example->positions[0]) == cell.lookahead) +
                       (find_leaf (example->trees[1], example->positions[1]) == cell.lookahead);

  test_assert_for (test_tree_derives (example->trees[0], one) && test_tree_derives (example->trees[1], other), seed,
                   grammar, text);
  test_assert_for (g_hash_table_size (stacks) > 0 && g_hash_table_size (others) > 0, seed, grammar, text);
  test_assert_for ((n_lookaheads < 2) == (example->kind == OGDEN_EXAMPLE_SPURIOUS), seed, grammar, text);
  if (example->kind > OGDEN_EXAMPLE_LOOKAHEAD)
    {
      test_assert_for (table->method != OGDEN_TABLE_LL1 && table->method != OGDEN_TABLE_LR1, seed, grammar, text);
      test_assert_for (table->method != OGDEN_TABLE_LALR || example->kind == OGDEN_EXAMPLE_MERGED, seed, grammar, text);
      return;
    }
  test_assert_for (g_hash_table_find (stacks, is_in, others) != NULL, seed, grammar, text);
  test_assert_for (example->positions[0] == example->positions[1] &&
                       strncmp (text, other_text, example->positions[0]) == 0,
                   seed, grammar, text);
  if (example->kind == OGDEN_EXAMPLE_AMBIGUOUS)
    test_assert_for (g_str_equal (text, other_text) && (one->length > 7 || test_count_trees (grammar, one) > 1), seed,
                     grammar, text);
}

static void
test_each_conflict_has_an_example_that_parses (void)
{
  guint counts[OGDEN_EXAMPLE_SPURIOUS + 1] = { 0 };

  for (guint seed = 0; seed < N_GRAMMARS; seed++)
    {
      g_autoptr (OgdenGrammar) grammar = random_grammar (seed);
      g_autoptr (OgdenParseTable) table = make_table (grammar, seed / 6 % OGDEN_N_TABLE_METHODS);

      for (guint i = 0; i < MIN (table->conflicts.length, 12); i++)
        {
          g_auto (OgdenExample) example = ogden_find_example (table, table->conflicts.items[i], 1000, NULL);

          test_assert_for (example.kind != OGDEN_EXAMPLE_NONE, seed, grammar, "none");
          check_example (table, table->conflicts.items[i], &example, seed);
          counts[example.kind]++;
        }
    }
  g_test_message ("%u ambiguous, %u lookahead, %u merged, %u spurious", counts[1], counts[2], counts[3], counts[4]);
  g_assert_true (counts[OGDEN_EXAMPLE_AMBIGUOUS] > 100 && counts[OGDEN_EXAMPLE_LOOKAHEAD] > 20 &&
                 counts[OGDEN_EXAMPLE_SPURIOUS] > 20);
}

static void
test_textbook_grammars (void)
{
  static const struct
  {
    const char *grammar;
    guint states[2];                               /* of LALR and LR(1) */
    OgdenExampleKind kinds[OGDEN_N_TABLE_METHODS]; /* of the first conflict */
  } cases[] = {
    { "E>E+T|T;T>T*F|F;F>(E)|i", { 12, 22 }, { OGDEN_EXAMPLE_LOOKAHEAD, OGDEN_EXAMPLE_SPURIOUS } },
    { "S>L=R|R;L>*R|i;R>L", { 10, 14 }, { OGDEN_EXAMPLE_LOOKAHEAD, OGDEN_EXAMPLE_SPURIOUS, OGDEN_EXAMPLE_SPURIOUS } },
    { "S>aAd|bBd|aBe|bAe;A>c;B>c",
      { 13, 14 },
      { OGDEN_EXAMPLE_LOOKAHEAD, OGDEN_EXAMPLE_SPURIOUS, OGDEN_EXAMPLE_MERGED, OGDEN_EXAMPLE_MERGED } },
    { "S>CC;C>cC|d", { 7, 10 } },
    { "S>iST|s;T>eS|",
      { 8, 14 },
      { OGDEN_EXAMPLE_AMBIGUOUS, OGDEN_EXAMPLE_AMBIGUOUS, OGDEN_EXAMPLE_AMBIGUOUS, OGDEN_EXAMPLE_AMBIGUOUS,
        OGDEN_EXAMPLE_AMBIGUOUS } },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    for (OgdenTableMethod method = 0; method < OGDEN_N_TABLE_METHODS; method++)
      {
        g_autoptr (OgdenGrammar) grammar = test_grammar (cases[i].grammar);
        g_autoptr (OgdenParseTable) table = make_table (grammar, method);
        g_auto (OgdenExample) example = { 0 };

        g_test_message ("%s, %s", cases[i].grammar, ogden_table_method_get_name (method));
        if (method != OGDEN_TABLE_LL1)
          g_assert_cmpuint (table->automaton->n_states, ==, cases[i].states[method == OGDEN_TABLE_LR1]);
        if (table->conflicts.length > 0)
          example = ogden_find_example (table, table->conflicts.items[0], 3000, NULL);
        g_assert_cmpuint (example.kind, ==, cases[i].kinds[method]);
      }
}

static void
test_transformations_keep_words_and_trees (void)
{
  static const OgdenTarget targets[] = { { OGDEN_FORM_LEFT_FACTORED },
                                         { OGDEN_FORM_LL1 },
                                         { OGDEN_FORM_NO_LEFT_RECURSION, OGDEN_METHOD_DRAGON },
                                         { OGDEN_FORM_NO_LEFT_RECURSION, OGDEN_METHOD_LEFT_CORNER } };

  for (guint seed = 0; seed < 4 * N_GRAMMARS; seed++)
    {
      const OgdenTarget *target = &targets[seed % 4];
      g_autoptr (OgdenGrammar) grammar = random_grammar (seed / 4);
      g_autoptr (OgdenConversion) conversion = ogden_convert (grammar, target, NULL, NULL);
      g_autoptr (GHashTable) before = test_language (grammar, 4), after = test_language (conversion->result, 4);
      g_autofree const char **words = (const char **) g_hash_table_get_keys_as_array (before, NULL);

      test_assert_for (test_find_difference (before, after) == NULL, seed, grammar, "language");
      test_assert_for (target->form == OGDEN_FORM_LEFT_FACTORED ||
                           ogden_grammar_is_in_form (conversion->result, OGDEN_FORM_NO_LEFT_RECURSION),
                       seed, grammar, "recursion");
      test_assert_for (target->form == OGDEN_FORM_NO_LEFT_RECURSION ||
                           ogden_grammar_is_in_form (conversion->result, OGDEN_FORM_LEFT_FACTORED),
                       seed, grammar, "prefix");
      for (guint i = 0; i < 4 && words[i] != NULL; i++)
        {
          g_autoptr (OgdenWord) word = test_word (grammar->terminals, words[i]);
          g_autoptr (OgdenTree) tree = ogden_find_first_tree (grammar, word, NULL, NULL),
                                carried = ogden_conversion_carry_tree (conversion, tree, NULL, NULL, NULL);

          test_assert_for (test_tree_derives (carried, word), seed, grammar, words[i]);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tables/sets-and-ll-follow-the-definitions", test_sets_and_ll_follow_the_definitions);
  g_test_add_func ("/tables/lalr-is-lr1-with-its-states-merged", test_lalr_is_lr1_with_its_states_merged);
  g_test_add_func ("/tables/runs-accept-the-language", test_runs_accept_the_language);
  g_test_add_func ("/tables/each-conflict-has-an-example-that-parses", test_each_conflict_has_an_example_that_parses);
  g_test_add_func ("/tables/textbook-grammars", test_textbook_grammars);
  g_test_add_func ("/tables/transformations-keep-words-and-trees", test_transformations_keep_words_and_trees);
  return g_test_run ();
}
