/* The reader of languages in set notation. */
#pragma once

#include "notation/scan/source.h"

gboolean ogden_looks_like_set (const OgdenSource *source);
void ogden_read_set (OgdenSource *source);

/* A number as set notation writes it, such as 2p+1: the root of the result. NULL if @text is not one. */
OgdenSet *ogden_read_number (const char *text);
