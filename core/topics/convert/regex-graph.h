/* An automaton with expressions on its edges, as it is while an expression is split or states are eliminated. */
#pragma once

#include "report/block.h"
#include "theory/automata/expressions.h"

/* What is there after @step steps of @trace, which has fewer than 64. The edges of that step are highlighted, and so is
 * @state. What only other steps show is hidden in it, so all steps have one layout. */
OgdenBlock *ogden_view_regex_graph (const OgdenAutomaton *states, const OgdenRegex *regex, const OgdenRegexTrace *trace,
                                    guint step, guint32 state);
