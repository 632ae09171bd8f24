/* The tables that a student fills in beside a construction on finite automata. */
#pragma once

#include "base/tuples.h"
#include "topics/common/story.h"

/* The most states of an automaton for which they are shown. */
#define OGDEN_MAX_STATES_IN_TABLE 24

/* A stage with the ε-closure of each state. */
void ogden_tell_closures (OgdenStory *story, const OgdenAutomaton *nfa);
/* The sets that the states of @dfa are, and its first @n_filled transitions. */
OgdenBlock *ogden_view_subset_table (const OgdenAutomaton *nfa, const OgdenAutomaton *dfa, const OgdenTuples *subsets,
                                     guint n_filled);
/* The steps that give each pair of states of a complete DFA a shortest word that tells them apart. @rounds is as in
 * ogden_dfa_minimize. Returns the whole table. With @story NULL it makes only that. */
OgdenBlock *ogden_tell_table_filling (OgdenStory *story, const OgdenAutomaton *dfa, const GPtrArray *rounds);
