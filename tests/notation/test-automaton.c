/* Reading, writing and editing automata and regular expressions. */
#include <math.h>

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

static void
assert_edited (const OgdenDocument *document, GArray *edits, const char *expected)
{
  g_autoptr (OgdenDocument) edited = apply (document, edits);

  g_assert_cmpstr (edited->text, ==, expected);
}

/* The random texts leave the initial stack and the way to accept unsaid. */
static OgdenDocument *
read_random_without_settings (GRand *random, gboolean pushdown)
{
  g_autofree char *first = test_random_automaton (random, pushdown);
  g_autoptr (OgdenDocument) read = test_read (first);
  g_autofree char *written = ogden_write_automaton (read->automaton, "ε");
  g_autoptr (GRegex) settings = g_regex_new ("^%(stack|accept) .*\n", G_REGEX_MULTILINE, 0, NULL);
  g_autofree char *text = g_regex_replace_literal (settings, written, -1, 0, "", 0, NULL);

  return test_read (text);
}

static void
assert_same_settings (const OgdenDocument *got, const OgdenDocument *expected)
{
  g_autofree char *got_stack = ogden_edit_get_stack (got), *expected_stack = ogden_edit_get_stack (expected);

  if (got->automaton->acceptance != expected->automaton->acceptance ||
      got->automaton->pushdown != expected->automaton->pushdown || !g_str_equal (got_stack, expected_stack))
    g_error ("the settings of\n%s\nchanged in\n%s", expected->text, got->text);
}

static void
test_settings_stay (void)
{
  for (guint seed = 0; seed < 200; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenDocument) d = read_random_without_settings (random, TRUE);
      guint32 q = seed % d->automaton->states.length, t = seed % d->automaton->transitions.length;
      GArray *edits[] = { ogden_edit_toggle_final (d, q, NULL), ogden_edit_add_transition (d, q, 0, "a, Z -> ε", NULL),
                          ogden_edit_add_transition (d, 0, q, "a, ε -> Z", NULL),
                          ogden_edit_delete_transition (d, t, NULL), ogden_edit_delete_state (d, q, NULL) };

      for (guint i = 0; i < G_N_ELEMENTS (edits); i++)
        {
          g_autoptr (OgdenDocument) edited = apply (d, edits[i]);

          assert_same_settings (edited, d);
        }
    }
}

static void
test_random_bends (void)
{
  for (guint seed = 0; seed < 200; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenDocument) d = read_random_without_settings (random, seed % 2);
      const OgdenTransition *t = &d->automaton->transitions.items[seed / 2 % d->automaton->transitions.length];
      g_autoptr (OgdenDocument) once = apply (d, ogden_edit_bend (d, (OgdenBend){ t->from, t->to, 15 }, NULL, NULL));
      g_autoptr (OgdenDocument) twice =
          apply (once, ogden_edit_bend (once, (OgdenBend){ t->from, t->to, 45 }, NULL, NULL));
      g_autoptr (OgdenDocument) renamed = apply (twice, ogden_edit_rename_state (twice, t->from, "far away", NULL));
      g_autoptr (OgdenDocument) deleted = apply (twice, ogden_edit_delete_state (twice, t->from, NULL));
      g_autofree char *written = ogden_write_automaton (renamed->automaton, "ε");
      g_autoptr (OgdenDocument) again = test_read (written);

      g_test_message ("seed %u", seed);
      assert_means (twice, d->automaton, OGDEN_NONE, OGDEN_NONE);
      g_assert_cmpuint (again->automaton->bends.length, ==, 1);
      g_assert_cmpfloat (again->automaton->bends.items[0].angle, ==, 45);
      g_assert_cmpstr (ogden_automaton_get_state_name (again->automaton, again->automaton->bends.items[0].from), ==,
                       "far away");
      g_assert_true (strstr (deleted->text, "%bend") == NULL && strstr (deleted->text, "%loop") == NULL);
      assert_edited (twice, ogden_edit_tidy (twice, NULL), d->text);
      assert_edited (twice, ogden_edit_bend (twice, (OgdenBend){ t->from, t->to, NAN }, NULL, NULL), d->text);
    }
}

static void
test_random_selections (void)
{
  for (guint seed = 0; seed < 300; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenDocument) d = read_random_without_settings (random, seed % 2);
      const OgdenAutomaton *a = d->automaton;
      g_autofree gboolean *states = g_new (gboolean, a->states.length),
                          *moves = g_new (gboolean, a->transitions.length);
      g_autoptr (OgdenAutomaton) expected = ogden_automaton_new_like (a);
      g_autoptr (OgdenDocument) rest = NULL;
      guint n_kept = 0;

      for (guint32 q = 0; q < a->states.length; q++)
        {
          states[q] = g_rand_int_range (random, 0, 3) == 0;
          n_kept += states[q] ? 0 : 1;
        }
      for (guint k = 0; k < a->transitions.length; k++)
        {
          const OgdenTransition *t = &a->transitions.items[k];

          moves[k] = g_rand_int_range (random, 0, 3) == 0;
          if (!moves[k] && !states[t->from] && (t->to == OGDEN_NONE || !states[t->to]))
            ogden_automaton_add (expected, *t);
        }
      rest = apply (d, ogden_edit_delete (d, states, moves, NULL, NULL));
      assert_means (rest, expected, states[a->start] ? a->start : OGDEN_NONE, OGDEN_NONE);
      g_assert_cmpuint (rest->automaton->states.length, ==, n_kept);
    }
}

static void
test_bad_bends (void)
{
  static const char *const lines[] = { "%bend",        "%bend p q",   "%bend p r 30", "%bend p p 30",
                                       "%bend p q 91", "%loop p nan", "%loop p 9 0" };

  for (guint i = 0; i < G_N_ELEMENTS (lines); i++)
    {
      g_autofree char *text = g_strconcat ("%final q\np -> q : a\n", lines[i], NULL);
      g_autoptr (OgdenDocument) document = test_read (text);

      g_assert_cmpuint (document->diagnostics->len, ==, 1);
      g_assert_cmpuint (document->automaton->bends.length, ==, 0);
      g_assert_cmpuint (document->automaton->states.length, ==, 2);
    }
}

static void
test_kinds (void)
{
  g_autoptr (OgdenDocument) finite = test_read ("p -> q : a, b // two\n");
  g_autoptr (OgdenDocument) pushdown = apply (finite, ogden_edit_set_pushdown (finite, TRUE, NULL));
  g_autoptr (OgdenDocument) implied = test_read ("p -> q : a, Z -> ε\n");
  g_auto (GStrv) fields = ogden_edit_get_fields (implied, 0);
  g_autofree char *label = ogden_edit_join_fields (implied, fields[0], fields[1], "");
  g_autoptr (GError) error = NULL;

  g_assert_cmpstr (pushdown->text, ==, "%stack Z\n%accept final-state\np -> q : a | b // two\n");
  assert_edited (pushdown, ogden_edit_set_pushdown (pushdown, FALSE, NULL), "p -> q : a\np -> q : b // two\n");
  assert_edited (implied, ogden_edit_toggle_final (implied, 1, NULL),
                 "%final q\n%accept empty-stack\np -> q : a, Z -> ε\n");
  assert_edited (implied, ogden_edit_set_stack (implied, "", NULL), "%stack ε\np -> q : a, Z -> ε\n");
  assert_edited (implied, ogden_edit_set_acceptance (implied, OGDEN_ACCEPT_BOTH, NULL),
                 "%accept both\np -> q : a, Z -> ε\n");
  g_assert_cmpstr (label, ==, "a, Z -> ε");
  g_assert_null (ogden_edit_set_pushdown (implied, FALSE, &error));
  g_assert_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT);
}

static void
test_random_kinds (void)
{
  for (guint seed = 0; seed < 100; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenDocument) d = read_random_without_settings (random, FALSE);
      g_autoptr (OgdenDocument) there = apply (d, ogden_edit_set_pushdown (d, TRUE, NULL));
      g_autoptr (OgdenDocument) back = apply (there, ogden_edit_set_pushdown (there, FALSE, NULL));
      g_autofree char *words = list_words (d, 3), *words_there = list_words (there, 3);

      g_assert_true (there->automaton->pushdown);
      g_assert_cmpstr (words_there, ==, words);
      assert_same_settings (back, d);
      assert_means (back, d->automaton, OGDEN_NONE, OGDEN_NONE);
    }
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
  g_test_add_func ("/edit/keeps-the-stack-and-the-way-to-accept", test_settings_stay);
  g_test_add_func ("/edit/bends-follow-their-states", test_random_bends);
  g_test_add_func ("/edit/deletes-a-selection", test_random_selections);
  g_test_add_func ("/edit/sets-the-kind-and-its-settings", test_kinds);
  g_test_add_func ("/edit/a-stack-comes-and-goes", test_random_kinds);
  g_test_add_func ("/automaton/a-bad-bend-is-only-a-warning", test_bad_bends);
  return g_test_run ();
}
