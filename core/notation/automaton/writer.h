/* From automata and regular expressions to text that reads back as the same. */
#pragma once

#include "model/document.h"

/* As arrows, or as commands if it looks ahead or has an accept command. */
char *ogden_write_automaton (const OgdenAutomaton *automaton, const char *empty);
char *ogden_write_regex (const OgdenRegex *regex, const char *empty);
