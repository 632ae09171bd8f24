/* Semilinear sets: finite unions of the sets b + ℕp₁ + … + ℕpₙ of vectors of natural numbers. By Parikh's theorem,
 * those are what a context-free grammar can count. */
#pragma once

#include "base/budget.h"
#include "base/vector.h"
#include "model/grammar.h"

#define OGDEN_MAX_DIMENSIONS 16

typedef struct
{
  guint32 at[OGDEN_MAX_DIMENSIONS];
} OgdenPowers;

typedef struct
{
  OgdenPowers base;
  OGDEN_VECTOR (OgdenPowers) periods;
} OgdenLinear;

/* Start it as { 0 }, the empty set. */
typedef OGDEN_VECTOR (OgdenLinear) OgdenSemilinear;

void ogden_semilinear_clear (OgdenSemilinear *set);
/* Sets @sums to the sums of @weights, one for each rule, over the trees of the words of @grammar. */
gboolean ogden_grammar_sum_weights (const OgdenGrammar *grammar, const OgdenPowers *weights, OgdenSemilinear *sums,
                                    OgdenBudget *budget, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenSemilinear, ogden_semilinear_clear)
