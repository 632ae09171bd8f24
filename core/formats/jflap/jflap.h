/* Reads and writes JFLAP's files. */
#pragma once

#include "formats/common/format.h"
#include "model/document.h"

/* JFLAP draws larger states than Ogden does. */
#define OGDEN_POINTS_PER_JFLAP_PIXEL 0.75

extern const OgdenFileFormat ogden_format_jflap;

/* Whether UTF-8 @text is XML, and so no document of ours. */
gboolean ogden_looks_like_xml (const char *text);
/* The text of the same document, from the UTF-8 XML of a file of JFLAP 4 to 8. @notes, a list of diagnostics or NULL,
 * gets what was read as the author meant it. No entity and nothing from a network is ever loaded. */
char *ogden_read_jflap (const char *xml, GPtrArray *notes, GError **error);

/* A .jff file of JFLAP 7 for a grammar, an automaton or a regular expression. What the format cannot hold is renamed or
 * converted, and @notices, a list of strings that frees them, or NULL, says what changed. */
GBytes *ogden_write_jflap (const OgdenDocument *document, GPtrArray *notices, OgdenBudget *budget, GError **error);
