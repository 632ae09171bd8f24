/* The parts of the search for a proof by induction. */
#pragma once

#include "theory/grammar/sets.h"
#include "theory/proofs/induction.h"

#define OGDEN_MAX_CASE_LENGTH 16

/* How a claim is used, from the safest way on. */
typedef enum
{
  OGDEN_USE_NEVER,
  OGDEN_USE_SHORTER, /* for a shorter word */
  OGDEN_USE_SMALLER, /* for a part of the tree that was split */
  OGDEN_USE_ANY,
} OgdenUse;

typedef struct
{
  OgdenUse allowed; /* this and the safer ways */
  guint cost;
} OgdenOffer;

typedef struct
{
  OgdenSymbol symbols[OGDEN_MAX_CASE_LENGTH];
  gboolean inside[OGDEN_MAX_CASE_LENGTH]; /* the tree that was split first */
  guint length;
} OgdenCaseForm;

/* rewriter.c */

typedef struct _OgdenRewriter OgdenRewriter;

/* It undoes only the rules of the grammar that is not @side. The grammars and the claims outlive it, and claims may be
 * added between calls. */
OgdenRewriter *ogden_rewriter_new (const OgdenJointGrammar *joint, guint side, const OgdenClaims *claims,
                                   OgdenBudget *budget);
void ogden_rewriter_free (OgdenRewriter *rewriter);
/* Finds all that the parts of @form can be rewritten to, with the first @n_offers claims. FALSE once the budget ends.
 */
gboolean ogden_rewriter_read (OgdenRewriter *rewriter, const OgdenCaseForm *form, const OgdenOffer *offers,
                              guint n_offers);
/* Whether the whole form can become @goal. Unless @proof is NULL, the cheapest way is then added to its rewrites, and
 * an OgdenUse for each of those to @uses. */
gboolean ogden_rewriter_reach (OgdenRewriter *rewriter, const OgdenNumbers *goal, OgdenClaim *proof,
                               OgdenNumbers *uses);

/* guesses.c */

/* Claims that hold for the short words, with no cases yet. The first is the goal. */
OgdenClaims ogden_guess_claims (const OgdenJointGrammar *joint, guint side, OgdenBudget *budget);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenRewriter, ogden_rewriter_free)
