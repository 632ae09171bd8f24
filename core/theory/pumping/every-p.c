/* A split is the vector (p, X₁, …, Xₙ, Y₁, …, Yₙ), where Xᵢ and Yᵢ count the letters that x and y take from block i.
 * The splits that the lemma allows are a Presburger set, and so are those that an exponent leaves in the language. A
 * case is won if p is bounded in what no exponent beats. */
#include "theory/pumping/every-p-private.h"

#include <isl/ilp.h>
#include <isl/val.h>

#include "theory/proofs/approximation.h"
#include "theory/proofs/set-notation.h"

#define MAX_LEAST_P 1000000

typedef struct
{
  const OgdenPumpingSetting *setting;
  const OgdenFamily *family;
  guint n_blocks;
  OgdenPumpingProof *proof;
} Prover;

static isl_set *
read_splits (const Prover *p, const char *hidden, const char *formula)
{
  return ogden_arithmetic_read (p->setting->arithmetic, 1 + 2 * p->n_blocks, hidden, formula);
}

/* Takes @splits. Whether there are none for large p. If so, @least_p is raised past them. */
static gboolean
die_out (isl_set *splits, guint *least_p)
{
  isl_val *largest = isl_set_dim_max_val (splits, 0);
  gboolean none = isl_val_is_nan (largest) == isl_bool_true;
  gboolean bounded = isl_val_is_int (largest) == isl_bool_true && isl_val_cmp_si (largest, MAX_LEAST_P) < 0;

  if (bounded)
    *least_p = MAX (*least_p, (guint) isl_val_get_num_si (largest) + 1);
  isl_val_free (largest);
  return none || bounded;
}

/* How many letters of a block, or with OGDEN_NONE how many marks, come before a cut. That is cₖ letters into its
 * segment. */
static void
append_before (const Prover *p, GString *out, const guint *places, guint cut, guint block)
{
  g_string_append (out, "(0");
  for (guint s = 0; s <= places[cut]; s++)
    {
      const OgdenSegment *segment = &p->family->segments[s];

      if (block != OGDEN_NONE ? segment->block != block : !segment->marked)
        continue;
      if (s < places[cut])
        g_string_append_printf (out, " + %d * e0 + %d", segment->length.per_p, segment->length.constant);
      else
        g_string_append_printf (out, " + c%u", cut);
    }
  g_string_append_c (out, ')');
}

static OgdenAffine
count_marks (const OgdenFamily *family)
{
  OgdenAffine total = { 0 };

  for (const OgdenSegment *s = family->segments; s < family->segments + family->n_segments; s++)
    if (s->marked)
      total = (OgdenAffine){ total.per_p + s->length.per_p, total.constant + s->length.constant };
  return total;
}

/* The splits whose four cuts lie in these segments. mₖ is the number of marks before a cut, and m4 that of all. */
static isl_set *
read_placed_splits (const Prover *p, const guint places[4])
{
  static const char *const lemmas[] = {
    [OGDEN_LEMMA_PLAIN] = "m1 - m0 + m3 - m2 > 0 and m3 - m0 <= e0",
    [OGDEN_LEMMA_OGDEN] = "m1 - m0 + m3 - m2 > 0 and m3 - m0 <= e0",
    [OGDEN_LEMMA_STRONG] = "(0 < m0 < m1 < m2 or m1 < m2 < m3 < m4) and m3 - m0 <= e0",
    [OGDEN_LEMMA_REGULAR] = "m0 < m1 <= e0 and m1 = m3",
  };
  g_autoptr (GString) formula = g_string_new (lemmas[p->setting->lemma]);

  g_string_append_printf (formula, " and e0 >= 1 and m4 = %d * e0 + %d", count_marks (p->family).per_p,
                          count_marks (p->family).constant);
  for (guint cut = 0; cut < 4; cut++)
    {
      OgdenAffine length = p->family->segments[places[cut]].length;

      g_string_append_printf (formula, " and 0 <= c%u <= %d * e0 + %d and m%u = ", cut, length.per_p, length.constant,
                              cut);
      append_before (p, formula, places, cut, OGDEN_NONE);
      if (cut > 0 && places[cut] == places[cut - 1])
        g_string_append_printf (formula, " and c%u <= c%u", cut - 1, cut);
    }
  for (guint i = 0; i < 2 * p->n_blocks; i++)
    {
      g_string_append_printf (formula, " and e%u = ", 1 + i);
      append_before (p, formula, places, i / p->n_blocks * 2 + 1, i % p->n_blocks);
      g_string_append (formula, " - ");
      append_before (p, formula, places, i / p->n_blocks * 2, i % p->n_blocks);
    }
  return read_splits (p, "c0, c1, c2, c3, m0, m1, m2, m3, m4", formula->str);
}

static isl_set *
find_splits (const Prover *p)
{
  guint n = p->family->n_segments;
  isl_set *all = read_splits (p, "", "false");

  for (guint a = 0; a < n; a++)
    for (guint b = a; b < n; b++)
      for (guint c = b; c < (p->setting->lemma == OGDEN_LEMMA_REGULAR ? b + 1 : n); c++)
        for (guint d = c; d < (p->setting->lemma == OGDEN_LEMMA_REGULAR ? b + 1 : n) && all != NULL; d++)
          all = isl_set_union (all, read_placed_splits (p, (const guint[]){ a, b, c, d }));
  return all;
}

/* Takes @exponents. The splits that pumping takes there, if x and y each lie in one block or are left out. */
static isl_set *
pump_into (const Prover *p, isl_set *exponents, guint times)
{
  g_autoptr (GString) images = g_string_new (NULL);

  for (guint b = 0; b < p->n_blocks; b++)
    g_string_append_printf (
        images, "%s%d * e0 + %d + %d * (e%u + e%u)", b > 0 ? ", " : "", ogden_family_get_exponent (p->family, b).per_p,
        ogden_family_get_exponent (p->family, b).constant, (int) times - 1, 1 + b, 1 + p->n_blocks + b);
  return ogden_set_pull_back (exponents, 1 + 2 * p->n_blocks, images->str);
}

/* Whether no word of the language has the letters of blocks @first and @first + 1 in turn, @times over. */
static gboolean
is_out_of_order (const Prover *p, guint first, guint times)
{
  const GPtrArray *bound = p->setting->bound;
  guint n_found = 0;

  for (guint b = 0; bound != NULL && b < bound->len; b++)
    {
      if (((const OgdenWord *) bound->pdata[b])->length > 1)
        return FALSE;
      n_found += g_str_equal (ogden_word_get_name (bound->pdata[b], 0),
                              ogden_word_get_name (p->family->blocks->pdata[first + n_found % 2], 0));
    }
  return bound != NULL && n_found < 2 * times;
}

static void
find_broken_condition (const Prover *p, isl_set *splits, guint times, OgdenPumpingCase *own)
{
  const OgdenConditions *conditions = &p->proof->conditions;

  for (guint i = 1; i < conditions->length; i++)
    if (conditions->items[i].first)
      return;
  for (guint i = 0; i < conditions->length && own->broken == OGDEN_NONE; i++)
    if (die_out (isl_set_intersect (isl_set_copy (splits),
                                    pump_into (p,
                                               ogden_arithmetic_read_condition (p->setting->arithmetic, p->n_blocks,
                                                                                &conditions->items[i]),
                                               times)),
                 &p->proof->least_p))
      own->broken = i;
}

/* One exponent for the whole case is best, and 2 is the one that a lecturer tries first. */
static gboolean
beat (const Prover *p, isl_set *splits, OgdenPumpingCase *own)
{
  g_autoptr (OgdenVectors) left = isl_set_copy (splits);

  for (guint times = 2; own->crosses && times <= p->setting->max_times; times++)
    if (is_out_of_order (p, own->first, times))
      {
        own->exponents = 1U << times;
        own->disorder = TRUE;
        return TRUE;
      }
  for (guint together = 0; together < 2; together++)
    for (guint i = 0; i < p->setting->max_times; i++)
      {
        guint times = i == 0 ? 2 : i == 1 ? 0 : i + 1;
        isl_set *staying;

        if (own->crosses && times > 0)
          continue;
        staying = isl_set_intersect (isl_set_copy (left), pump_into (p, isl_set_copy (p->setting->exponents), times));
        own->exponents = (together ? own->exponents : 0) | 1U << times;
        if (together)
          {
            isl_set_free (left);
            left = isl_set_copy (staying);
          }
        if (die_out (staying, &p->proof->least_p))
          {
            if (!together)
              find_broken_condition (p, splits, times, own);
            return TRUE;
          }
        own->exponents *= together;
      }
  return FALSE;
}

static isl_set *
read_case (const Prover *p, const OgdenPumpingCase *own)
{
  g_autoptr (GString) formula = g_string_new (NULL);
  guint x = 1 + own->first, y = x + p->n_blocks;

  if (own->crosses)
    g_string_printf (formula, "(e%u > 0 and e%u > 0) or (e%u > 0 and e%u > 0)", x, x + 1, y, y + 1);
  else
    g_string_printf (formula, own->first < own->last ? "e%u = 0 and e%u = 0" : "true", 1 + own->last, y);
  for (guint b = 0; !own->crosses && b < p->n_blocks; b++)
    g_string_append_printf (formula, " and e%u + e%u %s 0", 1 + b, 1 + p->n_blocks + b,
                            b == own->first || b == own->last ? ">" : "=");
  return read_splits (p, "", formula->str);
}

/* Adds the case to *@covered. */
static gboolean
settle (const Prover *p, isl_set *all, isl_set **covered, OgdenPumpingCase own)
{
  isl_set *formula = read_case (p, &own);
  g_autoptr (OgdenVectors) splits = isl_set_intersect (isl_set_copy (all), isl_set_copy (formula));

  *covered = isl_set_union (*covered, formula);
  if (die_out (isl_set_copy (splits), &p->proof->least_p))
    return TRUE;
  if (!beat (p, splits, &own))
    return FALSE;
  OGDEN_PUSH (p->proof->cases) = own;
  return TRUE;
}

/* For large p the word must be in the language, and have p marks and no empty segment. */
static gboolean
is_allowed (const Prover *p)
{
  g_autoptr (GString) formula = g_string_new (NULL);

  g_string_printf (formula, "e0 <= %d * e0 + %d", count_marks (p->family).per_p, count_marks (p->family).constant);
  for (const OgdenSegment *s = p->family->segments; s < p->family->segments + p->family->n_segments; s++)
    g_string_append_printf (formula, " and %d * e0 + %d > 0", s->length.per_p, s->length.constant);
  return die_out (isl_set_subtract (read_splits (p, "", "e0 >= 1"),
                                    isl_set_intersect (read_splits (p, "", formula->str),
                                                       pump_into (p, isl_set_copy (p->setting->exponents), 1))),
                  &p->proof->least_p);
}

gboolean
ogden_prove_pumping_in (const OgdenPumpingSetting *setting, const OgdenFamily *family, OgdenPumpingProof *proof)
{
  Prover p = { setting, family, family->blocks->len, proof };
  g_autoptr (OgdenVectors) all = NULL, covered = read_splits (&p, "", "false");
  gboolean won;

  proof->least_p = 1;
  if (!is_allowed (&p))
    return FALSE;
  ogden_set_describe (setting->exponents, &proof->conditions);
  all = find_splits (&p);
  won = all != NULL;
  for (guint gap = 0; gap < p.n_blocks; gap++)
    for (guint first = 0; won && first + gap < p.n_blocks; first++)
      won = settle (&p, all, &covered, (OgdenPumpingCase){ FALSE, first, first + gap, .broken = OGDEN_NONE });
  for (guint first = 0; won && first + 1 < p.n_blocks; first++)
    won = settle (&p, all, &covered, (OgdenPumpingCase){ TRUE, first, first + 1, .broken = OGDEN_NONE });
  return won && die_out (isl_set_subtract (g_steal_pointer (&all), g_steal_pointer (&covered)), &proof->least_p);
}

GPtrArray *
ogden_language_find_blocks (const OgdenLanguage *language, OgdenBudget *budget)
{
  const OgdenSet *set = ogden_language_get_set (language);
  gboolean exact;
  g_autoptr (OgdenGrammar) around_set = set != NULL ? ogden_set_to_grammar (set, &exact) : NULL;
  const OgdenGrammar *grammar = set != NULL ? around_set : ogden_language_get_grammar (language);
  g_autoptr (OgdenGrammar) useful = grammar != NULL ? ogden_grammar_keep_useful (grammar, grammar->terminals) : NULL;
  g_autoptr (OgdenApproximation) around = useful != NULL ? ogden_approximation_new (useful, budget, NULL) : NULL;

  return around != NULL ? ogden_dfa_find_blocks (ogden_approximation_get_dfa (around), budget) : NULL;
}

isl_set *
ogden_language_find_exponents (const OgdenLanguage *language, const GPtrArray *blocks, OgdenArithmetic *arithmetic,
                               OgdenBudget *budget)
{
  const OgdenGrammar *grammar = ogden_language_get_grammar (language);
  const OgdenSet *set = ogden_language_get_set (language);

  return grammar != NULL || set != NULL ? ogden_find_exponents (grammar, set, blocks, NULL, arithmetic, budget) : NULL;
}

gboolean
ogden_prove_pumping (const OgdenLanguage *language, const OgdenFamily *family, OgdenLemma lemma, guint max_times,
                     OgdenPumpingProof *proof, OgdenBudget *budget)
{
  g_autoptr (OgdenArithmetic) arithmetic = ogden_arithmetic_new (budget);
  g_autoptr (OgdenVectors) exponents = ogden_language_find_exponents (language, family->blocks, arithmetic, budget);
  g_autoptr (GPtrArray) bound = exponents != NULL ? ogden_language_find_blocks (language, budget) : NULL;

  return exponents != NULL &&
         ogden_prove_pumping_in (&(OgdenPumpingSetting){ arithmetic, exponents, bound, lemma, max_times }, family,
                                 proof);
}

void
ogden_pumping_proof_clear (OgdenPumpingProof *proof)
{
  g_free (proof->conditions.items);
  g_free (proof->cases.items);
  *proof = (OgdenPumpingProof){ 0 };
}
