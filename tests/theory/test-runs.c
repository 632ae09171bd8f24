/* Runs, against breadth-first search over configurations. */
#include "machines.h"
#include "notation/write.h"
#include "oracle.h"
#include "report/plain.h"
#include "theory/automata/determinism.h"
#include "theory/automata/run.h"

#define ANBN                                                                                                           \
  "%final q2\n%stack Z\nq0 -> q0 : a, ε -> A\nq0 -> q1 : ε, ε -> ε\nq1 -> q1 : b, A / ε\nq1 -> q2 : ε, Z ; Z\n"

/* Replays the run with the oracle's moves, and lists it again from each place. Returns its last configuration. */
static char *
replay (OgdenFoldedRun *run, const OgdenAutomaton *automaton, const char *word)
{
  char *at = test_start (automaton, word);
  OGDEN_NUMBER (skip);
  g_autoptr (GArray) moves = ogden_run_list (run, skip, G_MAXINT, NULL, NULL);
  OgdenConfiguration end = ogden_run_get_end (run);

  g_assert_cmpuint (moves->len, ==, mpz_get_ui (ogden_run_get_length (run)) + 1);
  g_assert_cmpmem (&end, sizeof end, &g_array_index (moves, OgdenMove, moves->len - 1).configuration, sizeof end);
  for (guint i = 1; i < moves->len; i++)
    {
      const OgdenMove *move = &g_array_index (moves, OgdenMove, i);
      g_autofree char *before = at;
      g_autoptr (GArray) later = NULL;

      at = test_move (automaton, before, move->transition);
      g_assert_nonnull (at);
      mpz_set_ui (skip, i);
      later = ogden_run_list (run, skip, 2, NULL, NULL);
      g_assert_cmpuint (later->len, ==, MIN (3, moves->len - i));
      for (guint k = 0; k < later->len; k++)
        g_assert_cmpmem (&g_array_index (later, OgdenMove, k).configuration, sizeof end, &move[k].configuration,
                         sizeof end);
    }
  return at;
}

/* Returns whether it is accepted. */
static gboolean
check_word (const OgdenDocument *document, const char *letters)
{
  const OgdenAutomaton *automaton = document->automaton;
  g_autoptr (OgdenWord) word = test_word (automaton->letters, letters);
  g_autoptr (OgdenMachine) machine = ogden_machine_new (automaton, word);
  g_autoptr (OgdenFoldedRun) run = ogden_find_run (machine, NULL, NULL, NULL), branch = NULL;
  g_autofree char *end = replay (run, automaton, letters);
  g_auto (OgdenNumbers) first = { 0 };
  guint furthest;
  int shortest = test_search_run (automaton, letters, &furthest);

  if (test_is_accepting (automaton, end) != ogden_run_accepts (run) || ogden_run_get_end (run).position < furthest ||
      (shortest >= 0 && (!ogden_run_accepts (run) || mpz_cmp_si (ogden_run_get_length (run), shortest) > 0)))
    g_error ("The run on “%s” is wrong for\n%s", letters, document->text);
  ogden_machine_list_moves (machine, ogden_machine_start (machine), &first);
  first.length = MIN (first.length, 1);
  branch = ogden_find_run (machine, &first, NULL, NULL);
  g_free (replay (branch, automaton, letters));
  g_assert_true (ogden_run_accepts (run) || !ogden_run_accepts (branch));
  return ogden_run_accepts (run);
}

static void
test_random (void)
{
  g_autoptr (GPtrArray) strings = test_all_strings ("ab", 4);
  guint n_accepted = 0;

  for (guint seed = 0; seed < 500; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *text = test_random_automaton (random, seed % 5 != 0);
      g_autoptr (OgdenDocument) document = test_read (text);
      g_autoptr (GHashTable) accepted = g_hash_table_new (g_str_hash, g_str_equal),
                             listed = test_words_of (document, 4);

      for (guint i = 0; i < strings->len; i++)
        if (check_word (document, strings->pdata[i]))
          g_hash_table_add (accepted, strings->pdata[i]);
      test_assert_same_words (accepted, listed, text);
      n_accepted += g_hash_table_size (accepted);
    }
  g_assert_cmpuint (n_accepted, >, 1000);
}

static gboolean
both_apply_somewhere (const OgdenAutomaton *automaton, guint x, guint y, const GPtrArray *inputs,
                      const GPtrArray *stacks)
{
  for (guint i = 0; i < inputs->len * stacks->len; i++)
    {
      g_autofree char *at =
          g_strdup_printf ("%u|%s|%s", automaton->transitions.items[x].from, (char *) inputs->pdata[i % inputs->len],
                           (char *) stacks->pdata[i / inputs->len]);
      g_autofree char *one = test_move (automaton, at, x), *other = test_move (automaton, at, y);

      if (one != NULL && other != NULL)
        return TRUE;
    }
  return FALSE;
}

static void
test_conflicts (void)
{
  g_autoptr (GPtrArray) inputs = test_all_strings ("ab", 2), stacks = test_all_strings ("\1\2\3", 2);

  for (guint seed = 0; seed < 100; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *text = test_random_automaton (random, TRUE);
      g_autoptr (OgdenDocument) document = test_read (text);
      g_auto (OgdenNumbers) pairs = { 0 };
      guint expected = 0;

      ogden_automaton_find_conflicts (document->automaton, 1000, &pairs, NULL, NULL);
      for (guint y = 0; y < document->automaton->transitions.length; y++)
        for (guint x = 0; x < y; x++)
          expected += both_apply_somewhere (document->automaton, x, y, inputs, stacks);
      g_assert_cmpuint (pairs.length, ==, 2 * expected);
      for (guint i = 0; i < pairs.length; i += 2)
        g_assert_true (both_apply_somewhere (document->automaton, pairs.items[i], pairs.items[i + 1], inputs, stacks));
    }
}

static void
test_verdicts (void)
{
  static const char *const cases[][4] = {
    { ANBN "q0 -> q0 : ε, ε -> A\n", "word=abbb", "true", "The word is read, and q2 is final." },
    { ANBN "q0 -> q0 : ε, ε -> A\n", "word=aab", "false", "The word is read, but q1 is not final." },
    { ANBN, "word=abb", "false", "No transition applies to [q2, b, Z], so the letter b at position 3 is not read." },
    { ANBN, "word=ac", "false", "The letter c at position 2 is not in the alphabet." },
    { ANBN, "word=ab branch=2", "true", "accepted, but not on this branch" },
    { "%alphabet a\n%final p\np -> p : ε, ε -> A\n", "word=a", "false", "can keep moving, but it never reads" },
    { "%final q\np -> q : a, ε -> ε\n", "word=a", "true", "accepts by final state." },
    { "%accept both\n%final q\np -> q : a, ε -> A\nq -> q : b, A -> ε\n", "word=a", "false",
      "the stack is not empty." },
    { "%accept both\n%final q\np -> q : a, ε -> A\nq -> q : b, A -> ε\n", "word=ab", "true",
      "and empty stack together." },
    { "%accept empty-stack\n" ANBN, "word=ab", "false", "accepts by empty stack." },
    { "%regex a(b+cc)*", "word=abcc", "true", "is final." },
    { "S -> aSb | ε", "word=aabb", "true", "⇒ aaSbb" },
    { "E -> E+E | x", "word=x+x method=three-state", "true", "⇒ x+E" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenReport) report = test_try ("run", cases[i][0], NULL, cases[i][1], TEST_FOR_TEXT, NULL);
      g_autoptr (OgdenReport) shown = test_try ("run", cases[i][0], NULL, cases[i][1], TEST_FOR_WINDOW, NULL);
      g_autofree char *text = ogden_block_to_text (report->body, NULL, NULL, NULL);

      g_assert_cmpstr (test_json (report, "accepted"), ==, cases[i][2]);
      g_assert_cmpuint (shown->n_steps, >, 0);
      if (strstr (text, cases[i][3]) == NULL)
        g_error ("“%s” is not in\n%s", cases[i][3], text);
    }
}

static void
test_configurations (void)
{
  g_autoptr (OgdenReport) report = test_operate ("run", "%stack Z\n%final q\np -> q : a, Z -> AZ", NULL, "word=a");
  g_autoptr (GError) error = NULL;

  g_assert_cmpstr (test_json (report, "configurations"), ==,
                   "[{\"state\":\"p\",\"rest\":[\"a\"],\"stack\":[\"Z\"],\"transition\":0},"
                   "{\"state\":\"q\",\"rest\":[],\"stack\":[\"A\",\"Z\"]}]");
  g_assert_null (test_try ("run", ANBN, NULL, "word=ab branch=3", TEST_FOR_TEXT, &error));
  g_assert_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT);
}

static void
test_long_runs (void)
{
  g_autoptr (GString) chain = g_string_new ("%final q150\n"),
                      doubling = g_string_new ("%notation words\n%stack A100\n");
  g_autoptr (OgdenReport) short_run = NULL, long_run = NULL;

  for (guint i = 0; i < 150; i++)
    g_string_append_printf (chain, "q%u -> q%u : ε, ε -> A\n", i, i + 1);
  short_run = test_operate ("run", chain->str, NULL, "word=");
  g_assert_cmpuint (json_array_get_length (json_object_get_array_member (short_run->json, "configurations")), ==, 151);
  g_assert_cmpint (short_run->answer, ==, OGDEN_ANSWER_YES);

  for (guint i = 1; i <= 100; i++)
    g_string_append_printf (doubling, "q -> q : ε, A%u -> A%u A%u\n", i, i - 1, i - 1);
  g_string_append (doubling, "q -> q : ε, A0 -> ε\n");
  long_run = test_operate ("run", doubling->str, NULL, "word= moves=1 page=2535301200456458802993406410751");
  g_assert_cmpstr (test_json (long_run, "moves"), ==, "\"2535301200456458802993406410751\"");
  g_assert_cmpstr (test_json (long_run, "configurations"), ==,
                   "[{\"state\":\"q\",\"rest\":[],\"stack\":[\"A0\"],\"transition\":100},{\"state\":\"q\",\"rest\":[],"
                   "\"stack\":[]}]");
}

/* The form beside the last configuration is the word, so the run and the derivation have kept in step. */
static void
test_derivations (void)
{
  for (guint seed = 0; seed < 60; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 3, 2);
      g_autofree char *text = ogden_write_grammar (grammar, "ε");
      g_autoptr (GHashTable) words = test_language (grammar, 3);

      for (const char *const *word = (const char *const[]){ "a", "ab", "bab", NULL }; *word != NULL; word++)
        {
          g_autofree char *settings = g_strdup_printf ("word=%s method=%s-state", *word, seed % 2 ? "one" : "three");
          g_autoptr (OgdenReport) report = test_try ("run", text, NULL, settings, TEST_FOR_WINDOW, NULL);
          g_autofree char *shown = ogden_block_to_text (report->body, NULL, NULL, NULL),
                          *form = g_strconcat ("⇒ ", *word, NULL);

          test_assert_for ((report->answer == OGDEN_ANSWER_YES) == g_hash_table_contains (words, *word), seed, grammar,
                           *word);
          test_assert_for (report->answer != OGDEN_ANSWER_YES || strstr (shown, form) != NULL, seed, grammar, *word);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/run/is-valid-and-shortest", test_random);
  g_test_add_func ("/run/says-why", test_verdicts);
  g_test_add_func ("/run/lists-configurations", test_configurations);
  g_test_add_func ("/run/may-be-very-long", test_long_runs);
  g_test_add_func ("/run/follows-the-derivation", test_derivations);
  g_test_add_func ("/determinism/finds-all-conflicts", test_conflicts);
  return g_test_run ();
}
