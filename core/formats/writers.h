/* Writes documents for other programs. */
#pragma once

#include "base/budget.h"
#include "model/document.h"

/* What the format cannot hold is renamed or converted. @notices, a list of strings that frees them, says what changed.
 */
typedef GBytes *(*OgdenWriteFunc) (const OgdenDocument *document, GPtrArray *notices, OgdenBudget *budget,
                                   GError **error);

/* The writer for a format or an extension, such as "bison" or "y"; or NULL. */
OgdenWriteFunc ogden_find_writer (const char *name);
