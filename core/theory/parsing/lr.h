/* The canonical LR(1) automaton of a grammar. Only the states and the entries that a word asks for are built. */
#pragma once

#include "base/bits.h"
#include "base/budget.h"
#include "base/tuples.h"
#include "base/vector.h"
#include "theory/grammar/slots.h"

/* A dotted rule, and the number of its set of lookaheads. In such a set ⊣ is n_terminals. */
typedef struct
{
  guint32 slot;
  guint32 lookaheads;
} OgdenLrItem;

/* An action is its kind, plus 4 times the state to shift to or the rule to reduce by. It is never 0. */
enum
{
  OGDEN_ACTION_SHIFT = 1,
  OGDEN_ACTION_REDUCE = 2,
  OGDEN_ACTION_REJECT = 3,
  OGDEN_ACTION_CONFLICT = 7,
};

typedef struct
{
  guint32 *row; /* by symbol: the action, or the next state; 0 where nobody has asked yet */
  OgdenLrItem *kernel;
  guint n_kernel;
  guint32 first; /* the set of the terminals that can be read before any kernel item is complete */

  /* A merged state is a union of states. Its closure also moves the dot over nullable symbols, and it has no actions.
   */
  gboolean merged;
  OgdenLrItem *items; /* the closure, or NULL until it is needed */
  guint n_items;
  OgdenBits *slots; /* those of the closure, or NULL until they are needed */
} OgdenLrState;

typedef struct
{
  OgdenSlots *slots;
  OGDEN_VECTOR (OgdenLrState) states; /* state 0 is the initial one */
  guint64 work;                       /* done since the parser last took it to its budget */

  /*< private >*/
  gsize width;
  OgdenBits *first; /* of each nonterminal */
  OgdenTuples *kernels;
  OgdenTuples *set_numbers;
  GPtrArray *sets;
  OgdenTuples *unions;
  OgdenNumbers union_states;
  guint32 *no_row;         /* zeros, for the states that come after the room for rows is used up */
  OgdenTuples *entry_keys; /* their entries: a state and a symbol */
  OgdenNumbers entries;
  OgdenBits *predicted; /* scratch, empty between calls: the lookaheads of each nonterminal */
  guint8 *listed;
  guint32 *halves; /* scratch: a set as a tuple */
} OgdenLr;

OgdenLr *ogden_lr_new (const OgdenGrammar *grammar, OgdenBudget *budget, GError **error);
void ogden_lr_free (OgdenLr *lr);

guint32 ogden_lr_build_action (OgdenLr *lr, guint32 state, OgdenSymbol terminal);
guint32 ogden_lr_build_goto (OgdenLr *lr, guint32 state, OgdenSymbol symbol);
const OgdenBits *ogden_lr_build_slots (OgdenLr *lr, guint32 state);
/* The merged state of these, which are sorted and distinct. */
guint32 ogden_lr_merge (OgdenLr *lr, const guint32 *states, guint n_states);
/* The lookaheads on which the state has some action, as a new set. */
OgdenBits *ogden_lr_find_expected (const OgdenLr *lr, guint32 state);

static inline guint32
ogden_lr_get_action (OgdenLr *lr, guint32 state, OgdenSymbol terminal)
{
  guint32 action = lr->states.items[state].row[terminal];

  return G_LIKELY (action != 0) ? action : ogden_lr_build_action (lr, state, terminal);
}

/* Over a nonterminal, or over any symbol from a merged state. Some item must have the symbol after its dot. */
static inline guint32
ogden_lr_get_goto (OgdenLr *lr, guint32 state, OgdenSymbol symbol)
{
  guint32 next = lr->states.items[state].row[symbol];

  return G_LIKELY (next != 0) ? next : ogden_lr_build_goto (lr, state, symbol);
}

/* Whether the closure has this dotted rule. */
static inline gboolean
ogden_lr_holds (OgdenLr *lr, guint32 state, guint32 slot)
{
  const OgdenBits *slots = lr->states.items[state].slots;

  return ogden_bits_has (G_LIKELY (slots != NULL) ? slots : ogden_lr_build_slots (lr, state), slot);
}

static inline gboolean
ogden_lr_set_has (const OgdenLr *lr, guint32 set, OgdenSymbol terminal)
{
  return ogden_bits_has (lr->sets->pdata[set], MIN (terminal, lr->slots->grammar->n_terminals));
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenLr, ogden_lr_free)
