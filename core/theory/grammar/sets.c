/* Sets of symbols, each found by a queue in time linear in the grammar. The queue is in the order of the rounds. */
#include "theory/grammar/sets.h"

#include "base/components.h"
#include "base/vector.h"

OgdenOccurrences
ogden_grammar_find_occurrences (const OgdenGrammar *grammar)
{
  guint32 *starts = g_new0 (guint32, grammar->n_symbols + 2);
  guint32 *rules;

  for (guint r = 0; r < grammar->n_rules; r++)
    for (guint i = 0; i < grammar->rules[r].n_right; i++)
      starts[grammar->rules[r].right[i] + 2]++;
  for (guint s = 2; s < grammar->n_symbols + 2; s++)
    starts[s] += starts[s - 1];
  rules = g_new (guint32, starts[grammar->n_symbols + 1] + 1);
  for (guint r = 0; r < grammar->n_rules; r++)
    for (guint i = 0; i < grammar->rules[r].n_right; i++)
      rules[starts[grammar->rules[r].right[i] + 1]++] = r;
  return (OgdenOccurrences){ starts, rules };
}

void
ogden_occurrences_clear (OgdenOccurrences *occurrences)
{
  g_clear_pointer (&occurrences->starts, g_free);
  g_clear_pointer (&occurrences->rules, g_free);
}

static OgdenRounds *
rounds_new (const OgdenGrammar *grammar)
{
  OgdenRounds *rounds = g_new0 (OgdenRounds, 1);

  rounds->round = g_new0 (guint32, grammar->n_symbols);
  rounds->rule = g_new (guint32, grammar->n_symbols);
  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    rounds->round[s] = rounds->rule[s] = OGDEN_NONE;
  return rounds;
}

void
ogden_rounds_free (OgdenRounds *rounds)
{
  if (rounds == NULL)
    return;
  g_free (rounds->round);
  g_free (rounds->rule);
  g_free (rounds);
}

gboolean
ogden_rounds_has_all (const OgdenRounds *rounds, const OgdenSymbol *symbols, guint n_symbols)
{
  for (guint i = 0; i < n_symbols; i++)
    if (!ogden_rounds_has (rounds, symbols[i]))
      return FALSE;
  return TRUE;
}

static void
find (OgdenRounds *rounds, OgdenNumbers *queue, OgdenSymbol symbol, guint32 round, guint32 rule)
{
  if (ogden_rounds_has (rounds, symbol))
    return;
  rounds->round[symbol] = round;
  rounds->rule[symbol] = rule;
  rounds->n_rounds = round;
  OGDEN_PUSH (*queue) = symbol;
}

/* The least set that holds the first @n_given symbols, and the head of each rule whose right side it holds.
 * Each rule counts the symbols on its right side that are not yet in, and fires at zero. */
static OgdenRounds *
close_upwards (const OgdenGrammar *grammar, guint n_given)
{
  OgdenRounds *rounds = rounds_new (grammar);
  g_auto (OgdenOccurrences) uses = ogden_grammar_find_occurrences (grammar);
  g_autofree guint32 *missing = g_new (guint32, grammar->n_rules + 1);
  g_auto (OgdenNumbers) queue = { 0 };

  for (OgdenSymbol s = 0; s < n_given; s++)
    find (rounds, &queue, s, 0, OGDEN_NONE);
  for (guint r = 0; r < grammar->n_rules; r++)
    {
      missing[r] = grammar->rules[r].n_right;
      if (missing[r] == 0)
        find (rounds, &queue, grammar->rules[r].head, 1, r);
    }
  for (guint next = 0; next < queue.length; next++)
    {
      OgdenSymbol symbol = queue.items[next];

      for (guint32 i = uses.starts[symbol]; i < uses.starts[symbol + 1]; i++)
        if (--missing[uses.rules[i]] == 0)
          find (rounds, &queue, grammar->rules[uses.rules[i]].head, rounds->round[symbol] + 1, uses.rules[i]);
    }
  return rounds;
}

OgdenRounds *
ogden_grammar_find_nullable (const OgdenGrammar *grammar)
{
  return close_upwards (grammar, 0);
}

OgdenRounds *
ogden_grammar_find_generating (const OgdenGrammar *grammar)
{
  return close_upwards (grammar, grammar->n_terminals);
}

OgdenRounds *
ogden_grammar_find_reachable (const OgdenGrammar *grammar, const OgdenRounds *within)
{
  OgdenRounds *rounds = rounds_new (grammar);
  g_auto (OgdenNumbers) queue = { 0 };

  find (rounds, &queue, grammar->start, 0, OGDEN_NONE);
  for (guint next = 0; next < queue.length; next++)
    {
      guint n_rules;
      const guint32 *rules = ogden_grammar_get_rules_of (grammar, queue.items[next], &n_rules);

      for (guint r = 0; r < n_rules; r++)
        {
          const OgdenRule *rule = &grammar->rules[rules[r]];

          if (within != NULL && !ogden_rounds_has_all (within, rule->right, rule->n_right))
            continue;
          for (guint i = 0; i < rule->n_right; i++)
            find (rounds, &queue, rule->right[i], rounds->round[rule->head] + 1, rules[r]);
        }
    }
  return rounds;
}

gboolean *
ogden_grammar_find_useful_rules (const OgdenGrammar *grammar)
{
  g_autoptr (OgdenRounds) generating = ogden_grammar_find_generating (grammar);
  g_autoptr (OgdenRounds) reachable = ogden_grammar_find_reachable (grammar, generating);
  gboolean *useful = g_new0 (gboolean, grammar->n_rules + 1);

  for (guint r = 0; r < grammar->n_rules; r++)
    useful[r] = ogden_rounds_has (reachable, grammar->rules[r].head) &&
                ogden_rounds_has_all (generating, grammar->rules[r].right, grammar->rules[r].n_right);
  return useful;
}

OgdenGroups
ogden_grammar_group_recursive (const OgdenGrammar *grammar)
{
  g_auto (OgdenNumbers) edges = { 0 };
  g_autofree guint32 *component = NULL;

  for (const OgdenRule *rule = grammar->rules; rule < grammar->rules + grammar->n_rules; rule++)
    for (guint i = 0; i < rule->n_right; i++)
      {
        OGDEN_PUSH (edges) = rule->head;
        OGDEN_PUSH (edges) = rule->right[i];
      }
  component = ogden_find_components (grammar->n_symbols, &edges);
  return ogden_group_by (component, 1, grammar->n_symbols, grammar->n_symbols);
}
