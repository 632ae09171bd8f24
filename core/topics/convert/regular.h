/* The constructions on regular languages, each with its stages in a story. */
#pragma once

#include "topics/common/story.h"

/* For a regular document. Each transition reads one letter or none. */
OgdenAutomaton *ogden_tell_nfa (OgdenStory *story, const OgdenDocument *document, OgdenBudget *budget, GError **error);
OgdenAutomaton *ogden_tell_empty_moves (OgdenStory *story, const OgdenAutomaton *nfa, OgdenBudget *budget,
                                        GError **error);
/* With @complete it has a trap state where one is needed. */
OgdenAutomaton *ogden_tell_dfa (OgdenStory *story, const OgdenAutomaton *nfa, gboolean complete, OgdenBudget *budget,
                                GError **error);
/* The same with no trap state, and with the subsets named A, B, C, … */
OgdenAutomaton *ogden_tell_lettered_dfa (OgdenStory *story, const OgdenAutomaton *nfa, OgdenBudget *budget,
                                         GError **error);
/* Unless @table is NULL the steps are those of table filling, and it gets the table if that is small enough. */
OgdenAutomaton *ogden_tell_minimal_dfa (OgdenStory *story, const OgdenAutomaton *nfa, gboolean complete,
                                        OgdenBlock **table, OgdenBudget *budget, GError **error);
/* For a regular document, with no ε-moves. That of a small expression is the minimal DFA, unless subsets add states. */
OgdenAutomaton *ogden_tell_small_nfa (OgdenStory *story, const OgdenDocument *document, OgdenBudget *budget,
                                      GError **error);
/* By the option "order". */
OgdenRegex *ogden_tell_regex (OgdenStory *story, const OgdenRequest *request, const OgdenAutomaton *nfa,
                              GError **error);
OgdenGrammar *ogden_tell_linear_grammar (OgdenStory *story, const OgdenAutomaton *nfa, gboolean left);
