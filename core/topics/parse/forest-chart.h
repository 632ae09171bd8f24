/* The chart of a forest: a bar for each (symbol, start, end), over the letters that it spans. */
#pragma once

#include "topics/parse/forest-spans.h"

OgdenBlock *ogden_view_chart (const OgdenSpans *spans);
/* The same as a table, for plain text and for a word that is too long to draw. */
OgdenBlock *ogden_view_chart_table (const OgdenSpans *spans);
