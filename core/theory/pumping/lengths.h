/* The lengths of the words of a context-free language. They are ultimately periodic, so over one letter the language
 * is regular. */
#pragma once

#include "base/budget.h"
#include "base/number.h"
#include "model/automaton.h"
#include "model/grammar.h"

/* From @tail on, n + @period is in the set just if n is. Both are as small as they can be. */
typedef struct
{
  gsize tail;
  gsize period;
  mpz_t members; /* a bit for each number below tail + period */
} OgdenLengths;

OgdenLengths *ogden_grammar_find_lengths (const OgdenGrammar *grammar, OgdenBudget *budget, GError **error);
void ogden_lengths_free (OgdenLengths *lengths);
gboolean ogden_lengths_has (const OgdenLengths *lengths, gsize n);
gboolean ogden_lengths_is_finite (const OgdenLengths *lengths);
/* The minimal DFA over letter 0 of @letters: state n is where n letters lead. A finite set gets its trap state only if
 * @complete. */
OgdenAutomaton *ogden_lengths_to_dfa (const OgdenLengths *lengths, const OgdenAlphabet *letters, gboolean complete,
                                      OgdenBudget *budget, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenLengths, ogden_lengths_free)
