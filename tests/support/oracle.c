/* Brute force, written for plainness. */
#include "oracle.h"

#include <string.h>

static OgdenSymbol
intern (OgdenGrammarBuilder *builder, char c)
{
  char name[] = { c, '\0' };

  return g_ascii_isupper (c) ? ogden_grammar_builder_nonterminal (builder, name)
                             : ogden_grammar_builder_terminal (builder, name);
}

OgdenGrammar *
test_grammar (const char *spelling)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new ();
  g_autoptr (GArray) left = g_array_new (FALSE, FALSE, sizeof (OgdenSymbol));
  g_autoptr (GArray) right = g_array_new (FALSE, FALSE, sizeof (OgdenSymbol));
  GArray *side = left;

  for (const char *p = spelling;; p++)
    {
      if (*p == '>')
        side = right;
      else if (*p != '|' && *p != ';' && *p != '\0')
        {
          OgdenSymbol symbol = intern (builder, *p);

          g_array_append_val (side, symbol);
        }
      else
        {
          ogden_grammar_builder_add_general (builder, (OgdenSymbol *) left->data, left->len,
                                             (OgdenSymbol *) right->data, right->len);
          g_array_set_size (right, 0);
          if (*p == '\0')
            return ogden_grammar_builder_finish (builder);
          if (*p == ';')
            side = g_array_set_size (left, 0);
        }
    }
}

OgdenGrammar *
test_random_grammar (GRand *random, guint n_nonterminals, guint n_terminals)
{
  static const char names[] = "SABCDEFGHIJKL";
  static const guint lengths[] = { 0, 1, 1, 1, 2, 2, 2, 2, 3, 3, 4 };
  g_autoptr (GString) spelling = g_string_new (NULL);
  int used = g_rand_int_range (random, 1, (int) n_nonterminals + 1);
  double terminal_share = g_rand_double_range (random, 0.35, 0.7);

  for (int head = 0; head < used; head++)
    {
      g_string_append_printf (spelling, "%s%c", head > 0 ? ";" : "", names[head]);
      for (int r = 0, n_rules = g_rand_int_range (random, 1, 5); r < n_rules; r++)
        {
          g_string_append_c (spelling, r == 0 ? '>' : '|');
          for (guint n = lengths[g_rand_int_range (random, 0, G_N_ELEMENTS (lengths))]; n > 0; n--)
            g_string_append_c (spelling, g_rand_double (random) < terminal_share
                                             ? 'a' + g_rand_int_range (random, 0, (int) n_terminals)
                                             : names[g_rand_int_range (random, 0, used)]);
        }
    }
  return test_grammar (spelling->str);
}

char *
test_spell_grammar (const OgdenGrammar *grammar)
{
  GString *out = g_string_new (NULL);

  for (guint r = 0; r < grammar->n_rules; r++)
    {
      const OgdenRule *rule = &grammar->rules[r];

      for (guint i = 0; i < rule->n_left + rule->n_right; i++)
        g_string_append_printf (out, "%s%s%s",
                                i > 0   ? " "
                                : r > 0 ? "; "
                                        : "",
                                ogden_grammar_get_name (grammar, rule->left[i]), i + 1 == rule->n_left ? " >" : "");
    }
  return g_string_free (out, FALSE);
}

OgdenWord *
test_word (const OgdenAlphabet *alphabet, const char *letters)
{
  g_autoptr (OgdenAlphabet) own = ogden_alphabet_new ();
  g_autoptr (OgdenWord) word = NULL;
  guint length = strlen (letters);
  OgdenSymbol *symbols = g_new (OgdenSymbol, length + 1);

  for (guint i = 0; i < length; i++)
    symbols[i] = ogden_alphabet_add (own, (char[]){ letters[i], '\0' });
  word = ogden_word_new_take (own, symbols, length);
  return ogden_word_over (word, alphabet);
}

GPtrArray *
test_all_strings (const char *letters, guint max_length)
{
  GPtrArray *all = g_ptr_array_new_with_free_func (g_free);

  g_ptr_array_add (all, g_strdup (""));
  for (guint i = 0; i < all->len && strlen (all->pdata[i]) < max_length; i++)
    for (const char *c = letters; *c != '\0'; c++)
      g_ptr_array_add (all, g_strdup_printf ("%s%c", (const char *) all->pdata[i], *c));
  return all;
}

static GHashTable *
set_new (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
}

static GHashTable *
concatenate (GHashTable *firsts, GHashTable *seconds, guint max_length)
{
  GHashTable *both = set_new ();
  GHashTableIter i, j;
  gpointer first, second;

  for (g_hash_table_iter_init (&i, firsts); g_hash_table_iter_next (&i, &first, NULL);)
    for (g_hash_table_iter_init (&j, seconds); g_hash_table_iter_next (&j, &second, NULL);)
      if (strlen (first) + strlen (second) <= max_length)
        g_hash_table_add (both, g_strconcat (first, second, NULL));
  return both;
}

GHashTable *
test_language (const OgdenGrammar *grammar, guint max_length)
{
  g_autoptr (GPtrArray) sets = g_ptr_array_new_with_free_func ((GDestroyNotify) g_hash_table_unref);

  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    {
      g_ptr_array_add (sets, set_new ());
      if (ogden_grammar_is_terminal (grammar, s))
        g_hash_table_add (sets->pdata[s], g_strdup (ogden_grammar_get_name (grammar, s)));
    }
  for (gboolean grew = TRUE; grew;)
    {
      grew = FALSE;
      for (guint r = grammar->n_rules; r-- > 0;)
        {
          const OgdenRule *rule = &grammar->rules[r];
          g_autoptr (GHashTable) made = set_new ();
          GHashTableIter iter;
          gpointer word;

          g_hash_table_add (made, g_strdup (""));
          for (guint i = 0; i < rule->n_right; i++)
            {
              g_autoptr (GHashTable) before = made;

              made = concatenate (before, sets->pdata[rule->right[i]], max_length);
            }
          for (g_hash_table_iter_init (&iter, made); g_hash_table_iter_next (&iter, &word, NULL);)
            grew |= g_hash_table_add (sets->pdata[rule->head], g_strdup (word));
        }
    }
  return g_hash_table_ref (sets->pdata[grammar->start]);
}

static gboolean
is_missing (gpointer word, gpointer value, gpointer other)
{
  return !g_hash_table_contains (other, word);
}

const char *
test_find_difference (GHashTable *first, GHashTable *second)
{
  const char *word = g_hash_table_find (first, is_missing, second);

  return word != NULL ? word : g_hash_table_find (second, is_missing, first);
}

typedef struct
{
  const OgdenGrammar *grammar;
  const OgdenWord *word;
  gboolean *derives;
  guint64 *counts; /* 0 if not yet known; TEST_INFINITE while it is being counted */
} Counter;

static gsize
cell (const Counter *c, OgdenSymbol symbol, guint from, guint to)
{
  return ((gsize) symbol * (c->word->length + 1) + from) * (c->word->length + 1) + to;
}

static gboolean
rest_derives (const Counter *c, const OgdenRule *rule, guint dot, guint from, guint to)
{
  if (dot == rule->n_right)
    return from == to;
  for (guint middle = from; middle <= to; middle++)
    if (c->derives[cell (c, rule->right[dot], from, middle)] && rest_derives (c, rule, dot + 1, middle, to))
      return TRUE;
  return FALSE;
}

static guint64 count_symbol (Counter *c, OgdenSymbol symbol, guint from, guint to);

static guint64
count_rest (Counter *c, const OgdenRule *rule, guint dot, guint from, guint to)
{
  guint64 total = 0;

  if (dot == rule->n_right)
    return from == to;
  for (guint middle = from; middle <= to; middle++)
    if (c->derives[cell (c, rule->right[dot], from, middle)] && rest_derives (c, rule, dot + 1, middle, to))
      {
        guint64 first = count_symbol (c, rule->right[dot], from, middle);
        guint64 rest = count_rest (c, rule, dot + 1, middle, to);

        if (first == TEST_INFINITE || rest == TEST_INFINITE)
          return TEST_INFINITE;
        total += first * rest;
      }
  return total;
}

/* Only parts of real trees are visited, so meeting one inside itself means infinitely many. */
static guint64
count_symbol (Counter *c, OgdenSymbol symbol, guint from, guint to)
{
  guint64 *count = &c->counts[cell (c, symbol, from, to)];
  guint64 total = ogden_grammar_is_terminal (c->grammar, symbol);

  if (*count != 0)
    return *count;
  *count = TEST_INFINITE;
  for (guint r = 0; r < c->grammar->n_rules; r++)
    {
      guint64 more = c->grammar->rules[r].head == symbol ? count_rest (c, &c->grammar->rules[r], 0, from, to) : 0;

      if (more == TEST_INFINITE)
        return TEST_INFINITE;
      total += more;
    }
  return *count = total;
}

guint64
test_count_trees (const OgdenGrammar *grammar, const OgdenWord *word)
{
  gsize size = (gsize) grammar->n_symbols * (word->length + 1) * (word->length + 1);
  g_autofree gboolean *derives = g_new0 (gboolean, size);
  g_autofree guint64 *counts = g_new0 (guint64, size);
  Counter c = { grammar, word, derives, counts };

  for (guint i = 0; i < word->length; i++)
    {
      OgdenSymbol letter = ogden_alphabet_find (grammar->terminals, ogden_word_get_name (word, i));

      if (letter == OGDEN_NONE)
        return 0;
      derives[cell (&c, letter, i, i + 1)] = TRUE;
    }
  for (guint length = 0; length <= word->length; length++)
    for (guint from = 0; from + length <= word->length; from++)
      for (guint r = 0; r < grammar->n_rules; r++)
        {
          gboolean *known = &derives[cell (&c, grammar->rules[r].head, from, from + length)];

          if (!*known && rest_derives (&c, &grammar->rules[r], 0, from, from + length))
            {
              *known = TRUE;
              r = G_MAXUINT; /* all the rules again */
            }
        }
  return derives[cell (&c, grammar->start, 0, word->length)] ? count_symbol (&c, grammar->start, 0, word->length) : 0;
}

gboolean
test_tree_derives (const OgdenTree *tree, const OgdenWord *word)
{
  const OgdenGrammar *grammar = tree->grammar;
  guint position = 0;

  for (guint32 i = 0; i < tree->n_nodes; i++)
    {
      const OgdenTreeNode *node = &tree->nodes[i];
      guint n_children = 0;

      if (ogden_grammar_is_terminal (grammar, node->symbol))
        {
          if (position == word->length ||
              !g_str_equal (ogden_grammar_get_name (grammar, node->symbol), ogden_word_get_name (word, position++)))
            return FALSE;
          continue;
        }
      if (node->rule == OGDEN_NONE || grammar->rules[node->rule].head != node->symbol)
        return FALSE;
      OGDEN_TREE_FOREACH_CHILD (child, tree, i)
        if (n_children == grammar->rules[node->rule].n_right ||
            tree->nodes[child].symbol != grammar->rules[node->rule].right[n_children++])
          return FALSE;
      if (n_children != grammar->rules[node->rule].n_right)
        return FALSE;
    }
  return position == word->length && tree->nodes[0].symbol == grammar->start;
}
