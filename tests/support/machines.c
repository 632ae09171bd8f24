/* Configurations are strings here, and runs are found by plain breadth-first search. */
#include "machines.h"

#include "asking.h"
#include "notation/read.h"
#include "oracle.h"
#include "theory/language/language.h"

#define HIGHEST_STACK 6

#define PICK(random, ...)                                                                                              \
  (((const char *[]){ __VA_ARGS__ })[g_rand_int_range (random, 0, G_N_ELEMENTS (((const char *[]){ __VA_ARGS__ })))])

static void
add_command (GString *text, GRand *random, int from, int to, gboolean commands)
{
  const char *read = PICK (random, "a", "a", "b", "b", "ε", "ε", "ab", "⊣");
  const char *pop = PICK (random, "ε", "ε", "A", "A", "B", "Z", "AB", "∇", "Z∇");
  const char *push = PICK (random, "ε", "ε", "ε", "A", "B", "AA", "AZ", "ABA");

  if (commands && g_rand_int_range (random, 0, 5) == 0)
    g_string_append_printf (text, "(q%d, ⊣, %s) -> √\n", from, pop);
  else
    g_string_append_printf (text, "(q%d, %s, %s) -> (q%d, %s, %s)\n", from, read, pop, to,
                            strlen (read) == 1 && g_rand_int_range (random, 0, 6) == 0 ? "_" : "→", push);
}

char *
test_random_automaton (GRand *random, gboolean pushdown)
{
  int n = g_rand_int_range (random, 1, pushdown ? 4 : 6);
  const char *way = PICK (random, "final-state", "empty-stack", "both", "command");
  GString *text = g_string_new ("%alphabet a b\n%start q0\n");

  g_string_append_printf (text, "%%final q%d", g_rand_int_range (random, 0, n));
  g_string_append_printf (text, " q%d\n", g_rand_int_range (random, 0, n));
  if (pushdown)
    g_string_append_printf (text, "%%accept %s\n%%stack %s\n", way, PICK (random, "Z", "Z", "ε", "AZ"));
  for (int k = g_rand_int_range (random, 1, 10) + n; k > 0; k--)
    {
      int from = g_rand_int_range (random, 0, n), to = g_rand_int_range (random, 0, n);

      if (pushdown)
        add_command (text, random, from, to, *way == 'c');
      else
        g_string_append_printf (text, "q%d -> q%d : %s\n", from, to, PICK (random, "a", "a", "b", "b", "ε", "b a"));
    }
  return g_string_free (text, FALSE);
}

char *
test_random_regex (GRand *random, guint depth)
{
  g_autofree char *x = depth > 0 ? test_random_regex (random, g_rand_int_range (random, 0, depth)) : NULL;
  g_autofree char *y = depth > 0 ? test_random_regex (random, depth - 1) : NULL;

  if (depth == 0)
    return g_strdup (PICK (random, "a", "a", "a", "b", "b", "b", "ab", "ε", "∅"));
  return g_strdup_printf (PICK (random, "%s%s", "%s%s", "(%s|%s)", "(%s|%s)", "%s(%s)*", "((%s)+)%s", "(%s)?%s"), x, y);
}

OgdenDocument *
test_read (const char *text)
{
  g_autoptr (GError) error = NULL;
  OgdenDocument *document = ogden_read_text ("test", text, NULL, &error);

  g_assert_no_error (error);
  for (guint i = 0; i < document->diagnostics->len; i++)
    if (((OgdenDiagnostic *) document->diagnostics->pdata[i])->severity == OGDEN_SEVERITY_ERROR)
      g_error ("%s in\n%s", ogden_diagnostic_format (document->diagnostics->pdata[i], "test", 0, text), text);
  return document;
}

static char *
spell_stack (OgdenString symbols)
{
  char *string = g_malloc0 (symbols.length + 1);

  for (guint i = 0; i < symbols.length; i++)
    string[i] = (char) (symbols.items[i] + 1);
  return string;
}

char *
test_start (const OgdenAutomaton *automaton, const char *word)
{
  g_autofree char *stack = spell_stack (OGDEN_STRING (automaton->initial.items, automaton->initial.length));

  return g_strdup_printf ("%u|%s|%s", automaton->start, word, stack);
}

char *
test_move (const OgdenAutomaton *automaton, const char *configuration, guint transition)
{
  const OgdenTransition *t = &automaton->transitions.items[transition];
  const char *rest = strchr (configuration, '|'), *stack = strrchr (configuration, '|');
  g_autofree char *pop = NULL, *push = NULL;

  if (rest++ == NULL || g_ascii_strtoull (configuration, NULL, 10) != t->from || (t->at_end && *rest != '|'))
    return NULL;
  for (guint i = 0; i < t->read.length; i++)
    if (rest[i] != *ogden_alphabet_get_name (automaton->letters, t->read.items[i]))
      return NULL;
  pop = spell_stack (t->pop);
  push = spell_stack (t->push);
  if (!g_str_has_prefix (stack + 1, pop) || (t->at_bottom && !g_str_equal (stack + 1, pop)))
    return NULL;
  if (t->to == OGDEN_NONE)
    return automaton->acceptance == OGDEN_ACCEPT_COMMAND ? g_strdup ("√") : NULL;
  rest += t->stays ? 0 : t->read.length;
  return g_strdup_printf ("%u|%.*s|%s%s", t->to, (int) (stack - rest), rest, push, stack + 1 + t->pop.length);
}

gboolean
test_is_accepting (const OgdenAutomaton *automaton, const char *configuration)
{
  gboolean empty = g_str_has_suffix (configuration, "||"), final;

  if (strstr (configuration, "||") == NULL)
    return g_str_equal (configuration, "√");
  final = automaton->states.items[g_ascii_strtoull (configuration, NULL, 10)].final;
  return (gboolean[]){ final, empty, final && empty, FALSE }[automaton->acceptance];
}

int
test_search_run (const OgdenAutomaton *automaton, const char *word, guint *furthest)
{
  g_autoptr (GHashTable) distances = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GPtrArray) queue = g_ptr_array_new_with_free_func (g_free);

  g_ptr_array_add (queue, test_start (automaton, word));
  g_hash_table_insert (distances, queue->pdata[0], GINT_TO_POINTER (0));
  *furthest = 0;
  for (guint i = 0; i < queue->len; i++)
    {
      const char *at = queue->pdata[i];
      int distance = GPOINTER_TO_INT (g_hash_table_lookup (distances, at));

      if (test_is_accepting (automaton, at))
        return distance;
      *furthest = MAX (*furthest, strlen (word) - strcspn (strchr (at, '|') + 1, "|"));
      for (guint t = 0; t < automaton->transitions.length && strlen (strrchr (at, '|')) <= HIGHEST_STACK; t++)
        {
          g_autofree char *next = test_move (automaton, at, t);

          if (next == NULL || g_hash_table_contains (distances, next))
            continue;
          g_hash_table_insert (distances, next, GINT_TO_POINTER (distance + 1));
          g_ptr_array_add (queue, g_steal_pointer (&next));
        }
    }
  return -1;
}

GHashTable *
test_words_of (const OgdenDocument *document, guint max_length)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (OgdenLanguage) language = ogden_language_new (document, NULL, &error);
  g_autoptr (GPtrArray) words = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_word_unref);
  GHashTable *set = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  g_assert_no_error (error);
  ogden_language_list_first (language, words, G_MAXINT, G_MAXINT, max_length, NULL, &error);
  g_assert_no_error (error);
  for (guint i = 0; i < words->len; i++)
    g_hash_table_add (set, ogden_word_to_string (words->pdata[i]));
  return set;
}

void
test_assert_same_words (GHashTable *expected, GHashTable *got, const char *context)
{
  const char *word = test_find_difference (expected, got);

  if (word != NULL)
    g_error ("“%s” is %s for\n%s", word, g_hash_table_contains (got, word) ? "gained" : "lost", context);
}

OgdenReport *
test_try (const char *operation, const char *first, const char *second, const char *settings, TestCaller caller,
          GError **error)
{
  g_autoptr (GString) line = g_string_new (operation);

  g_string_append_printf (line, "%s%s%s", caller == TEST_FOR_WINDOW ? "" : " stepless", *settings != '\0' ? " " : "",
                          settings);
  g_string_replace (line, " word=", " ", 0);
  return test_ask (caller, line->str, first, second, error);
}

OgdenReport *
test_operate (const char *operation, const char *first, const char *second, const char *settings)
{
  return test_try (operation, first, second, settings, TEST_FOR_JSON, NULL);
}

const char *
test_json (const OgdenReport *report, const char *key)
{
  static char *last;

  g_assert_true (json_object_has_member (report->json, key));
  g_free (last);
  return last = json_to_string (json_object_get_member (report->json, key), FALSE);
}
