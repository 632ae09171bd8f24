/* The readers of grammars and of trees in brackets. */
#pragma once

#include "notation/scan/source.h"

void ogden_read_grammar (OgdenSource *source);

gboolean ogden_looks_like_tree (const OgdenSource *source);
void ogden_read_tree (OgdenSource *source);
