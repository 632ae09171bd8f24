/* Tries to prove that two languages are equal, or to find a word that tells them apart, whatever its length. */
#pragma once

#include "theory/language/language.h"
#include "theory/normal/forms.h"
#include "theory/proofs/blocks.h"
#include "theory/proofs/induction.h"

typedef enum
{
  OGDEN_PROOF_NONE,
  OGDEN_PROOF_AUTOMATA,  /* the other language is that of @dfa, which accepts each word of this one */
  OGDEN_PROOF_COUNTING,  /* both are bounded, and the other has all the exponents of this one */
  OGDEN_PROOF_INDUCTION, /* by @claims on @joint */
} OgdenProofMethod;

/* Why one language is included in the other. */
typedef struct
{
  OgdenProofMethod method;
  OgdenAutomaton *dfa;
  OgdenForm form; /* to which both grammars were converted first, or OGDEN_N_FORMS */
  OgdenJointGrammar joint;
  OgdenClaims claims;
} OgdenInclusionProof;

typedef struct
{
  OgdenInclusionProof inclusions[2]; /* of the first in the second, and the other way */
  GPtrArray *blocks;                 /* with counting */
  OgdenSemilinear exponents[2];      /* of each side that is a grammar */
  OgdenConditions conditions;        /* on the exponents of both; none if they have no short description */

  OgdenWord *word; /* in only one of them, or NULL */
  gboolean in_first;
  gboolean shortest;
} OgdenEquality;

/* A language with neither a context-free grammar nor set notation gets no proof. The result holds what was found before
 * the budget ended. */
OgdenEquality ogden_prove_equality (OgdenLanguage *first, OgdenLanguage *second, OgdenBudget *budget);
/* Looks among random words of each language that is not known to be included in the other. */
void ogden_sample_difference (OgdenLanguage *first, OgdenLanguage *second, guint max_length, OgdenEquality *equality,
                              OgdenBudget *budget);
void ogden_equality_clear (OgdenEquality *equality);

static inline gboolean
ogden_equality_is_proved (const OgdenEquality *equality)
{
  return equality->inclusions[0].method != OGDEN_PROOF_NONE && equality->inclusions[1].method != OGDEN_PROOF_NONE;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenEquality, ogden_equality_clear)
