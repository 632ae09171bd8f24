/* The rules are equations X = f(X) between semilinear sets, with union as their sum and addition as their product.
 * Newton's iteration X ← f′(X)* X, from X = f(∅), reaches their least solution in as many rounds as there are unknowns
 * (Hopkins and Kozen, 1999). The nonterminals that call one another are solved together, after those that they call. */
#include "theory/proofs/semilinear.h"

#include "theory/grammar/sets.h"

#define MAX_PARTS 300
#define MAX_COORDINATE (1U << 24)
/* How long it may take to write a vector as a sum of periods. Giving up only leaves a set less tidy. */
#define EFFORT 200

typedef struct
{
  const OgdenGrammar *grammar;
  const OgdenPowers *weights;
  OgdenSemilinear *values; /* for each symbol */
  OgdenBudget *budget;
  GError *error;
} Solver;

void
ogden_semilinear_clear (OgdenSemilinear *set)
{
  for (guint i = 0; i < set->length; i++)
    g_free (set->items[i].periods.items);
  g_free (set->items);
  *set = (OgdenSemilinear){ 0 };
}

static gboolean
is_zero (const OgdenPowers *point)
{
  return memcmp (point, &(OgdenPowers){ 0 }, sizeof *point) == 0;
}

/* FALSE if a coordinate would fall below 0. */
static gboolean
subtract (OgdenPowers *point, const OgdenPowers *other)
{
  gboolean fits = TRUE;

  for (guint d = 0; d < OGDEN_MAX_DIMENSIONS; d++)
    {
      fits &= point->at[d] >= other->at[d];
      point->at[d] -= other->at[d];
    }
  return fits;
}

static gboolean
search_sum (OgdenPowers rest, const OgdenPowers *periods, guint n_periods, int *effort)
{
  if (is_zero (&rest))
    return TRUE;
  for (guint i = 0; i < n_periods && (*effort)-- > 0; i++)
    {
      OgdenPowers less = rest;

      if (subtract (&less, &periods[i]) && search_sum (less, periods + i, n_periods - i, effort))
        return TRUE;
    }
  return FALSE;
}

static gboolean
is_sum_of_periods (const OgdenPowers *point, const OgdenLinear *linear)
{
  g_assert (point != NULL);
  return search_sum (*point, linear->periods.items, linear->periods.length, &(int){ EFFORT });
}

static void
add_period (OgdenLinear *linear, OgdenPowers period)
{
  if (is_sum_of_periods (&period, linear))
    return;
  OGDEN_PUSH (linear->periods) = period;
  for (guint i = linear->periods.length - 1; i-- > 0;)
    {
      OgdenPowers old = linear->periods.items[i];

      linear->periods.items[i] = linear->periods.items[--linear->periods.length];
      if (!is_sum_of_periods (&old, linear))
        OGDEN_PUSH (linear->periods) = old;
    }
}

static void
add_periods (OgdenLinear *linear, const OgdenLinear *other)
{
  for (guint i = 0; i < other->periods.length; i++)
    add_period (linear, other->periods.items[i]);
}

static gboolean
spans_periods (const OgdenLinear *large, const OgdenLinear *small, const OgdenPowers *except)
{
  for (guint i = 0; i < small->periods.length; i++)
    if ((except == NULL || memcmp (except, &small->periods.items[i], sizeof *except) != 0) &&
        !is_sum_of_periods (&small->periods.items[i], large))
      return FALSE;
  return TRUE;
}

static gboolean
includes (const OgdenLinear *large, const OgdenLinear *small)
{
  OgdenPowers offset = small->base;

  return subtract (&offset, &large->base) && is_sum_of_periods (&offset, large) && spans_periods (large, small, NULL);
}

/* If @later is b + p + ℕp + P and @earlier holds b + P, then @later may start at b. */
static gboolean
move_back (OgdenLinear *later, const OgdenLinear *earlier)
{
  for (guint i = 0; i < later->periods.length; i++)
    {
      OgdenPowers base = later->base, offset;

      if (!subtract (&base, &later->periods.items[i]))
        continue;
      offset = base;
      if (subtract (&offset, &earlier->base) && is_sum_of_periods (&offset, earlier) &&
          spans_periods (earlier, later, &later->periods.items[i]))
        {
          later->base = base;
          return TRUE;
        }
    }
  return FALSE;
}

static gboolean
spend (Solver *s, const OgdenSemilinear *set, const OgdenLinear *linear)
{
  gboolean fits = set->length < MAX_PARTS;

  for (guint d = 0; d < OGDEN_MAX_DIMENSIONS; d++)
    fits &= linear->base.at[d] < MAX_COORDINATE;
  if (s->error == NULL && !fits)
    g_set_error_literal (&s->error, OGDEN_ERROR, OGDEN_ERROR_LIMIT, _ ("The proof would be too large."));
  return s->error == NULL && ogden_budget_spend (s->budget, 200 * (set->length + 1), &s->error);
}

/* Takes @linear. No part of a set includes another. */
static void
add_linear (Solver *s, OgdenSemilinear *set, OgdenLinear linear)
{
  guint i = 0;

  if (!spend (s, set, &linear))
    {
      g_free (linear.periods.items);
      return;
    }
  while (i < set->length)
    if (includes (&set->items[i], &linear))
      {
        g_free (linear.periods.items);
        return;
      }
    else if (includes (&linear, &set->items[i]))
      {
        g_free (set->items[i].periods.items);
        set->items[i] = set->items[--set->length];
      }
    else if (move_back (&linear, &set->items[i]))
      i = 0;
    else if (move_back (&set->items[i], &linear))
      {
        OgdenLinear grown = set->items[i];

        set->items[i] = linear;
        linear = grown;
        i = 0;
      }
    else
      i++;
  OGDEN_PUSH (*set) = linear;
}

/* Adds to @total each sum of a vector of @a and one of @b. */
static void
add_product (Solver *s, OgdenSemilinear *total, const OgdenSemilinear *a, const OgdenSemilinear *b)
{
  for (guint i = 0; i < a->length; i++)
    for (guint k = 0; k < b->length && s->error == NULL; k++)
      {
        OgdenLinear sum = { a->items[i].base };

        for (guint d = 0; d < OGDEN_MAX_DIMENSIONS; d++)
          sum.base.at[d] += b->items[k].base.at[d];
        add_periods (&sum, &a->items[i]);
        add_periods (&sum, &b->items[k]);
        add_linear (s, total, sum);
      }
}

static OgdenSemilinear
make_single (OgdenPowers point)
{
  OgdenSemilinear set = { 0 };

  OGDEN_PUSH (set) = (OgdenLinear){ point };
  return set;
}

static void
multiply (Solver *s, OgdenSemilinear *set, const OgdenSemilinear *factor)
{
  g_auto (OgdenSemilinear) before = *set;

  *set = (OgdenSemilinear){ 0 };
  add_product (s, set, &before, factor);
}

static void
unite (Solver *s, OgdenSemilinear *set, const OgdenSemilinear *other)
{
  g_auto (OgdenSemilinear) one = make_single ((OgdenPowers){ 0 });

  add_product (s, set, other, &one);
}

/* (A ∪ B)* is A* + B*, and (b + P)* is {0} ∪ (b + ℕb + P). */
static OgdenSemilinear
star (Solver *s, const OgdenSemilinear *set)
{
  OgdenSemilinear result = make_single ((OgdenPowers){ 0 });

  for (guint i = 0; i < set->length; i++)
    {
      g_auto (OgdenSemilinear) part = make_single ((OgdenPowers){ 0 });
      OgdenLinear repeated = { set->items[i].base };

      add_period (&repeated, repeated.base);
      add_periods (&repeated, &set->items[i]);
      add_linear (s, &part, repeated);
      multiply (s, &result, &part);
    }
  return result;
}

/* Adds to @total what a rule gives at the present values, without its symbol at the position @left_out. */
static void
add_rule (Solver *s, OgdenSemilinear *total, guint32 number, guint left_out)
{
  const OgdenRule *rule = &s->grammar->rules[number];
  g_auto (OgdenSemilinear) product = make_single (s->weights[number]);

  for (guint i = 0; i < rule->n_right; i++)
    if (i != left_out && !ogden_grammar_is_terminal (s->grammar, rule->right[i]))
      multiply (s, &product, &s->values[rule->right[i]]);
  unite (s, total, &product);
}

/* Row i says that Xᵢ is the union of each matrix[i][j] + Xⱼ, and of matrix[i][n]. Gauss and Jordan's elimination leaves
 * the solution in that last column. */
static void
eliminate (Solver *s, OgdenSemilinear *matrix, guint n)
{
  for (guint i = 0; i < n && s->error == NULL; i++)
    {
      OgdenSemilinear *row = matrix + (gsize) i * (n + 1);
      g_auto (OgdenSemilinear) loops = star (s, &row[i]);

      ogden_semilinear_clear (&row[i]);
      for (guint j = 0; j <= n; j++)
        multiply (s, &row[j], &loops);
      for (OgdenSemilinear *other = matrix; other < matrix + (gsize) n * (n + 1); other += n + 1)
        {
          for (guint j = 0; other[i].length > 0 && j <= n; j++)
            add_product (s, &other[j], &other[i], &row[j]);
          ogden_semilinear_clear (&other[i]);
        }
    }
}

/* One round of Newton's iteration. Returns whether a rule has two unknowns, without which one round is enough. */
static gboolean
improve (Solver *s, const guint32 *members, guint n, const guint32 *place)
{
  g_autofree OgdenSemilinear *matrix = g_new0 (OgdenSemilinear, (gsize) n * (n + 1));
  gboolean branches = FALSE;

  for (guint i = 0; i < n; i++)
    {
      OgdenSemilinear *row = matrix + (gsize) i * (n + 1);
      guint n_rules;
      const guint32 *rules = ogden_grammar_get_rules_of (s->grammar, members[i], &n_rules);

      for (guint r = 0; r < n_rules; r++)
        {
          const OgdenRule *rule = &s->grammar->rules[rules[r]];
          guint n_unknowns = 0;

          for (guint k = 0; k < rule->n_right; k++)
            if (place[rule->right[k]] != OGDEN_NONE)
              {
                add_rule (s, &row[place[rule->right[k]]], rules[r], k);
                n_unknowns++;
              }
          add_rule (s, &row[n], rules[r], OGDEN_NONE);
          branches |= n_unknowns > 1;
        }
    }
  eliminate (s, matrix, n);
  for (guint i = 0; i < n; i++)
    {
      ogden_semilinear_clear (&s->values[members[i]]);
      s->values[members[i]] = matrix[(gsize) i * (n + 1) + n];
      for (guint j = 0; j < n; j++)
        ogden_semilinear_clear (&matrix[(gsize) i * (n + 1) + j]);
    }
  return branches;
}

gboolean
ogden_grammar_sum_weights (const OgdenGrammar *grammar, const OgdenPowers *weights, OgdenSemilinear *sums,
                           OgdenBudget *budget, GError **error)
{
  g_auto (OgdenGroups) components = ogden_grammar_group_recursive (grammar);
  g_autofree OgdenSemilinear *values = g_new0 (OgdenSemilinear, grammar->n_symbols);
  g_autofree guint32 *place = g_new (guint32, grammar->n_symbols);
  Solver s = { grammar, weights, values, budget };

  memset (place, 0xFF, grammar->n_symbols * sizeof *place);
  for (guint c = 0; c < grammar->n_symbols && s.error == NULL; c++)
    {
      const guint32 *members = components.items + components.starts[c];
      guint n = components.starts[c + 1] - components.starts[c];

      if (n == 0 || !ogden_budget_allow (budget, (guint64) n * n, 10 * sizeof (OgdenSemilinear), &s.error))
        continue;
      for (guint i = 0; i < n; i++)
        place[members[i]] = i;
      /* The first round starts from ∅, and gives at least f(∅). */
      for (guint round = 0; improve (&s, members, n, place) && round < n && s.error == NULL;)
        round++;
      for (guint i = 0; i < n; i++)
        place[members[i]] = OGDEN_NONE;
    }
  *sums = values[grammar->start];
  values[grammar->start] = (OgdenSemilinear){ 0 };
  for (OgdenSymbol symbol = 0; symbol < grammar->n_symbols; symbol++)
    ogden_semilinear_clear (&values[symbol]);
  if (s.error == NULL)
    return TRUE;
  g_propagate_error (error, s.error);
  return FALSE;
}
