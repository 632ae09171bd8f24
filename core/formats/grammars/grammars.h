/* The grammar files of other programs and standards. */
#pragma once

#include "formats/common/format.h"
#include "model/document.h"

extern const OgdenFileFormat ogden_format_bison, ogden_format_antlr, ogden_format_lark, ogden_format_nearley,
    ogden_format_nltk, ogden_format_abnf, ogden_format_ebnf, ogden_format_peg;

/* These take a context-free grammar. @notices, a list of strings that frees them, gets what had to be renamed. */
GBytes *ogden_write_bison (const OgdenDocument *document, GPtrArray *notices, OgdenBudget *budget, GError **error);
GBytes *ogden_write_ebnf (const OgdenDocument *document, GPtrArray *notices, OgdenBudget *budget, GError **error);
