/* The words of each length that a context-free grammar derives. Where the sets count twice, a word is got once for
 * each of its trees. */
#pragma once

#include "model/grammar.h"
#include "theory/language/word-sets.h"

typedef struct _OgdenGrammarSlices OgdenGrammarSlices;

OgdenGrammarSlices *ogden_grammar_slices_new (const OgdenGrammar *grammar, OgdenWordSets *sets);
void ogden_grammar_slices_free (OgdenGrammarSlices *slices);
/* The next length, from 0. Call it between ogden_word_sets_begin and ogden_word_sets_end. OGDEN_NONE on failure. */
OgdenWordSet ogden_grammar_slices_next (OgdenGrammarSlices *slices, OgdenBudget *budget, GError **error);
/* The words of any symbol, for a length that has been reached. */
OgdenWordSet ogden_grammar_slices_get (const OgdenGrammarSlices *slices, OgdenSymbol symbol, guint length);
