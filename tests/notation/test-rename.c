/* Renaming changes one name and nothing else. */
#include "machines.h"
#include "notation/read.h"
#include "notation/rename.h"
#include "notation/write.h"
#include "oracle.h"

static OgdenDocument *
read_text (const char *text)
{
  return ogden_read_text ("test", text, NULL, NULL);
}

/* Renames what stands at the first @place in @text. Gives the new text, or the message. */
static void
check (const char *text, const char *place, const char *name, const char *expected)
{
  g_autoptr (OgdenDocument) document = read_text (text);
  OgdenSubject subject = ogden_rename_find_subject (document, strstr (text, place) - text);
  g_autoptr (GError) error = NULL;
  g_autofree char *renamed = ogden_rename (document, subject, name, NULL, &error);

  g_assert_cmpstr (renamed != NULL ? renamed : error->message, ==, expected);
}

static void
test_comments_and_layout_stay (void)
{
  check ("// S\nS  -> aSb | ε\n%start S", "S  ", "T", "// S\nT  -> aTb | ε\n%start T");
  check ("<a> ::= <a> \"a\" | \"b\"", "<a>", "sum", "<sum> ::= <sum> \"a\" | \"b\"");
  check ("p -> q : p\n%final q\n%position p 0 0", "p", "r", "r -> q : p\n%final q\n%position r 0 0");
  check ("p -> q : a\n%bend p q 30", "q", "r", "p -> r : a\n%bend p r 30");
}

static void
test_a_name_gets_the_spaces_and_quotes_that_it_needs (void)
{
  check ("S -> aSb | ε", "S", "Pair", "Pair -> a Pair b | ε");
  check ("S -> aSb | ε", "a", "|", "S -> \"|\"Sb | ε");
  check ("p -> q : a", "q", "the end", "p -> \"the end\" : a");
}

static void
test_what_the_old_name_implied_is_written_down (void)
{
  check ("p -> p : a, Z -> ε", "Z", "Y", "p -> p : a, Y -> ε\n%stack Y\n");
}

static void
test_the_word_follows_its_letter (void)
{
  check ("S -> aSb | ε\n%word aabb\n", "a", "c", "S -> cSb | ε\n%word ccbb\n");
}

static void
test_a_taken_name_is_refused (void)
{
  check ("S -> aA\nA -> b", "S", "A", "The name “A” is already in use.");
  check ("S -> aA\nA -> b", "S", "b", "The name “b” is already in use.");
  check ("p -> q : a", "p", "q", "The name “q” is already in use.");
}

static char *
write_model (const OgdenDocument *document)
{
  return document->grammar != NULL ? ogden_write_grammar (document->grammar, "ε")
                                   : ogden_write_automaton (document->automaton, "ε");
}

/* Renames a random token there and back. FALSE if the token or the name would not do. */
static gboolean
rename_and_return (GRand *random, const char *text)
{
  static const char *const names[] = {
    "X", "x", "X1", "S'", "Expr", "id", "two words", "|", "->", "Ж", "7", "ab", "#"
  };
  const char *name = names[g_rand_int_range (random, 0, G_N_ELEMENTS (names))];
  g_autoptr (OgdenDocument) before = read_text (text);
  OgdenSubject subject = ogden_rename_find_subject (before, g_rand_int_range (random, 0, (int) strlen (text)));
  const char *old_name = ogden_rename_get_name (before, subject);
  g_autofree char *renamed = old_name != NULL ? ogden_rename (before, subject, name, NULL, NULL) : NULL;
  g_autoptr (OgdenDocument) between = NULL;
  g_autoptr (OgdenDocument) after = NULL;
  g_autofree char *returned = NULL;
  g_autofree char *expected = NULL;
  g_autofree char *found = NULL;

  if (renamed == NULL)
    return FALSE;
  g_test_message ("%s to %s in\n%s", old_name, name, text);
  between = read_text (renamed);
  if (subject.kind == OGDEN_SUBJECT_SYMBOL)
    subject = ogden_subject_for_symbol (name, (gboolean) subject.b);
  g_assert_cmpstr (ogden_rename_get_name (between, subject), ==, name);
  returned = ogden_rename (between, subject, old_name, NULL, NULL);
  g_assert_nonnull (returned);
  after = read_text (returned);
  expected = write_model (before);
  found = write_model (after);
  g_assert_cmpstr (found, ==, expected);
  return TRUE;
}

static void
test_renaming_back_gives_the_same_model (void)
{
  guint n_renamed = 0;

  for (guint32 seed = 0; seed < 600; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = seed % 3 == 0 ? test_random_grammar (random, 3, 2) : NULL;
      g_autofree char *text =
          grammar != NULL ? ogden_write_grammar (grammar, "ε") : test_random_automaton (random, seed % 3 == 1);

      g_test_message ("seed %u", seed);
      n_renamed += rename_and_return (random, text);
    }
  g_assert_cmpuint (n_renamed, >, 200);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/rename/comments-and-layout-stay", test_comments_and_layout_stay);
  g_test_add_func ("/rename/spaces-and-quotes", test_a_name_gets_the_spaces_and_quotes_that_it_needs);
  g_test_add_func ("/rename/implied-settings", test_what_the_old_name_implied_is_written_down);
  g_test_add_func ("/rename/word", test_the_word_follows_its_letter);
  g_test_add_func ("/rename/taken", test_a_taken_name_is_refused);
  g_test_add_func ("/rename/there-and-back", test_renaming_back_gives_the_same_model);
  return g_test_run ();
}
