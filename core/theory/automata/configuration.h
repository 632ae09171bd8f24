/* The configurations of an automaton on one word, and the moves between them. Stacks share their lower parts, so a
 * configuration is three numbers, and equal configurations have equal numbers. */
#pragma once

#include "base/tuples.h"
#include "model/automaton.h"

#define OGDEN_EMPTY_STACK OGDEN_NONE

typedef struct
{
  guint32 state;    /* OGDEN_NONE after an accept command */
  guint32 position; /* the number of letters read */
  guint32 stack;
} OgdenConfiguration;

typedef struct
{
  OgdenAutomaton *automaton;
  OgdenWord *word;     /* numbered as the automaton's letters are */
  OgdenTuples *stacks; /* each is its top symbol and the stack below */
  GArray *numbers;     /* NULL, or where the automaton is a part of another: the number there of each transition */
} OgdenMachine;

/* The number, from 0, by which users know a transition. */
static inline guint64
ogden_machine_get_number (const OgdenMachine *machine, guint32 transition)
{
  return machine->numbers != NULL ? g_array_index (machine->numbers, guint64, transition) : transition;
}

/* @automaton has a start state. */
OgdenMachine *ogden_machine_new (const OgdenAutomaton *automaton, const OgdenWord *word);
void ogden_machine_free (OgdenMachine *machine);

OgdenConfiguration ogden_machine_start (OgdenMachine *machine);
guint32 ogden_machine_push (OgdenMachine *machine, guint32 stack, OgdenSymbol symbol);
/* Sets @symbols to the first @limit symbols of a stack, top first. */
void ogden_machine_list_stack (const OgdenMachine *machine, guint32 stack, guint limit, OgdenNumbers *symbols);

/* Whether the input from @position on fits a transition. Accept commands fit only where they are the way to accept. */
gboolean ogden_machine_sees (const OgdenMachine *machine, guint32 position, const OgdenTransition *transition);
gboolean ogden_machine_can_move (const OgdenMachine *machine, OgdenConfiguration from, guint32 transition);
/* Sets @transitions to those that apply. */
void ogden_machine_list_moves (const OgdenMachine *machine, OgdenConfiguration from, OgdenNumbers *transitions);
/* The transition must apply. */
OgdenConfiguration ogden_machine_move (OgdenMachine *machine, OgdenConfiguration from, guint32 transition);
/* Of the stack, only whether it is empty matters. */
gboolean ogden_machine_is_accepting (const OgdenMachine *machine, OgdenConfiguration configuration);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenMachine, ogden_machine_free)
