/* The parts of automata and regular expressions as texts. */
#pragma once

#include "model/regex.h"
#include "report/text.h"
#include "theory/automata/configuration.h"

/* OGDEN_NONE is √. */
OgdenText *ogden_text_state (const OgdenAutomaton *automaton, guint32 state, guint owner);
/* {p, q} */
OgdenText *ogden_text_states (const OgdenAutomaton *automaton, const guint32 *states, guint n_states, guint owner);
OgdenText *ogden_text_stack_symbol (const OgdenAutomaton *automaton, OgdenSymbol symbol);
/* Top first, or ε. */
OgdenText *ogden_text_stack (const OgdenAutomaton *automaton, OgdenString symbols, gboolean at_bottom);
/* What stands on its edge. */
OgdenText *ogden_text_label (const OgdenAutomaton *automaton, guint32 transition, guint owner);
/* (p, a, A) → (q, γ); with @moves also what the head does. */
OgdenText *ogden_text_command (const OgdenAutomaton *automaton, guint32 transition, gboolean moves, guint owner);
/* [q, rest, stack], with the far ends of a long rest and a deep stack left out. */
OgdenText *ogden_text_configuration (const OgdenMachine *machine, OgdenConfiguration configuration, guint owner);
/* The end of a very long one is left out. OGDEN_NONE is ε. */
OgdenText *ogden_text_regex (const OgdenRegex *regex, guint32 node);
