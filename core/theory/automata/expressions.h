/* Between regular expressions and finite automata. Both ways go through automata whose edges carry expressions: one
 * splits edges until only letters are left, and the other eliminates states until only one edge is left. */
#pragma once

#include "base/budget.h"
#include "model/automaton.h"
#include "model/regex.h"

/* It is there after step @born, and until step @died, or OGDEN_NONE. Steps count from 1. */
typedef struct
{
  guint32 from;
  guint32 to;
  guint32 node;
  guint32 born;
  guint32 died;
} OgdenRegexEdge;

typedef struct
{
  OGDEN_VECTOR (OgdenRegexEdge) edges;
  OgdenNumbers steps; /* the edge that each step splits, or the state that it eliminates */
} OgdenRegexTrace;

void ogden_regex_trace_clear (OgdenRegexTrace *trace);

/* The first state is the start, and the last the only final one. @trace may be NULL. */
OgdenAutomaton *ogden_regex_to_nfa (const OgdenRegex *regex, OgdenRegexTrace *trace, OgdenBudget *budget,
                                    GError **error);
/* In @trace, which may be NULL, a new start and a new final state follow the states of @nfa. The states in @order go
 * first, and then each time the one that adds least. */
OgdenRegex *ogden_nfa_to_regex (const OgdenAutomaton *nfa, const OgdenNumbers *order, OgdenRegexTrace *trace,
                                OgdenBudget *budget, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenRegexTrace, ogden_regex_trace_clear)
