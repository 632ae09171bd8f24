/* A context-free language over one letter, as the tail and the loop of its automaton. */
#pragma once

#include "request/operation.h"

/* Whether it is a context-free grammar with just one terminal. */
gboolean ogden_document_has_one_letter (const OgdenDocument *document);
/* Fills in the report of a conversion. With @complete a finite language keeps its trap state. */
gboolean ogden_view_lasso (OgdenRequest *request, OgdenReport *report, gboolean complete, GError **error);
