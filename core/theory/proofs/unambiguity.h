/* Proofs that a context-free grammar is unambiguous, and words with two trees that are too long for a search by length.
 */
#pragma once

#include "base/budget.h"
#include "model/grammar.h"

typedef enum
{
  OGDEN_UNAMBIGUOUS_UNKNOWN,
  OGDEN_UNAMBIGUOUS_LALR, /* the table has no conflict, even without precedence */
  OGDEN_UNAMBIGUOUS_LR1,
  OGDEN_UNAMBIGUOUS_REVERSED,   /* the same for the LR(1) table of the reversed grammar */
  OGDEN_UNAMBIGUOUS_NO_OVERLAP, /* no two rules of a nonterminal share a word, and no rule splits one in two ways */
} OgdenUnambiguity;

OgdenUnambiguity ogden_prove_unambiguous (const OgdenGrammar *grammar, OgdenBudget *budget);
/* Tries random words, and those that the conflicts of the LALR table lead to. NULL if none has two trees. */
OgdenWord *ogden_sample_ambiguous_word (const OgdenGrammar *grammar, guint max_length, OgdenBudget *budget);
