/* Blocks as LaTeX that pdflatex compiles: prose as text, rules in align*, tables in tabular. */
#pragma once

#include "base/budget.h"
#include "report/block.h"

/* What a document's preamble needs. The second line is only for Cyrillic. */
#define OGDEN_LATEX_PACKAGES "\\usepackage{amsmath,amssymb,tikz}"
#define OGDEN_LATEX_CYRILLIC "\\usepackage[T2A,OT1]{fontenc}"

/* Writes a block that only a picture can show. */
typedef gboolean (*OgdenPictureFunc) (GString *out, const OgdenBlock *block, gpointer user_data, GError **error);

/* Paragraphs, to stand inside a group. They use the colour of each role, and that name with -tint after it. */
gboolean ogden_block_to_latex (GString *out, const OgdenBlock *block, const char *empty, OgdenPictureFunc picture,
                               gpointer user_data, OgdenBudget *budget, GError **error);

const char *ogden_latex_get_colour (OgdenRole role);
/* For text mode. A character that pdflatex has no glyph for is given by its number. */
void ogden_latex_append_run (GString *out, const char *string, OgdenFace face, OgdenScript script);
/* Whether LaTeX that was written here needs OGDEN_LATEX_CYRILLIC. */
gboolean ogden_latex_has_cyrillic (const char *latex);
