/* Opens files: those in Ogden's own notation, and those of the other programs that readers.c lists. */
#pragma once

#include "base/budget.h"
#include "model/document.h"

/* The text of the document in a file, in a notation that ogden_read_text reads. @notes, a list of diagnostics or NULL,
 * gets what the user should know about how it was read. */
char *ogden_decode (GBytes *bytes, GPtrArray *notes, GError **error);
/* Decodes and reads. The notes become diagnostics of the document. */
OgdenDocument *ogden_read_bytes (const char *name, GBytes *bytes, OgdenBudget *budget, GError **error);
