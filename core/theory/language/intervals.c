/* Interval arithmetic. */
#include "theory/language/intervals.h"

#include "base/number.h"

#define MAX_EXACT 9007199254740991.0
#define ANYTHING OGDEN_INTERVAL (-INFINITY, INFINITY)

static gboolean
is_single (OgdenInterval a)
{
  return a.low == a.high;
}

/* A bound that may have been rounded gives way. */
static OgdenInterval
widen (double low, double high)
{
  return OGDEN_INTERVAL (low < -MAX_EXACT ? -INFINITY : MIN (low, MAX_EXACT),
                         high > MAX_EXACT ? INFINITY : MAX (high, -MAX_EXACT));
}

static double
times (double a, double b)
{
  return a == 0 || b == 0 ? 0 : a * b;
}

static OgdenInterval
multiply (OgdenInterval a, OgdenInterval b)
{
  double w = times (a.low, b.low), x = times (a.low, b.high), y = times (a.high, b.low), z = times (a.high, b.high);

  return widen (fmin (fmin (w, x), fmin (y, z)), fmax (fmax (w, x), fmax (y, z)));
}

static OgdenInterval
modulo (OgdenInterval a, OgdenInterval b)
{
  double remainder;

  if (b.low <= 0)
    return b.low == 0 && b.high == 0 ? a : b.low == 0 && a.low >= 0 ? OGDEN_INTERVAL (0, a.high) : ANYTHING;
  if (a.low >= 0 && a.high < b.low)
    return a;
  if (!is_single (a) || !is_single (b))
    return OGDEN_INTERVAL (0, a.low >= 0 ? MIN (a.high, b.high - 1) : b.high - 1);
  remainder = fmod (a.low, b.low);
  remainder += remainder < 0 ? b.low : 0;
  return OGDEN_INTERVAL (remainder, remainder);
}

/* By multiplying, which is exact where pow need not be. */
static double
raise_to (double base, double exponent)
{
  double power = 1;

  if (exponent > 0 && fabs (base) <= 1)
    return base < 0 && fmod (exponent, 2) == 0 ? 1 : base;
  for (int i = 0; i < MIN (exponent, 64); i++)
    power *= base;
  return power;
}

static OgdenInterval
exponentiate (OgdenInterval a, OgdenInterval b)
{
  if (is_single (a) && is_single (b) && b.low >= 0 && (a.low >= 0 || b.low < 64))
    return widen (raise_to (a.low, b.low), raise_to (a.low, b.low));
  if (a.low < 0 || b.low < 0)
    return ANYTHING;
  return widen (a.low == 0 ? 0 : raise_to (a.low, b.low), raise_to (MAX (a.high, 1), b.high));
}

static double
factorial (double n)
{
  double product = 1;

  for (int i = 2; i <= MIN (n, 20); i++)
    product *= i;
  return product;
}

OgdenInterval
ogden_interval_combine (OgdenSetKind kind, OgdenInterval a, OgdenInterval b)
{
  switch (kind)
    {
    case OGDEN_SET_PLUS:
      return widen (a.low + b.low, a.high + b.high);
    case OGDEN_SET_MINUS:
      return widen (a.low - b.high, a.high - b.low);
    case OGDEN_SET_TIMES:
      return multiply (a, b);
    case OGDEN_SET_MOD:
      return modulo (a, b);
    case OGDEN_SET_RAISE:
      return exponentiate (a, b);
    default:
      return a.low < 0 ? ANYTHING : widen (factorial (a.low), factorial (a.high));
    }
}

/* GMP's test has no false answer below 2⁶⁴. */
static gboolean
is_prime (double n)
{
  OGDEN_NUMBER (number);

  mpz_set_d (number, n);
  return mpz_probab_prime_p (number, 25) != 0;
}

static OgdenTruth
decide (gboolean surely, gboolean possibly)
{
  return surely ? OGDEN_TRUE : possibly ? OGDEN_MAYBE : OGDEN_FALSE;
}

OgdenTruth
ogden_interval_test (OgdenSetKind kind, OgdenInterval a, OgdenInterval b)
{
  switch (kind)
    {
    case OGDEN_SET_EQUAL:
      return decide (is_single (a) && is_single (b) && a.low == b.low, a.low <= b.high && b.low <= a.high);
    case OGDEN_SET_LESS:
      return decide (a.high < b.low, a.low < b.high);
    case OGDEN_SET_AT_MOST:
      return decide (a.high <= b.low, a.low <= b.high);
    default:
      return a.high < 2 ? OGDEN_FALSE : decide (is_single (a) && is_prime (a.low), !is_single (a));
    }
}
