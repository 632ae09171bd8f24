/* The readers of automata and of regular expressions. */
#pragma once

#include "notation/scan/source.h"

gboolean ogden_looks_like_automaton (const OgdenSource *source);
void ogden_read_automaton (OgdenSource *source);
/* The symbol that the stack starts with when the text does not say, or OGDEN_NONE. */
OgdenSymbol ogden_imply_initial_stack (const OgdenAutomaton *automaton);
OgdenAcceptance ogden_imply_acceptance (const OgdenAutomaton *automaton);

gboolean ogden_looks_like_regex (const OgdenSource *source);
void ogden_read_regex (OgdenSource *source);
/* Gives a Turing machine the input letters that it has without a line %alphabet. */
void ogden_imply_letters (OgdenAutomaton *machine);
