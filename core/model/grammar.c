/* Grammars, and building them. */
#include "model/grammar.h"

#include <string.h>

#include "base/tuples.h"
#include "base/vector.h"

typedef struct
{
  gboolean terminal;
  guint32 index; /* in the alphabet of its kind */
} Entry;

struct _OgdenGrammarBuilder
{
  OgdenAlphabet *names[2]; /* nonterminals, terminals */
  OgdenNumbers symbols[2]; /* the symbol of each of those names */
  OGDEN_VECTOR (Entry) entries;
  OgdenAlphabet *inherited; /* the terminals of the grammar that it started from, which the result shares */
  OgdenTuples *rules;       /* the length of the left side, then both sides */
  OgdenNumbers scratch;
  GHashTable *next_subscript;
  OgdenPrecedence *precedence;
  OgdenSymbol start;
};

OgdenGrammar *
ogden_grammar_ref (const OgdenGrammar *grammar)
{
  return g_atomic_rc_box_acquire ((gpointer) grammar);
}

static void
grammar_clear (gpointer data)
{
  OgdenGrammar *grammar = data;

  ogden_alphabet_unref (grammar->terminals);
  ogden_alphabet_unref (grammar->nonterminals);
  g_clear_pointer (&grammar->precedence, ogden_precedence_free);
  g_free (grammar->rules);
  g_free (grammar->sides);
  g_free (grammar->by_head);
  g_free (grammar->by_head_start);
}

void
ogden_grammar_unref (OgdenGrammar *grammar)
{
  g_atomic_rc_box_release_full (grammar, grammar_clear);
}

const char *
ogden_grammar_get_name (const OgdenGrammar *grammar, OgdenSymbol symbol)
{
  if (ogden_grammar_is_terminal (grammar, symbol))
    return ogden_alphabet_get_name (grammar->terminals, symbol);
  return ogden_alphabet_get_name (grammar->nonterminals, symbol - grammar->n_terminals);
}

char *
ogden_grammar_dup_unique_name (const OgdenGrammar *grammar, OgdenSymbol symbol)
{
  char *name = g_strdup (ogden_grammar_get_name (grammar, symbol));

  if (ogden_grammar_is_terminal (grammar, symbol) || ogden_alphabet_find (grammar->terminals, name) == OGDEN_NONE)
    return name;
  do
    {
      g_autofree char *bare = name;

      name = g_strconcat ("<", bare, ">", NULL);
    }
  while (ogden_alphabet_find (grammar->terminals, name) != OGDEN_NONE ||
         ogden_alphabet_find (grammar->nonterminals, name) != OGDEN_NONE);
  return name;
}

OgdenSymbol
ogden_grammar_find_nonterminal (const OgdenGrammar *grammar, const char *name)
{
  OgdenSymbol index = ogden_alphabet_find (grammar->nonterminals, name);

  return index == OGDEN_NONE ? OGDEN_NONE : index + grammar->n_terminals;
}

static OgdenSymbol
intern (OgdenGrammarBuilder *builder, const char *name, gboolean terminal)
{
  guint32 index = ogden_alphabet_add (builder->names[terminal], name);

  if (index == builder->symbols[terminal].length)
    {
      OGDEN_PUSH (builder->symbols[terminal]) = builder->entries.length;
      OGDEN_PUSH (builder->entries) = (Entry){ terminal, index };
    }
  g_assert (builder->symbols[terminal].items != NULL);
  return builder->symbols[terminal].items[index];
}

OgdenGrammar *
ogden_grammar_compact (const OgdenGrammar *grammar)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new ();
  g_autofree OgdenSymbol *renamed = g_new0 (OgdenSymbol, grammar->n_symbols);
  g_auto (OgdenNumbers) sides = { 0 };

  renamed[grammar->start] = TRUE;
  for (guint r = 0; r < grammar->n_rules; r++)
    for (guint i = 0; i < grammar->rules[r].n_left + grammar->rules[r].n_right; i++)
      renamed[grammar->rules[r].left[i]] = TRUE;
  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    if (renamed[s])
      renamed[s] = intern (builder, ogden_grammar_get_name (grammar, s), ogden_grammar_is_terminal (grammar, s));
  for (guint r = 0; r < grammar->n_rules; r++)
    {
      const OgdenRule *rule = &grammar->rules[r];

      sides.length = 0;
      for (guint i = 0; i < rule->n_left + rule->n_right; i++)
        OGDEN_PUSH (sides) = renamed[rule->left[i]];
      ogden_grammar_builder_add_general (builder, sides.items, rule->n_left, sides.items + rule->n_left, rule->n_right);
    }
  builder->start = renamed[grammar->start];
  if (grammar->precedence != NULL)
    builder->precedence = ogden_precedence_copy (grammar->precedence);
  return ogden_grammar_builder_finish (builder);
}

OgdenGrammarBuilder *
ogden_grammar_builder_new (void)
{
  OgdenGrammarBuilder *builder = g_new0 (OgdenGrammarBuilder, 1);

  builder->names[FALSE] = ogden_alphabet_new ();
  builder->names[TRUE] = ogden_alphabet_new ();
  builder->rules = ogden_tuples_new ();
  builder->next_subscript = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  builder->start = OGDEN_NONE;
  return builder;
}

OgdenGrammarBuilder *
ogden_grammar_builder_new_over (const OgdenAlphabet *terminals)
{
  OgdenGrammarBuilder *builder = ogden_grammar_builder_new ();

  for (OgdenSymbol s = 0; s < ogden_alphabet_get_size (terminals); s++)
    intern (builder, ogden_alphabet_get_name (terminals, s), TRUE);
  return builder;
}

OgdenGrammarBuilder *
ogden_grammar_builder_new_from (const OgdenGrammar *grammar)
{
  OgdenGrammarBuilder *builder = ogden_grammar_builder_new ();

  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    intern (builder, ogden_grammar_get_name (grammar, s), ogden_grammar_is_terminal (grammar, s));
  builder->inherited = ogden_alphabet_ref (grammar->terminals);
  builder->start = grammar->start;
  return builder;
}

void
ogden_grammar_builder_free (OgdenGrammarBuilder *builder)
{
  for (guint kind = 0; kind < 2; kind++)
    {
      ogden_alphabet_unref (builder->names[kind]);
      ogden_numbers_clear (&builder->symbols[kind]);
    }
  g_clear_pointer (&builder->inherited, ogden_alphabet_unref);
  g_clear_pointer (&builder->precedence, ogden_precedence_free);
  g_free (builder->entries.items);
  ogden_tuples_free (builder->rules);
  ogden_numbers_clear (&builder->scratch);
  g_hash_table_unref (builder->next_subscript);
  g_free (builder);
}

OgdenSymbol
ogden_grammar_builder_terminal (OgdenGrammarBuilder *builder, const char *name)
{
  return intern (builder, name, TRUE);
}

OgdenSymbol
ogden_grammar_builder_nonterminal (OgdenGrammarBuilder *builder, const char *name)
{
  return intern (builder, name, FALSE);
}

gboolean
ogden_grammar_builder_has_name (const OgdenGrammarBuilder *builder, const char *name)
{
  return ogden_alphabet_find (builder->names[FALSE], name) != OGDEN_NONE ||
         ogden_alphabet_find (builder->names[TRUE], name) != OGDEN_NONE;
}

OgdenSymbol
ogden_grammar_builder_fresh (OgdenGrammarBuilder *builder, const char *wish)
{
  g_autoptr (GString) name = g_string_new (wish);
  g_autofree char *stem = NULL;
  guint subscript;

  while (ogden_grammar_builder_has_name (builder, name->str) && !g_str_has_suffix (name->str, "''"))
    g_string_append_c (name, '\'');
  if (!ogden_grammar_builder_has_name (builder, name->str))
    return intern (builder, name->str, FALSE);

  while (name->len > 1 && (name->str[name->len - 1] == '\'' || g_ascii_isdigit (name->str[name->len - 1])))
    g_string_truncate (name, name->len - 1);
  stem = g_strdup (name->str);
  subscript = GPOINTER_TO_UINT (g_hash_table_lookup (builder->next_subscript, stem));
  do
    g_string_printf (name, "%s%u", stem, ++subscript);
  while (ogden_grammar_builder_has_name (builder, name->str));
  g_hash_table_insert (builder->next_subscript, g_steal_pointer (&stem), GUINT_TO_POINTER (subscript));
  return intern (builder, name->str, FALSE);
}

const char *
ogden_grammar_builder_get_name (const OgdenGrammarBuilder *builder, OgdenSymbol symbol)
{
  Entry entry = builder->entries.items[symbol];

  return ogden_alphabet_get_name (builder->names[entry.terminal], entry.index);
}

void
ogden_grammar_builder_set_start (OgdenGrammarBuilder *builder, OgdenSymbol start)
{
  builder->start = start;
}

guint
ogden_grammar_builder_add_general (OgdenGrammarBuilder *builder, const OgdenSymbol *left, guint n_left,
                                   const OgdenSymbol *right, guint n_right)
{
  builder->scratch.length = 0;
  OGDEN_PUSH (builder->scratch) = n_left;
  for (guint i = 0; i < n_left; i++)
    OGDEN_PUSH (builder->scratch) = left[i];
  for (guint i = 0; i < n_right; i++)
    OGDEN_PUSH (builder->scratch) = right[i];
  for (guint i = 0; i < n_left && builder->start == OGDEN_NONE; i++)
    if (!builder->entries.items[left[i]].terminal)
      builder->start = left[i];
  return ogden_tuples_add (builder->rules, builder->scratch.items, builder->scratch.length);
}

guint
ogden_grammar_builder_add (OgdenGrammarBuilder *builder, OgdenSymbol head, const OgdenSymbol *right, guint n_right)
{
  return ogden_grammar_builder_add_general (builder, &head, 1, right, n_right);
}

void
ogden_grammar_builder_add_rules (OgdenGrammarBuilder *builder, const OgdenGrammar *grammar)
{
  for (guint r = 0; r < grammar->n_rules; r++)
    ogden_grammar_builder_add (builder, grammar->rules[r].head, grammar->rules[r].right, grammar->rules[r].n_right);
}

static OgdenPrecedence *
get_precedence (OgdenGrammarBuilder *builder)
{
  if (builder->precedence == NULL)
    builder->precedence = ogden_precedence_new ();
  return builder->precedence;
}

void
ogden_grammar_builder_add_level (OgdenGrammarBuilder *builder, OgdenAssociativity associativity,
                                 const char *const *names, guint n_names)
{
  ogden_precedence_add_level (get_precedence (builder), associativity, names, n_names);
}

void
ogden_grammar_builder_set_rule_precedence (OgdenGrammarBuilder *builder, guint rule, const char *name)
{
  ogden_precedence_name_rule (get_precedence (builder), rule, name);
}

guint
ogden_grammar_builder_get_n_rules (const OgdenGrammarBuilder *builder)
{
  return ogden_tuples_get_size (builder->rules);
}

static OgdenSymbol
final_number (const OgdenGrammarBuilder *builder, OgdenSymbol symbol)
{
  Entry entry = builder->entries.items[symbol];

  return entry.terminal ? entry.index : entry.index + builder->symbols[TRUE].length;
}

/* The right side of each rule directly follows its left side in memory. */
static void
copy_rules (const OgdenGrammarBuilder *builder, OgdenGrammar *grammar)
{
  gsize total = 0;
  guint length;

  for (guint r = 0; r < grammar->n_rules; r++)
    {
      ogden_tuples_get (builder->rules, r, &length);
      total += length - 1;
    }
  grammar->rules = g_new0 (OgdenRule, grammar->n_rules + 1);
  grammar->sides = g_new0 (OgdenSymbol, total + 1);
  grammar->context_free = TRUE;
  total = 0;
  for (guint r = 0; r < grammar->n_rules; r++)
    {
      const guint32 *tuple = ogden_tuples_get (builder->rules, r, &length);
      OgdenSymbol *left = grammar->sides + total;

      for (guint i = 1; i < length; i++)
        grammar->sides[total++] = final_number (builder, tuple[i]);
      grammar->rules[r] = (OgdenRule){ left[0], tuple[0], length - 1 - tuple[0], left, left + tuple[0] };
      if (tuple[0] != 1 || ogden_grammar_is_terminal (grammar, left[0]))
        grammar->context_free = FALSE;
    }
}

static void
index_by_head (OgdenGrammar *grammar)
{
  guint32 *starts = g_new0 (guint32, grammar->n_symbols + 2);

  grammar->by_head = g_new (guint32, grammar->n_rules + 1);
  for (guint r = 0; r < grammar->n_rules; r++)
    starts[grammar->rules[r].head + 2]++;
  for (guint s = 2; s < grammar->n_symbols + 2; s++)
    starts[s] += starts[s - 1];
  for (guint r = 0; r < grammar->n_rules; r++)
    grammar->by_head[starts[grammar->rules[r].head + 1]++] = r;
  grammar->by_head_start = starts;
}

OgdenGrammar *
ogden_grammar_builder_finish (OgdenGrammarBuilder *builder)
{
  OgdenGrammar *grammar = g_atomic_rc_box_new0 (OgdenGrammar);

  if (builder->start == OGDEN_NONE)
    builder->start = builder->symbols[FALSE].length > 0 ? builder->symbols[FALSE].items[0]
                                                        : ogden_grammar_builder_fresh (builder, "S");
  grammar->n_terminals = builder->symbols[TRUE].length;
  grammar->n_symbols = builder->entries.length;
  if (builder->inherited != NULL && ogden_alphabet_get_size (builder->inherited) == grammar->n_terminals)
    grammar->terminals = ogden_alphabet_ref (builder->inherited);
  else
    grammar->terminals = ogden_alphabet_copy (builder->names[TRUE]);
  grammar->nonterminals = ogden_alphabet_copy (builder->names[FALSE]);
  grammar->start = final_number (builder, builder->start);
  grammar->n_rules = ogden_tuples_get_size (builder->rules);
  if (builder->precedence != NULL)
    grammar->precedence = ogden_precedence_copy (builder->precedence);
  copy_rules (builder, grammar);
  index_by_head (grammar);
  return grammar;
}
