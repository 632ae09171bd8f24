/* From Turing machines to unrestricted grammars, and from non-contracting grammars to linear bounded automata. */
#pragma once

#include "base/budget.h"
#include "model/automaton.h"
#include "model/grammar.h"

/* For a machine with one tape. The rules come in four groups, which guess a word, make the moves, carry the head to the
 * left and lengthen the tape, and leave the word once it is accepted. @ends gets where the first three end. */
OgdenGrammar *ogden_turing_to_grammar (const OgdenAutomaton *machine, guint ends[3], OgdenBudget *budget,
                                       GError **error);
/* No rule but S → ε is shorter on the right. The transitions come in three groups, which find a place on the tape,
 * undo a rule there, and accept the start symbol. @ends gets where the first two end. */
OgdenAutomaton *ogden_grammar_to_lba (const OgdenGrammar *grammar, guint ends[2], OgdenBudget *budget, GError **error);
