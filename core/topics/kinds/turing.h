/* The reports of `check` and the facts for a Turing machine. */
#pragma once

#include "request/operation.h"

OgdenText *ogden_sum_up_turing_machine (const OgdenAutomaton *machine);
gboolean ogden_view_check_turing (OgdenRequest *request, gboolean brief, OgdenReport *report, GError **error);
void ogden_view_describe_turing (JsonObject *object, const OgdenDocument *document);
