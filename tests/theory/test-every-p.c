/* A win for every p is proved for the textbook's languages, and holds when single games are played out. */
#include "machines.h"
#include "notation/write.h"
#include "oracle.h"
#include "theory/pumping/game.h"
#include "topics/pump/patterns.h"

#define OGDEN_EXAMPLE "{ a^m b^n c^n d^n | m > 0 } ∪ { b^i c^j d^k }"

static guint
count_survivors (OgdenLanguage *language, const char *word, const char *marks, OgdenLemma lemma, guint p)
{
  g_autofree gboolean *marked = NULL;
  g_autoptr (OgdenWord) own = ogden_read_move (language, word, marks, p, FALSE, &marked, NULL, NULL);
  g_autoptr (OgdenGame) game = ogden_game_play (&(OgdenRules){ language, lemma, p, 4 }, own, marked, NULL);
  gboolean member;

  g_assert_true (ogden_language_contains (language, own, &member, NULL, NULL) && member);
  return game->counts[OGDEN_SURVIVES] + game->counts[OGDEN_UNDECIDED];
}

static gboolean
is_proved (const char *text, const char *word, const char *marks, OgdenLemma lemma)
{
  g_autoptr (OgdenDocument) document = test_read (text);
  g_autoptr (OgdenLanguage) language = ogden_language_new (document, NULL, NULL);
  g_auto (OgdenFamily) family = { 0 };
  g_auto (OgdenPumpingProof) proof = { 0 };
  gboolean proved = ogden_read_family (language, word, marks, &family, NULL) &&
                    ogden_prove_pumping (language, &family, lemma, 4, &proof, NULL);

  for (guint p = proof.least_p; proved && p < proof.least_p + 3 && p < 8; p++)
    if (count_survivors (language, word, marks, lemma, p) > 0)
      g_error ("%s loses with p = %u in %s", word, p, text);
  return proved;
}

static void
test_textbook (void)
{
  g_assert_true (is_proved ("{ a^n b^n c^n }", "a^p b^p c^p", NULL, OGDEN_LEMMA_PLAIN));
  g_assert_true (is_proved ("{ a^i b^j c^k | i < j < k }", "a^p b^(p+1) c^(p+2)", NULL, OGDEN_LEMMA_PLAIN));
  g_assert_true (is_proved ("{ a^n b^m c^n d^m }", "a^p b^p c^p d^p", NULL, OGDEN_LEMMA_PLAIN));
  g_assert_true (is_proved ("{ a^n b^2n c^3n }", "a^p b^2p c^3p", NULL, OGDEN_LEMMA_PLAIN));
  g_assert_true (is_proved ("{ w w | w in {a,b}* }", "a^p b^p a^p b^p", NULL, OGDEN_LEMMA_PLAIN));
  g_assert_true (is_proved (OGDEN_EXAMPLE, "a b^2p c^2p d^2p", "5p+2..6p+1", OGDEN_LEMMA_OGDEN));
  g_assert_true (is_proved (OGDEN_EXAMPLE, "a b^2p c^2p d^2p", "5p+2..6p+1", OGDEN_LEMMA_STRONG));
  g_assert_true (is_proved ("S -> (S)S | ε", "(^p )^p", NULL, OGDEN_LEMMA_REGULAR));
  g_assert_true (is_proved ("{ a^n b^m | n > m }", "a^(p+1) b^p", NULL, OGDEN_LEMMA_REGULAR));
}

static void
test_no_proof (void)
{
  g_assert_false (is_proved ("{ a^n b^n c^m d^m }", "a^p b^p c^p d^p", NULL, OGDEN_LEMMA_PLAIN));
  g_assert_false (is_proved ("{ a^n b^n c^n | n <= 40 }", "a^p b^p c^p", NULL, OGDEN_LEMMA_PLAIN));
  g_assert_false (is_proved ("{ a^n b^n c^n } ∪ { a^i b^j c^k | i > 90 }", "a^p b^p c^p", NULL, OGDEN_LEMMA_PLAIN));
  g_assert_false (is_proved ("{ (abcd)^n }", "(abcd)^p", NULL, OGDEN_LEMMA_PLAIN));
  g_assert_false (is_proved ("{ a^n b^n c^n }", "aaabbbccc", NULL, OGDEN_LEMMA_PLAIN));
  g_assert_false (is_proved ("{ a^n b^n c^n }", "a^p b^p c^p", "1-3", OGDEN_LEMMA_OGDEN));
  g_assert_false (is_proved (OGDEN_EXAMPLE, "a b^2p c^2p d^2p", NULL, OGDEN_LEMMA_PLAIN));
  g_assert_false (is_proved ("{ w w | w in {a,b}* }", "a^p b a^p b", NULL, OGDEN_LEMMA_PLAIN));
}

static void
test_random_sets (void)
{
  static const char *const conditions[] = { "i = j", "j = k",  "i <= j",      "j >= k", "i + k = 2j",
                                            "i < 3", "k <= i", "j mod 2 = 0", "i != k", "j <= 2i" };
  static const char *const words[] = { "a^p b^p c^p", "a^2p b^2p c^2p", "a^p b^2p c", "a^2 b^p c^p" };
  guint n_proved = 0;

  for (guint seed = 0; seed < 120; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *text =
          g_strdup_printf ("{ a^i b^j c^k | %s and %s or %s and i = 1 }", conditions[g_rand_int_range (random, 0, 7)],
                           conditions[g_rand_int_range (random, 0, 10)], conditions[g_rand_int_range (random, 0, 10)]);
      OgdenLemma lemma = seed % 4;

      n_proved += is_proved (text, words[g_rand_int_range (random, 0, 4)],
                             lemma == OGDEN_LEMMA_OGDEN || lemma == OGDEN_LEMMA_STRONG ? "p..2p" : NULL, lemma);
    }
  g_assert_cmpuint (n_proved, >, 15);
}

static void
test_grammars_satisfy_the_lemma (void)
{
  static const char *const words[] = { "a^p b^p", "a^p b a^p", "b a^2p" };

  for (guint seed = 0; seed < 90; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 2, 2);
      g_autofree char *text = ogden_write_grammar (grammar, "ε");

      test_assert_for (!is_proved (text, words[seed % 3], NULL, OGDEN_LEMMA_PLAIN), seed, grammar, words[seed % 3]);
    }
}

static void
test_own_word (void)
{
  g_autoptr (OgdenReport) regular = test_ask (TEST_FOR_TEXT, "game", "{ (abcd)^n | n >= 0 }", NULL, NULL);

  test_assert_shows (regular, 0, "That proves nothing");
  test_assert_shows (regular, 0, "With p = 4 the split");
  test_assert_json_has (regular, "'proved':false");
  test_assert_answers ("game", "{ a^i b^j c^k | i < j < k }", NULL, OGDEN_ANSWER_YES, "'proved':true");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/every-p/textbook-languages-are-proved", test_textbook);
  g_test_add_func ("/every-p/one-p-proves-nothing", test_no_proof);
  g_test_add_func ("/every-p/proofs-hold-in-single-games", test_random_sets);
  g_test_add_func ("/every-p/no-grammar-is-refuted", test_grammars_satisfy_the_lemma);
  g_test_add_func ("/every-p/own-word-is-a-pattern", test_own_word);
  return g_test_run ();
}
