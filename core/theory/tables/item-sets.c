/* The canonical collection of LR(0) or LR(1) item sets, by closure and goto. */
#include "theory/tables/item-sets.h"
#include "base/components.h"

/* A set of bits is stored as a tuple of this many numbers for each word. */
#define HALVES (sizeof (OgdenBits) / sizeof (guint32))

static OgdenBits *
get_set (const OgdenItemClosure *closure, guint number)
{
  return closure->lookaheads.items + (gsize) number * closure->sets->width;
}

static guint
number_set (const OgdenItemClosure *closure, guint item)
{
  const OgdenSets *sets = closure->sets;

  if (item < closure->n_kernel)
    return item;
  return closure->n_kernel +
         closure->place[sets->grammar->rules[sets->slots->slots[closure->slots.items[item]].rule].head];
}

const OgdenBits *
ogden_closure_get_lookaheads (const OgdenItemClosure *closure, guint item)
{
  return closure->lookaheads.length > 0 ? get_set (closure, number_set (closure, item)) : NULL;
}

void
ogden_closure_clear (OgdenItemClosure *closure)
{
  g_free (closure->slots.items);
  g_free (closure->heads.items);
  g_free (closure->place);
  g_free (closure->lookaheads.items);
}

static gboolean
has_head (const OgdenItemClosure *closure, OgdenSymbol head)
{
  return closure->place[head] < closure->heads.length && closure->heads.items[closure->place[head]] == head;
}

/* An item A → α·Bβ brings in B → ·γ for each rule of B. */
static void
add_items (OgdenItemClosure *closure)
{
  const OgdenSlots *slots = closure->sets->slots;

  for (guint i = 0; i < closure->slots.length; i++)
    {
      OgdenSymbol head = slots->slots[closure->slots.items[i]].next;
      const guint32 *rules;
      guint n_rules;

      if (!ogden_is_nonterminal (slots->grammar, head) || has_head (closure, head))
        continue;
      closure->place[head] = closure->heads.length;
      OGDEN_PUSH (closure->heads) = head;
      rules = ogden_grammar_get_rules_of (slots->grammar, head, &n_rules);
      for (guint k = 0; k < n_rules; k++)
        if (slots->of_rule[rules[k]] != OGDEN_NONE)
          OGDEN_PUSH (closure->slots) = slots->of_rule[rules[k]];
    }
}

/* With the lookaheads L, the item A → α·Bβ gives those of B the lookaheads FIRST (βL). */
static void
add_lookaheads (OgdenItemClosure *closure)
{
  const OgdenSets *sets = closure->sets;
  g_auto (OgdenNumbers) edges = { 0 };

  for (guint i = 0; i < closure->slots.length; i++)
    {
      const OgdenSlot *slot = &sets->slots->slots[closure->slots.items[i]];
      guint given;

      if (!ogden_is_nonterminal (sets->grammar, slot->next))
        continue;
      given = closure->n_kernel + closure->place[slot->next];
      ogden_sets_add_first_of_rest (sets, closure->slots.items[i] + 1, get_set (closure, given));
      if (slot[1].nullable)
        {
          OGDEN_PUSH (edges) = given;
          OGDEN_PUSH (edges) = number_set (closure, i);
        }
    }
  if (edges.length > 0)
    ogden_unite_along (closure->lookaheads.items, closure->n_kernel + closure->heads.length, sets->width, &edges, NULL,
                       NULL);
}

void
ogden_item_sets_get_core (const OgdenItemSets *automaton, guint32 state, OgdenNumbers *slots)
{
  guint length;
  const guint32 *kernel = ogden_tuples_get (automaton->kernels, state, &length);

  slots->length = 0;
  for (guint i = 0; i < length; i += automaton->canonical ? 2 : 1)
    OGDEN_PUSH (*slots) = kernel[i];
}

gboolean
ogden_item_sets_accepts (const OgdenItemSets *automaton, guint32 state)
{
  return *ogden_tuples_get (automaton->kernels, state, NULL) == OGDEN_ACCEPTING_SLOT;
}

void
ogden_item_sets_close (const OgdenItemSets *automaton, guint32 state, gboolean with_lookaheads,
                       OgdenItemClosure *closure)
{
  const OgdenSets *sets = automaton->sets;
  const guint32 *kernel = ogden_tuples_get (automaton->kernels, state, NULL);

  if (closure->place == NULL)
    closure->place = g_new0 (guint32, sets->grammar->n_symbols);
  closure->sets = sets;
  closure->heads.length = closure->lookaheads.length = 0;
  ogden_item_sets_get_core (automaton, state, &closure->slots);
  closure->n_kernel = closure->slots.length;
  add_items (closure);
  if (!with_lookaheads || (!automaton->canonical && automaton->follows == NULL))
    return;
  for (gsize i = 0; i < (gsize) (closure->n_kernel + closure->heads.length) * sets->width; i++)
    OGDEN_PUSH (closure->lookaheads) = 0;
  for (guint i = 0; i < closure->n_kernel; i++)
    if (automaton->canonical)
      memcpy (get_set (closure, i), ogden_tuples_get (automaton->lookahead_sets, kernel[2 * i + 1], NULL),
              sets->width * sizeof (OgdenBits));
    else
      ogden_add_lalr_lookaheads_of_item (automaton, state, kernel[i], get_set (closure, i));
  add_lookaheads (closure);
}

/* The state that is being worked on. */
typedef struct
{
  OgdenItemSets *automaton;
  OgdenItemClosure closure;
  OgdenNumbers set_numbers; /* for canonical LR(1): those of the closure's sets of lookaheads */
  OgdenNumbers symbols;     /* that stand after a dot, in the order in which they first do */
  OgdenNumbers *items;      /* for each symbol, the items that have it after the dot */
  guint32 *targets;         /* for each of those symbols */
  OgdenBits *has_symbol;
  OgdenNumbers complete; /* the items with the dot at the end */
  OgdenNumbers kernel;
} Builder;

static guint32
get_set_number (const Builder *b, guint item)
{
  g_assert (!b->automaton->canonical || b->set_numbers.items != NULL);
  return b->automaton->canonical ? b->set_numbers.items[number_set (&b->closure, item)] : 0;
}

/* Sorts items by their slots. The lists are short, and nearly in order. */
static void
sort_items (const OgdenItemClosure *closure, OgdenNumbers *items)
{
  for (guint i = 1; i < items->length; i++)
    for (guint k = i; k > 0 && closure->slots.items[items->items[k - 1]] > closure->slots.items[items->items[k]]; k--)
      {
        guint32 item = items->items[k];

        items->items[k] = items->items[k - 1];
        items->items[k - 1] = item;
      }
}

static void
group_items (Builder *b)
{
  const OgdenSets *sets = b->automaton->sets;

  b->symbols.length = b->complete.length = 0;
  for (guint i = 0; i < b->closure.slots.length; i++)
    {
      OgdenSymbol next = sets->slots->slots[b->closure.slots.items[i]].next;

      if (next == OGDEN_NONE)
        OGDEN_PUSH (b->complete) = i;
      else if (next != sets->grammar->n_symbols)
        {
          if (ogden_bits_add (b->has_symbol, next))
            OGDEN_PUSH (b->symbols) = next;
          OGDEN_PUSH (b->items[next]) = i;
        }
    }
}

/* goto: the state whose kernel has these items with the dot moved on. */
static guint32
move_dots (Builder *b, OgdenNumbers *items)
{
  sort_items (&b->closure, items);
  b->kernel.length = 0;
  for (guint i = 0; i < items->length; i++)
    {
      OGDEN_PUSH (b->kernel) = b->closure.slots.items[items->items[i]] + 1;
      if (b->automaton->canonical)
        OGDEN_PUSH (b->kernel) = get_set_number (b, items->items[i]);
    }
  items->length = 0;
  return ogden_tuples_add (b->automaton->kernels, b->kernel.items, b->kernel.length);
}

static guint32
number_lookaheads (OgdenItemSets *automaton, const OgdenBits *set, OgdenNumbers *scratch)
{
  guint length = HALVES * automaton->sets->width;

  for (scratch->length = 0; scratch->length < length;)
    OGDEN_PUSH (*scratch) = 0;
  g_assert (scratch->items != NULL);
  memcpy (scratch->items, set, length * sizeof (guint32));
  return ogden_tuples_add (automaton->lookahead_sets, scratch->items, length);
}

static void
build_state (Builder *b, guint32 state)
{
  OgdenItemSets *automaton = b->automaton;
  const OgdenSets *sets = automaton->sets;

  ogden_item_sets_close (automaton, state, TRUE, &b->closure);
  b->set_numbers.length = 0;
  for (guint i = 0; automaton->canonical && i < b->closure.n_kernel + b->closure.heads.length; i++)
    OGDEN_PUSH (b->set_numbers) = number_lookaheads (automaton, get_set (&b->closure, i), &b->kernel);
  group_items (b);
  for (guint i = 0; i < b->symbols.length; i++)
    b->targets[b->symbols.items[i]] = move_dots (b, &b->items[b->symbols.items[i]]);
  OGDEN_BITS_FOREACH (symbol, b->has_symbol, ogden_bits_width (sets->grammar->n_symbols))
    {
      OGDEN_PUSH (automaton->gotos) = (OgdenGoto){ symbol, b->targets[symbol], state };
      ogden_bits_remove (b->has_symbol, symbol);
    }
  sort_items (&b->closure, &b->complete);
  for (guint i = 0; i < b->complete.length; i++)
    OGDEN_PUSH (automaton->reductions) =
        (OgdenReduction){ sets->slots->slots[b->closure.slots.items[b->complete.items[i]]].rule,
                          get_set_number (b, b->complete.items[i]) };
  OGDEN_PUSH (automaton->first_goto) = automaton->gotos.length;
  OGDEN_PUSH (automaton->first_reduction) = automaton->reductions.length;
}

static gboolean
build_states (Builder *b, OgdenBudget *budget, GError **error)
{
  OgdenItemSets *automaton = b->automaton;
  const OgdenSets *sets = automaton->sets;
  g_autofree OgdenBits *end = g_new0 (OgdenBits, sets->width);

  ogden_bits_add (end, sets->grammar->n_terminals);
  ogden_tuples_add (automaton->kernels, (const guint32[]){ 0, number_lookaheads (automaton, end, &b->kernel) },
                    automaton->canonical ? 2 : 1);
  OGDEN_PUSH (automaton->first_goto) = 0;
  OGDEN_PUSH (automaton->first_reduction) = 0;
  for (; automaton->n_states < ogden_tuples_get_size (automaton->kernels); automaton->n_states++)
    {
      build_state (b, automaton->n_states);
      if (!ogden_budget_spend (budget, 100 + 20 * (guint64) b->closure.slots.length + b->closure.lookaheads.length,
                               error))
        return FALSE;
    }
  automaton->arriving = OGDEN_GROUP_BY (automaton->gotos.items, to, automaton->gotos.length, automaton->n_states);
  return TRUE;
}

OgdenItemSets *
ogden_item_sets_new (const OgdenSets *sets, gboolean canonical, OgdenBudget *budget, GError **error)
{
  guint n_symbols = sets->grammar->n_symbols;
  g_autoptr (OgdenItemSets) automaton = g_new0 (OgdenItemSets, 1);
  g_autofree OgdenNumbers *items = g_new0 (OgdenNumbers, n_symbols);
  g_autofree guint32 *targets = g_new0 (guint32, n_symbols);
  g_autofree OgdenBits *has_symbol = ogden_bits_new (n_symbols);
  Builder b = { automaton, .items = items, .targets = targets, .has_symbol = has_symbol };
  gboolean built;

  *automaton = (OgdenItemSets){ sets, canonical, 0, ogden_tuples_new (), ogden_tuples_new () };
  built = build_states (&b, budget, error);
  for (OgdenSymbol s = 0; s < n_symbols; s++)
    g_free (items[s].items);
  ogden_closure_clear (&b.closure);
  g_free (b.set_numbers.items);
  g_free (b.symbols.items);
  g_free (b.complete.items);
  g_free (b.kernel.items);
  return built ? g_steal_pointer (&automaton) : NULL;
}

void
ogden_item_sets_free (OgdenItemSets *automaton)
{
  ogden_tuples_free (automaton->kernels);
  ogden_tuples_free (automaton->lookahead_sets);
  g_free (automaton->gotos.items);
  g_free (automaton->first_goto.items);
  g_free (automaton->reductions.items);
  g_free (automaton->first_reduction.items);
  ogden_groups_clear (&automaton->arriving);
  g_free (automaton->follows);
  g_free (automaton->follow_numbers);
  g_free (automaton);
}

guint32
ogden_item_sets_find_goto (const OgdenItemSets *automaton, guint32 state, OgdenSymbol symbol)
{
  guint32 low = automaton->first_goto.items[state], end = automaton->first_goto.items[state + 1];

  for (guint32 high = end; low < high;)
    if (automaton->gotos.items[low + (high - low) / 2].symbol < symbol)
      low += (high - low) / 2 + 1;
    else
      high = low + (high - low) / 2;
  return low < end && automaton->gotos.items[low].symbol == symbol ? low : OGDEN_NONE;
}
