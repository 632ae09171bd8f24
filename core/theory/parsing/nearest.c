/* Edit distance to a context-free language. For each stretch of the word, shortest first, it finds the cheapest way to
 * turn it into a word of each symbol, and of the part of each rule after a dot. */
#include "theory/parsing/nearest.h"

#include "base/vector.h"
#include "theory/grammar/slots.h"

/* No word farther than this is looked for. */
#define FAR 100000U

/* @choice is the first slot of a rule for a nonterminal, and where the next symbol ends for a slot. */
typedef struct
{
  guint32 cost;
  guint32 choice;
} Cell;

typedef struct
{
  const OgdenSlots *slots;
  const OgdenWord *word;
  gsize n_keys; /* a key is a slot, or n_slots plus a symbol */
  Cell *cells;
} Table;

static Cell *
get_cell (const Table *t, guint32 key, guint from, guint to)
{
  return &t->cells[((gsize) to * (to + 1) / 2 + from) * t->n_keys + key];
}

static gboolean
improve (Cell *cell, guint32 cost, guint32 choice)
{
  if (cost >= cell->cost)
    return FALSE;
  *cell = (Cell){ cost, choice };
  return TRUE;
}

static void
try_split (const Table *t, guint32 slot, guint from, guint middle, guint to)
{
  guint32 first = get_cell (t, t->slots->n_slots + t->slots->slots[slot].next, from, middle)->cost;

  improve (get_cell (t, slot, from, to), first + get_cell (t, slot + 1, middle, to)->cost, middle);
}

static void
start_stretch (const Table *t, guint from, guint to)
{
  const OgdenSlots *slots = t->slots;
  Cell *cells = get_cell (t, 0, from, to);

  for (guint32 key = 0; key < t->n_keys; key++)
    cells[key].cost = FAR;
  for (OgdenSymbol terminal = 0; terminal < slots->grammar->n_terminals; terminal++)
    cells[slots->n_slots + terminal].cost = MAX (1, to - from);
  for (guint i = from; i < to; i++)
    if (ogden_grammar_is_terminal (slots->grammar, t->word->letters[i]))
      cells[slots->n_slots + t->word->letters[i]].cost = to - from - 1;
  for (guint32 slot = OGDEN_FIRST_OWN_SLOT; slot < slots->n_slots; slot++)
    if (slots->slots[slot].next == OGDEN_NONE)
      cells[slot].cost = to - from;
    else
      for (guint middle = from + 1; middle < to; middle++)
        try_split (t, slot, from, middle, to);
}

/* The splits at either end depend on this same stretch, so they are tried until nothing improves. */
static gboolean
relax_stretch (const Table *t, guint from, guint to)
{
  const OgdenSlots *slots = t->slots;
  gboolean improved = FALSE;

  for (guint32 slot = slots->n_slots; slot-- > OGDEN_FIRST_OWN_SLOT;)
    {
      const OgdenSlot *dotted = &slots->slots[slot];

      if (dotted->next != OGDEN_NONE)
        {
          try_split (t, slot, from, to, to);
          try_split (t, slot, from, from, to);
        }
      if (dotted->dot == 0)
        improved |= improve (get_cell (t, slots->n_slots + slots->grammar->rules[dotted->rule].head, from, to),
                             get_cell (t, slot, from, to)->cost, slot);
    }
  return improved;
}

static void
wait_for (OgdenNumbers *waiting, guint32 key, guint from, guint to)
{
  OGDEN_PUSH (*waiting) = to;
  OGDEN_PUSH (*waiting) = from;
  OGDEN_PUSH (*waiting) = key;
}

static OgdenWord *
read_off (const Table *t)
{
  const OgdenSlots *slots = t->slots;
  g_auto (OgdenNumbers) waiting = { 0 };
  OgdenNumbers letters = { 0 };

  wait_for (&waiting, slots->n_slots + slots->grammar->start, 0, t->word->length);
  while (waiting.length > 0)
    {
      guint32 key = waiting.items[--waiting.length], from = waiting.items[--waiting.length],
              to = waiting.items[--waiting.length];
      const Cell *cell = get_cell (t, key, from, to);

      if (from == to && cell->cost == 0)
        continue;
      if (key >= slots->n_slots + slots->grammar->n_terminals)
        wait_for (&waiting, cell->choice, from, to);
      else if (key >= slots->n_slots)
        OGDEN_PUSH (letters) = key - slots->n_slots;
      else if (slots->slots[key].next != OGDEN_NONE)
        {
          wait_for (&waiting, key + 1, cell->choice, to);
          wait_for (&waiting, slots->n_slots + slots->slots[key].next, from, cell->choice);
        }
    }
  return ogden_word_new_take (slots->grammar->terminals, letters.items, letters.length);
}

OgdenWord *
ogden_find_nearest_word (const OgdenGrammar *grammar, const OgdenWord *word, guint *distance, OgdenBudget *budget,
                         GError **error)
{
  g_autoptr (OgdenSlots) slots = ogden_slots_new (grammar);
  g_autoptr (OgdenWord) letters = ogden_word_over (word, grammar->terminals);
  guint64 n_stretches = ((guint64) word->length + 1) * (word->length + 2) / 2;
  Table table = { slots, letters, slots->n_slots + grammar->n_symbols };
  g_autofree Cell *cells = NULL;

  if (slots->n_slots == OGDEN_FIRST_OWN_SLOT ||
      !ogden_budget_allow (budget, n_stretches, table.n_keys * sizeof (Cell), error))
    return NULL;
  cells = g_new0 (Cell, n_stretches * table.n_keys);
  table.cells = cells;
  for (guint length = 0; length <= word->length; length++)
    for (guint from = 0; from + length <= word->length; from++)
      {
        start_stretch (&table, from, from + length);
        do
          if (!ogden_budget_spend (budget, table.n_keys * (length + 2), error))
            return NULL;
        while (relax_stretch (&table, from, from + length));
      }
  *distance = get_cell (&table, slots->n_slots + grammar->start, 0, word->length)->cost;
  if (*distance < FAR)
    return read_off (&table);
  g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT, _ ("No word of the language is within %u changes."), FAR);
  return NULL;
}
