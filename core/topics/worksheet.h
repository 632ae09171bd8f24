/* Worksheets, for any operation. */
#pragma once

#include "request/operation.h"

/* Turns the report of @request into its task, the documents that the task is about, and gaps for the answers. Unless it
 * is written @with_steps, a construction gets room for each stage, if the request asked for steps. */
void ogden_report_make_worksheet (OgdenReport *report, const OgdenRequest *request, gboolean with_steps);
