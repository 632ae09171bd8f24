/* The order in which a person would list names: a number inside a name counts by its value, so q2 is before q10. */
#pragma once

#include "model/automaton.h"

/* Like strcmp. */
int ogden_compare_names (const char *a, const char *b);
void ogden_sort_states_by_name (const OgdenAutomaton *automaton, guint32 *states, guint n_states);
/* The start state goes first. */
void ogden_sort_states (const OgdenAutomaton *automaton, guint32 *states, guint n_states);
/* By what they read, with ε last. Those that read the same keep their order. */
void ogden_sort_transitions (const OgdenAutomaton *automaton, guint32 *transitions, guint n_transitions);
