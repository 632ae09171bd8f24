/* Worksheets, for any operation. */
#pragma once

#include "request/operation.h"

/* Turns the report of @request into its task, the documents that the task is about, and gaps for the answers. */
void ogden_report_make_worksheet (OgdenReport *report, const OgdenRequest *request);
