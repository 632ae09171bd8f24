/* Reads documents in Ogden's own notation, and in those of the other programs that readers.c lists. */
#pragma once

#include "formats/common/format.h"
#include "model/document.h"

/* The name of Ogden's own notation among the formats. */
#define OGDEN_OWN_FORMAT "ogden"

/* In the order in which they are tried, and ending in NULL. */
const OgdenFileFormat *const *ogden_file_formats (void);
/* NULL for Ogden's own notation, and for a name that no format has. */
const OgdenFileFormat *ogden_file_format_find (const char *name);
/* NULL for a text that seems to be in Ogden's own notation. */
const OgdenFileFormat *ogden_file_format_detect (const char *text);

/* Reads UTF-8 @text in the format of that name, or where @format is NULL in the one that it seems to have. As with
 * ogden_read_text, problems in the text are diagnostics of the document. */
OgdenDocument *ogden_read_any (const char *name, const char *text, const char *format, OgdenBudget *budget,
                               GError **error);
/* The same for the bytes of a file. */
OgdenDocument *ogden_read_bytes (const char *name, GBytes *bytes, const char *format, OgdenBudget *budget,
                                 GError **error);
