/* Whether two deterministic finite automata have the same language. */
#pragma once

#include "base/budget.h"
#include "model/automaton.h"

/* Sets @word to the first of the shortest words that only one of two DFAs takes, and @only_in to 1 or 2; or @word to
 * NULL, which proves them equal. Letters are matched by name. */
gboolean ogden_dfa_find_difference (const OgdenAutomaton *first, const OgdenAutomaton *second, OgdenWord **word,
                                    guint *only_in, OgdenBudget *budget, GError **error);
