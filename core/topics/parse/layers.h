/* `derive` for a grammar that is not context-free. */
#pragma once

#include "request/operation.h"

/* Finds a shortest derivation of the request's word, and shows it as a layer for each form, joined by what each step
 * consumes and makes. */
gboolean ogden_view_shortest_derivation (OgdenRequest *request, OgdenReport *report, GError **error);
