/* The classes of the states of a complete DFA that no word tells apart, in O(n log n) for each letter. */
#pragma once

#include "theory/automata/dfa.h"

/* Fills @classes, numbered in the order of their first states, and returns how many there are; 0 on an error. */
guint ogden_dfa_find_classes (const OgdenAutomaton *dfa, const guint32 *table, guint32 *classes, OgdenBudget *budget,
                              GError **error);
