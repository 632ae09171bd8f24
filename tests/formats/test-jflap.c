/* Opening and saving the files of JFLAP. */
#include "formats/jflap/jflap.h"
#include "formats/readers.h"
#include "machines.h"
#include "notation/write.h"
#include "oracle.h"

#define STATES "<state id='5'><x>40</x><y>80</y><initial/></state>&#13;<state id='3'><final/></state>"
#define MOVE(rest) "<transition><from>5</from><to>3</to>" rest "</transition>"
#define STATE_8(id) "<name>q" id "</name><id>" id "</id>"

static OgdenDocument *
open_xml (const char *xml, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (xml, strlen (xml));

  return ogden_read_bytes ("test.jff", bytes, NULL, NULL, error);
}

static void
test_opening (void)
{
  static const char *const cases[][2] = {
    { "<structure><type>fa</type>" STATES MOVE ("<read>ab</read>") MOVE ("<read/>") "</structure>", "%regex ab|ε" },
    { "<structure><type>fa</type><automaton>" STATES MOVE ("<read>a,b</read>") MOVE ("<read>λ</read>")
          MOVE ("<read>[0-2]</read>") "</automaton></structure>",
      "%regex a|b|ε|0|1|2" },
    { "<structure><type>pda</type>" STATES MOVE ("<read>a</read><pop>z</pop><push/>") "</structure>", "%regex a" },
    { "<structure><type>grammar</type><production><left>S</left><right>aS|</right></production>"
      "<production><left>S</left><right/></production></structure>",
      "S -> 'a' S '|' | ε" },
    { "<structure><type>re</type><expression>(a+!)b*</expression></structure>", "%regex a?b*" },
    { "<structure type='editor_panel'><structure type='transition_graph'><structure type='fsa'>"
      "<structure type='state_set'><state>" STATE_8 ("0") "</state><state>" STATE_8 (
          "1") "</state></structure>"
               "<structure type='start_state'><state>" STATE_8 (
                   "1") "</state></structure>"
                        "<structure type='final_states'><state>" STATE_8 (
                            "0") "</state></structure>"
                                 "<structure type='transition_set'><fsa_trans><input>a</input><from>" STATE_8 (
                                     "1") "</from><to>" STATE_8 ("0") "</to></fsa_trans></structure></structure></"
                                                                      "structure></structure>",
      "%regex a" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenDocument) opened = open_xml (cases[i][0], NULL), meant = test_read (cases[i][1]);
      g_autoptr (GHashTable) got = test_words_of (opened, 4), expected = test_words_of (meant, 4);

      test_assert_same_words (expected, got, cases[i][0]);
    }
}

static void
test_refusing (void)
{
  static const char *const cases[][2] = {
    { "<structure><type>mealy</type></structure>", "Mealy" },
    { "<structure><type>regular pumping lemma</type></structure>", "regular pumping lemma" },
    { "<?xml version='1.0'?><!DOCTYPE s [<!ENTITY e "
      "'a'>]><structure><type>re</type><expression>&e;</expression></structure>",
      "DOCTYPE" },
    { "<structure><type>fa</type>\n<state></structure>", "line 2" },
    { "<structure><type>fa</type>" MOVE ("") "</structure>", "does not list" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (open_xml (cases[i][0], &error));
      g_assert_nonnull (strstr (error->message, cases[i][1]));
    }
}

static OgdenDocument *
save_and_open (const char *text, GPtrArray *notices)
{
  g_autoptr (OgdenDocument) document = test_read (text);
  g_autoptr (GBytes) bytes = ogden_write_jflap (document, notices, NULL, NULL);

  return ogden_read_bytes ("test.jff", bytes, NULL, NULL, NULL);
}

static void
assert_kept (const char *text, const char *meant)
{
  g_autoptr (OgdenDocument) before = test_read (meant), after = save_and_open (text, NULL);
  g_autoptr (GHashTable) expected = test_words_of (before, 5), got = test_words_of (after, 5);

  test_assert_same_words (expected, got, text);
}

static void
test_round_trips (void)
{
  for (guint seed = 0; seed < 300; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 3, 2);
      g_autofree char *automaton = test_random_automaton (random, seed % 4 != 0),
                      *rules = ogden_write_grammar (grammar, "ε"), *expression = test_random_regex (random, 3),
                      *regex = g_strconcat ("%regex ", expression, NULL);

      assert_kept (automaton, automaton);
      assert_kept (rules, rules);
      assert_kept (regex, regex);
    }
}

static void
test_adapting (void)
{
  static const char *const cases[][3] = {
    { "<sum> ::= <sum> '+' 'id' | 'X'", "S -> S+i | x", "“id” is renamed to “i”" },
    { "%start B\nA -> a\nB -> Ab", "%regex ab", "“B” is put first" },
    { "%final q\np -> q : '['", "%regex A", "“[” is renamed" },
    { "%regex a∅", "%regex ∅", "saved as a finite automaton" },
    { "%regex '+'a", "%regex 'A'a", "“+” is renamed" },
    { "%final q\np -> q : a ',' b", "%regex a ','b", "go through new states" },
    { "%stack $\n%final q\np -> p : a, $ -> Z\np -> q : b, Z -> ε", "%regex ab", "“$” is renamed to “Z”" },
    { "%stack Z\n%accept final-state\np -> p : a, Z -> ε", "%regex ∅", "nothing reaches" },
    { "%stack Z\n%accept empty-stack\n%final p\np -> p : a, Z -> ε", "%regex a", "by empty stack" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GPtrArray) notices = g_ptr_array_new_null_terminated (0, g_free, TRUE);
      g_autoptr (OgdenDocument) opened = save_and_open (cases[i][0], notices);
      g_autofree char *said = g_strjoinv ("\n", (char **) notices->pdata);

      assert_kept (cases[i][0], cases[i][1]);
      g_assert_nonnull (strstr (said, cases[i][2]));
    }
}

static void
test_expressions (void)
{
  g_autoptr (OgdenDocument) document = test_read ("%regex aεb∅*(c|∅|ε)");
  g_autoptr (GBytes) bytes = ogden_write_jflap (document, NULL, NULL, NULL);

  g_assert_nonnull (g_strstr_len (g_bytes_get_data (bytes, NULL), (gssize) g_bytes_get_size (bytes), ">ab(c+!)<"));
}

static void
test_positions (void)
{
  g_autoptr (OgdenDocument) opened =
      save_and_open ("%final q\np -> q : a\n%position p 30 60\n%note 15 9 'x < y & z'", NULL);

  g_assert_cmpfloat (opened->automaton->states.items[0].position.x, ==, 30);
  g_assert_cmpfloat (opened->automaton->states.items[0].position.y, ==, 60);
  g_assert_cmpstr (opened->automaton->notes.items[0].text, ==, "x < y & z");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/jflap/opens-as-meant", test_opening);
  g_test_add_func ("/jflap/says-why-not", test_refusing);
  g_test_add_func ("/jflap/saving-keeps-the-language", test_round_trips);
  g_test_add_func ("/jflap/says-what-changed", test_adapting);
  g_test_add_func ("/jflap/keeps-positions-and-notes", test_positions);
  g_test_add_func ("/jflap/saves-no-empty-factor", test_expressions);
  return g_test_run ();
}
