/* Finite automata and linear grammars, and the removal of ε-moves. Automata must have a start state. */
#pragma once

#include "base/budget.h"
#include "model/automaton.h"
#include "model/grammar.h"

/* The letter that a transition reads first, or OGDEN_NONE. */
static inline OgdenSymbol
ogden_transition_get_letter (const OgdenTransition *transition)
{
  return transition->read.length > 0 ? transition->read.items[0] : OGDEN_NONE;
}

/* The most letters that one transition reads. */
guint ogden_automaton_get_longest_read (const OgdenAutomaton *automaton);
gboolean ogden_automaton_has_empty_moves (const OgdenAutomaton *automaton);
/* Leads each transition that reads several letters through new states. The last piece works on the stack. */
OgdenAutomaton *ogden_automaton_split_reads (const OgdenAutomaton *automaton);
/* The part that the start state reaches and, with @live, that also reaches a final state. The start always stays. */
OgdenAutomaton *ogden_automaton_trim (const OgdenAutomaton *automaton, gboolean live);

/* Adds to @states all that ε-moves reach from them, and sorts them. @seen is FALSE for each state, before and after. */
void ogden_nfa_close (const OgdenAutomaton *nfa, OgdenNumbers *states, gboolean *seen);
/* The same states, with the transitions in their order. Each transition of @nfa reads one letter or none. */
OgdenAutomaton *ogden_nfa_remove_empty_moves (const OgdenAutomaton *nfa, OgdenBudget *budget, GError **error);

/* For a right-linear grammar, or with @left a left-linear one. Transition r comes from rule r, and reads all its
 * terminals. */
OgdenAutomaton *ogden_nfa_from_grammar (const OgdenGrammar *grammar, gboolean left);
/* Right-linear, or with @left left-linear. State q is the nonterminal n_terminals + q; the rules of each stand
 * together. */
OgdenGrammar *ogden_nfa_to_grammar (const OgdenAutomaton *nfa, gboolean left);
