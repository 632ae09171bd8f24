/* The regular pumping lemma, for a finite automaton or a regular expression. */
#pragma once

#include "request/operation.h"

/* Fills in the report of `pump`, by the options "times", "pair" and "all". */
gboolean ogden_view_regular_pumping (OgdenRequest *request, OgdenReport *report, GError **error);
