/* Grammars that are not context-free, against rewriting of plain strings; and the hierarchy. */
#include "theory/language/unrestricted.h"

#include "machines.h"
#include "oracle.h"

#define LENGTH 4
#define MAX_FORM_LENGTH 6
#define EQUAL "S -> ABS | λ\nAB -> BA\nA -> a\nB -> b"
#define THREE "S -> aSBc | abc\ncB -> Bc\nbB -> bb"

static char *
make_string (GRand *random, const char *letters, int shortest, int longest)
{
  GString *string = g_string_new (NULL);

  for (int n = g_rand_int_range (random, shortest, longest + 1); n > 0; n--)
    g_string_append_c (string, letters[g_rand_int_range (random, 0, (int) strlen (letters))]);
  return g_string_free (string, FALSE);
}

/* The fewest steps to each form that short forms lead to. @sides holds left and right sides in turn. */
static GHashTable *
rewrite (const GPtrArray *sides)
{
  GHashTable *distances = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GPtrArray) queue = g_ptr_array_new ();

  g_ptr_array_add (queue, g_strdup ("S"));
  g_hash_table_insert (distances, queue->pdata[0], NULL);
  for (guint i = 0; i < queue->len; i++)
    for (guint r = 0; r < sides->len; r += 2)
      for (const char *form = queue->pdata[i], *at = form; (at = strstr (at, sides->pdata[r])) != NULL; at++)
        {
          g_autofree char *next = g_strdup_printf ("%.*s%s%s", (int) (at - form), form, (char *) sides->pdata[r + 1],
                                                   at + strlen (sides->pdata[r]));

          if (strlen (next) > MAX_FORM_LENGTH || g_hash_table_contains (distances, next))
            continue;
          g_hash_table_insert (distances, next,
                               GUINT_TO_POINTER (GPOINTER_TO_UINT (g_hash_table_lookup (distances, form)) + 1));
          g_ptr_array_add (queue, g_steal_pointer (&next));
        }
  return distances;
}

static OgdenGrammar *
make_grammar (GRand *random, GPtrArray *sides, gboolean shortens)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new ();
  static const char symbols[] = "abSA";

  for (guint i = 0; i < 4; i++)
    (i < 2 ? ogden_grammar_builder_terminal : ogden_grammar_builder_nonterminal) (builder,
                                                                                  (char[]){ symbols[i], '\0' });
  for (guint r = 0; r < 6; r++)
    {
      g_autofree char *context = make_string (random, symbols, r == 5, r > 1);
      char *left = g_strconcat (context, r < 2 ? "S" : "A", NULL),
           *right = make_string (random, "aabSAA", shortens && r == 4 ? 0 : (int) strlen (left), 3);
      g_autofree char *both = g_strconcat (left, right, NULL);
      OgdenSymbol numbers[8];

      for (guint i = 0; both[i] != '\0'; i++)
        numbers[i] = strchr (symbols, both[i]) - symbols;
      ogden_grammar_builder_add_general (builder, numbers, strlen (left), numbers + strlen (left), strlen (right));
      g_ptr_array_add (sides, left);
      g_ptr_array_add (sides, right);
    }
  return ogden_grammar_builder_finish (builder);
}

static void
replay (const OgdenGrammar *grammar, const OgdenNumbers *steps, const OgdenWord *word)
{
  g_autoptr (GArray) form = g_array_new (FALSE, FALSE, sizeof (OgdenSymbol));

  g_array_append_val (form, grammar->start);
  for (guint i = 0; i < steps->length; i += 2)
    {
      const OgdenRule *rule = &grammar->rules[steps->items[i]];

      g_assert_cmpmem (&g_array_index (form, OgdenSymbol, steps->items[i + 1]), rule->n_left * sizeof (OgdenSymbol),
                       rule->left, rule->n_left * sizeof (OgdenSymbol));
      g_array_insert_vals (g_array_remove_range (form, steps->items[i + 1], rule->n_left), steps->items[i + 1],
                           rule->right, rule->n_right);
    }
  g_assert_cmpmem (form->data, form->len * sizeof (OgdenSymbol), word->letters, word->length * sizeof (OgdenSymbol));
}

static void
test_random (void)
{
  g_autoptr (GPtrArray) strings = test_all_strings ("ab", LENGTH);

  for (guint seed = 0; seed < 300; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (GPtrArray) sides = g_ptr_array_new_with_free_func (g_free);
      gboolean shortens = seed % 3 == 0;
      g_autoptr (OgdenGrammar) grammar = make_grammar (random, sides, shortens);
      g_autoptr (GHashTable) distances = rewrite (sides);

      for (guint i = 0; i < strings->len; i++)
        {
          g_autoptr (OgdenWord) word = test_word (grammar->terminals, strings->pdata[i]);
          g_autoptr (OgdenBudget) budget = shortens ? ogden_budget_new (0.0005, OGDEN_DEFAULT_BYTES, NULL) : NULL;
          g_auto (OgdenNumbers) steps = { 0 };
          gpointer distance;
          gboolean member, reached = g_hash_table_lookup_extended (distances, strings->pdata[i], NULL, &distance);

          if (!ogden_grammar_search_word (grammar, word, &member, &steps, budget, NULL))
            {
              test_assert_for (shortens, seed, grammar, (char *) strings->pdata[i]);
              continue;
            }
          test_assert_for (!reached || (member && steps.length / 2 <= GPOINTER_TO_UINT (distance)), seed, grammar,
                           (char *) strings->pdata[i]);
          test_assert_for (shortens || member == reached, seed, grammar, (char *) strings->pdata[i]);
          if (member)
            replay (grammar, &steps, word);
        }
    }
}

static void
test_operations (void)
{
  static const char *const cases[][5] = {
    { "parse", EQUAL, "word=abbaab", "results",
      "[{\"word\":[\"a\",\"b\",\"b\",\"a\",\"a\",\"b\"],\"accepted\":true}]" },
    { "parse", THREE, "word=abcc", "results", "[{\"word\":[\"a\",\"b\",\"c\",\"c\"],\"accepted\":false}]" },
    { "derive", "S -> aA\naA -> b", "word=b", "forms", "[[\"S\"],[\"a\",\"A\"],[\"b\"]]" },
    { "derive", EQUAL, "word=babababa", "accepted", "true" },
    { "derive", EQUAL, "word=aab", "accepted", "false" },
    { "words", THREE, "count=true max-length=6", "counts", "[\"0\",\"0\",\"0\",\"1\",\"0\",\"0\",\"1\"]" },
    { "words", "S -> ACaB\nCa -> aaC\nCB -> DB | E\naD -> Da\nAD -> AC\naE -> Ea\nAE -> ε", "count=true max-length=4",
      "counts", "[\"0\",\"0\",\"1\",\"0\",\"1\"]" },
    { "hierarchy", EQUAL, "", "type", "0" },
    { "hierarchy", EQUAL, "", "has_empty_word", "true" },
    { "hierarchy", THREE, "", "class", "\"context-sensitive\"" },
    { "hierarchy", THREE, "", "finite", "null" },
    { "hierarchy", "S -> AA\nA -> a | b", "", "size", "\"4\"" },
    { "hierarchy", "S -> aSb", "", "empty", "true" },
    { "hierarchy", "%regex a*", "", "type", "3" },
    { "hierarchy", "p -> p : a, Z -> ε", "", "type", "2" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenReport) report = test_operate (cases[i][0], cases[i][1], NULL, cases[i][2]);
      g_autoptr (OgdenReport) shown = test_try (cases[i][0], cases[i][1], NULL, cases[i][2], TEST_FOR_WINDOW, NULL);

      g_assert_cmpstr (test_json (report, cases[i][3]), ==, cases[i][4]);
      g_assert_cmpint (shown->answer, ==, report->answer);
    }
}

static void
test_unknown (void)
{
  g_autoptr (OgdenReport) report = test_operate ("parse", "S -> SA | aa\nAA -> ε\nSS -> a", NULL, "word=a");

  g_assert_cmpint (report->answer, ==, OGDEN_ANSWER_UNKNOWN);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/unrestricted/derivations-are-valid-and-shortest", test_random);
  g_test_add_func ("/unrestricted/operations", test_operations);
  g_test_add_func ("/unrestricted/gives-up-as-unknown", test_unknown);
  return g_test_run ();
}
