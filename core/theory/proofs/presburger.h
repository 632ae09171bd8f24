/* Presburger arithmetic by isl, under a budget. Once that ends, each call of isl gives NULL or an error, and passes
 * those on, so it is enough to look at the last result. */
#pragma once

#include <isl/set.h>

#include "theory/proofs/semilinear.h"

typedef struct _OgdenArithmetic OgdenArithmetic;

/* Free the sets before it. */
OgdenArithmetic *ogden_arithmetic_new (const OgdenBudget *budget);
void ogden_arithmetic_free (OgdenArithmetic *arithmetic);
/* The vectors (e0, e1, …) for which some values of the @hidden, names with commas or "", meet a formula in isl's
 * notation. */
isl_set *ogden_arithmetic_read (OgdenArithmetic *arithmetic, guint n_dimensions, const char *hidden,
                                const char *formula);
/* The first @n_kept coordinates of those vectors of a semilinear set that meet such a formula. */
isl_set *ogden_arithmetic_read_semilinear (OgdenArithmetic *arithmetic, const OgdenSemilinear *set, guint n_kept,
                                           guint n_dimensions, const char *hidden, const char *formula);
/* Takes @set. The vectors (e0, e1, …) for which @images, sums with commas between them, lie in it. */
isl_set *ogden_set_pull_back (isl_set *set, guint n_dimensions, const char *images);
/* The first of the vectors in which the sum of the coordinates, each times its weight, is least. FALSE if there is
 * none. The coordinates of @set are not negative. */
gboolean ogden_set_find_least (isl_set *set, const guint32 *weights, OgdenPowers *least);

/* The sum of the coordinates, each times its factor, and of the constant is 0, at least 0, or a multiple of @modulus.
 */
typedef struct
{
  int factors[OGDEN_MAX_DIMENSIONS];
  int constant;
  gboolean is_equality;
  int modulus;    /* or 0 */
  gboolean first; /* it starts another alternative */
} OgdenCondition;

typedef OGDEN_VECTOR (OgdenCondition) OgdenConditions;

/* Describes a set of natural vectors by a few alternatives, each a list of conditions. An alternative that always holds
 * is 0 = 0. FALSE if there is no such description. */
gboolean ogden_set_describe (isl_set *set, OgdenConditions *conditions);
isl_set *ogden_arithmetic_read_condition (OgdenArithmetic *arithmetic, guint n_dimensions,
                                          const OgdenCondition *condition);

typedef isl_set OgdenVectors;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenVectors, isl_set_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenArithmetic, ogden_arithmetic_free)
