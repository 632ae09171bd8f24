/* Finite and pushdown automata, and Turing machines. A finite automaton is one that never touches its stack. A Turing
 * machine has its tape symbols for stack symbols: a transition “pops” what each head reads, and “pushes” what it
 * writes. Whoever makes one fills it in; once it is shared it never changes. */
#pragma once

#include "base/vector.h"
#include "model/word.h"

/* What must hold once the whole word is read. */
typedef enum
{
  OGDEN_ACCEPT_FINAL_STATE,
  OGDEN_ACCEPT_EMPTY_STACK,
  OGDEN_ACCEPT_BOTH,
  OGDEN_ACCEPT_COMMAND,
  OGDEN_ACCEPT_HALTING, /* of a Turing machine, in any state that does not reject */
} OgdenAcceptance;

#define OGDEN_MAX_TAPES 8
#define OGDEN_MAX_TAPE_SYMBOLS 255

typedef enum
{
  OGDEN_MOVE_LEFT,
  OGDEN_MOVE_STAY,
  OGDEN_MOVE_RIGHT,
  OGDEN_N_MOVES,
} OgdenHeadMove;

typedef enum
{
  OGDEN_TAPE_TWO_WAY,
  OGDEN_TAPE_ONE_WAY,
  OGDEN_TAPE_BOUNDED, /* it is as long as the input, between two end markers */
} OgdenTapeKind;

typedef struct
{
  guint n_tapes; /* 0 for any other automaton */
  OgdenTapeKind tape;
  OgdenSymbol blank;
  OgdenSymbol end_markers[2];
  gboolean starts_on_marker; /* the left one. Otherwise the head starts on the first letter */
} OgdenTuringSettings;

typedef struct
{
  const OgdenSymbol *items;
  guint length;
} OgdenString;

#define OGDEN_STRING(items, length) ((OgdenString){ (items), (length) })

typedef struct
{
  guint32 from;
  guint32 to;       /* OGDEN_NONE for the accept command √, which is always @at_end */
  OgdenString read; /* most often one letter or none */
  OgdenString pop;  /* the top first, as in @push */
  OgdenString push;
  gboolean stays;     /* the head sees the one letter of @read, and does not move */
  gboolean at_end;    /* the head sees the end marker ⊣; @read is empty */
  gboolean at_bottom; /* the bottom ∇ is directly under @pop. It is never popped */
  OgdenString moves;  /* an OgdenHeadMove for each tape */
} OgdenTransition;

/* In points at a type size of 12, with y downwards. */
typedef struct
{
  double x;
  double y;
} OgdenPosition;

typedef struct
{
  gboolean final;
  gboolean placed;
  OgdenPosition position;
  gboolean rejecting; /* a Turing machine halts here, and does not accept */
} OgdenState;

typedef struct
{
  char *text;
  OgdenPosition position;
} OgdenNote;

/* How the transitions from one state to another are drawn. The angle is in degrees. An edge leaves at that angle to the
 * left of the straight line, and a loop points that way: 0 is right, and 90 up. */
typedef struct
{
  guint32 from;
  guint32 to; /* as in a transition */
  double angle;
} OgdenBend;

typedef struct
{
  gboolean pushdown;
  OgdenTuringSettings turing;
  OgdenAcceptance acceptance;
  OgdenAlphabet *letters;
  OgdenAlphabet *stack_symbols;
  OgdenAlphabet *state_names;
  guint32 start;        /* OGDEN_NONE if none is chosen: it can then be drawn, but not run */
  OgdenNumbers initial; /* the stack, top first */
  OGDEN_VECTOR (OgdenState) states;
  OGDEN_VECTOR (OgdenTransition) transitions;
  OGDEN_VECTOR (OgdenNote) notes;
  OGDEN_VECTOR (OgdenBend) bends; /* of two for one edge, the later counts */

  /*< private >*/
  OGDEN_VECTOR (OgdenNumbers) leaving;
} OgdenAutomaton;

/* With the letters of @letters, or NULL, under their own numbers. */
OgdenAutomaton *ogden_automaton_new (const OgdenAlphabet *letters);
/* The same letters, stack and way to accept, with no states. */
OgdenAutomaton *ogden_automaton_new_without_states (const OgdenAutomaton *automaton);
OgdenAutomaton *ogden_automaton_copy (const OgdenAutomaton *automaton);
/* A copy without the transitions. */
OgdenAutomaton *ogden_automaton_new_like (const OgdenAutomaton *automaton);
OgdenAutomaton *ogden_automaton_ref (const OgdenAutomaton *automaton);
void ogden_automaton_unref (OgdenAutomaton *automaton);

/* Finds the state, or adds it. */
guint32 ogden_automaton_add_state (OgdenAutomaton *automaton, const char *name);
/* A new state: @wish, with primes if that is taken. With NULL, the first free one of q0, q1, … from its own number. */
guint32 ogden_automaton_add_fresh_state (OgdenAutomaton *automaton, const char *wish);
OgdenSymbol ogden_automaton_add_fresh_symbol (OgdenAutomaton *automaton, const char *wish);
/* Copies the strings of @transition. */
void ogden_automaton_add (OgdenAutomaton *automaton, OgdenTransition transition);
/* A transition that reads @letter, or nothing for OGDEN_NONE, and leaves the stack alone. */
void ogden_automaton_connect (OgdenAutomaton *automaton, guint32 from, OgdenSymbol letter, guint32 to);

/* The numbers of the transitions that leave @state. */
static inline const OgdenNumbers *
ogden_automaton_get_leaving (const OgdenAutomaton *automaton, guint32 state)
{
  return &automaton->leaving.items[state];
}

static inline const char *
ogden_automaton_get_state_name (const OgdenAutomaton *automaton, guint32 state)
{
  return ogden_alphabet_get_name (automaton->state_names, state);
}

gboolean ogden_automaton_has_final_state (const OgdenAutomaton *automaton);
/* Whether some transition looks at the input without reading it, or is an accept command. */
gboolean ogden_automaton_looks_ahead (const OgdenAutomaton *automaton);
/* The stack symbol of this name, if it is popped and no transition puts it there first. Else OGDEN_NONE. */
OgdenSymbol ogden_automaton_find_unpushed (const OgdenAutomaton *automaton, const char *name);
/* Fails, with advice, if there is no start state. */
gboolean ogden_automaton_require_start (const OgdenAutomaton *automaton, GError **error);
static inline gboolean
ogden_automaton_is_turing (const OgdenAutomaton *automaton)
{
  return automaton->turing.n_tapes > 0;
}

static inline int
ogden_move_get_offset (OgdenHeadMove move)
{
  return (int) move - OGDEN_MOVE_STAY;
}

/* "L", "S" or "R". */
const char *ogden_move_get_name (OgdenHeadMove move);
/* In any of the usual spellings; else OGDEN_N_MOVES. */
OgdenHeadMove ogden_move_find (const char *name);
/* "final-state", "empty-stack", "both", "command" or "halting". */
const char *ogden_acceptance_get_name (OgdenAcceptance acceptance);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenAutomaton, ogden_automaton_unref)
