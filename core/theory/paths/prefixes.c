/* A → AA would find a path once for each way to cut it in two. So it is left out, and each other rule A → β also gives
 * A → βA, which keeps the language. */
#include "theory/paths/prefixes.h"

#include "theory/grammar/sets.h"

static guint32
lengthen (OgdenPrefixes *prefixes, const OgdenGrammar *grammar, guint32 prefix, OgdenSymbol symbol)
{
  guint32 longer = prefixes->n_symbols + ogden_tuples_add (prefixes->keys, (guint32[]){ prefix, symbol }, 2);
  OgdenPrefix *shorter = &prefixes->all.items[prefix], added;
  gboolean terminal = ogden_grammar_is_terminal (grammar, symbol);
  guint32 *first = terminal ? &shorter->by_terminal : &shorter->by_nonterminal;

  if (longer < prefixes->all.length)
    return longer;
  added = (OgdenPrefix){ shorter->head, symbol, FALSE, OGDEN_NONE, OGDEN_NONE, *first };
  *first = longer;
  shorter->n_by_terminal += terminal;
  OGDEN_PUSH (prefixes->all) = added;
  return longer;
}

static gboolean
is_doubling (const OgdenRule *rule)
{
  return rule->n_right == 2 && rule->right[0] == rule->head && rule->right[1] == rule->head;
}

OgdenPrefixes
ogden_prefixes_new (const OgdenGrammar *grammar, gboolean backwards)
{
  OgdenPrefixes prefixes = { .keys = ogden_tuples_new (), grammar->n_symbols };
  g_autofree gboolean *useful = ogden_grammar_find_useful_rules (grammar),
                      *doubles = g_new0 (gboolean, grammar->n_symbols);

  for (OgdenSymbol symbol = 0; symbol < grammar->n_symbols; symbol++)
    OGDEN_PUSH (prefixes.all) = (OgdenPrefix){ symbol, OGDEN_NONE, FALSE, OGDEN_NONE, OGDEN_NONE, OGDEN_NONE };
  g_assert (prefixes.all.length > 0);
  for (guint r = 0; r < grammar->n_rules; r++)
    doubles[grammar->rules[r].head] |= is_doubling (&grammar->rules[r]);
  for (guint r = 0; r < grammar->n_rules; r++)
    {
      const OgdenRule *rule = &grammar->rules[r];
      guint32 prefix = rule->head;

      if (!useful[r] || is_doubling (rule))
        continue;
      for (guint i = 0; i < rule->n_right; i++)
        prefix = lengthen (&prefixes, grammar, prefix, rule->right[backwards ? rule->n_right - 1 - i : i]);
      prefixes.all.items[prefix].whole = TRUE;
      if (doubles[rule->head] && rule->n_right > 0)
        prefix = lengthen (&prefixes, grammar, prefix, rule->head);
      prefixes.all.items[prefix].whole = TRUE;
    }
  return prefixes;
}

void
ogden_prefixes_clear (OgdenPrefixes *prefixes)
{
  g_free (prefixes->all.items);
  ogden_tuples_free (prefixes->keys);
}

guint32
ogden_prefixes_find (const OgdenPrefixes *prefixes, guint32 prefix, OgdenSymbol symbol)
{
  guint32 number = ogden_tuples_find (prefixes->keys, (guint32[]){ prefix, symbol }, 2);

  return number != OGDEN_NONE ? prefixes->n_symbols + number : OGDEN_NONE;
}
