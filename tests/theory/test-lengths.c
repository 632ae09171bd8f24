/* The lengths of a language against a table that is filled up to a bound. */
#include "asking.h"
#include "oracle.h"
#include "theory/pumping/lengths.h"

#define BOUND 256

/* For each symbol, which lengths below the bound it derives. */
static mpz_ptr
tabulate (const OgdenGrammar *grammar)
{
  mpz_ptr table = ogden_number_array_new (grammar->n_symbols);
  OGDEN_NUMBER (sum);
  OGDEN_NUMBER (next);
  OGDEN_NUMBER (shifted);

  for (OgdenSymbol s = 0; s < grammar->n_terminals; s++)
    mpz_setbit (table + s, 1);
  for (gboolean grew = TRUE; grew;)
    {
      grew = FALSE;
      for (const OgdenRule *rule = grammar->rules; rule < grammar->rules + grammar->n_rules; rule++)
        {
          mpz_set_ui (sum, 1);
          for (guint i = 0; i < rule->n_right; i++)
            {
              mpz_set_ui (next, 0);
              for (mp_bitcnt_t n = mpz_scan1 (table + rule->right[i], 0); n < BOUND;
                   n = mpz_scan1 (table + rule->right[i], n + 1))
                {
                  mpz_mul_2exp (shifted, sum, n);
                  mpz_ior (next, next, shifted);
                }
              mpz_tdiv_r_2exp (sum, next, BOUND);
            }
          mpz_ior (sum, sum, table + rule->head);
          grew |= mpz_cmp (sum, table + rule->head) != 0;
          mpz_set (table + rule->head, sum);
        }
    }
  return table;
}

/* Runs of the letter make the periods and tails longer than those of the usual random grammars. */
static OgdenGrammar *
make_grammar (GRand *random)
{
  g_autoptr (GString) spelling = g_string_new (NULL);
  int n = g_rand_int_range (random, 1, 5), unit = g_rand_int_range (random, 1, 4);

  for (int r = 0; r < 2 * n + 1; r++)
    {
      g_string_append_printf (spelling, "%s%c>", r > 0 ? ";" : "", "SABC"[r % n]);
      for (int i = g_rand_int_range (random, 0, 7) * unit + (g_rand_int_range (random, 0, 6) == 0); i > 0; i--)
        g_string_append_c (spelling, 'a');
      for (int i = g_rand_int_range (random, 0, 3); i > 0; i--)
        g_string_append_c (spelling, "SABC"[g_rand_int_range (random, 0, n)]);
    }
  return test_grammar (spelling->str);
}

static void
test_random (void)
{
  for (guint seed = 0; seed < 1500; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = seed % 4 == 0 ? test_random_grammar (random, 4, 1) : make_grammar (random);
      g_autoptr (OgdenLengths) lengths = ogden_grammar_find_lengths (grammar, NULL, NULL);
      mpz_ptr table = tabulate (grammar);
      gsize tail = lengths->tail, period = lengths->period;

      for (guint n = 0; n < BOUND; n++)
        test_assert_for (ogden_lengths_has (lengths, n) == mpz_tstbit (table + grammar->start, n), seed, grammar,
                         "members");
      test_assert_for (tail == 0 ||
                           ogden_lengths_has (lengths, tail - 1) != ogden_lengths_has (lengths, tail - 1 + period),
                       seed, grammar, "tail");
      for (gsize shorter = 1; shorter < period; shorter++)
        {
          gboolean repeats = TRUE;

          for (gsize n = tail; n < tail + period; n++)
            repeats &= ogden_lengths_has (lengths, n) == ogden_lengths_has (lengths, n + shorter);
          test_assert_for (!repeats, seed, grammar, "period");
        }
      ogden_number_array_free (table, grammar->n_symbols);
    }
}

/* The largest number that is no sum of 29s and 31s is 29·31 − 29 − 31. */
static void
test_long_tail (void)
{
  g_autofree char *run = g_strnfill (29, 'a');
  g_autofree char *text = g_strdup_printf ("S -> SS | A | Aaa | ε\nA -> %s", run);

  test_assert_answers ("convert to=dfa", text, NULL, OGDEN_ANSWER_YES, "'tail':840,'period':1,");
  test_assert_answers ("convert to=min-dfa", "S -> aSaa | a", NULL, OGDEN_ANSWER_YES,
                       "'tail':0,'period':3,'lengths':[1]");
  test_assert_answers ("convert to=dfa", "S -> aSa", NULL, OGDEN_ANSWER_YES, "'lengths':[]");
}

static void
test_in_words (void)
{
  g_autoptr (OgdenReport) report = test_ask (TEST_FOR_WINDOW, "convert to=dfa", "S -> SS | aaa | aaaaa", NULL, NULL);

  test_assert_shows (report, 0, "3, 5, 6; and all numbers from 8 on");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/lengths/are-exact-and-minimal", test_random);
  g_test_add_func ("/lengths/have-tails-of-hundreds", test_long_tail);
  g_test_add_func ("/lengths/are-said-in-words", test_in_words);
  return g_test_run ();
}
