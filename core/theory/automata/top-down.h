/* The pushdown automata that follow the leftmost derivations of a grammar: making one, and telling one. */
#pragma once

#include "base/budget.h"
#include "model/automaton.h"
#include "model/grammar.h"

/* Stack symbol s is symbol s of the context-free @grammar. The transitions come in this order. With one state: for each
 * rule, one for each letter and one for the end; one for each letter; the accept command. With three states: the one
 * that starts; one for each rule; one for each letter; the one that ends. */
OgdenAutomaton *ogden_grammar_to_pda (const OgdenGrammar *grammar, gboolean three_states, OgdenBudget *budget,
                                      GError **error);
/* Only the transitions that matter to a run on @word. Their numbers in the whole automaton go to @numbers, as guint64.
 */
OgdenAutomaton *ogden_grammar_to_pda_for_word (const OgdenGrammar *grammar, gboolean three_states,
                                               const OgdenWord *word, GArray *numbers, OgdenBudget *budget,
                                               GError **error);
/* No states yet, and the symbols of @grammar as stack symbols under their own numbers. */
OgdenAutomaton *ogden_pda_new_for_grammar (const OgdenGrammar *grammar);
/* If each run of @pda is a leftmost derivation in one grammar, that grammar; else NULL. @rules then gets the rule that
 * each transition applies, or OGDEN_NONE. */
OgdenGrammar *ogden_pda_find_followed_grammar (const OgdenAutomaton *pda, OgdenNumbers *rules);
