/* Newton's iteration (Hopkins and Kozen). The rules are equations X = f(X) over sets of numbers with union and sum.
 * Each round solves the linear system X = f′(x) X ∪ f(x) at the last solution x, and n nonterminals need n rounds.
 * The empty set is NULL here, and once the budget ends every result is. */
#include "theory/pumping/lengths.h"

#include "base/components.h"
#include "theory/grammar/sets.h"

#define MAX_BITS ((gsize) 1 << 26)

typedef OgdenLengths Set;

typedef struct
{
  const OgdenGrammar *grammar;
  gboolean *useful;
  Set **values; /* of each symbol */
  OgdenBudget *budget;
  GError *error;
} Solver;

static Set *
set_new (gsize tail, gsize period)
{
  Set *set = g_new (Set, 1);

  set->tail = tail;
  set->period = period;
  mpz_init (set->members);
  return set;
}

static Set *
single (gsize n)
{
  Set *set = set_new (n + 1, 1);

  mpz_setbit (set->members, n);
  return set;
}

static Set *
copy (const Set *set)
{
  Set *twin = set != NULL ? set_new (set->tail, set->period) : NULL;

  if (twin != NULL)
    mpz_set (twin->members, set->members);
  return twin;
}

void
ogden_lengths_free (OgdenLengths *lengths)
{
  if (lengths != NULL)
    mpz_clear (lengths->members);
  g_free (lengths);
}

static void
replace (Set **place, Set *set)
{
  ogden_lengths_free (*place);
  *place = set;
}

gboolean
ogden_lengths_has (const OgdenLengths *lengths, gsize n)
{
  return mpz_tstbit (lengths->members, n < lengths->tail ? n : lengths->tail + (n - lengths->tail) % lengths->period);
}

gboolean
ogden_lengths_is_finite (const OgdenLengths *lengths)
{
  return lengths->period == 1 && !ogden_lengths_has (lengths, lengths->tail);
}

static gboolean
allow (Solver *solver, guint64 n_bits)
{
  if (solver->error == NULL && n_bits > MAX_BITS)
    g_set_error (&solver->error, OGDEN_ERROR, OGDEN_ERROR_LIMIT,
                 _ ("A tail and a loop on the way have more than %u states together."), (guint) MAX_BITS);
  return solver->error == NULL && ogden_budget_spend (solver->budget, 100 + n_bits / 8, &solver->error);
}

static gsize
gcd (gsize a, gsize b)
{
  return mpn_gcd_1 (&(mp_limb_t){ a }, 1, b);
}

/* The members below @end. */
static void
unroll (mpz_ptr bits, const Set *set, gsize end)
{
  OGDEN_NUMBER (loop);

  mpz_set (bits, set->members);
  for (gsize covered = set->period; set->tail + covered < end; covered *= 2)
    {
      mpz_tdiv_q_2exp (loop, bits, set->tail);
      mpz_mul_2exp (loop, loop, set->tail + covered);
      mpz_ior (bits, bits, loop);
    }
  mpz_tdiv_r_2exp (bits, bits, end);
}

/* The least number from which the members repeat after @shift, as far as they are stored. */
static gsize
find_agreement (const Set *set, gsize shift)
{
  OGDEN_NUMBER (difference);

  mpz_tdiv_q_2exp (difference, set->members, shift);
  mpz_xor (difference, difference, set->members);
  mpz_tdiv_r_2exp (difference, difference, set->tail + set->period - shift);
  return mpz_sgn (difference) == 0 ? 0 : mpz_sizeinbase (difference, 2);
}

static Set *
shrink (Set *set)
{
  for (gsize rest = set->period, factor = 2; rest > 1;)
    if (rest % factor != 0)
      factor = factor * factor > rest ? rest : factor + 1;
    else
      {
        rest /= factor;
        if (find_agreement (set, set->period / factor) <= set->tail)
          set->period /= factor;
      }
  set->tail = find_agreement (set, set->period);
  mpz_tdiv_r_2exp (set->members, set->members, set->tail + set->period);
  return set;
}

/* Adds @more, which it takes, to the set in @place. */
static void
unite (Solver *solver, Set **place, Set *more)
{
  g_autoptr (OgdenLengths) a = g_steal_pointer (place), b = more;
  gsize tail, period;
  OGDEN_NUMBER (bits);

  if (a == NULL || b == NULL)
    {
      *place = a != NULL ? g_steal_pointer (&a) : g_steal_pointer (&b);
      return;
    }
  tail = MAX (a->tail, b->tail);
  period = a->period / gcd (a->period, b->period) * b->period;
  if (!allow (solver, tail + period))
    return;
  *place = set_new (tail, period);
  unroll ((*place)->members, a, tail + period);
  unroll (bits, b, tail + period);
  mpz_ior ((*place)->members, (*place)->members, bits);
  shrink (*place);
}

/* In a sum past both tails and a common period, one of the terms can give that period up. */
static Set *
add (Solver *solver, const Set *a, const Set *b)
{
  gsize period, end;
  Set *sum;
  OGDEN_NUMBER (sparse);
  OGDEN_NUMBER (dense);
  OGDEN_NUMBER (shifted);

  if (a == NULL || b == NULL)
    return NULL;
  period = a->period / gcd (a->period, b->period) * b->period;
  end = a->tail + b->tail + 2 * period;
  if (!allow (solver, end))
    return NULL;
  sum = set_new (end - period, period);
  unroll (sparse, a, end);
  unroll (dense, b, end);
  if (mpz_popcount (sparse) > mpz_popcount (dense))
    mpz_swap (sparse, dense);
  for (mp_bitcnt_t n = mpz_scan1 (sparse, 0); n < end && allow (solver, end / 8); n = mpz_scan1 (sparse, n + 1))
    {
      mpz_mul_2exp (shifted, dense, n);
      mpz_ior (sum->members, sum->members, shifted);
    }
  mpz_tdiv_r_2exp (sum->members, sum->members, end);
  return shrink (sum);
}

/* Lowers the least sum in each class modulo @modulus by using @term too. Twice round each orbit settles it. */
static void
add_term (gsize *least, gsize modulus, gsize term)
{
  gsize n_orbits = gcd (modulus, term);

  for (gsize orbit = 0; orbit < n_orbits; orbit++)
    for (gsize i = 0, at = orbit; i < 2 * modulus / n_orbits; i++, at = (at + term) % modulus)
      if (least[at] != G_MAXSIZE)
        least[(at + term) % modulus] = MIN (least[(at + term) % modulus], least[at] + term);
}

/* All sums of members. With the least positive member as modulus, each class has all from its least sum on. */
static Set *
star (Solver *solver, const Set *set)
{
  g_autofree gsize *least = NULL;
  gsize modulus, end, tail = 0;
  Set *sums;
  OGDEN_NUMBER (terms);

  if (set != NULL)
    unroll (terms, set, set->tail + set->period + 1);
  if (mpz_cmp_ui (terms, 1) <= 0)
    return single (0);
  modulus = mpz_scan1 (terms, 1);
  end = set->tail + set->period / gcd (set->period, modulus) * modulus;
  if (!allow (solver, MAX (end, modulus * 8)))
    return NULL;
  unroll (terms, set, end);
  least = g_new0 (gsize, modulus);
  for (gsize i = 1; i < modulus; i++)
    least[i] = G_MAXSIZE;
  for (mp_bitcnt_t n = mpz_scan1 (terms, 1); n < end; n = mpz_scan1 (terms, n + 1))
    if (n < least[n % modulus] && allow (solver, modulus * 8))
      add_term (least, modulus, n);
  for (gsize i = 0; i < modulus; i++)
    tail = least[i] != G_MAXSIZE ? MAX (tail, least[i]) : tail;
  if (!allow (solver, tail + modulus))
    return NULL;
  sums = set_new (tail, modulus);
  for (gsize n = tail + modulus; n-- > 0;)
    if (n >= least[n % modulus])
      mpz_setbit (sums->members, n);
  return shrink (sums);
}

/* The lengths of the right side without its symbol at @hole. */
static Set *
evaluate (Solver *solver, const OgdenRule *rule, guint hole)
{
  Set *sum = single (0);

  for (guint i = 0; i < rule->n_right && sum != NULL; i++)
    if (i != hole)
      replace (&sum, add (solver, sum, solver->values[rule->right[i]]));
  return sum;
}

/* Row i of @system has the coefficient of each of the @n unknowns, and then the constant. Gauss and Jordan's
 * elimination, with X = aX ∪ b solved by a*b, leaves the solution in the constants. */
static void
eliminate (Solver *solver, Set **system, gsize n)
{
  for (gsize k = 0; k < n && allow (solver, n * 8); k++)
    {
      Set **pivot = system + k * (n + 1);
      g_autoptr (OgdenLengths) loop = g_steal_pointer (&pivot[k]), loops = star (solver, loop);

      for (gsize j = k + 1; loop != NULL && j <= n; j++)
        replace (&pivot[j], add (solver, loops, pivot[j]));
      for (Set **row = system; row < system + n * (n + 1); row += n + 1)
        {
          g_autoptr (OgdenLengths) factor = g_steal_pointer (&row[k]);

          for (gsize j = k + 1; factor != NULL && j <= n; j++)
            unite (solver, &row[j], add (solver, factor, pivot[j]));
        }
    }
}

static gboolean
are_equal (const Set *a, const Set *b)
{
  return a == NULL || b == NULL ? a == b
                                : a->tail == b->tail && a->period == b->period && mpz_cmp (a->members, b->members) == 0;
}

/* One round for the nonterminals of one component; @place has the index of each in @members. TRUE if a value grew. */
static gboolean
improve (Solver *solver, const OgdenNumbers *members, const guint32 *place)
{
  gsize n = members->length;
  g_autofree Set **system = g_new0 (Set *, n * (n + 1));
  gboolean grew = FALSE;

  for (gsize k = 0; k < n; k++)
    {
      guint n_rules;
      const guint32 *rules = ogden_grammar_get_rules_of (solver->grammar, members->items[k], &n_rules);

      system[k * (n + 1) + n] = copy (solver->values[members->items[k]]);
      for (guint r = 0; r < n_rules; r++)
        {
          const OgdenRule *rule = &solver->grammar->rules[rules[r]];

          if (!solver->useful[rules[r]])
            continue;
          unite (solver, &system[k * (n + 1) + n], evaluate (solver, rule, OGDEN_NONE));
          for (guint i = 0; i < rule->n_right; i++)
            if (place[rule->right[i]] < n && members->items[place[rule->right[i]]] == rule->right[i])
              unite (solver, &system[k * (n + 1) + place[rule->right[i]]], evaluate (solver, rule, i));
        }
    }
  eliminate (solver, system, n);
  for (gsize k = 0; k < n; k++)
    {
      grew |= !are_equal (solver->values[members->items[k]], system[k * (n + 1) + n]);
      replace (&solver->values[members->items[k]], g_steal_pointer (&system[k * (n + 1) + n]));
    }
  for (gsize i = 0; i < n * (n + 1); i++)
    ogden_lengths_free (system[i]);
  return grew && solver->error == NULL;
}

/* Nonterminals that depend on each other are solved together, after all that they depend on. */
static void
solve (Solver *solver)
{
  const OgdenGrammar *grammar = solver->grammar;
  g_auto (OgdenNumbers) edges = { 0 };
  g_autofree guint32 *component = NULL, *place = g_new0 (guint32, grammar->n_symbols);
  g_autofree OgdenNumbers *members = g_new0 (OgdenNumbers, grammar->n_symbols);

  for (guint r = 0; r < grammar->n_rules; r++)
    for (guint i = 0; solver->useful[r] && i < grammar->rules[r].n_right; i++)
      {
        OGDEN_PUSH (edges) = grammar->rules[r].head;
        OGDEN_PUSH (edges) = grammar->rules[r].right[i];
      }
  component = ogden_find_components (grammar->n_symbols, &edges);
  for (OgdenSymbol s = grammar->n_terminals; s < grammar->n_symbols; s++)
    {
      place[s] = members[component[s]].length;
      OGDEN_PUSH (members[component[s]]) = s;
    }
  for (OgdenNumbers *own = members; own < members + grammar->n_symbols; own++)
    {
      gboolean growing = own->length > 0 && solver->error == NULL &&
                         ogden_budget_allow (solver->budget, own->length, own->length * sizeof (Set *), &solver->error);

      while (growing)
        growing = improve (solver, own, place);
      ogden_numbers_clear (own);
    }
}

OgdenLengths *
ogden_grammar_find_lengths (const OgdenGrammar *grammar, OgdenBudget *budget, GError **error)
{
  g_autofree gboolean *useful = ogden_grammar_find_useful_rules (grammar);
  g_autofree Set **values = g_new0 (Set *, grammar->n_symbols);
  Solver solver = { grammar, useful, values, budget };
  g_autoptr (OgdenLengths) result = NULL;

  for (OgdenSymbol s = 0; s < grammar->n_terminals; s++)
    values[s] = single (1);
  solve (&solver);
  result = values[grammar->start] != NULL ? g_steal_pointer (&values[grammar->start]) : set_new (0, 1);
  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    ogden_lengths_free (values[s]);
  if (solver.error == NULL)
    return g_steal_pointer (&result);
  g_propagate_error (error, solver.error);
  return NULL;
}

OgdenAutomaton *
ogden_lengths_to_dfa (const OgdenLengths *lengths, const OgdenAlphabet *letters, gboolean complete, OgdenBudget *budget,
                      GError **error)
{
  g_autoptr (OgdenAutomaton) dfa = ogden_automaton_new (letters);
  gboolean loops = complete || !ogden_lengths_is_finite (lengths);
  gsize n_states = MAX (lengths->tail + (loops ? lengths->period : 0), 1);

  for (gsize n = 0; n < n_states; n++)
    {
      if (!ogden_budget_spend (budget, 200, error))
        return NULL;
      ogden_automaton_add_fresh_state (dfa, NULL);
      dfa->states.items[n].final = ogden_lengths_has (lengths, n);
      if (n > 0)
        ogden_automaton_connect (dfa, n - 1, 0, n);
    }
  if (loops)
    ogden_automaton_connect (dfa, n_states - 1, 0, lengths->tail);
  dfa->start = 0;
  return g_steal_pointer (&dfa);
}
