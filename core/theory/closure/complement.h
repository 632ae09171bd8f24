/* The words over its own letters that a deterministic automaton does not accept. */
#pragma once

#include "base/budget.h"
#include "model/automaton.h"

/* @dfa is complete. */
OgdenAutomaton *ogden_dfa_complement (const OgdenAutomaton *dfa);

/* The same language from a deterministic pushdown automaton with a start state. In the result each command sees one
 * letter or the end, and one stack symbol or the bottom, and it accepts by command. */
OgdenAutomaton *ogden_dpda_make_stepwise (const OgdenAutomaton *dpda, OgdenBudget *budget, GError **error);
/* For such an automaton. The result is deterministic too. @n_loops gets the number of commands after which it would
 * have moved for ever without reading. */
OgdenAutomaton *ogden_dpda_complement (const OgdenAutomaton *stepwise, guint *n_loops, OgdenBudget *budget,
                                       GError **error);
