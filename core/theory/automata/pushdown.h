/* Rewrites a pushdown automaton, which must have a start state, into others with the same language. */
#pragma once

#include "base/budget.h"
#include "model/automaton.h"

gboolean ogden_pda_tests_bottom (const OgdenAutomaton *pda);

/* An automaton that accepts by @target, which is not OGDEN_ACCEPT_BOTH. With @mark, and wherever it is needed, a new
 * start state lays the stack on a new symbol, which stands in for the bottom. The transitions come in this order: that
 * of the new start, the old ones, those that accept, and those that empty the stack. @ends, unless NULL, gets where the
 * first three groups end. */
OgdenAutomaton *ogden_pda_change_acceptance (const OgdenAutomaton *pda, OgdenAcceptance target, gboolean mark,
                                             guint ends[3]);
/* For acceptance by final state. What the head has seen and not yet read is kept in the state. */
OgdenAutomaton *ogden_pda_remove_lookahead (const OgdenAutomaton *pda, OgdenBudget *budget, GError **error);
/* Accepts by final state, and neither looks ahead nor tests the bottom. With @mark it starts with one new symbol. */
OgdenAutomaton *ogden_pda_make_plain (const OgdenAutomaton *pda, gboolean mark, OgdenBudget *budget, GError **error);
/* The form that triples need: it accepts by empty stack, starts with one symbol, pops one in each transition, and
 * neither looks ahead nor tests the bottom. It is @pda itself if that has the form. */
OgdenAutomaton *ogden_pda_make_simple (const OgdenAutomaton *pda, OgdenBudget *budget, GError **error);
