/* What the searches by length share: how far they go, and what they say when they find nothing. */
#pragma once

#include "request/operation.h"
#include "theory/language/compare.h"

#define OGDEN_SEARCH_OPTION                                                                                            \
  {                                                                                                                    \
    "max-length", OGDEN_OPTION_NUMBER, "N", N_ ("search up to this length; without it, up to 16 or for 3 seconds"),    \
        N_ ("Up to length"), "16", .maximum = G_MAXINT                                                                 \
  }

/* Regular languages are compared whole. FALSE if they are not, or if their automata take too long. */
gboolean ogden_decide_equality (const OgdenDocument *a, const OgdenDocument *b, OgdenSearch *search,
                                const OgdenBudget *whole);

/* For a search that found nothing: shows the summary, sets "length", and makes the answer unknown if the search stopped
 * short of a length that was asked for. Fails if it did not get through any length. */
gboolean ogden_report_end_search (OgdenReport *report, const OgdenRequest *request, OgdenSearch *search,
                                  GError **error);
