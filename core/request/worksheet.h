/* Makes a worksheet of a report whose view has no blanks of its own. */
#pragma once

#include "request/operation.h"

/* Puts the request's documents first. Each step keeps its sentence, without what that names as ADDED, and gets room in
 * place of its picture. With OGDEN_BLANKS_RESULT the body is only room. */
gboolean ogden_make_worksheet (const OgdenRequest *request, OgdenReport *report, OgdenBlanks blanks, GError **error);
