/* An automaton is deterministic if no two transitions apply to one configuration. */
#pragma once

#include "base/budget.h"
#include "model/automaton.h"

/* Adds the first @limit pairs of transitions that conflict to @pairs, two numbers each. */
gboolean ogden_automaton_find_conflicts (const OgdenAutomaton *automaton, guint limit, OgdenNumbers *pairs,
                                         OgdenBudget *budget, GError **error);
