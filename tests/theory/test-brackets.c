/* h(D ∩ R), built from the pieces as they are printed, is the language. */
#include "machines.h"
#include "notation/write.h"
#include "oracle.h"

#define LENGTH 4

typedef struct
{
  const OgdenAutomaton *r;
  JsonObject *h;
  GHashTable *closers;
  GHashTable *words;
  const char *stack[64];
} Walk;

/* A word of n letters has 2n − 1 nodes, each with four brackets, of which two open. */
static void
walk (Walk *w, guint32 state, guint depth, guint n_opened, const char *image)
{
  const OgdenNumbers *leaving = ogden_automaton_get_leaving (w->r, state);

  if (depth == 0 && w->r->states.items[state].final)
    g_hash_table_add (w->words, g_strdup (image));
  for (guint k = 0; k < leaving->length; k++)
    {
      const OgdenTransition *t = &w->r->transitions.items[leaving->items[k]];
      const char *name = ogden_alphabet_get_name (w->r->letters, t->read.items[0]),
                 *closer = g_hash_table_lookup (w->closers, name);
      JsonArray *letters = json_object_get_array_member (w->h, name);
      g_autofree char *longer = g_strconcat (
          image, json_array_get_length (letters) > 0 ? json_array_get_string_element (letters, 0) : "", NULL);

      if (closer != NULL && n_opened < 4 * LENGTH - 2 && depth < LENGTH && strlen (longer) <= LENGTH)
        {
          w->stack[depth] = closer;
          walk (w, t->to, depth + 1, n_opened + 1, longer);
        }
      else if (closer == NULL && depth > 0 && g_str_equal (closer = w->stack[depth - 1], name))
        {
          walk (w, t->to, depth - 1, n_opened, longer);
          w->stack[depth - 1] = closer;
        }
    }
}

static void
test_random (void)
{
  for (guint seed = 0; seed < 120; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 2, 2);
      g_autofree char *text = ogden_write_grammar (grammar, "ε");
      g_autoptr (OgdenReport) report = test_operate ("brackets", text, NULL, "");
      g_autoptr (OgdenReport) shown = test_try ("brackets", text, NULL, "", TEST_FOR_WINDOW, NULL);
      g_autoptr (OgdenDocument) r = test_read (json_object_get_string_member (report->json, "automaton"));
      g_autoptr (GHashTable) closers = g_hash_table_new (g_str_hash, g_str_equal),
                             expected = test_language (grammar, LENGTH),
                             words = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
      JsonArray *pairs = json_object_get_array_member (report->json, "pairs");

      for (guint i = 0; i < json_array_get_length (pairs); i++)
        g_hash_table_insert (closers,
                             (gpointer) json_array_get_string_element (json_array_get_array_element (pairs, i), 0),
                             (gpointer) json_array_get_string_element (json_array_get_array_element (pairs, i), 1));
      walk (&(Walk){ r->automaton, json_object_get_object_member (report->json, "h"), closers, words },
            r->automaton->start, 0, 0, "");
      test_assert_same_words (expected, words, text);
      g_assert_cmpuint (shown->n_steps, >, 0);
    }
}

static void
test_string (void)
{
  const char *text = "S -> AB\nA -> a\nB -> b";
  g_autoptr (OgdenReport) report = test_operate ("brackets", text, NULL, "word=ab"),
                          rejected = test_operate ("brackets", text, NULL, "word=ba");
  g_autoptr (OgdenReport) part = test_operate ("brackets", text, NULL, "part=grammar");
  g_autoptr (OgdenReport) parsed = test_operate ("parse", part->result->text, NULL, "word=[₁[₂]₂(₂)₂]₁(₁[₃]₃(₃)₃)₁");

  g_assert_cmpstr (test_json (report, "brackets"), ==,
                   "[\"[₁\",\"[₂\",\"]₂\",\"(₂\",\")₂\",\"]₁\",\"(₁\",\"[₃\",\"]₃\",\"(₃\",\")₃\",\")₁\"]");
  g_assert_cmpint (rejected->answer, ==, OGDEN_ANSWER_NO);
  g_assert_cmpint (parsed->answer, ==, OGDEN_ANSWER_YES);
}

static char *
read_example (const char *name)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "..", "data", "examples", name, NULL);
  char *text = NULL;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  return text;
}

static void
test_hidden_brackets (void)
{
  g_autofree char *counted = read_example ("65-hidden-brackets.ogden"), *unequal = read_example ("66-unequal.ogden");
  g_autoptr (OgdenReport) report = test_operate ("words", counted, NULL, "count=true max-length=9");
  g_autoptr (OgdenDocument) document = test_read (unequal);
  g_autoptr (GHashTable) got = test_words_of (document, 7),
                         expected = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GPtrArray) halves = test_all_strings ("ab", 5);

  g_assert_cmpstr (test_json (report, "counts"), ==, "[\"1\",\"0\",\"0\",\"3\",\"0\",\"0\",\"5\",\"0\",\"0\",\"7\"]");
  for (guint i = 1; i < halves->len; i++)
    for (guint k = 1; k < halves->len; k++)
      if (i != k && strlen (halves->pdata[i]) + strlen (halves->pdata[k]) < 7)
        g_hash_table_add (expected, g_strconcat (halves->pdata[i], "c", halves->pdata[k], NULL));
  test_assert_same_words (expected, got, unequal);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/brackets/pieces-give-the-language", test_random);
  g_test_add_func ("/brackets/string-of-a-word", test_string);
  g_test_add_func ("/brackets/examples-hold", test_hidden_brackets);
  return g_test_run ();
}
