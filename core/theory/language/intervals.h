/* Arithmetic on intervals of whole numbers. A result holds every value that the operands can give. It is a single
 * number only if that is exact, which doubles are up to 2⁵³. */
#pragma once

#include <math.h>

#include "model/set.h"

typedef struct
{
  double low;
  double high;
} OgdenInterval;

#define OGDEN_INTERVAL(low, high) ((OgdenInterval){ (low), (high) })

typedef enum
{
  OGDEN_FALSE,
  OGDEN_MAYBE,
  OGDEN_TRUE,
} OgdenTruth;

/* For the kinds from OGDEN_SET_PLUS to OGDEN_SET_FACTORIAL. n mod 0 is n. */
OgdenInterval ogden_interval_combine (OgdenSetKind kind, OgdenInterval a, OgdenInterval b);
/* For the kinds from OGDEN_SET_EQUAL to OGDEN_SET_PRIME. */
OgdenTruth ogden_interval_test (OgdenSetKind kind, OgdenInterval a, OgdenInterval b);
