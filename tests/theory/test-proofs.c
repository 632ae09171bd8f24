/* No proof is false: each one is held against the words that brute force finds. */
#include "machines.h"
#include "notation/write.h"
#include "oracle.h"
#include "theory/grammar/extent.h"
#include "theory/proofs/approximation.h"
#include "theory/proofs/set-notation.h"
#include "topics/proofs/proofs.h"

#define LENGTH 7
/* Random pairs get little time, since most of it would go to those that have no proof. */
#define SECONDS_FOR_A_PAIR 0.01

/* A pair whose name starts with “?” has no proof yet, and must only not be refuted. */
static void
test_pairs (gconstpointer name)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "theory", "pairs", name, NULL), *text = NULL;
  g_auto (GStrv) pairs = g_strsplit (g_file_get_contents (path, &text, NULL, NULL) ? text : "", "\n: ", -1);

  g_assert_cmpuint (g_strv_length (pairs), >, 20);
  for (char **pair = pairs + 1; *pair != NULL; pair++)
    {
      g_auto (GStrv) sides = g_strsplit (strchr (*pair, '\n'), "\n=\n", 2);
      g_autoptr (OgdenDocument) first = test_read (sides[0]), second = test_read (sides[1]);
      g_auto (OgdenComparison) comparison = { 0 };

      g_assert_true (ogden_compare_documents (first, second, (OgdenEffort){ 8, FALSE, 600, **pair == '?' ? 0.1 : 600 },
                                              &comparison, NULL, NULL));
      if (comparison.search.word != NULL || (!comparison.search.proved && **pair != '?'))
        g_error ("No proof for %s", *pair);
    }
}

typedef enum
{
  UNFOLD,
  FOLD,
  ADD_DERIVED_RULE,
  CHANGE_SYMBOL, /* these may change the language */
  DROP_RULE,
  BOUND_RECURSION,
  N_CHANGES,
} Change;

static void
add_unfolded (OgdenGrammarBuilder *builder, const OgdenGrammar *grammar, const OgdenRule *rule, guint position,
              guint limit)
{
  guint n_rules;
  const guint32 *rules = ogden_grammar_get_rules_of (grammar, rule->right[position], &n_rules);

  for (guint r = 0; r < MIN (n_rules, limit); r++)
    {
      g_auto (OgdenNumbers) right = { 0 };

      ogden_form_replace (&right, 0, 0, rule->right, rule->n_right);
      ogden_form_replace (&right, position, 1, grammar->rules[rules[r]].right, grammar->rules[rules[r]].n_right);
      ogden_grammar_builder_add (builder, rule->head, right.items, right.length);
    }
}

/* A copy of the nonterminals for each level, each calling the next. */
static OgdenGrammar *
bound_recursion (const OgdenGrammar *grammar, guint depth)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new_from (grammar);
  guint n = grammar->n_symbols - grammar->n_terminals;

  for (guint i = 0; i < n * depth; i++)
    ogden_grammar_builder_fresh (builder, "N");
  for (guint level = 0; level < depth; level++)
    for (const OgdenRule *rule = grammar->rules; rule < grammar->rules + grammar->n_rules; rule++)
      {
        g_auto (OgdenNumbers) right = { 0 };

        for (guint i = 0; i < rule->n_right; i++)
          OGDEN_PUSH (right) =
              rule->right[i] + (ogden_grammar_is_terminal (grammar, rule->right[i]) ? 0 : (level + 1) * n);
        ogden_grammar_builder_add (builder, rule->head + level * n, right.items, right.length);
      }
  return ogden_grammar_builder_finish (builder);
}

static OgdenGrammar *
change (const OgdenGrammar *grammar, Change kind, GRand *random)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new_from (grammar);
  guint chosen = g_rand_int_range (random, 0, (int) grammar->n_rules + 1);

  for (guint r = 0; r < grammar->n_rules; r++)
    {
      const OgdenRule *rule = &grammar->rules[r];
      guint at = rule->n_right > 0 ? g_rand_int_range (random, 0, (int) rule->n_right) : 0;
      gboolean changes = r == chosen && rule->n_right > 0,
               unfolds = changes && !ogden_grammar_is_terminal (grammar, rule->right[at]);
      g_auto (OgdenNumbers) right = { 0 };

      ogden_form_replace (&right, 0, 0, rule->right, rule->n_right);
      if (changes && kind == FOLD)
        {
          OgdenSymbol helper = ogden_grammar_builder_fresh (builder, "H");

          ogden_grammar_builder_add (builder, helper, rule->right + at, rule->n_right - at);
          ogden_form_replace (&right, at, rule->n_right - at, &helper, 1);
        }
      if (changes && kind == CHANGE_SYMBOL)
        ogden_form_replace (&right, at, 1, (OgdenSymbol[]){ g_rand_int_range (random, 0, (int) grammar->n_symbols) },
                            1);
      if (unfolds && (kind == UNFOLD || kind == ADD_DERIVED_RULE))
        add_unfolded (builder, grammar, rule, at, kind == UNFOLD ? G_MAXUINT : 1);
      if (!(unfolds && kind == UNFOLD) && !(r == chosen && kind == DROP_RULE))
        ogden_grammar_builder_add (builder, rule->head, right.items, right.length);
    }
  return ogden_grammar_builder_finish (builder);
}

static gboolean
is_subset (GHashTable *small, GHashTable *large)
{
  g_autoptr (GList) words = g_hash_table_get_keys (small);

  for (const GList *word = words; word != NULL; word = word->next)
    if (!g_hash_table_contains (large, word->data))
      return FALSE;
  return TRUE;
}

static void
test_random_pairs (void)
{
  guint n_proved[OGDEN_PROOF_INDUCTION + 1] = { 0 };

  for (guint seed = 0; seed < (g_test_thorough () ? 60000 : 3000); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      Change kind = seed % N_CHANGES;
      g_autoptr (OgdenGrammar) first = test_random_grammar (random, 3, 2),
                               middle = change (first, seed / N_CHANGES % CHANGE_SYMBOL, random);
      g_autoptr (OgdenGrammar) second =
          kind == BOUND_RECURSION ? bound_recursion (first, 2 + seed / N_CHANGES % 12) : change (middle, kind, random);
      g_autoptr (OgdenLanguage) a = ogden_language_new_for_grammar (first), b = ogden_language_new_for_grammar (second);
      g_autoptr (OgdenBudget) budget = ogden_budget_new (SECONDS_FOR_A_PAIR, OGDEN_DEFAULT_BYTES, NULL);
      g_auto (OgdenEquality) equality = ogden_prove_equality (a, b, budget);
      g_autoptr (GHashTable) first_words = test_language (first, LENGTH), second_words = test_language (second, LENGTH);
      g_autofree char *other = test_spell_grammar (second);

      test_assert_for (equality.inclusions[0].method == OGDEN_PROOF_NONE || is_subset (first_words, second_words), seed,
                       first, other);
      test_assert_for (equality.inclusions[1].method == OGDEN_PROOF_NONE || is_subset (second_words, first_words), seed,
                       first, other);
      test_assert_for (equality.word == NULL || kind >= CHANGE_SYMBOL, seed, first, other);
      /* A bounded recursion leaves a finite language, however long its words. */
      test_assert_for (kind != BOUND_RECURSION || equality.inclusions[0].method == OGDEN_PROOF_NONE ||
                           ogden_grammar_find_extent (first).pumping == OGDEN_NONE,
                       seed, first, other);
      n_proved[equality.inclusions[0].method]++;
    }
  for (OgdenProofMethod method = OGDEN_PROOF_AUTOMATA; method <= OGDEN_PROOF_INDUCTION; method++)
    {
      g_test_message ("method %u proved %u", method, n_proved[method]);
      g_assert_cmpuint (n_proved[method], >, 0);
    }
}

static OgdenJointGrammar
join (const char *first, const char *second)
{
  g_autoptr (OgdenGrammar) a = test_grammar (first), b = test_grammar (second);
  g_autoptr (OgdenGrammar) own = ogden_grammar_keep_useful (a, a->terminals),
                           other = ogden_grammar_keep_useful (b, a->terminals);

  return ogden_grammars_join (own, other);
}

static void
test_checker_refuses_damage (void)
{
  OgdenJointGrammar joint = join ("S>SS|aSb|bSa|", "S>aSbS|bSaS|");
  g_autoptr (OgdenGrammar) grammar = joint.grammar;
  g_auto (OgdenClaims) claims = ogden_prove_inclusion (&joint, 0, 1, NULL);

  g_assert_cmpuint (claims.length, >, 1);
  for (OgdenClaim *claim = claims.items; claim < claims.items + claims.length; claim++)
    {
      for (OgdenRewrite *rewrite = claim->rewrites.items; rewrite < claim->rewrites.items + claim->rewrites.length;
           rewrite++)
        {
          OgdenRewrite whole = *rewrite;

          *rewrite = (OgdenRewrite){ whole.position, grammar->n_rules - 1, OGDEN_NONE };
          g_assert_false (ogden_claims_check (grammar, &claims));
          *rewrite = whole;
        }
      claim->cases.length--;
      g_assert_false (ogden_claims_check (grammar, &claims));
      claim->cases.length++;
    }
  g_assert_true (ogden_claims_check (grammar, &claims));
}

/* S ⊆ S′ for S → a | b and S′ → b: the case a goes back to S, and uses the claim for the very same tree. */
static void
test_checker_refuses_a_circle (void)
{
  OgdenJointGrammar joint = join ("S>a|b", "S>b");
  g_autoptr (OgdenGrammar) grammar = joint.grammar;
  OgdenProofCase cases[] = { { 0 }, { OGDEN_NONE, 2 }, { OGDEN_NONE, 1 } };
  OgdenRewrite rewrites[] = { { 0, 0, OGDEN_NONE }, { 0, OGDEN_NONE, 0 }, { 0, 2, OGDEN_NONE } };
  OgdenClaim claim = { { &joint.starts[0], 1 }, { &joint.starts[1], 1 }, 0, { cases, 3 }, { rewrites, 3 } };

  g_assert_false (ogden_claims_check (grammar, &(OgdenClaims){ &claim, 1 }));
  claim.right.items = &joint.starts[0];
  cases[1].n_rewrites = 1;
  rewrites[1] = (OgdenRewrite){ 0, 1, OGDEN_NONE };
  g_assert_true (ogden_claims_check (grammar, &(OgdenClaims){ &claim, 1 }));
}

/* Holds the exponents up to 3 against the test of membership. FALSE if they were not found. */
static gboolean
check_exponents (const char *text, const char *const *spellings)
{
  g_autoptr (OgdenDocument) document = test_read (text);
  g_autoptr (OgdenLanguage) language = ogden_language_new (document, NULL, NULL);
  g_autoptr (OgdenAlphabet) letters = ogden_alphabet_new ();
  g_autoptr (GPtrArray) blocks = ogden_blocks_new ();
  g_autoptr (OgdenBudget) budget = ogden_budget_new (1, OGDEN_DEFAULT_BYTES, NULL);
  g_autoptr (OgdenArithmetic) arithmetic = ogden_arithmetic_new (budget);
  g_autoptr (OgdenVectors) exponents = NULL;

  ogden_alphabet_add (letters, "a");
  ogden_alphabet_add (letters, "b");
  for (; *spellings != NULL; spellings++)
    g_ptr_array_add (blocks, test_word (letters, *spellings));
  exponents = ogden_find_exponents (document->grammar, document->set, blocks, NULL, arithmetic, budget);
  for (guint number = 0; exponents != NULL && number < 1U << 2 * blocks->len; number++)
    {
      OgdenPowers point = { 0 };
      g_autoptr (OgdenVectors) found = isl_set_copy (exponents);
      g_autoptr (OgdenWord) word = NULL;
      gboolean member;
      isl_bool absent;

      for (guint b = 0; b < blocks->len; b++)
        found = isl_set_fix_si (found, isl_dim_set, b, (int) (point.at[b] = number >> 2 * b & 3));
      word = ogden_blocks_spell (blocks, letters, &point);
      absent = isl_set_is_empty (found);
      if (absent != isl_bool_error && ogden_language_contains (language, word, &member, budget, NULL) &&
          member == (absent == isl_bool_true))
        g_error ("The exponents are wrong at “%s” for %s", ogden_word_to_string (word), text);
    }
  return exponents != NULL;
}

static const char *const shapes[][4] = { { "a", "b" }, { "a", "b", "a" }, { "ab", "a", "ba" } };

static void
test_exponents_of_grammars (void)
{
  guint n_found = 0;

  for (guint seed = 0; seed < 240; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 3, 2);
      g_autofree char *text = ogden_write_grammar (grammar, "ε");

      n_found += check_exponents (text, shapes[seed % 3]);
    }
  g_assert_cmpuint (n_found, >, 120);
}

#define PICK(random, list) ((list)[g_rand_int_range (random, 0, G_N_ELEMENTS (list))])

static char *
make_set (GRand *random)
{
  static const char *const patterns[] = { "a^n b^m",        "a^n b^m a^n",   "(ab)^n a^(m+1)", "a^(2n) b a^m",
                                          "a^(n-m) b^m b*", "(a^n b)^2 a^m", "{a,b}^n b^m",    "a^n b^m, b^n a^m" };
  static const char *const conditions[] = { "n < m",
                                            "n != m",
                                            "n = 2m - 1",
                                            "n mod 2 = 1 or m > 2",
                                            "not n <= m <= 2n",
                                            "n - m >= 1, m < 3",
                                            "(n - 2m) mod 3 = 1" };
  static const char *const words[] = { "w w", "w w^R", "w b w", "a w", "w^R a w b^n" };
  static const char *const measures[] = { "#a(w) = #b(w)", "|w| < 3", "#a(w) mod 2 = 1", "w not in {a}*",
                                          "2|w| = #b(w) + 3" };

  if (g_rand_int_range (random, 0, 3) == 0)
    return g_strdup_printf ("{ %s | w in {a,b}%s, %s }", PICK (random, words), g_rand_boolean (random) ? "*" : "+",
                            PICK (random, measures));
  return g_strdup_printf ("{ %s | %s }", PICK (random, patterns), PICK (random, conditions));
}

static void
test_exponents_of_sets (void)
{
  static const char *const operations[] = { "∪", "∩", "\\", "" };
  guint n_found = 0;

  for (guint seed = 0; seed < 180; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *first = make_set (random), *second = make_set (random),
                      *text = g_strjoin (" ", first, PICK (random, operations), second, NULL);

      n_found += check_exponents (seed % 4 == 0 ? text : first, shapes[seed % 3]);
    }
  g_assert_cmpuint (n_found, >, 90);
}

static void
test_unambiguity (void)
{
  g_autoptr (GPtrArray) strings = test_all_strings ("ab", 5);
  guint n_proved[OGDEN_UNAMBIGUOUS_NO_OVERLAP + 1] = { 0 };

  for (guint seed = 0; seed < 3000; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 3, 2);
      OgdenUnambiguity reason = ogden_prove_unambiguous (grammar, NULL);
      g_auto (OgdenSearch) search = { 0 };

      n_proved[reason]++;
      if (reason == OGDEN_UNAMBIGUOUS_UNKNOWN)
        continue;
      ogden_find_ambiguous_word (grammar, 10, &search, NULL, NULL);
      test_assert_for (search.word == NULL, seed, grammar, "a word has two trees");
      for (guint i = 0; reason > OGDEN_UNAMBIGUOUS_LALR && i < strings->len; i++)
        {
          g_autoptr (OgdenWord) word = test_word (grammar->terminals, strings->pdata[i]);

          test_assert_for (test_count_trees (grammar, word) <= 1, seed, grammar, (const char *) strings->pdata[i]);
        }
    }
  g_assert_cmpuint (MIN (n_proved[OGDEN_UNAMBIGUOUS_REVERSED], n_proved[OGDEN_UNAMBIGUOUS_NO_OVERLAP]), >, 0);
}

static void
test_answers (void)
{
  const char *deep = "A -> (B)A | ε\nB -> (C)B | ε\nC -> (D)C | ε\nD -> (E)D | ε\nE -> (F)E | ε\nF -> (G)F | ε\nG -> "
                     "(H)G | ε\nH -> (I)H | ε\nI -> ε";
  const char *late = "S -> A | B\nA -> aaaaaA | aaaaa\nB -> aaaaB | aaaa";

  test_assert_answers ("compare", "S -> (S)S | ε", deep, OGDEN_ANSWER_NO,
                       "'word':['(','(','(','(','(','(','(','(','(',')',')',')',')',')',')',')',')',')']");
  test_assert_answers ("compare max-length=17", "S -> (S)S | ε", deep, OGDEN_ANSWER_YES,
                       "'verdict':'equal-up-to','length':17");
  test_assert_answers ("compare", "S -> aSb | ε", "{ a^n b^n | n != 40 }", OGDEN_ANSWER_NO, "'shortest':true");
  test_assert_answers ("compare", "S -> aSb | ε", "{ a^n b^n | n >= 0 }", OGDEN_ANSWER_YES,
                       "'length':16,'proof':{'method':'counting'");
  test_assert_answers ("compare", "S -> aSa | bSb | cSc | c", "S -> aSa | bSb | cSc | c | aAa\nA -> A",
                       OGDEN_ANSWER_YES, "'method':'same-rules'");
  test_assert_answers ("ambiguity", "S -> aSa | bSb | a | b | ε", NULL, OGDEN_ANSWER_NO,
                       "'unambiguous':true,'proof':{'method':'no-overlap'}");
  test_assert_answers ("ambiguity", late, NULL, OGDEN_ANSWER_YES, "'length':20,'shortest':false");
  test_assert_answers ("ambiguity max-length=19", late, NULL, OGDEN_ANSWER_NO, "'unambiguous':false");
  test_assert_answers ("ambiguity", "S -> (E)\nE -> EE | x", NULL, OGDEN_ANSWER_YES,
                       "'part':{'nonterminal':'E','start':1,'end':4}");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/proofs/right-answers-are-proved", "answers.txt", test_pairs);
  g_test_add_data_func ("/proofs/textbook-exercises-are-proved", "exercises.txt", test_pairs);
  g_test_add_func ("/proofs/no-random-pair-gets-a-false-proof", test_random_pairs);
  g_test_add_func ("/proofs/checker-refuses-a-damaged-proof", test_checker_refuses_damage);
  g_test_add_func ("/proofs/checker-refuses-a-circle", test_checker_refuses_a_circle);
  g_test_add_func ("/proofs/exponents-of-grammars", test_exponents_of_grammars);
  g_test_add_func ("/proofs/exponents-of-sets", test_exponents_of_sets);
  g_test_add_func ("/proofs/proved-unambiguous-has-no-two-trees", test_unambiguity);
  g_test_add_func ("/proofs/answers", test_answers);
  return g_test_run ();
}
