/* The reader of each kind of document. One fills in the source's document: its tokens, its diagnostics and, unless
 * there is a fault, its model. read.c has the table that picks the reader. */
#pragma once

#include "notation/scan/source.h"

/* Takes numbers and remarks off the ends of lines, once the kind of the document is known. */
void ogden_remove_remarks (OgdenSource *source);

void ogden_read_grammar (OgdenSource *source);

gboolean ogden_looks_like_tree (const OgdenSource *source);
void ogden_read_tree (OgdenSource *source);

gboolean ogden_looks_like_automaton (const OgdenSource *source);
void ogden_read_automaton (OgdenSource *source);

gboolean ogden_looks_like_set (const OgdenSource *source);
void ogden_read_set (OgdenSource *source);

gboolean ogden_looks_like_regex (const OgdenSource *source);
void ogden_read_regex (OgdenSource *source);
