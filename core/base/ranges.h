/* Sets of positions as people type them: 1,4-6. The text counts from 1, and the array from 0. */
#pragma once

#include "base/error.h"

/* For each of @n positions, whether @text names it. Fails on bad syntax and on a position past @n. */
gboolean *ogden_ranges_parse (const char *text, guint n, GError **error);
/* "none" if no position is set, which reads back. */
char *ogden_ranges_format (const gboolean *members, guint n);
