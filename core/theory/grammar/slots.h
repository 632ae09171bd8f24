/* The dotted rules of a grammar, numbered so that moving the dot adds 1. Useless rules have none. */
#pragma once

#include "model/grammar.h"

typedef struct
{
  OgdenSymbol next; /* after the dot, or OGDEN_NONE at the end */
  guint32 rule;
  guint32 dot;
  gboolean nullable; /* all that is after the dot is */
} OgdenSlot;

/* Slots 0 to 2 are those of an added rule, S′ → S ⊣. Its number is n_rules, and the symbol ⊣ is n_symbols. */
#define OGDEN_FIRST_OWN_SLOT 3

typedef struct
{
  OgdenGrammar *grammar;
  guint n_slots;
  OgdenSlot *slots;
  guint32 *of_rule;   /* the slot with the dot in front, or OGDEN_NONE for a useless rule */
  gboolean *nullable; /* for each symbol, and ⊣ */
} OgdenSlots;

OgdenSlots *ogden_slots_new (const OgdenGrammar *grammar);
void ogden_slots_free (OgdenSlots *slots);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenSlots, ogden_slots_free)
