/* The game against four nested loops, and its known tables. */
#include "asking.h"
#include "oracle.h"
#include "theory/pumping/game.h"

#define ABC "{ a^n b^n c^n }"
#define COPIES "{ w w | w in {a,b}* }"
#define UNION "{ a^m b^n c^n d^n | m > 0 } ∪ { b^i c^j d^k }"
#define LENGTH 4

static gboolean
is_allowed (OgdenLemma lemma, const guint *c, const gboolean *marked, guint p)
{
  guint in[5] = { 0 };

  for (guint part = 0; part < 5; part++)
    for (guint i = c[part]; i < c[part + 1]; i++)
      in[part] += marked[i] || lemma == OGDEN_LEMMA_PLAIN || lemma == OGDEN_LEMMA_REGULAR;
  if (lemma == OGDEN_LEMMA_REGULAR)
    return in[1] > 0 && in[0] + in[1] <= p && in[3] + in[4] == 0;
  return in[1] + in[2] + in[3] <= p &&
         (lemma == OGDEN_LEMMA_STRONG ? in[0] * in[1] * in[2] + in[2] * in[3] * in[4] : in[1] + in[3]) > 0;
}

static void
test_random (void)
{
  for (guint seed = 0; seed < 300; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 3, 2);
      g_autoptr (GHashTable) words = test_language (grammar, 2 * LENGTH);
      g_autoptr (OgdenLanguage) language = ogden_language_new_for_grammar (grammar);
      OgdenRules rules = { language, seed % 4, g_rand_int_range (random, 1, 5), 2 };
      char w[LENGTH + 1] = { 0 };
      gboolean marked[LENGTH];
      g_autoptr (OgdenWord) word = NULL;
      g_autoptr (OgdenGame) game = NULL;
      guint n_splits = 0, n_surviving = 0, in_cases = 0;

      for (guint i = 0; i < LENGTH; i++)
        {
          w[i] = g_rand_boolean (random) ? 'a' : 'b';
          marked[i] = g_rand_int_range (random, 0, 4) > 0;
        }
      word = test_word (grammar->terminals, w);
      game = ogden_game_play (&rules, word, marked, NULL);
      for (guint code = 0; code < 625; code++)
        {
          const guint c[] = { 0, code % 5, code / 5 % 5, code / 25 % 5, code / 125, LENGTH };
          g_autofree char *down = NULL, *up = NULL;

          if (c[1] > c[2] || c[2] > c[3] || c[3] > c[4] || !is_allowed (rules.lemma, c, marked, rules.p))
            continue;
          down = g_strdup_printf ("%.*s%.*s%s", c[1], w, c[3] - c[2], w + c[2], w + c[4]);
          up = g_strdup_printf ("%.*s%.*s%s", c[2], w, c[4] - c[1], w + c[1], w + c[3]);
          n_splits++;
          n_surviving += g_hash_table_contains (words, down) && g_hash_table_contains (words, up);
        }
      for (guint i = 0; i < game->cases.length; i++)
        in_cases += game->cases.items[i].n_splits;
      test_assert_for (game->verdicts.length == n_splits && in_cases == n_splits, seed, grammar, w);
      test_assert_for (game->counts[OGDEN_SURVIVES] == n_surviving, seed, grammar, w);
      g_assert_true (n_surviving == 0 || game->cases.items[0].fate == OGDEN_SURVIVES);
      g_assert_true (n_surviving == 0 || ogden_game_get_best_split (game)->beaten_by == 0);
    }
}

static void
test_table (void)
{
  test_assert_answers ("game aaabbbccc p=3", ABC, NULL, OGDEN_ANSWER_YES, "'splits':121,'surviving':0");
  test_assert_answers ("game aaabbbaaabbb p=3", COPIES, NULL, OGDEN_ANSWER_YES, "'splits':169,'surviving':0");
  test_assert_answers ("game aaabaaab p=3", COPIES, NULL, OGDEN_ANSWER_NO, "'splits':105,'surviving':1");
  test_assert_answers ("game aaabaaab p=3", COPIES, NULL, OGDEN_ANSWER_NO,
                       "'survivors':[{'parts':[['a','a'],['a'],['b'],['a'],['a','a','b']]");
  test_assert_answers ("game ab⁶c⁶d⁶ p=3", UNION, NULL, OGDEN_ANSWER_NO, "'splits':281,'surviving':4");
  test_assert_answers ("game ab⁶c⁶d⁶ p=3 marks=17-19", UNION, NULL, OGDEN_ANSWER_YES, "'splits':3545,'surviving':0");
  test_assert_answers ("game ab⁶c⁶d⁶ p=3 marks=17-19 variant=strong", UNION, NULL, OGDEN_ANSWER_YES,
                       "'splits':154,'surviving':0");
  test_assert_answers ("game aaabbb p=3 variant=regular", "S -> aSb | ε", NULL, OGDEN_ANSWER_YES,
                       "'splits':6,'surviving':0");
}

static void
test_words_with_p (void)
{
  test_assert_answers ("game a^pb^{p}cᵖ p=2", ABC, NULL, OGDEN_ANSWER_YES, "'word':['a','a','b','b','c','c']");
  test_assert_answers ("game ab^2pc^(p+p)d^((p-1)*p) p=3 marks=5p+2..6p+1", UNION, NULL, OGDEN_ANSWER_YES,
                       "'marks':[16,17,18]");
  test_assert_answers ("game 0^p1^p p=1", "{0^n1^n}", NULL, OGDEN_ANSWER_YES, "'word':['0','1']");
  test_assert_answers ("game a^(p^2) p=2", "{a^(n^2)}", NULL, OGDEN_ANSWER_YES, "'word':['a','a','a','a']");
}

static void
test_rounds (void)
{
  test_assert_answers ("game", COPIES, NULL, OGDEN_ANSWER_YES, "'surviving':0");
  test_assert_answers ("game ab⁶c⁶d⁶ variant=ogden side=abelard", UNION, NULL, OGDEN_ANSWER_YES, "'marks':[16,17,18]");
  test_assert_answers ("game aaabbbccc side=abelard split=2,3,3,4", ABC, NULL, OGDEN_ANSWER_YES, "'winner':'eloise'");
  test_assert_answers ("game aaabaaab side=abelard split=2,3,4,5", COPIES, NULL, OGDEN_ANSWER_NO, "'winner':'abelard'");
  test_assert_answers ("game aaabaaab side=eloise times=7", COPIES, NULL, OGDEN_ANSWER_NO, "'winner':'abelard'");
  test_assert_answers ("game aaabbbccc side=eloise times=0", ABC, NULL, OGDEN_ANSWER_YES, "'winner':'eloise'");
}

static void
test_illegal_moves (void)
{
  static const char *const cases[][2] = {
    { "game aabbc", "is not." },
    { "game abc p=4", "at least" },
    { "game abc marks=1", "must be marked" },
    { "game abc marks=1 variant=plain", "--marks" },
    { "game abc split=3,2,1", "3,2,1" },
    { "game abc split=1,1,1,1", "does not allow" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenReport) report = test_ask (TEST_FOR_WINDOW, cases[i][0], ABC, NULL, NULL);

      test_assert_refused (cases[i][0], ABC, OGDEN_ERROR_INPUT, cases[i][1]);
    }
}

static void
test_marking_a_chosen_word (void)
{
  g_autoptr (OgdenReport) report = test_ask (TEST_FOR_WINDOW, "game marks=1", ABC, NULL, NULL);

  test_assert_shows (report, 0, "must be marked");
}

static void
test_clicks (void)
{
  g_autoptr (OgdenReport) report =
      test_ask (TEST_FOR_WINDOW, "game aaabbbccc side=abelard draft=2,3,3,3", ABC, NULL, NULL);
  g_autoptr (GArray) links = ogden_block_find_links (report->body, OGDEN_SUBJECT (SPAN, 0, 3, 4));

  g_assert_cmpstr (g_array_index (links, OgdenLink, 2).settings[0], ==, "draft");
  g_assert_cmpstr (g_array_index (links, OgdenLink, 2).settings[1], ==, "2,3,3,4");
  g_assert_false (json_object_has_member (report->json, "winner"));
}

static void
test_drags (void)
{
  static const struct
  {
    const char *options;
    guint from;
    guint to;
    const char *draft;
  } cases[] = {
    { "", 2, 1, "1,3,3,3" },
    { " draft=2,3,3,3", 4, 4, "2,3,4,5" },
    { " draft=2,3,3,3", 0, 0, "0,1,2,3" },
    { " draft=2,3,4,5", 3, 2, "2,4,4,5" },
    { " draft=2,3,4,5", 2, 4, "2,5,5,5" },
    { " variant=regular draft=0,1", 1, 2, "1,3" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *command = g_strconcat ("game aaabbbccc side=abelard", cases[i].options, NULL);
      g_autoptr (OgdenReport) report = test_ask (TEST_FOR_WINDOW, command, ABC, NULL, NULL);
      g_auto (GStrv) settings =
          ogden_block_find_drag (report->body, OGDEN_SUBJECT (SPAN, 0, cases[i].from, cases[i].from + 1),
                                 OGDEN_SUBJECT (SPAN, 0, cases[i].to, cases[i].to + 1));

      g_assert_cmpstr (settings[1], ==, cases[i].draft);
    }
}

/* The first button after a round is Another Round. */
static void
test_another_round (void)
{
  g_autoptr (GHashTable) splits = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (OgdenReport) table = test_ask (TEST_FOR_WINDOW, "game aaabbbccc", ABC, NULL, NULL);
  const char *split = "0,1,1,1";

  for (guint round = 1; round < table->n_steps; round++)
    {
      g_autofree char *command = g_strconcat ("game aaabbbccc side=eloise times=0 split=", split, NULL);
      g_autoptr (OgdenReport) report = test_ask (TEST_FOR_WINDOW, command, ABC, NULL, NULL);
      g_autoptr (GArray) links =
          ogden_block_find_links (report->body, OGDEN_SUBJECT (OTHER, OGDEN_OWNER_DERIVED, 0, OGDEN_NONE));

      split = g_strdup (g_array_index (links, OgdenLink, 0).settings[1]);
      g_assert_true (g_hash_table_add (splits, (gpointer) split));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/game/tries-every-split", test_random);
  g_test_add_func ("/game/gives-the-known-tables", test_table);
  g_test_add_func ("/game/words-depend-on-p", test_words_with_p);
  g_test_add_func ("/game/plays-either-side", test_rounds);
  g_test_add_func ("/game/refuses-illegal-moves", test_illegal_moves);
  g_test_add_func ("/game/a-click-moves-a-cut", test_clicks);
  g_test_add_func ("/game/a-drag-gives-a-pumped-part", test_drags);
  g_test_add_func ("/game/rounds-go-through-the-cases", test_another_round);
  g_test_add_func ("/game/marks-apply-to-a-chosen-word", test_marking_a_chosen_word);
  return g_test_run ();
}
