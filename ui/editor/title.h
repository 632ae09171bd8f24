/* The name of a document that has no file. */
#pragma once

#include "model/document.h"

/* The comment or the title that @text starts with, or NULL. @document may be NULL, or of an earlier text. */
char *ogden_title_from_comment (const char *text, const OgdenDocument *document);
/* That comment, or else what kind of machine it is, or else its first rule. NULL for a blank text. */
char *ogden_title_from_text (const char *text, const OgdenDocument *document);
/* A name for a file with this @title, which may be NULL, without an extension. */
char *ogden_title_to_stem (const char *title, const OgdenDocument *document);
