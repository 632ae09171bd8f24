/* The constructions on regular languages have the textbook's sizes, and keep the language. */
#include "machines.h"
#include "notation/write.h"
#include "oracle.h"

#define LENGTH 5

static OgdenReport *
convert (const char *text, const char *settings, guint seed)
{
  g_autoptr (OgdenDocument) document = test_read (text);
  OgdenReport *report =
      test_try ("convert", text, NULL, settings, seed % 5 == 0 ? TEST_FOR_WINDOW : TEST_FOR_JSON, NULL);
  g_autoptr (GHashTable) expected = test_words_of (document, LENGTH), got = test_words_of (report->result, LENGTH);

  test_assert_same_words (expected, got, text);
  return report;
}

static guint
count_states (const char *text, const char *settings, guint seed)
{
  g_autoptr (OgdenReport) report = convert (text, settings, seed);

  return report->result->automaton->states.length;
}

static void
test_dragon_book (void)
{
  g_autoptr (OgdenReport) nfa = convert ("%regex (a|b)*abb", "to=nfa method=thompson", 0);
  g_autofree char *text = ogden_write_automaton (nfa->result->automaton, "ε");

  g_assert_cmpuint (nfa->result->automaton->states.length, ==, 11);
  g_assert_cmpuint (count_states (text, "to=dfa", 0), ==, 5);
  g_assert_cmpuint (count_states ("%regex (a|b)*abb", "to=dfa method=thompson", 0), ==, 5);
  g_assert_cmpuint (count_states (text, "to=min-dfa method=table-filling", 0), ==, 4);
  g_assert_cmpuint (count_states ("%regex (a|b)*abb", "to=nfa method=glushkov", 0), ==, 6);
}

static void
test_expressions (void)
{
  for (guint seed = 0; seed < 200; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *expression = test_random_regex (random, 3), *text = g_strconcat ("%regex ", expression, NULL);
      g_autoptr (OgdenReport) thompson = convert (text, "to=nfa method=thompson", seed),
                              glushkov = convert (text, "to=nfa method=glushkov", seed);

      for (guint32 q = 0; q < thompson->result->automaton->states.length; q++)
        g_assert_cmpuint (ogden_automaton_get_leaving (thompson->result->automaton, q)->length, <=, 2);
      for (guint t = 0; t < glushkov->result->automaton->transitions.length; t++)
        g_assert_cmpuint (glushkov->result->automaton->transitions.items[t].read.length, ==, 1);
    }
}

static void
test_automata (void)
{
  for (guint seed = 0; seed < 200; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *text = test_random_automaton (random, FALSE);
      g_autoptr (OgdenDocument) document = test_read (text);
      const OgdenAutomaton *automaton = document->automaton;
      g_autofree char *order = g_strconcat (
          "to=regex order=", ogden_automaton_get_state_name (automaton, seed % automaton->states.length), NULL);

      g_assert_cmpuint (count_states (text, "to=min-dfa method=table-filling", seed), ==,
                        count_states (text, "to=min-dfa method=complete", 1));
      ogden_report_unref (convert (text, order, seed));
    }
}

static void
test_order (void)
{
  const char *text = "%final p\np -> q : a\nq -> p : b";

  test_assert_answers ("convert to=regex order=q,p", text, NULL, OGDEN_ANSWER_YES, "'expression':'(ab)*'");
  test_assert_answers ("convert to=regex order=p,q", text, NULL, OGDEN_ANSWER_YES, "a(ba)*b");
  test_assert_refused ("convert to=regex order=r", text, OGDEN_ERROR_INPUT, "“r”");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/regular/sizes-of-the-dragon-book", test_dragon_book);
  g_test_add_func ("/regular/thompson-and-glushkov-keep-the-language", test_expressions);
  g_test_add_func ("/regular/table-filling-is-minimal-and-any-order-keeps-the-language", test_automata);
  g_test_add_func ("/regular/states-are-eliminated-in-the-given-order", test_order);
  return g_test_run ();
}
