/* The automaton of an LR parser. A state is a set of items, and is known by its kernel: the items whose dot is not in
 * front, or S′ → ·S. An item is a slot. States are numbered as in the Dragon book, and none follows the end marker. */
#pragma once

#include "base/tuples.h"
#include "theory/tables/first-follow.h"

typedef enum
{
  OGDEN_TABLE_LL1,
  OGDEN_TABLE_LR0,
  OGDEN_TABLE_SLR,
  OGDEN_TABLE_LALR,
  OGDEN_TABLE_LR1,
  OGDEN_N_TABLE_METHODS,
} OgdenTableMethod;

/* S′ → S·, in which the end marker accepts. */
#define OGDEN_ACCEPTING_SLOT 1

typedef struct
{
  OgdenSymbol symbol;
  guint32 to;
  guint32 from;
} OgdenGoto;

typedef struct
{
  guint32 rule;
  guint32 lookaheads; /* of canonical LR(1), in @lookahead_sets */
} OgdenReduction;

typedef struct
{
  const OgdenSets *sets;
  gboolean canonical;
  guint n_states;
  OgdenTuples *kernels;           /* slots; for canonical LR(1), each is followed by the number of its lookaheads */
  OgdenTuples *lookahead_sets;    /* as bits */
  OGDEN_VECTOR (OgdenGoto) gotos; /* by state, and in a state by symbol */
  OgdenNumbers first_goto;        /* of each state, and one more */
  OGDEN_VECTOR (OgdenReduction) reductions; /* by state, and in a state by rule */
  OgdenNumbers first_reduction;
  OgdenGroups arriving; /* the gotos, by the state that they lead to */
  /* Of LALR(1): for each goto (p, A), what can follow A there. */
  OgdenBits *follows;
  guint32 *follow_numbers;
} OgdenItemSets;

/* The items of one state: its kernel, and then those that closure adds, in the order in which it does. */
typedef struct
{
  const OgdenSets *sets;
  OgdenNumbers slots;
  guint n_kernel;
  OgdenNumbers heads;                  /* the nonterminals whose rules were added */
  guint32 *place;                      /* of each nonterminal in @heads, if it is there */
  OGDEN_VECTOR (OgdenBits) lookaheads; /* of each item of the kernel, and then of each head; or none */
} OgdenItemClosure;

OgdenItemSets *ogden_item_sets_new (const OgdenSets *sets, gboolean canonical, OgdenBudget *budget, GError **error);
void ogden_item_sets_free (OgdenItemSets *automaton);
/* The number of a goto, or OGDEN_NONE. */
guint32 ogden_item_sets_find_goto (const OgdenItemSets *automaton, guint32 state, OgdenSymbol symbol);
/* Sets @slots to the kernel without its lookaheads. */
void ogden_item_sets_get_core (const OgdenItemSets *automaton, guint32 state, OgdenNumbers *slots);
gboolean ogden_item_sets_accepts (const OgdenItemSets *automaton, guint32 state);

/* @closure starts as { 0 }, and can be used again. It gets lookaheads if they are wanted and the automaton has them. */
void ogden_item_sets_close (const OgdenItemSets *automaton, guint32 state, gboolean with_lookaheads,
                            OgdenItemClosure *closure);
/* NULL if it has none. */
const OgdenBits *ogden_closure_get_lookaheads (const OgdenItemClosure *closure, guint item);
void ogden_closure_clear (OgdenItemClosure *closure);

/* lalr.c. Adds to @lookaheads, a set for each reduction of an LR(0) automaton, and gives that its @follows. */
gboolean ogden_find_lalr_lookaheads (OgdenItemSets *automaton, OgdenBits *lookaheads, OgdenBudget *budget,
                                     GError **error);
void ogden_add_lalr_lookaheads_of_item (const OgdenItemSets *automaton, guint32 state, guint32 slot, OgdenBits *set);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenItemSets, ogden_item_sets_free)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenItemClosure, ogden_closure_clear)
