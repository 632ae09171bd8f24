/* Deterministic finite automata: the subset construction, the trap state, and the least number of states.
 * Here a DFA has a start state, and at most one transition for each state and letter, which reads just that letter. */
#pragma once

#include "base/budget.h"
#include "base/tuples.h"
#include "model/automaton.h"

gboolean ogden_automaton_is_dfa (const OgdenAutomaton *automaton);
/* Each transition of @nfa reads one letter or none. Only the sets that are reached become states, and the empty set
 * does not. Transitions come in the order of their states. @subsets, unless NULL, gets the set that each state is. */
OgdenAutomaton *ogden_nfa_determinize (const OgdenAutomaton *nfa, OgdenTuples *subsets, OgdenBudget *budget,
                                       GError **error);
/* The state after q and a, or OGDEN_NONE, is at q times the number of letters plus a. */
guint32 *ogden_dfa_get_table (const OgdenAutomaton *dfa, OgdenBudget *budget, GError **error);
/* Leads the missing transitions, if there are any, to a new last state. They come after the others. */
OgdenAutomaton *ogden_dfa_complete (const OgdenAutomaton *dfa, OgdenBudget *budget, GError **error);
/* Merges the states of a complete DFA that no word tells apart. @rounds, unless NULL, gets an array for each k up to
 * the last that splits a class: the class of each state by the words up to length k. The last gives the new states. */
OgdenAutomaton *ogden_dfa_minimize (const OgdenAutomaton *dfa, GPtrArray *rounds, OgdenBudget *budget, GError **error);
