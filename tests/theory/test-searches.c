/* Listing, comparing, ambiguity and extent, against the oracle. */
#include "oracle.h"
#include "theory/grammar/extent.h"
#include "theory/language/compare.h"

#define LENGTH 5
#define N_SEEDS 1000

static void
assert_word (const OgdenWord *word, const char *expected, guint seed, const OgdenGrammar *grammar)
{
  g_autofree char *found = word != NULL ? ogden_word_to_string (word) : NULL;

  test_assert_for (g_strcmp0 (found, expected) == 0, seed, grammar, expected != NULL ? expected : "none");
}

static void
test_listing (void)
{
  g_autoptr (GPtrArray) all = test_all_strings ("ab", LENGTH);

  for (guint seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 4, 2);
      g_autoptr (GHashTable) expected = test_language (grammar, LENGTH);
      g_autoptr (OgdenLanguage) language = ogden_language_new_for_grammar (grammar);
      g_autoptr (GPtrArray) words = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_word_unref);
      OgdenExtent extent = ogden_grammar_find_extent (grammar);
      guint next = 0;

      g_assert_true (ogden_language_list_first (language, words, 1000, 1000, LENGTH, NULL, NULL));
      g_assert_cmpuint (words->len, ==, g_hash_table_size (expected));
      for (guint i = 0; i < all->len; i++)
        if (g_hash_table_contains (expected, all->pdata[i]))
          assert_word (words->pdata[next++], all->pdata[i], seed, grammar);
      g_assert_cmpint (extent.has_empty_word, ==, g_hash_table_contains (expected, ""));
      g_assert_true (!extent.empty || words->len == 0);

      /* A finite language ends with its longest word. */
      g_ptr_array_set_size (words, 0);
      if (extent.pumping == OGDEN_NONE && !extent.empty && extent.longest < 20)
        {
          ogden_language_list_first (language, words, 1000, 1, 40, NULL, NULL);
          g_assert_cmpuint (((OgdenWord *) words->pdata[words->len - 1])->length, ==, extent.longest);
        }
    }
}

static void
test_comparing (void)
{
  g_autoptr (GPtrArray) all = test_all_strings ("ab", LENGTH);

  for (guint seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) a = test_random_grammar (random, 2, 2), b = test_random_grammar (random, 2, 2);
      g_autoptr (GHashTable) of_a = test_language (a, LENGTH + 2), of_b = test_language (b, LENGTH + 2);
      g_autoptr (OgdenLanguage) first = ogden_language_new_for_grammar (a), second = ogden_language_new_for_grammar (b);
      g_auto (OgdenSearch) search = { 0 };
      const char *expected = NULL;

      for (guint i = 0; i < all->len && expected == NULL; i++)
        if (g_hash_table_contains (of_a, all->pdata[i]) != g_hash_table_contains (of_b, all->pdata[i]))
          expected = all->pdata[i];
      g_assert_true (ogden_compare_languages (first, second, LENGTH, &search, NULL, NULL));
      assert_word (search.word, expected, seed, a);
      g_assert_true (expected == NULL || search.in_first == g_hash_table_contains (of_a, expected));
      g_assert_true (!search.proved || test_find_difference (of_a, of_b) == NULL);
    }
}

static void
test_ambiguity (void)
{
  g_autoptr (GPtrArray) all = test_all_strings ("ab", 4);

  for (guint seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 4, 2);
      g_auto (OgdenSearch) search = { 0 };
      const char *expected = NULL;

      for (guint i = 0; i < all->len && expected == NULL; i++)
        {
          g_autoptr (OgdenWord) word = test_word (grammar->terminals, all->pdata[i]);

          expected = test_count_trees (grammar, word) > 1 ? all->pdata[i] : NULL;
        }
      g_assert_true (ogden_find_ambiguous_word (grammar, 4, &search, NULL, NULL));
      assert_word (search.word, expected, seed, grammar);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/searches/list-each-word-once-in-order", test_listing);
  g_test_add_func ("/searches/find-the-first-difference", test_comparing);
  g_test_add_func ("/searches/find-the-first-ambiguous-word", test_ambiguity);
  return g_test_run ();
}
