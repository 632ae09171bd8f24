/* The words of each length of a language in set notation. */
#pragma once

#include "model/set.h"
#include "theory/language/word-sets.h"

typedef struct _OgdenSetSlices OgdenSetSlices;

/* Both outlive the result. */
OgdenSetSlices *ogden_set_slices_new (const OgdenSet *set, OgdenWordSets *sets);
void ogden_set_slices_free (OgdenSetSlices *slices);
/* As ogden_grammar_slices_next. */
OgdenWordSet ogden_set_slices_next (OgdenSetSlices *slices, OgdenBudget *budget, GError **error);
