/* FIRST and FOLLOW, for the useful rules of a grammar.
 *
 * FIRST (X) holds the terminals that the words of X start with, and FOLLOW (A) those that come directly after A in a
 * sentential form. A set has a bit for each terminal, and after those one for the end marker. */
#pragma once

#include "base/bits.h"
#include "base/budget.h"
#include "base/groups.h"
#include "base/vector.h"
#include "theory/grammar/slots.h"

/* One set lies inside another because of a rule. */
typedef struct
{
  guint32 from; /* FIRST (X) has the number X; see ogden_sets_number_follow for the others */
  guint32 to;
  guint32 slot;  /* its dot is before the symbol of the set @from; for FOLLOW (A), at the end of the rule of A */
  guint32 owner; /* where @to is FOLLOW (B), the slot whose dot is before B */
} OgdenInclusion;

/* It never changes once it is made. */
typedef struct
{
  OgdenSlots *slots;
  const OgdenGrammar *grammar;
  guint width;
  guint n_sets;
  OgdenBits *bits;
  OGDEN_VECTOR (OgdenInclusion) inclusions;
  OgdenGroups by_source; /* of the inclusions */
  OgdenGroups by_next;   /* the slots, by the symbol after the dot */
} OgdenSets;

OgdenSets *ogden_sets_new (const OgdenGrammar *grammar, OgdenBudget *budget, GError **error);
OgdenSets *ogden_sets_ref (const OgdenSets *sets);
void ogden_sets_unref (OgdenSets *sets);

/* The end marker is the lookahead n_terminals. In a slot it is the symbol n_symbols. */
static inline OgdenSymbol
ogden_lookahead_to_symbol (const OgdenGrammar *grammar, guint32 lookahead)
{
  return lookahead < grammar->n_terminals ? lookahead : grammar->n_symbols;
}

static inline gboolean
ogden_is_nonterminal (const OgdenGrammar *grammar, OgdenSymbol symbol)
{
  return symbol >= grammar->n_terminals && symbol < grammar->n_symbols;
}

static inline guint32
ogden_sets_number_follow (const OgdenSets *sets, OgdenSymbol nonterminal)
{
  return sets->grammar->n_symbols + 1 + nonterminal - sets->grammar->n_terminals;
}

/* Only the sets of nonterminals are stored. */
const OgdenBits *ogden_sets_get_first (const OgdenSets *sets, OgdenSymbol nonterminal);
const OgdenBits *ogden_sets_get_follow (const OgdenSets *sets, OgdenSymbol nonterminal);
/* For any symbol, the end marker too. */
gboolean ogden_sets_starts_with (const OgdenSets *sets, OgdenSymbol symbol, guint32 lookahead);
/* The same for what comes after the dot of a slot. */
gboolean ogden_sets_rest_starts_with (const OgdenSets *sets, guint32 slot, guint32 lookahead);
void ogden_sets_add_first_of_rest (const OgdenSets *sets, guint32 slot, OgdenBits *set);

/* How one lookahead gets into each set when the sets are found in rounds, all FIRST sets before any FOLLOW set. */
typedef struct
{
  guint32 round;     /* from 1, or OGDEN_NONE if it is not in the set */
  guint32 inclusion; /* that brings it in */
} OgdenReason;

/* One for each set. */
OgdenReason *ogden_sets_trace (const OgdenSets *sets, guint32 lookahead);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenSets, ogden_sets_unref)
