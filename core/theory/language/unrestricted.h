/* Breadth-first search through the sentential forms of any grammar. It ends by itself if no rule shortens the form, and
 * for many other grammars too; else it fails with OGDEN_ERROR_LIMIT, and the answer is unknown. */
#pragma once

#include "base/vector.h"
#include "model/grammar.h"
#include "theory/language/word-sets.h"

/* Sets @member, and @steps, unless NULL, to a shortest derivation: for each step its rule and where its left side
 * starts.
 * @word may be over any alphabet. */
gboolean ogden_grammar_search_word (const OgdenGrammar *grammar, const OgdenWord *word, gboolean *member,
                                    OgdenNumbers *steps, OgdenBudget *budget, GError **error);
/* All words of one length. Call it between ogden_word_sets_begin and ogden_word_sets_end. OGDEN_NONE on failure. */
OgdenWordSet ogden_grammar_search_length (const OgdenGrammar *grammar, guint length, OgdenWordSets *sets,
                                          OgdenBudget *budget, GError **error);
/* Sets @result to @form with the rule applied at @position. */
void ogden_rule_apply (const OgdenRule *rule, const OgdenNumbers *form, guint position, OgdenNumbers *result);
