/* Reading, writing and editing automata and regular expressions. */
#include "machines.h"
#include "notation/edit.h"
#include "notation/read.h"
#include "notation/write.h"

static char *
list_words (const OgdenDocument *document, guint length)
{
  g_autoptr (GHashTable) words = test_words_of (document, length);
  g_autoptr (GList) sorted = g_list_sort (g_hash_table_get_keys (words), (GCompareFunc) strcmp);
  GString *list = g_string_new (NULL);

  for (const GList *word = sorted; word != NULL; word = word->next)
    g_string_append_printf (list, "%s%s", list->len > 0 ? " " : "",
                            *(char *) word->data != '\0' ? (char *) word->data : "ε");
  return g_string_free (list, FALSE);
}

static void
test_spellings (void)
{
  /* The text, its words, and "message" if the user is told something. */
  static const char *const cases[][3] = {
    { "%final q2\n%stack Z\nq0 -> q0 : a, ε -> A\nq0 -> q1 : ε, ε -> ε\nq1 -> q1 : b, A / ε\nq1 -> q2 : ε, Z ; Z",
      "ε aabb ab" },
    { "%final q2\n%stack Z\nδ(q0, a, Z) = (q0, AZ)\nδ(q0, a, A) = (q0, AA)\nδ(q0, b, A) = {(q1, ε)}\nδ(q1, b, A) = "
      "(q1, ε)\n"
      "δ(q1, ε, Z) = (q2, Z)",
      "aabb ab" },
    { "%stack S\n(q, a, S) -> (q, _, aSb)\n(q, b, S) -> (q, _, λ)\n(q, ⊣, S) -> (q, _, λ)\n(q, a, a) -> (q, →, λ)\n"
      "(q, b, b) -> (q, →, λ)\n(q, ⊣, ∇) -> √",
      "ε aabb ab" },
    { "%stack S\n(a, S) -> (aSb, _)\n(b, S) -> (λ, _)\n(a, a) -> (λ, ->)\n(b, b) -> (λ, ->)\n(-|, _|_) -> accept",
      "aabb ab" },
    { "%stack S\n%end #\n(S, a) -> (aSb, _)\n(S, b) -> (λ, _)\n(a, a) -> (λ, →)\n(b, b) -> (λ, →)\n(∇, #) -> √",
      "aabb ab" },
    { "%stack S\n(q, a, S) \\to (q, \\rightarrow, \\lambda)\n(q, \\dashv, \\nabla) \\to \\surd", "a" },
    { "δ(p, a, Z0) = {(p, AZ0), (p, ε)}\nδ(p, b, A) = (p, ε)", "a aba" },
    { "%final f\np -> q : ε, ε -> $\nq -> r : a, ε -> ε\nr -> f : ε, $ -> ε", "a" },
    { "%final r\np -> q : a, b\nδ(q, c) = {r, p}", "ac acac acbc bc bcac bcbc" },
    { "Exercise 3\n%start q\n%final p\n\np -> p : b // again\nq -> p : a\n", "a ab abb abbb", "message" },
    { "%final q\np -> q : 0-2", "0 1 2" },
    { "%regex a(b+cc)*", "a ab abb abbb abcc acc accb" },
    { "%regex a+|b", "a aa aaa aaaa b" },
    { "%final q\n- p -> q : a   (first letter)\n- δ(q, b) = r  (2)\n", "a", "message" },
    { "%regex a*b    (ends in b)", "aaab aab ab b", "message" },
    { "%regex ab+", "ab abb abbb" },
    { "%regex (a ∪ λ)b?", "ε a ab b" },
    { "%regex a∅ + b", "b" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenDocument) document = test_read (cases[i][0]);
      g_autofree char *written = document->regex != NULL ? ogden_write_regex (document->regex, "λ")
                                                         : ogden_write_automaton (document->automaton, "λ");
      g_autoptr (OgdenDocument) again = test_read (written);
      g_autofree char *words = list_words (document, 4), *words_again = list_words (again, 4);

      g_test_message ("%s", cases[i][0]);
      g_assert_cmpstr (document->diagnostics->len > 0 ? "message" : NULL, ==, cases[i][2]);
      g_assert_cmpstr (words, ==, cases[i][1]);
      g_assert_cmpstr (words_again, ==, cases[i][1]);
    }
}

static void
test_errors (void)
{
  static const struct
  {
    const char *text;
    guint line;
  } cases[] = {
    { "%accept sometimes\np -> q : a, Z -> Z", 1 },
    { "%final q\np -> q : a\n%position p 10 far", 3 },
    { "%stack Z\n(p, a, Z) -> (p, →, Z)\n(p, a, Z) -> √", 3 },
    { "%final q\np -> q : a\nq -> : b", 3 },
    { "%stack Z\np -> q : a, Z -> A∇", 2 },
    { "\n%regex (a+b", 2 },
    { "%regex *a", 1 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenDocument) document = ogden_read_text ("test", cases[i].text, NULL, NULL);
      guint line = 0, column;

      for (guint k = document->diagnostics->len; k-- > 0;)
        {
          const OgdenDiagnostic *diagnostic = document->diagnostics->pdata[k];

          if (diagnostic->severity == OGDEN_SEVERITY_ERROR)
            ogden_locate (document->text, diagnostic->span.start, &line, &column);
        }
      g_assert_cmpuint (line, ==, cases[i].line);
    }
}

static void
spell_names (GString *out, const OgdenAlphabet *names, OgdenString string)
{
  for (guint i = 0; i < string.length; i++)
    g_string_append_printf (out, "‹%s›", ogden_alphabet_get_name (names, string.items[i]));
  g_string_append_c (out, '/');
}

/* All that it means, by name. Leaves out a state with its transitions, and one more transition, unless OGDEN_NONE. */
static char *
describe (const OgdenAutomaton *automaton, guint32 state, guint32 transition)
{
  GString *out = g_string_new (ogden_acceptance_get_name (automaton->acceptance));

  spell_names (out, automaton->stack_symbols, OGDEN_STRING (automaton->initial.items, automaton->initial.length));
  for (guint k = 0; k < automaton->transitions.length; k++)
    {
      const OgdenTransition *t = &automaton->transitions.items[k];

      if (k == transition || t->from == state || (t->to == state && state != OGDEN_NONE))
        continue;
      spell_names (out, automaton->state_names,
                   OGDEN_STRING (((guint32[]){ t->from, t->to }), t->to != OGDEN_NONE ? 2 : 1));
      spell_names (out, automaton->letters, t->read);
      spell_names (out, automaton->stack_symbols, t->pop);
      spell_names (out, automaton->stack_symbols, t->push);
      g_string_append_printf (out, "%d%d%d%d%d\n", t->stays, t->at_end, t->at_bottom,
                              automaton->states.items[t->from].final,
                              t->from == automaton->start && state == OGDEN_NONE);
    }
  return g_string_free (out, FALSE);
}

static void
assert_means (const OgdenDocument *got, const OgdenAutomaton *automaton, guint32 state, guint32 transition)
{
  g_autofree char *expected = describe (automaton, state, transition),
                  *actual = describe (got->automaton, state != OGDEN_NONE ? OGDEN_NONE - 1 : state, OGDEN_NONE);

  if (!g_str_equal (expected, actual))
    g_error ("expected\n%s\ngot\n%s\nfrom\n%s", expected, actual, got->text);
}

static void
test_awkward_names (void)
{
  static const char *const names[] = { "a",  "id",  "A", "Z0", "Z",   "0",     ",",      "->", "|",  " ",
                                       "ε",  "eps", "_", "⊣",  "∇",   "√",     "'",      "\"", "//", "a b",
                                       "{p", "%",   "#", ";",  "0-9", "{p,q}", "accept", "é",  "(",  "?" };

  for (guint seed = 0; seed < 1000; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenAutomaton) automaton = ogden_automaton_new (NULL);
      g_autoptr (OgdenDocument) document = NULL;
      g_autofree char *text = NULL;

      automaton->pushdown = seed % 2;
      automaton->start = 0;
      for (guint k = 0; k < 3; k++)
        {
          guint32 picked[7];

          for (guint i = 0; i < 7; i++)
            {
              const char *name = names[g_rand_int_range (random, 0, G_N_ELEMENTS (names))];

              picked[i] = i < 2 ? ogden_automaton_add_state (automaton, name)
                                : ogden_alphabet_add (i < 4 ? automaton->letters : automaton->stack_symbols, name);
            }
          automaton->states.items[picked[0]].final = k == 1;
          ogden_automaton_add (automaton, (OgdenTransition){ picked[0],
                                                             picked[1],
                                                             { picked + 2, k },
                                                             { picked + 4, automaton->pushdown },
                                                             { picked + 5, automaton->pushdown * (2 - k) } });
        }
      text = ogden_write_automaton (automaton, "ε");
      document = test_read (text);
      assert_means (document, automaton, OGDEN_NONE, OGDEN_NONE);
    }
}

static OgdenDocument *
apply (const OgdenDocument *document, GArray *edits)
{
  g_autofree char *text = ogden_edits_apply (edits, document->text);

  g_array_unref (edits);
  return test_read (text);
}

static GArray *
move (const OgdenDocument *document, guint32 state, OgdenPosition to)
{
  g_autofree gboolean *states = g_new0 (gboolean, document->automaton->states.length);
  g_autofree OgdenPosition *layout = g_new0 (OgdenPosition, document->automaton->states.length);

  states[state] = TRUE;
  return ogden_edit_move_states (document, states, to, layout, NULL);
}

static void
test_random_edits (void)
{
  for (guint seed = 0; seed < 300; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *first = test_random_automaton (random, seed % 2);
      g_autoptr (OgdenDocument) read = test_read (first);
      g_autofree char *text = ogden_write_automaton (read->automaton, "ε");
      g_autoptr (OgdenDocument) d = test_read (text);
      const OgdenAutomaton *a = d->automaton;
      guint32 q = seed / 2 % a->states.length, t = seed / 2 % a->transitions.length;
      g_autofree char *label = ogden_edit_get_label (d, t);
      g_autoptr (OgdenDocument) without_state = apply (d, ogden_edit_delete_state (d, q, NULL));
      g_autoptr (OgdenDocument) without_move = apply (d, ogden_edit_delete_transition (d, t, NULL));
      g_autoptr (OgdenDocument) relabelled = apply (d, ogden_edit_relabel_transition (d, t, label, NULL));
      g_autoptr (OgdenDocument) moved = apply (d, move (d, q, (OgdenPosition){ 10, -2.5 }));
      g_autoptr (OgdenDocument) tidied = apply (moved, ogden_edit_tidy (moved, NULL));
      g_autoptr (OgdenDocument) renamed = apply (d, ogden_edit_rename_state (d, q, "far away", NULL));
      guint32 far = ogden_alphabet_find (renamed->automaton->state_names, "far away");
      g_autoptr (OgdenDocument) back =
          apply (renamed, ogden_edit_rename_state (renamed, far, ogden_automaton_get_state_name (a, q), NULL));

      assert_means (without_state, a, q, OGDEN_NONE);
      assert_means (without_move, a, OGDEN_NONE, t);
      assert_means (relabelled, a, OGDEN_NONE, OGDEN_NONE);
      assert_means (tidied, a, OGDEN_NONE, OGDEN_NONE);
      assert_means (back, a, OGDEN_NONE, OGDEN_NONE);
      g_assert_nonnull (strstr (moved->text, " 10 -2.5"));
      g_assert_null (strstr (tidied->text, "%position"));
      g_assert_cmpuint (without_state->automaton->states.length, ==, a->states.length - 1);
      g_assert_cmpuint (without_move->automaton->states.length, ==, a->states.length);
    }
}

static void
test_drawing (void)
{
  g_autoptr (OgdenDocument) blank = test_read ("// mine\n" OGDEN_BLANK_AUTOMATON);
  g_autoptr (OgdenDocument) one =
      apply (blank, ogden_edit_add_state (blank, NULL, (OgdenPosition){ 0, 0 }, NULL, NULL));
  g_autoptr (OgdenDocument) two = apply (one, ogden_edit_add_state (one, NULL, (OgdenPosition){ 90, 0 }, NULL, NULL));
  g_autoptr (OgdenDocument) joined = apply (two, ogden_edit_add_transition (two, 0, 1, "a, b", NULL));
  g_autoptr (OgdenDocument) final = apply (joined, ogden_edit_toggle_final (joined, 1, NULL));
  g_autoptr (OgdenDocument) turned = apply (final, ogden_edit_set_start (final, 1, NULL));
  g_autofree char *words = list_words (final, 3), *turned_words = list_words (turned, 3);
  g_autoptr (GError) error = NULL;

  g_assert_cmpstr (words, ==, "a b");
  g_assert_cmpstr (turned_words, ==, "ε");
  g_assert_true (g_str_has_prefix (turned->text, "// mine\n"));
  g_assert_null (ogden_edit_rename_state (final, 0, "q1", &error));
  g_assert_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_set_nonfatal_assertions ();
  g_test_add_func ("/automaton/reads-each-spelling", test_spellings);
  g_test_add_func ("/automaton/errors-have-their-line", test_errors);
  g_test_add_func ("/automaton/any-name-reads-back", test_awkward_names);
  g_test_add_func ("/edit/changes-only-what-it-should", test_random_edits);
  g_test_add_func ("/edit/draws-from-nothing", test_drawing);
  return g_test_run ();
}
