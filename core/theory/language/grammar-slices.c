/* For each length, the words of each symbol and of the part of each rule after a dot. */
#include "theory/language/grammar-slices.h"

#include "base/vector.h"
#include "theory/grammar/slots.h"

struct _OgdenGrammarSlices
{
  OgdenSlots *slots;
  OgdenWordSets *sets;
  GPtrArray *rows; /* for each length: a set for each slot, then for each symbol */
};

OgdenGrammarSlices *
ogden_grammar_slices_new (const OgdenGrammar *grammar, OgdenWordSets *sets)
{
  OgdenGrammarSlices slices = { ogden_slots_new (grammar), sets, g_ptr_array_new_with_free_func (g_free) };

  return g_memdup2 (&slices, sizeof slices);
}

void
ogden_grammar_slices_free (OgdenGrammarSlices *slices)
{
  ogden_slots_free (slices->slots);
  g_ptr_array_unref (slices->rows);
  g_free (slices);
}

/* @total, and the words after the dot of @slot of which the first symbol makes @first letters. */
static OgdenWordSet
add_split (const OgdenGrammarSlices *self, OgdenWordSet total, guint32 slot, guint first)
{
  const OgdenWordSet *heads = self->rows->pdata[first], *tails = self->rows->pdata[self->rows->len - 1 - first];
  OgdenWordSet head = heads[self->slots->n_slots + self->slots->slots[slot].next];

  if (head == OGDEN_NO_WORDS || tails[slot + 1] == OGDEN_NO_WORDS)
    return total;
  return ogden_word_sets_union (self->sets, total, ogden_word_sets_product (self->sets, head, tails[slot + 1]));
}

/* One more round of the equations that tie the sets of one length to each other. @inner has what does not depend on
 * them. */
static gboolean
recompute (const OgdenGrammarSlices *self, OgdenWordSet *row, const OgdenWordSet *inner)
{
  const OgdenSlots *slots = self->slots;
  const OgdenGrammar *grammar = slots->grammar;
  guint length = self->rows->len - 1;
  gboolean changed = FALSE;
  g_auto (OgdenNumbers) parts = { 0 };

  for (OgdenSymbol head = grammar->n_symbols; head-- > grammar->n_terminals;)
    {
      OgdenWordSet total;
      guint n_rules;
      const guint32 *rules = ogden_grammar_get_rules_of (grammar, head, &n_rules);

      parts.length = 0;
      for (guint r = 0; r < n_rules; r++)
        {
          guint32 first = slots->of_rule[rules[r]];

          if (first == OGDEN_NONE)
            continue;
          for (guint32 slot = first + grammar->rules[rules[r]].n_right; slot-- > first;)
            {
              row[slot] = add_split (self, inner[slot], slot, 0);
              if (length > 0)
                row[slot] = add_split (self, row[slot], slot, length);
            }
          if (row[first] != OGDEN_NO_WORDS)
            OGDEN_PUSH (parts) = row[first];
        }
      total = ogden_word_sets_unite (self->sets, parts.items, parts.length);
      changed |= total != row[slots->n_slots + head];
      row[slots->n_slots + head] = total;
    }
  return changed;
}

OgdenWordSet
ogden_grammar_slices_next (OgdenGrammarSlices *slices, OgdenBudget *budget, GError **error)
{
  const OgdenSlots *slots = slices->slots;
  const OgdenGrammar *grammar = slots->grammar;
  OgdenWordSet *row = g_new0 (OgdenWordSet, slots->n_slots + grammar->n_symbols);
  g_autofree OgdenWordSet *inner = g_new0 (OgdenWordSet, slots->n_slots);
  guint length = slices->rows->len;

  g_ptr_array_add (slices->rows, row);
  for (OgdenSymbol terminal = 0; length == 1 && terminal < grammar->n_terminals; terminal++)
    {
      OgdenSymbol letter =
          ogden_alphabet_find (ogden_word_sets_get_alphabet (slices->sets), ogden_grammar_get_name (grammar, terminal));

      row[slots->n_slots + terminal] = ogden_word_sets_single (slices->sets, &letter, 1);
    }
  for (guint32 slot = OGDEN_FIRST_OWN_SLOT; slot < slots->n_slots; slot++)
    if (slots->slots[slot].next == OGDEN_NONE)
      row[slot] = length == 0 ? OGDEN_JUST_EMPTY_WORD : OGDEN_NO_WORDS;
    else
      for (guint first = 1; first < length; first++)
        inner[slot] = add_split (slices, inner[slot], slot, first);
  do
    if (!ogden_budget_spend (budget, (guint64) slots->n_slots * (length + 4), error))
      return OGDEN_NONE;
  while (recompute (slices, row, inner) && !ogden_word_sets_failed (slices->sets));
  return row[slots->n_slots + grammar->start];
}

OgdenWordSet
ogden_grammar_slices_get (const OgdenGrammarSlices *slices, OgdenSymbol symbol, guint length)
{
  return ((const OgdenWordSet *) slices->rows->pdata[length])[slices->slots->n_slots + symbol];
}
