/* What a student has entered, as text: lines of a question's number, a space and the entry. An entry of several lines
 * repeats its number. The latest entry comes last. */
#pragma once

#include "base/error.h"

/* From the number of a question to its entry. @latest gets the number on the last line, or 0. @entries may be NULL. */
GHashTable *ogden_entries_read (const char *entries, guint *latest, GError **error);
/* Puts @entry in place of any earlier one for that question. */
void ogden_entries_add (GString *entries, guint number, const char *entry);

/* An entry or an answer in one spelling, however its arrows, primes, subscripts and empty words were typed. */
char *ogden_fold_entry (const char *entry);
/* Whether two are the same but for that, for blanks, and for brackets around the whole. */
gboolean ogden_entry_matches (const char *entry, const char *answer);
