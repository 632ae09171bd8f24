/* Numbers the dotted rules. */
#include "theory/grammar/slots.h"

#include "base/vector.h"
#include "theory/grammar/sets.h"

OgdenSlots *
ogden_slots_new (const OgdenGrammar *grammar)
{
  OgdenSlots *self = g_new0 (OgdenSlots, 1);
  g_autoptr (OgdenRounds) nullable = ogden_grammar_find_nullable (grammar);
  g_autofree gboolean *useful = ogden_grammar_find_useful_rules (grammar);
  OGDEN_VECTOR (OgdenSlot) slots = { 0 };

  self->grammar = ogden_grammar_ref (grammar);
  self->of_rule = g_new (guint32, grammar->n_rules + 1);
  self->nullable = g_new0 (gboolean, grammar->n_symbols + 1);
  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    self->nullable[s] = ogden_rounds_has (nullable, s);

  OGDEN_PUSH (slots) = (OgdenSlot){ grammar->start, grammar->n_rules, 0 };
  OGDEN_PUSH (slots) = (OgdenSlot){ grammar->n_symbols, grammar->n_rules, 1 };
  OGDEN_PUSH (slots) = (OgdenSlot){ OGDEN_NONE, grammar->n_rules, 2 };
  for (guint r = 0; r < grammar->n_rules; r++)
    {
      const OgdenRule *rule = &grammar->rules[r];

      self->of_rule[r] = useful[r] ? slots.length : OGDEN_NONE;
      for (guint dot = 0; useful[r] && dot <= rule->n_right; dot++)
        OGDEN_PUSH (slots) = (OgdenSlot){ dot < rule->n_right ? rule->right[dot] : OGDEN_NONE, r, dot };
    }
  for (guint i = slots.length; i-- > 0;)
    {
      OgdenSlot *slot = &slots.items[i];

      slot->nullable = slot->next == OGDEN_NONE || (self->nullable[slot->next] && slot[1].nullable);
    }
  self->slots = slots.items;
  self->n_slots = slots.length;
  return self;
}

void
ogden_slots_free (OgdenSlots *slots)
{
  if (slots == NULL)
    return;
  ogden_grammar_unref (slots->grammar);
  g_free (slots->slots);
  g_free (slots->of_rule);
  g_free (slots->nullable);
  g_free (slots);
}
