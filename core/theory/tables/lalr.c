/* LALR(1) lookaheads from the LR(0) automaton, by DeRemer and Pennello (1982). For a goto (p, A) on a nonterminal:
 *
 *   DR (p, A)                 the terminals that can be shifted in the state that it leads to
 *   (p, A) reads (r, C)       if it leads to r, and C is nullable
 *   (p, A) includes (p′, B)   if B → βAγ, β leads from p′ to p, and γ is nullable
 *   Follow (p, A)             DR, closed first under “reads” and then under “includes”
 *
 * A reduction by A → ω in the state q looks back to each (p, A) from whose p the path ω leads to q. Its lookaheads are
 * the union of their Follow sets. */
#include "base/components.h"
#include "theory/tables/item-sets.h"

static OgdenBits *
get_follow (const OgdenItemSets *automaton, guint32 number)
{
  return automaton->follows + (gsize) number * automaton->sets->width;
}

static void
relate (OgdenNumbers *relation, guint32 from, guint32 to)
{
  OGDEN_PUSH (*relation) = from;
  OGDEN_PUSH (*relation) = to;
}

static void
read_directly (OgdenItemSets *automaton, guint32 number, guint32 state, OgdenNumbers *reads)
{
  const OgdenSets *sets = automaton->sets;

  if (ogden_item_sets_accepts (automaton, state))
    ogden_bits_add (get_follow (automaton, number), sets->grammar->n_terminals);
  for (guint32 i = automaton->first_goto.items[state]; i < automaton->first_goto.items[state + 1]; i++)
    {
      OgdenSymbol symbol = automaton->gotos.items[i].symbol;

      if (ogden_grammar_is_terminal (sets->grammar, symbol))
        ogden_bits_add (get_follow (automaton, number), symbol);
      else if (sets->slots->nullable[symbol])
        relate (reads, number, automaton->follow_numbers[i]);
    }
}

static guint32
find_reduction (const OgdenItemSets *automaton, guint32 state, guint32 rule)
{
  guint32 i = automaton->first_reduction.items[state];

  while (automaton->reductions.items[i].rule != rule)
    i++;
  return i;
}

/* Follows each rule of B from p′, for the goto (p′, B). Returns the number of symbols. */
static guint
follow_rules (const OgdenItemSets *automaton, guint32 number, const OgdenGoto *step, OgdenNumbers *includes,
              OgdenNumbers *lookback)
{
  const OgdenSlots *slots = automaton->sets->slots;
  guint n_rules, n_symbols = 0;
  const guint32 *rules = ogden_grammar_get_rules_of (slots->grammar, step->symbol, &n_rules);

  for (guint k = 0; k < n_rules; k++)
    {
      guint32 state = step->from;

      if (slots->of_rule[rules[k]] == OGDEN_NONE)
        continue;
      for (const OgdenSlot *slot = &slots->slots[slots->of_rule[rules[k]]]; slot->next != OGDEN_NONE;
           slot++, n_symbols++)
        {
          guint32 next = ogden_item_sets_find_goto (automaton, state, slot->next);

          if (slot[1].nullable && !ogden_grammar_is_terminal (slots->grammar, slot->next))
            relate (includes, automaton->follow_numbers[next], number);
          state = automaton->gotos.items[next].to;
        }
      relate (lookback, find_reduction (automaton, state, rules[k]), number);
    }
  return n_symbols;
}

gboolean
ogden_find_lalr_lookaheads (OgdenItemSets *automaton, OgdenBits *lookaheads, OgdenBudget *budget, GError **error)
{
  guint width = automaton->sets->width, n_follows = 0;
  g_auto (OgdenNumbers) reads = { 0 }, includes = { 0 }, lookback = { 0 };

  automaton->follow_numbers = g_new (guint32, automaton->gotos.length + 1);
  for (guint i = 0; i < automaton->gotos.length; i++)
    automaton->follow_numbers[i] =
        ogden_grammar_is_terminal (automaton->sets->grammar, automaton->gotos.items[i].symbol) ? OGDEN_NONE
                                                                                               : n_follows++;
  if (!ogden_budget_allow (budget, (guint64) n_follows * width, sizeof (OgdenBits), error))
    return FALSE;
  automaton->follows = g_new0 (OgdenBits, (gsize) n_follows * width + 1);
  for (guint i = 0; i < automaton->gotos.length; i++)
    {
      const OgdenGoto *step = &automaton->gotos.items[i];
      guint32 number = automaton->follow_numbers[i];

      if (number == OGDEN_NONE)
        continue;
      read_directly (automaton, number, step->to, &reads);
      if (!ogden_budget_spend (
              budget, 200 + 20 * (guint64) follow_rules (automaton, number, step, &includes, &lookback), error))
        return FALSE;
    }
  if (!ogden_unite_along (automaton->follows, n_follows, width, &reads, budget, error) ||
      !ogden_unite_along (automaton->follows, n_follows, width, &includes, budget, error))
    return FALSE;
  for (guint i = 0; i < lookback.length; i += 2)
    {
      ogden_bits_add_all (lookaheads + (gsize) lookback.items[i] * width, get_follow (automaton, lookback.items[i + 1]),
                          width);
      if (!ogden_budget_spend (budget, width, error))
        return FALSE;
    }
  return TRUE;
}

/* Any item looks back in the same way, over the symbols before its dot. */
void
ogden_add_lalr_lookaheads_of_item (const OgdenItemSets *automaton, guint32 state, guint32 slot, OgdenBits *set)
{
  const OgdenSets *sets = automaton->sets;
  const OgdenSlot *item = &sets->slots->slots[slot];
  g_auto (OgdenNumbers) states = { 0 };

  if (slot < OGDEN_FIRST_OWN_SLOT)
    {
      ogden_bits_add (set, sets->grammar->n_terminals);
      return;
    }
  OGDEN_PUSH (states) = state;
  for (guint back = 0; back < item->dot; back++)
    {
      g_auto (OgdenNumbers) later = states;

      states = (OgdenNumbers){ 0 };
      for (guint i = 0; i < later.length; i++)
        OGDEN_GROUP_FOREACH (step, automaton->arriving, later.items[i])
          OGDEN_PUSH (states) = automaton->gotos.items[*step].from;
      ogden_numbers_make_set (&states);
    }
  for (guint i = 0; i < states.length; i++)
    {
      guint32 step = ogden_item_sets_find_goto (automaton, states.items[i], sets->grammar->rules[item->rule].head);

      ogden_bits_add_all (set, get_follow (automaton, automaton->follow_numbers[step]), sets->width);
    }
}
