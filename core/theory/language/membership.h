/* Decides whether a word is in a language in set notation. */
#pragma once

#include "base/budget.h"
#include "model/set.h"

/* @word may be over any alphabet. Fails with OGDEN_ERROR_LIMIT where the answer is unknown. */
gboolean ogden_set_contains (const OgdenSet *set, const OgdenWord *word, gboolean *member, OgdenBudget *budget,
                             GError **error);
/* The value of a root that is a number, when each variable is @variable. OGDEN_NONE if it is negative or too large. */
guint32 ogden_set_evaluate (const OgdenSet *set, guint32 variable);
