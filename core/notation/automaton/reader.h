/* The readers of automata and of regular expressions. */
#pragma once

#include "notation/scan/source.h"

gboolean ogden_looks_like_automaton (const OgdenSource *source);
void ogden_read_automaton (OgdenSource *source);

gboolean ogden_looks_like_regex (const OgdenSource *source);
void ogden_read_regex (OgdenSource *source);
