/* Each construction has the words that the same operation gives on sets of strings. */
#include "machines.h"
#include "notation/write.h"
#include "oracle.h"
#include "theory/automata/determinism.h"
#include "theory/grammar/sets.h"

#define LENGTH 5

static GHashTable *
set_new (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
}

/* A grammar, a finite automaton, a pushdown automaton or an expression. */
static char *
make_operand (GRand *random, guint kind)
{
  g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 3, 2);
  g_autofree char *expression = test_random_regex (random, 2);

  return kind == 0   ? ogden_write_grammar (grammar, "ε")
         : kind == 3 ? g_strconcat ("%regex ", expression, NULL)
                     : test_random_automaton (random, kind == 2);
}

static GHashTable *
get_words (const char *text, guint length)
{
  g_autoptr (OgdenDocument) document = test_read (text);

  return document->grammar != NULL ? test_language (document->grammar, length) : test_words_of (document, length);
}

/* Takes @expected. Every ninth one is made with its steps. */
static OgdenReport *
check (const char *first, const char *second, const char *settings, GHashTable *expected, guint seed)
{
  g_autoptr (GError) error = NULL;
  OgdenReport *report =
      test_try ("combine", first, second, settings, seed % 9 == 0 ? TEST_FOR_WINDOW : TEST_FOR_JSON, &error);
  g_autofree char *context = g_strdup_printf ("%s\n%s\n%s", settings, first, second != NULL ? second : "");
  g_autoptr (GHashTable) got = NULL;

  g_assert_no_error (error);
  got = test_words_of (report->result, LENGTH);
  test_assert_same_words (expected, got, context);
  g_hash_table_unref (expected);
  return report;
}

typedef gboolean (*Claim) (const char *word, GHashTable *first, GHashTable *second);

static GHashTable *
select_words (Claim claim, GHashTable *first, GHashTable *second)
{
  g_autoptr (GPtrArray) strings = test_all_strings ("ab", LENGTH);
  GHashTable *words = set_new ();

  for (guint i = 0; i < strings->len; i++)
    if (claim (strings->pdata[i], first, second))
      g_hash_table_add (words, g_strdup (strings->pdata[i]));
  return words;
}

static gboolean
in_union (const char *word, GHashTable *first, GHashTable *second)
{
  return g_hash_table_contains (first, word) || g_hash_table_contains (second, word);
}

static gboolean
in_both (const char *word, GHashTable *first, GHashTable *second)
{
  return g_hash_table_contains (first, word) && g_hash_table_contains (second, word);
}

static gboolean
outside (const char *word, GHashTable *first, GHashTable *second)
{
  return !g_hash_table_contains (first, word);
}

/* With no @second, the star of @first. */
static gboolean
in_product (const char *word, GHashTable *first, GHashTable *second)
{
  for (gsize cut = second == NULL; cut <= strlen (word); cut++)
    {
      g_autofree char *head = g_strndup (word, cut);

      if (g_hash_table_contains (first, head) &&
          (second != NULL ? g_hash_table_contains (second, word + cut) : in_product (word + cut, first, NULL)))
        return TRUE;
    }
  return second == NULL && *word == '\0';
}

static gboolean
in_reversal (const char *word, GHashTable *first, GHashTable *second)
{
  g_autofree char *backwards = g_utf8_strreverse (word, -1);

  return g_hash_table_contains (first, backwards);
}

static void
test_closures (void)
{
  for (guint seed = 0; seed < 160; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *x = make_operand (random, seed % 4), *y = make_operand (random, seed / 4 % 4);
      g_autoptr (GHashTable) first = get_words (x, LENGTH), second = get_words (y, LENGTH);

      ogden_report_unref (check (x, y, "operation=union", select_words (in_union, first, second), seed));
      ogden_report_unref (check (x, y, "operation=concat", select_words (in_product, first, second), seed));
      ogden_report_unref (check (x, NULL, "operation=star", select_words (in_product, first, NULL), seed));
      ogden_report_unref (check (x, NULL, "operation=reverse", select_words (in_reversal, first, NULL), seed));
    }
}

/* Adds @done followed by each image of @rest, in which a becomes a word of @images, and b stays. */
static void
add_images (GHashTable *out, const char *done, const char *rest, GHashTable *images)
{
  g_autoptr (GList) choices = *rest == 'a' ? g_hash_table_get_keys (images) : g_list_append (NULL, (gpointer) "b");

  if (*rest == '\0')
    g_hash_table_add (out, g_strdup (done));
  for (const GList *choice = choices; *rest != '\0' && choice != NULL; choice = choice->next)
    {
      g_autofree char *longer = g_strconcat (done, choice->data, NULL);

      if (strlen (longer) <= LENGTH)
        add_images (out, longer, rest + 1, images);
    }
}

static GHashTable *
substitute (GHashTable *words, GHashTable *images)
{
  g_autoptr (GList) all = g_hash_table_get_keys (words);
  GHashTable *out = set_new ();

  for (const GList *word = all; word != NULL; word = word->next)
    add_images (out, "", word->data, images);
  return out;
}

static void
test_substitution (void)
{
  g_autoptr (GHashTable) erased = get_words ("%regex (01)*", LENGTH);

  for (guint seed = 0; seed < 160; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *x = make_operand (random, seed % 4), *y = make_operand (random, seed / 4 % 4);
      g_autoptr (OgdenDocument) document = test_read (x);
      g_autoptr (GHashTable) first = get_words (x, LENGTH), second = get_words (y, LENGTH),
                             word = get_words ("S -> b0", LENGTH);

      if (ogden_alphabet_find (ogden_document_get_alphabet (document), "a") == OGDEN_NONE)
        continue;
      ogden_report_unref (check (x, NULL, "operation=map with=a=b0", substitute (first, word), seed));
      /* With an empty image, short words would come from long ones. */
      if (!g_hash_table_contains (second, ""))
        ogden_report_unref (check (x, y, "operation=substitute with=a", substitute (first, second), seed));
    }
  ogden_report_unref (check ("S -> aSb | ε", NULL, "operation=map with=a=01,b=", g_hash_table_ref (erased), 0));
  ogden_report_unref (check ("%regex (ab)*", NULL, "operation=map with=a=01,b=ε", g_hash_table_ref (erased), 0));
  ogden_report_unref (check ("S -> aa", "S -> 01S | ε", "operation=substitute with=a", g_hash_table_ref (erased), 0));
}

static void
test_intersection (void)
{
  for (guint seed = 0; seed < 300; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *x = make_operand (random, seed % 2 == 0 ? 0 : seed / 2 % 4),
                      *y = make_operand (random, seed % 5 == 0 ? 3 : 1);
      g_autoptr (GHashTable) first = get_words (x, LENGTH), second = get_words (y, LENGTH);

      for (guint k = 0; k < 2; k++)
        {
          g_autoptr (OgdenReport) report =
              check (seed % 7 == 0 ? y : x, seed % 7 == 0 ? x : y,
                     k == 0 ? "operation=intersect" : "operation=intersect method=worklist",
                     select_words (in_both, first, second), seed);
          const OgdenGrammar *result = report->result->grammar;
          g_autofree gboolean *useful = result != NULL ? ogden_grammar_find_useful_rules (result) : NULL;

          for (guint r = 0; result != NULL && r < result->n_rules; r++)
            g_assert_true (useful[r]);
        }
    }
}

static gboolean
in_difference (const char *word, GHashTable *first, GHashTable *second)
{
  return g_hash_table_contains (first, word) && !g_hash_table_contains (second, word);
}

static gboolean
completes (const char *word, GHashTable *first, GHashTable *second, gboolean left)
{
  g_autoptr (GList) divisors = g_hash_table_get_keys (second);

  for (const GList *divisor = divisors; divisor != NULL; divisor = divisor->next)
    {
      g_autofree char *whole = left ? g_strconcat (divisor->data, word, NULL) : g_strconcat (word, divisor->data, NULL);

      if (g_hash_table_contains (first, whole))
        return TRUE;
    }
  return FALSE;
}

static gboolean
in_left_quotient (const char *word, GHashTable *first, GHashTable *second)
{
  return completes (word, first, second, TRUE);
}

static gboolean
in_right_quotient (const char *word, GHashTable *first, GHashTable *second)
{
  return completes (word, first, second, FALSE);
}

/* a stands for ba, and b for nothing. */
static gboolean
in_inverse_image (const char *word, GHashTable *first, GHashTable *second)
{
  g_autoptr (GString) image = g_string_new (NULL);

  for (const char *letter = word; *letter != '\0'; letter++)
    g_string_append (image, *letter == 'a' ? "ba" : "");
  return g_hash_table_contains (first, image->str);
}

/* Divisors are finite here, so that words of a known length are enough. */
static void
test_quotients (void)
{
  static const char *const divisors[] = { "%regex a|bb", "%regex ε|ab|b", "%final q\np -> q : ba, aa", "%regex ∅",
                                          "%regex b" };
  g_autoptr (GHashTable) at_most_as_many = get_words ("S -> aS | aSb | ε", LENGTH);

  for (guint seed = 0; seed < 80; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *x = make_operand (random, seed % 4), *y = make_operand (random, seed / 4 % 2 * 2 + 1);
      const char *z = divisors[seed % G_N_ELEMENTS (divisors)];
      g_autoptr (GHashTable) first = get_words (x, 2 * LENGTH), second = get_words (y, LENGTH),
                             third = get_words (z, 2);

      ogden_report_unref (check (x, y, "operation=difference", select_words (in_difference, first, second), seed));
      ogden_report_unref (check (x, z, "operation=left-quotient", select_words (in_left_quotient, first, third), seed));
      ogden_report_unref (
          check (x, z, "operation=right-quotient", select_words (in_right_quotient, first, third), seed));
      ogden_report_unref (check (
          x, NULL, "operation=inverse-homomorphism with=a=ba,b=", select_words (in_inverse_image, first, NULL), seed));
    }
  ogden_report_unref (
      check ("S -> aSb | ε", "%regex b*", "operation=right-quotient", g_hash_table_ref (at_most_as_many), 0));
}

static gboolean
is_deterministic (const OgdenAutomaton *automaton, guint32 *conflicting)
{
  g_auto (OgdenNumbers) pair = { 0 };

  ogden_automaton_find_conflicts (automaton, 1, &pair, NULL, NULL);
  *conflicting = pair.length > 0 ? pair.items[1] : OGDEN_NONE;
  return pair.length == 0;
}

/* Drops transitions until no two conflict. */
static char *
make_deterministic (GRand *random)
{
  g_autofree char *text = test_random_automaton (random, TRUE);
  g_autoptr (OgdenDocument) document = test_read (text);
  g_autoptr (OgdenAutomaton) automaton = ogden_automaton_ref (document->automaton);
  guint32 conflicting;

  while (!is_deterministic (automaton, &conflicting))
    {
      g_autoptr (OgdenAutomaton) before = automaton;

      automaton = ogden_automaton_new_like (before);
      for (guint t = 0; t < before->transitions.length; t++)
        if (t != conflicting)
          ogden_automaton_add (automaton, before->transitions.items[t]);
    }
  return ogden_write_automaton (automaton, "ε");
}

static void
test_complement (void)
{
  for (guint seed = 0; seed < 600; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *text = seed % 10 == 0 ? test_random_automaton (random, FALSE) : make_deterministic (random);
      g_autoptr (GHashTable) words = get_words (text, LENGTH);
      g_autoptr (OgdenReport) report =
          check (text, NULL, "operation=complement", select_words (outside, words, NULL), seed);
      guint32 conflicting;

      g_assert_true (is_deterministic (report->result->automaton, &conflicting));
    }
}

static void
test_not_closed (void)
{
  const char *x = "S -> AC\nA -> aAb | ε\nC -> cC | ε", *y = "S -> AB\nA -> aA | ε\nB -> bBc | ε";
  const char *const errors[][3] = {
    { y, "operation=intersect", "need not be context-free" },
    { NULL, "operation=complement", "need not be context-free" },
    { NULL, "operation=union", "second document" },
    { y, "operation=star", "too many" },
    { NULL, "operation=map with=d=0", "“d” is not a letter" },
    { NULL, "operation=map with=a=0,a=1", "exactly one image" },
    { NULL, "operation=substitute with=a=no-such-file", "not a file" },
  };
  g_autoptr (OgdenReport) shared = test_try ("combine", x, y, "operation=intersect max-length=7", TEST_FOR_TEXT, NULL);

  g_assert_cmpstr (shared->listing, ==, "ε\nabc\naabbcc\n");
  for (guint i = 0; i < G_N_ELEMENTS (errors); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (test_try ("combine", x, errors[i][0], errors[i][1], TEST_FOR_TEXT, &error));
      g_assert_nonnull (strstr (error->message, errors[i][2]));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/combine/closures", test_closures);
  g_test_add_func ("/combine/substitution", test_substitution);
  g_test_add_func ("/combine/intersection-is-useful-triples", test_intersection);
  g_test_add_func ("/combine/difference-quotients-and-inverse-images", test_quotients);
  g_test_add_func ("/combine/complement-is-deterministic", test_complement);
  g_test_add_func ("/combine/says-why-not", test_not_closed);
  return g_test_run ();
}
