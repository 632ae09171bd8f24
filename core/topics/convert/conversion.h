/* A conversion of a grammar as a report: the result with its check and its trees, and a step for each change. */
#pragma once

#include "request/operation.h"
#include "theory/normal/conversion.h"

/* Fills in the whole report. Takes the word from the request, if it has one. */
gboolean ogden_view_conversion (OgdenRequest *request, OgdenReport *report, const OgdenConversion *conversion,
                                GError **error);
/* Gives the result of a conversion to or between machines the same check, as far as a moment allows. */
gboolean ogden_report_check_machine (OgdenReport *report, const OgdenRequest *request, const char *form,
                                     GError **error);
