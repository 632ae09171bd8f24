/* The bit-parallel table against the textbook's triple loop. */
#include "oracle.h"
#include "theory/normal/conversion.h"
#include "theory/normal/cyk.h"

/* For each start and end, the nonterminals as bits. */
static guint64 *
fill_by_the_book (const OgdenGrammar *grammar, const OgdenWord *word)
{
  guint n = word->length, side = n + 1;
  guint64 *cells = g_new0 (guint64, side * side);

  for (guint length = 1; length <= n; length++)
    for (guint i = 0, j = length; j <= n; i++, j++)
      for (const OgdenRule *rule = grammar->rules; rule < grammar->rules + grammar->n_rules; rule++)
        {
          gboolean derives = length == 1 && rule->n_right == 1 && rule->right[0] == word->letters[i];

          for (guint k = i + 1; rule->n_right == 2 && k < j && !derives; k++)
            derives = (cells[i * side + k] >> rule->right[0] & cells[k * side + j] >> rule->right[1] & 1) != 0;
          cells[i * side + j] |= (guint64) derives << rule->head;
        }
  return cells;
}

static void
check_table (const OgdenGrammar *source, GRand *random, guint length, guint seed)
{
  g_autoptr (OgdenGrammar) grammar = ogden_grammar_to_form (source, OGDEN_FORM_CNF, NULL, NULL);
  g_autofree char *letters = g_strnfill (length, 'a');
  g_autoptr (OgdenWord) word = NULL;
  g_autoptr (OgdenCyk) table = NULL;
  g_autofree guint64 *cells = NULL;
  guint64 count = 0;

  g_assert_cmpuint (grammar->n_symbols, <=, 64);
  for (guint i = 0; i < length; i++)
    letters[i] += g_rand_boolean (random);
  word = test_word (grammar->terminals, letters);
  table = ogden_cyk_new (grammar, word, NULL, NULL);
  cells = fill_by_the_book (grammar, word);
  for (guint i = 0; i < length; i++)
    for (guint j = i + 1; j <= length; j++)
      for (OgdenSymbol s = grammar->n_terminals; s < grammar->n_symbols; s++)
        {
          test_assert_for (ogden_cyk_has (table, s, i, j) == (int) (cells[i * (length + 1) + j] >> s & 1), seed, source,
                           letters);
          count += ogden_cyk_has (table, s, i, j);
        }
  g_assert_cmpuint (ogden_cyk_count (table), ==, count);
  if (length < 6)
    test_assert_for (table->accepted == (test_count_trees (source, word) > 0), seed, source, letters);
  if (table->accepted && length > 0)
    {
      g_autoptr (OgdenTree) tree = ogden_cyk_get_tree (table, grammar->start, 0, length);

      test_assert_for (test_tree_derives (tree, word), seed, source, letters);
    }
}

static void
test_short_words (void)
{
  for (guint seed = 0; seed < 2000; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 4, 2);

      check_table (grammar, random, seed % 12, seed);
    }
}

static void
test_long_words (void)
{
  static const char *const grammars[] = { "S>aSb|bSa|SS|", "S>SS|a|b", "S>aS|Sb|ab" };
  static const guint lengths[] = { 255, 256, 257, 530 };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint g = 0; g < G_N_ELEMENTS (grammars); g++)
    for (guint i = 0; i < G_N_ELEMENTS (lengths); i++)
      {
        g_autoptr (OgdenGrammar) grammar = test_grammar (grammars[g]);

        check_table (grammar, random, lengths[i], i);
      }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/cyk/matches-the-triple-loop", test_short_words);
  g_test_add_func ("/cyk/matches-it-across-stripes", test_long_words);
  return g_test_run ();
}
