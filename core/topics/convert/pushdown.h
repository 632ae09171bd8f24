/* The constructions on pushdown automata, each with its stages in a story. */
#pragma once

#include "topics/common/story.h"

OgdenAutomaton *ogden_tell_top_down (OgdenStory *story, const OgdenGrammar *grammar, gboolean three_states,
                                     OgdenBudget *budget, GError **error);
OgdenAutomaton *ogden_tell_acceptance (OgdenStory *story, const OgdenAutomaton *pda, OgdenAcceptance target);
OgdenGrammar *ogden_tell_triples (OgdenStory *story, const OgdenAutomaton *pda, OgdenBudget *budget, GError **error);
/* Reveals the rules of a grammar of triples, head by head. @pattern has the head, and the three parts of its triple;
 * @start_pattern has the start symbol. @names has the stack symbols, and @shown the states. */
void ogden_tell_triple_rules (OgdenStory *story, const OgdenGrammar *grammar, const GArray *triples,
                              const OgdenAutomaton *names, const OgdenAutomaton *shown, const char *start_pattern,
                              const char *pattern);
