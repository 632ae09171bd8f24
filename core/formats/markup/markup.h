/* The plain text under the markup of LaTeX and Markdown, and tables as rows of such text. */
#pragma once

#include "base/diagnostic.h"
#include "base/vector.h"

/* What the piece of text shows, without blanks at its ends: `$\to q_{0}$` is →q_0. With @latex, braces only group. */
char *ogden_strip_markup (const char *start, const char *end, gboolean latex);
/* The place after the bracket that closes the { or [ at @p, or @end. */
const char *ogden_skip_group (const char *p, const char *end);

typedef struct
{
  char *text; /* without markup */
  OgdenSpan span;
} OgdenCell;

typedef struct
{
  OgdenSpan span;
  OGDEN_VECTOR (OgdenCell) cells;
} OgdenRow;

/* The characters that may part cells, the surest first. & is LaTeX's, and ' ' any stretch of blanks. */
#define OGDEN_CELL_SEPARATORS "&|\t;, "

/* The first @max_rows rows of @text, as OgdenRow. Comments, rules and empty rows are left out. A separator in quotes or
 * brackets parts nothing. */
GPtrArray *ogden_split_table (const char *text, char separator, guint max_rows);
