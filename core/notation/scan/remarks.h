/* Takes out what people write at the end of a line with no comment sign. */
#pragma once

#include "notation/scan/source.h"

/* Numbers and remarks in words, beside rules, transitions and definitions. */
void ogden_remove_line_remarks (OgdenSource *source);
/* Only remarks in words, after %regex: there a number in brackets is part of the expression. */
void ogden_remove_regex_remarks (OgdenSource *source);

/* Takes @range and the blank before it out of its line. The glyphs keep their numbers until the gaps are closed. */
void ogden_source_remove (OgdenSource *source, OgdenRange range);
void ogden_source_close_gaps (OgdenSource *source);
