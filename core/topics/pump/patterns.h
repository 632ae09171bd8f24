/* The word and the marks of the game may be typed as patterns in p. */
#pragma once

#include "theory/pumping/every-p.h"

/* The word and its marks for one p. *@marked stays NULL if @marks is. With @lenient it also does if they do not fit. */
OgdenWord *ogden_read_move (OgdenLanguage *language, const char *word, const char *marks, guint p, gboolean lenient,
                            gboolean **marked, OgdenBudget *budget, GError **error);
/* FALSE unless they have runs of letters whose lengths are linear in p. */
gboolean ogden_read_family (OgdenLanguage *language, const char *word, const char *marks, OgdenFamily *family,
                            OgdenBudget *budget);
char *ogden_write_family (const OgdenFamily *family);
/* NULL if all letters are marked. */
char *ogden_write_family_marks (const OgdenFamily *family);
