/* The definitions of FIRST and FOLLOW are inclusions between sets. For a rule A → αXβ:
 *
 *   FIRST (X) ⊆ FIRST (A)     if α is nullable
 *   FIRST (Y) ⊆ FOLLOW (X)    if β is γYδ, and γ is nullable
 *   FOLLOW (A) ⊆ FOLLOW (X)   if β is nullable
 *
 * The added rule S′ → S ⊣ puts the end marker into FOLLOW (S). */
#include "theory/tables/first-follow.h"

#include "base/components.h"

static void
include (OgdenSets *sets, guint32 from, guint32 to, guint32 slot, guint32 owner)
{
  OGDEN_PUSH (sets->inclusions) = (OgdenInclusion){ from, to, slot, owner };
}

static void
include_in_follow (OgdenSets *sets, guint32 owner)
{
  const OgdenSlot *slots = sets->slots->slots;
  guint32 follow = ogden_sets_number_follow (sets, slots[owner].next), i = owner + 1;

  for (; slots[i].next != OGDEN_NONE; i++)
    {
      include (sets, slots[i].next, follow, i, owner);
      if (!sets->slots->nullable[slots[i].next])
        return;
    }
  include (sets, ogden_sets_number_follow (sets, sets->grammar->rules[slots[i].rule].head), follow, i, owner);
}

static gboolean
list_inclusions (OgdenSets *sets, OgdenBudget *budget, GError **error)
{
  const OgdenSlot *slots = sets->slots->slots;
  gboolean at_front = FALSE;

  for (guint32 i = 0; i < sets->slots->n_slots; i++)
    {
      guint before = sets->inclusions.length;

      at_front =
          i >= OGDEN_FIRST_OWN_SLOT && (slots[i].dot == 0 || (at_front && sets->slots->nullable[slots[i - 1].next]));
      if (at_front && slots[i].next != OGDEN_NONE)
        include (sets, slots[i].next, sets->grammar->rules[slots[i].rule].head, i, OGDEN_NONE);
      if (ogden_is_nonterminal (sets->grammar, slots[i].next))
        include_in_follow (sets, i);
      if (!ogden_budget_spend (budget, 10 * (guint64) (1 + sets->inclusions.length - before), error))
        return FALSE;
    }
  return TRUE;
}

static OgdenBits *
get_set (const OgdenSets *sets, guint32 number)
{
  return sets->bits + (gsize) (number - sets->grammar->n_terminals) * sets->width;
}

static gboolean
solve (OgdenSets *sets, OgdenBudget *budget, GError **error)
{
  guint n_terminals = sets->grammar->n_terminals, n_stored = sets->n_sets - n_terminals;
  g_auto (OgdenNumbers) edges = { 0 };

  if (!ogden_budget_allow (budget, (guint64) n_stored * sets->width, sizeof (OgdenBits), error))
    return FALSE;
  sets->bits = g_new0 (OgdenBits, (gsize) n_stored * sets->width);
  ogden_bits_add (get_set (sets, sets->grammar->n_symbols), n_terminals);
  for (guint i = 0; i < sets->inclusions.length; i++)
    {
      const OgdenInclusion *inclusion = &sets->inclusions.items[i];

      if (inclusion->from < n_terminals)
        ogden_bits_add (get_set (sets, inclusion->to), inclusion->from);
      else
        {
          OGDEN_PUSH (edges) = inclusion->to - n_terminals;
          OGDEN_PUSH (edges) = inclusion->from - n_terminals;
        }
    }
  return ogden_unite_along (sets->bits, n_stored, sets->width, &edges, budget, error);
}

OgdenSets *
ogden_sets_new (const OgdenGrammar *grammar, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenSets) sets = g_atomic_rc_box_new0 (OgdenSets);

  sets->slots = ogden_slots_new (grammar);
  sets->grammar = grammar;
  sets->width = ogden_bits_width (grammar->n_terminals + 1);
  sets->n_sets = ogden_sets_number_follow (sets, grammar->n_symbols);
  if (!list_inclusions (sets, budget, error) || !solve (sets, budget, error))
    return NULL;
  sets->by_source = OGDEN_GROUP_BY (sets->inclusions.items, from, sets->inclusions.length, sets->n_sets);
  sets->by_next = OGDEN_GROUP_BY (sets->slots->slots, next, sets->slots->n_slots, grammar->n_symbols + 1);
  return g_steal_pointer (&sets);
}

OgdenSets *
ogden_sets_ref (const OgdenSets *sets)
{
  return g_atomic_rc_box_acquire ((gpointer) sets);
}

static void
sets_clear (gpointer data)
{
  OgdenSets *sets = data;

  ogden_slots_free (sets->slots);
  g_free (sets->bits);
  g_free (sets->inclusions.items);
  ogden_groups_clear (&sets->by_source);
  ogden_groups_clear (&sets->by_next);
}

void
ogden_sets_unref (OgdenSets *sets)
{
  g_atomic_rc_box_release_full (sets, sets_clear);
}

const OgdenBits *
ogden_sets_get_first (const OgdenSets *sets, OgdenSymbol nonterminal)
{
  return get_set (sets, nonterminal);
}

const OgdenBits *
ogden_sets_get_follow (const OgdenSets *sets, OgdenSymbol nonterminal)
{
  return get_set (sets, ogden_sets_number_follow (sets, nonterminal));
}

gboolean
ogden_sets_starts_with (const OgdenSets *sets, OgdenSymbol symbol, guint32 lookahead)
{
  return symbol < sets->grammar->n_terminals ? symbol == lookahead : ogden_bits_has (get_set (sets, symbol), lookahead);
}

gboolean
ogden_sets_rest_starts_with (const OgdenSets *sets, guint32 slot, guint32 lookahead)
{
  for (const OgdenSlot *s = &sets->slots->slots[slot]; s->next != OGDEN_NONE; s++)
    {
      if (ogden_sets_starts_with (sets, s->next, lookahead))
        return TRUE;
      if (!sets->slots->nullable[s->next])
        break;
    }
  return FALSE;
}

void
ogden_sets_add_first_of_rest (const OgdenSets *sets, guint32 slot, OgdenBits *set)
{
  for (const OgdenSlot *s = &sets->slots->slots[slot]; s->next != OGDEN_NONE; s++)
    {
      if (s->next < sets->grammar->n_terminals)
        ogden_bits_add (set, s->next);
      else
        ogden_bits_add_all (set, get_set (sets, s->next), sets->width);
      if (!sets->slots->nullable[s->next])
        break;
    }
}

/* Passes the lookahead on from the sets in @queue, breadth first, to the FIRST sets or to the FOLLOW sets. */
static void
spread (const OgdenSets *sets, OgdenNumbers *queue, gboolean to_follow, OgdenReason *reasons)
{
  guint32 last_first = sets->grammar->n_symbols;

  for (guint i = 0; i < queue->length; i++)
    {
      guint32 from = queue->items[i], round = to_follow && from <= last_first ? 1 : reasons[from].round + 1;

      OGDEN_GROUP_FOREACH (inclusion, sets->by_source, from)
        {
          guint32 to = sets->inclusions.items[*inclusion].to;

          if ((to > last_first) == to_follow && reasons[to].round == OGDEN_NONE)
            {
              reasons[to] = (OgdenReason){ round, *inclusion };
              OGDEN_PUSH (*queue) = to;
            }
        }
    }
}

OgdenReason *
ogden_sets_trace (const OgdenSets *sets, guint32 lookahead)
{
  OgdenReason *reasons = g_new (OgdenReason, sets->n_sets);
  OgdenSymbol symbol = ogden_lookahead_to_symbol (sets->grammar, lookahead);
  g_auto (OgdenNumbers) queue = { 0 };

  memset (reasons, 0xFF, sets->n_sets * sizeof *reasons);
  reasons[symbol].round = 0;
  OGDEN_PUSH (queue) = symbol;
  spread (sets, &queue, FALSE, reasons);
  spread (sets, &queue, TRUE, reasons);
  return reasons;
}
