/* Builds LR(1) states on demand. Equal sets of lookaheads, and equal kernels, get one number. */
#include "theory/parsing/lr.h"

#include <stdlib.h>
#include <string.h>

#include "theory/grammar/sets.h"

typedef OGDEN_VECTOR (OgdenLrItem) Items;

static gboolean
is_nonterminal (const OgdenGrammar *grammar, OgdenSymbol symbol)
{
  return symbol >= grammar->n_terminals && symbol < grammar->n_symbols;
}

static OgdenBits *
first_of (const OgdenLr *lr, guint32 slot)
{
  return lr->first_of_slot + slot * lr->width;
}

static guint32
number_set (OgdenLr *lr, const OgdenBits *set)
{
  g_autofree guint32 *halves = g_memdup2 (set, lr->width * sizeof *set);
  guint32 number = ogden_tuples_add (lr->set_numbers, halves, lr->width * 2);

  if (number == lr->sets->len)
    g_ptr_array_add (lr->sets, g_memdup2 (set, lr->width * sizeof *set));
  lr->work += lr->width + 20;
  return number;
}

/* FIRST of what follows each dot: the terminals that its words can start with. A rule is looked at again whenever
 * the set of one of its symbols grows. */
static gboolean
find_first_sets (OgdenLr *lr, OgdenBudget *budget, GError **error)
{
  const OgdenGrammar *grammar = lr->slots->grammar;
  g_auto (OgdenOccurrences) uses = ogden_grammar_find_occurrences (grammar);
  g_autofree OgdenBits *of_symbol = g_new0 (OgdenBits, (grammar->n_symbols - grammar->n_terminals) * lr->width);
  g_autofree OgdenBits *queued = ogden_bits_new (grammar->n_rules);
  g_auto (OgdenNumbers) queue = { 0 };

  for (guint r = 0; r < grammar->n_rules; r++)
    if (ogden_bits_add (queued, r))
      OGDEN_PUSH (queue) = r;
  while (queue.length > 0)
    {
      guint32 r = queue.items[--queue.length], first = lr->slots->of_rule[r];
      const OgdenRule *rule = &grammar->rules[r];

      ogden_bits_remove (queued, r);
      if (first == OGDEN_NONE)
        continue;
      if (!ogden_budget_spend (budget, (rule->n_right + 1) * lr->width, error))
        return FALSE;
      for (guint dot = rule->n_right; dot-- > 0;)
        {
          OgdenSymbol symbol = rule->right[dot];

          if (ogden_grammar_is_terminal (grammar, symbol))
            ogden_bits_add (first_of (lr, first + dot), symbol);
          else
            ogden_bits_add_all (first_of (lr, first + dot), of_symbol + (symbol - grammar->n_terminals) * lr->width,
                                lr->width);
          if (lr->slots->nullable[symbol])
            ogden_bits_add_all (first_of (lr, first + dot), first_of (lr, first + dot + 1), lr->width);
        }
      if (ogden_bits_add_all (of_symbol + (rule->head - grammar->n_terminals) * lr->width, first_of (lr, first),
                              lr->width))
        for (guint32 i = uses.starts[rule->head]; i < uses.starts[rule->head + 1]; i++)
          if (ogden_bits_add (queued, uses.rules[i]))
            OGDEN_PUSH (queue) = uses.rules[i];
    }
  ogden_bits_add (first_of (lr, 1), grammar->n_terminals);
  ogden_bits_add_all (first_of (lr, 0), of_symbol + (grammar->start - grammar->n_terminals) * lr->width, lr->width);
  if (lr->slots->nullable[grammar->start])
    ogden_bits_add (first_of (lr, 0), grammar->n_terminals);
  return TRUE;
}

static int
compare_items (const void *a, const void *b)
{
  return (int) ((const OgdenLrItem *) a)->slot - (int) ((const OgdenLrItem *) b)->slot;
}

/* The state with this kernel, in which a slot may stand several times. Frees the items. */
static guint32
number_state (OgdenLr *lr, Items *items, gboolean merged)
{
  g_autofree OgdenLrItem *kernel = items->items;
  g_autofree OgdenBits *set = g_new0 (OgdenBits, lr->width);
  g_auto (OgdenNumbers) key = { 0 };
  guint n = 0;
  guint32 number;

  g_assert (kernel != NULL);
  qsort (kernel, items->length, sizeof *kernel, compare_items);
  for (guint i = 0; i < items->length; i++)
    if (n == 0 || kernel[n - 1].slot != kernel[i].slot)
      kernel[n++] = kernel[i];
    else if (kernel[n - 1].lookaheads != kernel[i].lookaheads)
      {
        memcpy (set, lr->sets->pdata[kernel[i].lookaheads], lr->width * sizeof *set);
        ogden_bits_add_all (set, lr->sets->pdata[kernel[n - 1].lookaheads], lr->width);
        kernel[n - 1].lookaheads = number_set (lr, set);
      }
  OGDEN_PUSH (key) = merged;
  for (guint i = 0; i < n; i++)
    {
      OGDEN_PUSH (key) = kernel[i].slot;
      OGDEN_PUSH (key) = kernel[i].lookaheads;
    }
  lr->work += (guint64) items->length * 20;
  number = ogden_tuples_add (lr->kernels, key.items, key.length);
  if (number < lr->states.length)
    return number;

  memset (set, 0, lr->width * sizeof *set);
  for (guint i = 0; i < n; i++)
    ogden_bits_add_all (set, first_of (lr, kernel[i].slot), lr->width);
  OGDEN_PUSH (lr->states) = (OgdenLrState){ .row = g_new0 (guint32, lr->slots->grammar->n_symbols + 1),
                                            .kernel = g_memdup2 (kernel, n * sizeof *kernel),
                                            .n_kernel = n,
                                            .first = number_set (lr, set),
                                            .merged = merged };
  lr->work += lr->slots->grammar->n_symbols / 8;
  return number;
}

enum
{
  UNSEEN,
  WAITING,
  DONE
};

typedef struct
{
  gboolean skips;
  OgdenNumbers found;   /* the predicted nonterminals */
  OgdenNumbers waiting; /* those whose lookaheads grew */
} Closure;

static OgdenBits *
lookaheads_of (const OgdenLr *lr, OgdenSymbol nonterminal)
{
  return lr->predicted + (nonterminal - lr->slots->grammar->n_terminals) * lr->width;
}

/* The item A → α·Bβ with lookaheads L predicts B with FIRST(βL). */
static void
predict (OgdenLr *lr, Closure *closure, guint32 slot, const OgdenBits *lookaheads)
{
  for (; is_nonterminal (lr->slots->grammar, lr->slots->slots[slot].next); slot++)
    {
      OgdenSymbol next = lr->slots->slots[slot].next;
      gboolean grew = ogden_bits_add_all (lookaheads_of (lr, next), first_of (lr, slot + 1), lr->width);

      if (lr->slots->slots[slot + 1].nullable)
        grew |= ogden_bits_add_all (lookaheads_of (lr, next), lookaheads, lr->width);
      if (grew && lr->listed[next] == UNSEEN)
        OGDEN_PUSH (closure->found) = next;
      if (grew && lr->listed[next] != WAITING)
        {
          OGDEN_PUSH (closure->waiting) = next;
          lr->listed[next] = WAITING;
        }
      lr->work += lr->width + 2;
      if (!closure->skips || !lr->slots->nullable[next])
        break;
    }
}

static void
add_item (const OgdenLr *lr, OgdenLrState *state, Items *items, OgdenLrItem item)
{
  for (;; item.slot++)
    {
      OgdenSymbol next = lr->slots->slots[item.slot].next;

      OGDEN_PUSH (*items) = item;
      ogden_bits_add (state->slots, item.slot);
      if (!state->merged || next == OGDEN_NONE || !lr->slots->nullable[next])
        return;
    }
}

static const OgdenLrState *
close_state (OgdenLr *lr, guint32 number)
{
  OgdenLrState *state = &lr->states.items[number];
  const guint32 *of_rule = lr->slots->of_rule;
  Closure closure = { .skips = state->merged };
  Items items = { 0 };
  const guint32 *rules;
  guint n_rules;

  if (state->items != NULL)
    return state;
  state->slots = ogden_bits_new (lr->slots->n_slots);
  for (guint i = 0; i < state->n_kernel; i++)
    {
      predict (lr, &closure, state->kernel[i].slot, lr->sets->pdata[state->kernel[i].lookaheads]);
      add_item (lr, state, &items, state->kernel[i]);
    }
  for (guint next = 0; next < closure.waiting.length; next++)
    {
      OgdenSymbol head = closure.waiting.items[next];

      lr->listed[head] = DONE;
      rules = ogden_grammar_get_rules_of (lr->slots->grammar, head, &n_rules);
      for (guint r = 0; r < n_rules; r++)
        if (of_rule[rules[r]] != OGDEN_NONE)
          predict (lr, &closure, of_rule[rules[r]], lookaheads_of (lr, head));
    }
  for (guint i = 0; i < closure.found.length; i++)
    {
      OgdenSymbol head = closure.found.items[i];
      guint32 lookaheads = number_set (lr, lookaheads_of (lr, head));

      rules = ogden_grammar_get_rules_of (lr->slots->grammar, head, &n_rules);
      for (guint r = 0; r < n_rules; r++)
        if (of_rule[rules[r]] != OGDEN_NONE)
          add_item (lr, state, &items, (OgdenLrItem){ of_rule[rules[r]], lookaheads });
      memset (lookaheads_of (lr, head), 0, lr->width * sizeof (OgdenBits));
      lr->listed[head] = UNSEEN;
    }
  ogden_numbers_clear (&closure.found);
  ogden_numbers_clear (&closure.waiting);
  state->items = items.items;
  state->n_items = items.length;
  return state;
}

static guint32
move_dot (OgdenLr *lr, guint32 from, OgdenSymbol symbol)
{
  const OgdenLrState *state = close_state (lr, from);
  Items kernel = { 0 };

  for (guint i = 0; i < state->n_items; i++)
    if (lr->slots->slots[state->items[i].slot].next == symbol)
      OGDEN_PUSH (kernel) = (OgdenLrItem){ state->items[i].slot + 1, state->items[i].lookaheads };
  lr->work += state->n_items;
  return number_state (lr, &kernel, FALSE);
}

guint32
ogden_lr_build_goto (OgdenLr *lr, guint32 state, OgdenSymbol symbol)
{
  guint32 next = move_dot (lr, state, symbol);

  return lr->states.items[state].row[symbol] = next;
}

guint32
ogden_lr_build_action (OgdenLr *lr, guint32 state, OgdenSymbol terminal)
{
  const OgdenLrState *closed = close_state (lr, state);
  guint32 action = OGDEN_ACTION_REJECT;
  gboolean shifts = FALSE;
  guint n_reductions = 0;

  for (guint i = 0; i < closed->n_items; i++)
    {
      const OgdenSlot *slot = &lr->slots->slots[closed->items[i].slot];

      shifts |= slot->next == terminal;
      if (slot->next == OGDEN_NONE && ogden_lr_set_has (lr, closed->items[i].lookaheads, terminal))
        {
          action = slot->rule * 4 + OGDEN_ACTION_REDUCE;
          n_reductions++;
        }
    }
  lr->work += closed->n_items;
  if (n_reductions + shifts > 1)
    action = OGDEN_ACTION_CONFLICT;
  else if (shifts)
    action = move_dot (lr, state, terminal) * 4 + OGDEN_ACTION_SHIFT;
  return lr->states.items[state].row[terminal] = action;
}

guint32
ogden_lr_merge (OgdenLr *lr, const guint32 *states, guint n_states)
{
  guint32 number = ogden_tuples_add (lr->unions, states, n_states);
  Items kernel = { 0 };

  if (number < lr->union_states.length)
    return lr->union_states.items[number];
  for (guint i = 0; i < n_states; i++)
    for (guint k = 0; k < lr->states.items[states[i]].n_kernel; k++)
      OGDEN_PUSH (kernel) = lr->states.items[states[i]].kernel[k];
  number = number_state (lr, &kernel, TRUE);
  OGDEN_PUSH (lr->union_states) = number;
  return number;
}

OgdenBits *
ogden_lr_find_expected (const OgdenLr *lr, guint32 state)
{
  const OgdenLrState *self = &lr->states.items[state];
  OgdenBits *expected = g_memdup2 (lr->sets->pdata[self->first], lr->width * sizeof *expected);

  for (guint i = 0; i < self->n_kernel; i++)
    if (lr->slots->slots[self->kernel[i].slot].nullable)
      ogden_bits_add_all (expected, lr->sets->pdata[self->kernel[i].lookaheads], lr->width);
  return expected;
}

OgdenLr *
ogden_lr_new (const OgdenGrammar *grammar, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenLr) lr = g_new0 (OgdenLr, 1);
  Items kernel = { 0 };

  lr->slots = ogden_slots_new (grammar);
  lr->width = ogden_bits_width (grammar->n_terminals + 1);
  lr->kernels = ogden_tuples_new ();
  lr->set_numbers = ogden_tuples_new ();
  lr->unions = ogden_tuples_new ();
  lr->sets = g_ptr_array_new_with_free_func (g_free);
  if (!ogden_budget_allow (budget, (guint64) lr->slots->n_slots + 2 * (guint64) grammar->n_symbols,
                           lr->width * sizeof (OgdenBits), error))
    return NULL;
  lr->first_of_slot = g_new0 (OgdenBits, lr->slots->n_slots * lr->width);
  lr->predicted = g_new0 (OgdenBits, (grammar->n_symbols - grammar->n_terminals) * lr->width);
  lr->listed = g_new0 (guint8, grammar->n_symbols);
  if (!find_first_sets (lr, budget, error))
    return NULL;
  OGDEN_PUSH (kernel) = (OgdenLrItem){ 0, number_set (lr, first_of (lr, 2)) };
  number_state (lr, &kernel, FALSE);
  return g_steal_pointer (&lr);
}

void
ogden_lr_free (OgdenLr *lr)
{
  if (lr == NULL)
    return;
  for (guint i = 0; i < lr->states.length; i++)
    {
      g_free (lr->states.items[i].row);
      g_free (lr->states.items[i].kernel);
      g_free (lr->states.items[i].items);
      g_free (lr->states.items[i].slots);
    }
  g_free (lr->states.items);
  ogden_slots_free (lr->slots);
  g_free (lr->first_of_slot);
  ogden_tuples_free (lr->kernels);
  ogden_tuples_free (lr->set_numbers);
  ogden_tuples_free (lr->unions);
  ogden_numbers_clear (&lr->union_states);
  g_ptr_array_unref (lr->sets);
  g_free (lr->predicted);
  g_free (lr->listed);
  g_free (lr);
}
