/* The source that an exported figure carries: its request, as JSON. */
#pragma once

#include "request/operation.h"

/* JSON with a version, which holds the operation, the texts of the documents, the words, the options and @step. */
char *ogden_request_to_source (const OgdenRequest *request, guint step);
/* Options that the operation does not have are dropped. The request has no budget. */
OgdenRequest *ogden_request_from_source (const char *source, guint *step, OgdenBudget *budget, GError **error);
