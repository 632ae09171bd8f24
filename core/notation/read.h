/* From bytes and typed text to documents and words. */
#pragma once

#include "base/budget.h"
#include "model/document.h"

/* The text that a file holds, as UTF-8 with \n for line ends. Where it is not UTF-8, uchardet names its encoding, and
 * @notes, a list of diagnostics or NULL, gets a hint. Fails with OGDEN_ERROR_INPUT for what is not text at all. */
char *ogden_decode_text (GBytes *bytes, GPtrArray *notes, GError **error);

/* Whether @text is UTF-8, and short enough. */
gboolean ogden_check_text (const char *text, int max_bytes, GError **error);
/* Reads UTF-8 @text of any kind in Ogden's own notation. Problems in the text are diagnostics of the document: it fails
 * only when the budget ends or a stated limit is passed. */
OgdenDocument *ogden_read_text (const char *name, const char *text, OgdenBudget *budget, GError **error);

/* Chooses among the cuts of a word. Sets the error to stop. */
typedef gboolean (*OgdenAcceptFunc) (const OgdenWord *word, gpointer user_data, GError **error);

/* Cuts @text into letters of @alphabet. Of several cuts it takes the first, longest letters first, that @accept (or
 * NULL) accepts, or else the first; @accept is not called where there is one cut. What fits no letter becomes a
 * foreign letter, as in ogden_word_over. */
OgdenWord *ogden_read_word (const char *text, const OgdenAlphabet *alphabet, OgdenAcceptFunc accept, gpointer user_data,
                            OgdenBudget *budget, GError **error);
