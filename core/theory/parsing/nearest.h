/* A word of the language that is nearest to a given one. */
#pragma once

#include "base/budget.h"
#include "model/grammar.h"

/* Sets @distance to the least number of letters to insert, delete or replace. It takes cubic time and square room.
 * NULL with no error if the language is empty. */
OgdenWord *ogden_find_nearest_word (const OgdenGrammar *grammar, const OgdenWord *word, guint *distance,
                                    OgdenBudget *budget, GError **error);
