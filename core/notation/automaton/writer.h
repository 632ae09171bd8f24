/* From automata and regular expressions to text that reads back as the same. */
#pragma once

#include "model/document.h"

/* As arrows, or as commands if it looks ahead or has an accept command. */
char *ogden_write_automaton (const OgdenAutomaton *automaton, const char *empty);
char *ogden_write_regex (const OgdenRegex *regex, const char *empty);

/* For the readers of other formats: a transition of a Turing machine with one tape, and a line such as %start q. */
void ogden_append_turing_line (GString *out, const char *from, const char *to, const char *read, const char *written,
                               OgdenHeadMove move);
void ogden_append_state_setting (GString *out, const char *setting, const char *state);
