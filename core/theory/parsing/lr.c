/* Builds LR(1) states on demand. Equal sets of lookaheads, and equal kernels, get one number. */
#include "theory/parsing/lr.h"

#include <stdlib.h>
#include <string.h>

#include "base/components.h"

#define MAX_ENTRIES_IN_ROWS (1 << 22)
#define MAX_UNSORTED_ITEMS 256

typedef OGDEN_VECTOR (OgdenLrItem) Items;

static gboolean
is_nonterminal (const OgdenGrammar *grammar, OgdenSymbol symbol)
{
  return symbol >= grammar->n_terminals && symbol < grammar->n_symbols;
}

static OgdenBits *
first_of (const OgdenLr *lr, OgdenSymbol nonterminal)
{
  return lr->first + (nonterminal - lr->slots->grammar->n_terminals) * lr->width;
}

/* Adds the terminals that the words of what follows the dot can start with. TRUE if @set grew. */
static gboolean
add_first_of_rest (const OgdenLr *lr, guint32 slot, OgdenBits *set)
{
  const OgdenGrammar *grammar = lr->slots->grammar;
  gboolean grew = FALSE;

  for (const OgdenSlot *s = &lr->slots->slots[slot]; s->next != OGDEN_NONE; s++)
    {
      grew |= is_nonterminal (grammar, s->next) ? ogden_bits_add_all (set, first_of (lr, s->next), lr->width)
                                                : ogden_bits_add (set, MIN (s->next, grammar->n_terminals));
      if (!lr->slots->nullable[s->next])
        break;
    }
  return grew;
}

static guint32
number_set (OgdenLr *lr, const OgdenBits *set)
{
  guint32 number = ogden_tuples_add (lr->set_numbers, memcpy (lr->halves, set, lr->width * sizeof *set), lr->width * 2);

  if (number == lr->sets->len)
    g_ptr_array_add (lr->sets, g_memdup2 (set, lr->width * sizeof *set));
  lr->work += lr->width + 20;
  return number;
}

static gboolean
find_first_sets (OgdenLr *lr, OgdenBudget *budget, GError **error)
{
  const OgdenGrammar *grammar = lr->slots->grammar;
  g_auto (OgdenNumbers) edges = { 0 };

  for (guint r = 0; r < grammar->n_rules; r++)
    {
      const OgdenRule *rule = &grammar->rules[r];

      for (guint i = 0; i < rule->n_right && lr->slots->of_rule[r] != OGDEN_NONE &&
                        (i == 0 || lr->slots->nullable[rule->right[i - 1]]);
           i++)
        if (ogden_grammar_is_terminal (grammar, rule->right[i]))
          ogden_bits_add (first_of (lr, rule->head), rule->right[i]);
        else
          {
            OGDEN_PUSH (edges) = rule->head - grammar->n_terminals;
            OGDEN_PUSH (edges) = rule->right[i] - grammar->n_terminals;
          }
    }
  return ogden_unite_along (lr->first, grammar->n_symbols - grammar->n_terminals, lr->width, &edges, budget, error);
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
  gboolean has_row = (guint64) lr->states.length * lr->slots->grammar->n_symbols < MAX_ENTRIES_IN_ROWS;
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
    add_first_of_rest (lr, kernel[i].slot, set);
  OGDEN_PUSH (lr->states) =
      (OgdenLrState){ .row = has_row ? g_new0 (guint32, lr->slots->grammar->n_symbols + 1) : lr->no_row,
                      .kernel = g_memdup2 (kernel, n * sizeof *kernel),
                      .n_kernel = n,
                      .first = number_set (lr, set),
                      .merged = merged };
  lr->work += has_row ? lr->slots->grammar->n_symbols / 8 : 0;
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
      gboolean grew = add_first_of_rest (lr, slot + 1, lookaheads_of (lr, next));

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

      if (!state->merged || next == OGDEN_NONE || !lr->slots->nullable[next])
        return;
    }
}

static int
compare_next (gconstpointer a, gconstpointer b, gpointer data)
{
  const OgdenSlot *slots = data;
  OgdenSymbol x = slots[((const OgdenLrItem *) a)->slot].next, y = slots[((const OgdenLrItem *) b)->slot].next;

  return (x > y) - (x < y);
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
  if (items.length > MAX_UNSORTED_ITEMS)
    g_qsort_with_data (items.items, (int) items.length, sizeof *items.items, compare_next, lr->slots->slots);
  lr->work += 10 * (guint64) items.length;
  state->items = items.items;
  state->n_items = items.length;
  return state;
}

const OgdenBits *
ogden_lr_build_slots (OgdenLr *lr, guint32 state)
{
  const OgdenLrState *closed = close_state (lr, state);
  OgdenBits *slots = lr->states.items[state].slots = ogden_bits_new (lr->slots->n_slots);

  for (guint i = 0; i < closed->n_items; i++)
    ogden_bits_add (slots, closed->items[i].slot);
  return slots;
}

/* The next item of a closed state, from *@i on, with @symbol after its dot. A large closure is sorted by that symbol.
 */
static const OgdenLrItem *
find_item (OgdenLr *lr, const OgdenLrState *state, OgdenSymbol symbol, guint *i)
{
  const OgdenSlot *slots = lr->slots->slots;
  guint end = state->n_items;

  if (end > MAX_UNSORTED_ITEMS)
    {
      while (*i < end && slots[state->items[*i].slot].next < symbol)
        if (slots[state->items[(*i + end) / 2].slot].next < symbol)
          *i = (*i + end) / 2 + 1;
        else
          end = (*i + end) / 2;
      end = MIN (*i + 1, state->n_items);
    }
  while (*i < end && slots[state->items[*i].slot].next != symbol)
    ++*i;
  lr->work += 10;
  return *i < end ? &state->items[(*i)++] : NULL;
}

static guint32
move_dot (OgdenLr *lr, guint32 from, OgdenSymbol symbol)
{
  const OgdenLrState *state = close_state (lr, from);
  Items kernel = { 0 };
  guint i = 0;

  for (const OgdenLrItem *item; (item = find_item (lr, state, symbol, &i)) != NULL;)
    OGDEN_PUSH (kernel) = (OgdenLrItem){ item->slot + 1, item->lookaheads };
  return number_state (lr, &kernel, FALSE);
}

static guint32
find_action (OgdenLr *lr, guint32 state, OgdenSymbol terminal)
{
  const OgdenLrState *closed = close_state (lr, state);
  guint32 action = OGDEN_ACTION_REJECT;
  guint i = 0, n_reductions = 0;
  gboolean shifts = find_item (lr, closed, terminal, &(guint){ 0 }) != NULL;

  for (const OgdenLrItem *item; (item = find_item (lr, closed, OGDEN_NONE, &i)) != NULL;)
    if (ogden_lr_set_has (lr, item->lookaheads, terminal))
      {
        action = lr->slots->slots[item->slot].rule * 4 + OGDEN_ACTION_REDUCE;
        n_reductions++;
      }
  if (n_reductions + shifts > 1)
    return OGDEN_ACTION_CONFLICT;
  return shifts ? move_dot (lr, state, terminal) * 4 + OGDEN_ACTION_SHIFT : action;
}

/* Works an entry out once, and keeps it in the state's row or else in the table that such states share. */
static guint32
build_entry (OgdenLr *lr, guint32 state, OgdenSymbol symbol, guint32 (*find) (OgdenLr *, guint32, OgdenSymbol))
{
  guint32 *row = lr->states.items[state].row, number, entry;

  if (row != lr->no_row)
    return row[symbol] = find (lr, state, symbol);
  number = ogden_tuples_add (lr->entry_keys, (guint32[]){ state, symbol }, 2);
  if (number < lr->entries.length)
    return lr->entries.items[number];
  entry = find (lr, state, symbol);
  return OGDEN_PUSH (lr->entries) = entry;
}

guint32
ogden_lr_build_goto (OgdenLr *lr, guint32 state, OgdenSymbol symbol)
{
  return build_entry (lr, state, symbol, move_dot);
}

guint32
ogden_lr_build_action (OgdenLr *lr, guint32 state, OgdenSymbol terminal)
{
  return build_entry (lr, state, terminal, find_action);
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
  lr->entry_keys = ogden_tuples_new ();
  lr->no_row = g_new0 (guint32, grammar->n_symbols + 1);
  lr->sets = g_ptr_array_new_with_free_func (g_free);
  if (!ogden_budget_allow (budget, 2 * (guint64) (grammar->n_symbols - grammar->n_terminals),
                           lr->width * sizeof (OgdenBits), error))
    return NULL;
  lr->first = g_new0 (OgdenBits, (grammar->n_symbols - grammar->n_terminals) * lr->width);
  lr->predicted = g_new0 (OgdenBits, (grammar->n_symbols - grammar->n_terminals) * lr->width);
  lr->halves = g_new0 (guint32, 2 * lr->width);
  lr->listed = g_new0 (guint8, grammar->n_symbols);
  if (!find_first_sets (lr, budget, error))
    return NULL;
  OGDEN_PUSH (kernel) = (OgdenLrItem){ 0, number_set (lr, lr->predicted) };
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
      if (lr->states.items[i].row != lr->no_row)
        g_free (lr->states.items[i].row);
      g_free (lr->states.items[i].kernel);
      g_free (lr->states.items[i].items);
      g_free (lr->states.items[i].slots);
    }
  g_free (lr->states.items);
  ogden_slots_free (lr->slots);
  g_free (lr->first);
  ogden_tuples_free (lr->kernels);
  ogden_tuples_free (lr->set_numbers);
  ogden_tuples_free (lr->unions);
  ogden_tuples_free (lr->entry_keys);
  ogden_numbers_clear (&lr->entries);
  g_free (lr->no_row);
  ogden_numbers_clear (&lr->union_states);
  g_ptr_array_unref (lr->sets);
  g_free (lr->predicted);
  g_free (lr->listed);
  g_free (lr->halves);
  g_free (lr);
}
