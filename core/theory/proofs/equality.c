/* The methods that decide come first: automata where a language is regular, and counting where both are bounded.
 * Induction then takes each inclusion that is left. */
#include "theory/proofs/equality.h"

#include "theory/automata/nfa.h"
#include "theory/closure/closures.h"
#include "theory/normal/conversion.h"
#include "theory/proofs/approximation.h"
#include "theory/proofs/sampling.h"
#include "theory/proofs/set-notation.h"

#define N_SAMPLES 3000
#define MAX_WORD 100000

typedef struct
{
  OgdenLanguage *language;
  OgdenGrammar *grammar; /* its useful rules; of set notation, perhaps with more words */
  gboolean exact;
  OgdenApproximation *around; /* NULL if it is too large */
} Side;

/* A share of the time that is left. */
static OgdenBudget *
allow (OgdenBudget *budget, double share)
{
  return ogden_budget_new_part (budget, budget != NULL ? share * (double) (budget->deadline - g_get_monotonic_time ()) /
                                                             G_USEC_PER_SEC
                                                       : G_MAXINT);
}

static Side
prepare (OgdenLanguage *language, const OgdenAlphabet *letters, OgdenBudget *whole)
{
  g_autoptr (OgdenBudget) budget = allow (whole, 0.1);
  const OgdenSet *set = ogden_language_get_set (language);
  Side side = { language, NULL, TRUE };
  g_autoptr (OgdenGrammar) around_set = set != NULL ? ogden_set_to_grammar (set, &side.exact) : NULL;
  const OgdenGrammar *grammar = set != NULL ? around_set : ogden_language_get_grammar (language);

  if (grammar != NULL)
    side.grammar = ogden_grammar_keep_useful (grammar, letters);
  if (grammar != NULL)
    side.around = ogden_approximation_new (side.grammar, budget, NULL);
  return side;
}

/* Takes @word. A mistake in a method must not become a verdict, so both languages are asked. */
static void
offer_difference (const Side sides[2], OgdenWord *word, gboolean shortest, OgdenEquality *equality, OgdenBudget *budget)
{
  gboolean member[2];

  if (word != NULL && (equality->word == NULL || word->length < equality->word->length || shortest) &&
      ogden_language_contains (sides[0].language, word, &member[0], budget, NULL) &&
      ogden_language_contains (sides[1].language, word, &member[1], budget, NULL) && member[0] != member[1])
    {
      g_clear_pointer (&equality->word, ogden_word_unref);
      equality->word = g_steal_pointer (&word);
      equality->in_first = member[0];
      equality->shortest = shortest;
    }
  g_clear_pointer (&word, ogden_word_unref);
}

static void
use_automata (const Side sides[2], OgdenEquality *equality, OgdenBudget *whole)
{
  g_autoptr (OgdenBudget) budget = allow (whole, 0.25);
  guint n_decided = 0;

  for (guint own = 0; own < 2; own++)
    {
      const Side *other = &sides[1 - own];
      OgdenWord *word;

      if (other->around == NULL || !other->around->exact || !other->exact ||
          !ogden_find_word_outside (sides[own].grammar, ogden_approximation_get_dfa (other->around), &word, budget,
                                    NULL))
        continue;
      n_decided += sides[own].exact;
      if (word == NULL)
        equality->inclusions[own] =
            (OgdenInclusionProof){ OGDEN_PROOF_AUTOMATA,
                                   ogden_automaton_ref (ogden_approximation_get_dfa (other->around)) };
      offer_difference (sides, word, FALSE, equality, budget);
    }
  equality->shortest = n_decided == 2;
}

static GPtrArray *
find_common_blocks (const Side sides[2], OgdenBudget *budget)
{
  g_autoptr (OgdenAutomaton) both =
      sides[0].around != NULL && sides[1].around != NULL
          ? ogden_nfa_combine (OGDEN_CLOSURE_UNION, ogden_approximation_get_dfa (sides[0].around),
                               ogden_approximation_get_dfa (sides[1].around))
          : NULL;
  g_autoptr (OgdenAutomaton) dfa = both != NULL ? ogden_nfa_make_minimal (both, budget, NULL) : NULL;

  return dfa != NULL ? ogden_dfa_find_blocks (dfa, budget) : NULL;
}

static OgdenWord *
spell_least (isl_set *exponents, const GPtrArray *blocks)
{
  guint32 lengths[OGDEN_MAX_BLOCKS];
  OgdenPowers least = { 0 };
  guint64 length = 0;

  for (guint b = 0; b < blocks->len; b++)
    lengths[b] = ((const OgdenWord *) blocks->pdata[b])->length;
  if (!ogden_set_find_least (exponents, lengths, &least))
    return NULL;
  for (guint b = 0; b < blocks->len; b++)
    length += (guint64) lengths[b] * least.at[b];
  return length <= MAX_WORD ? ogden_blocks_spell (blocks, ((const OgdenWord *) blocks->pdata[0])->alphabet, &least)
                            : NULL;
}

static void
use_counting (const Side sides[2], OgdenEquality *equality, OgdenBudget *whole)
{
  g_autoptr (OgdenBudget) budget = allow (whole, sides[0].exact && sides[1].exact ? 0.5 : 1);
  g_autoptr (GPtrArray) blocks = find_common_blocks (sides, budget);
  g_autoptr (OgdenArithmetic) arithmetic = blocks != NULL && blocks->len > 0 ? ogden_arithmetic_new (budget) : NULL;
  g_autoptr (OgdenVectors) differing = NULL;
  isl_set *exponents[2] = { NULL }, *extra[2];
  gboolean included[2];

  if (arithmetic == NULL)
    return;
  for (guint i = 0; i < 2 && (i == 0 || exponents[0] != NULL); i++)
    exponents[i] = ogden_find_exponents (ogden_language_get_set (sides[i].language) == NULL ? sides[i].grammar : NULL,
                                         ogden_language_get_set (sides[i].language), blocks, &equality->exponents[i],
                                         arithmetic, budget);
  for (guint i = 0; i < 2; i++)
    {
      extra[i] = isl_set_subtract (isl_set_copy (exponents[i]), isl_set_copy (exponents[1 - i]));
      included[i] = isl_set_is_empty (extra[i]) == isl_bool_true;
    }
  differing = isl_set_union (extra[0], extra[1]);
  if (included[0] && included[1])
    {
      if (!ogden_set_describe (exponents[0], &equality->conditions))
        ogden_set_describe (exponents[1], &equality->conditions);
      equality->blocks = g_steal_pointer (&blocks);
    }
  else if (differing != NULL)
    offer_difference (sides, spell_least (differing, blocks), TRUE, equality, whole);
  for (guint i = 0; i < 2; i++)
    if (included[i] && (included[1 - i] || equality->word != NULL))
      equality->inclusions[i].method = OGDEN_PROOF_COUNTING;
  isl_set_free (exponents[0]);
  isl_set_free (exponents[1]);
}

static OgdenGrammar *
convert (const OgdenGrammar *grammar, OgdenForm form, OgdenBudget *budget)
{
  g_autoptr (OgdenGrammar) converted = form == OGDEN_N_FORMS || ogden_grammar_is_in_form (grammar, form)
                                           ? ogden_grammar_ref (grammar)
                                           : ogden_grammar_to_form (grammar, form, budget, NULL);

  return converted != NULL ? ogden_grammar_keep_useful (converted, grammar->terminals) : NULL;
}

/* A grammar in a normal form is easier to match once the other is in it too. Without ε, more uses are for shorter
 * words. */
static gboolean
is_worth_converting (const Side sides[2], OgdenForm form)
{
  guint n_in_form = 0;

  for (guint i = 0; i < 2 && form != OGDEN_N_FORMS; i++)
    n_in_form += ogden_grammar_is_in_form (sides[i].grammar, form);
  return form == OGDEN_N_FORMS || n_in_form == 1 || (n_in_form == 0 && form == OGDEN_FORM_EPSILON_FREE);
}

static void
try_induction (const Side sides[2], guint own, OgdenForm form, guint depth, OgdenInclusionProof *proof,
               OgdenBudget *budget)
{
  g_autoptr (OgdenGrammar) first = convert (sides[0].grammar, form, budget),
                           second = convert (sides[1].grammar, form, budget);
  OgdenJointGrammar joint;

  if (first == NULL || second == NULL)
    return;
  joint = ogden_grammars_join (first, second);
  proof->claims = ogden_prove_inclusion (&joint, own, depth, budget);
  if (proof->claims.length > 0)
    *proof = (OgdenInclusionProof){ OGDEN_PROOF_INDUCTION, NULL, form, joint, proof->claims };
  else
    ogden_grammar_unref (joint.grammar);
}

static void
use_induction (const Side sides[2], OgdenEquality *equality, OgdenBudget *whole)
{
  static const OgdenForm forms[] = { OGDEN_N_FORMS, OGDEN_FORM_EPSILON_FREE, OGDEN_FORM_CNF, OGDEN_FORM_GNF };

  for (guint depth = 1; depth <= 3; depth++)
    for (guint f = 0; f < G_N_ELEMENTS (forms); f++)
      for (guint own = 0; own < 2 && ogden_budget_check (whole, NULL); own++)
        if (equality->inclusions[own].method == OGDEN_PROOF_NONE && sides[1 - own].exact &&
            is_worth_converting (sides, forms[f]))
          {
            g_autoptr (OgdenBudget) budget = allow (whole, 0.1 * (depth + 1));

            try_induction (sides, own, forms[f], depth, &equality->inclusions[own], budget);
          }
}

OgdenEquality
ogden_prove_equality (OgdenLanguage *first, OgdenLanguage *second, OgdenBudget *budget)
{
  static void (*const methods[]) (const Side *, OgdenEquality *, OgdenBudget *) = { use_automata, use_counting,
                                                                                    use_induction };
  g_autoptr (OgdenAlphabet) letters =
      ogden_alphabet_new_sorted (ogden_language_get_alphabet (first), ogden_language_get_alphabet (second));
  Side sides[] = { prepare (first, letters, budget), prepare (second, letters, budget) };
  OgdenEquality equality = { 0 };

  for (guint m = 0; m < G_N_ELEMENTS (methods) && sides[0].grammar != NULL && sides[1].grammar != NULL; m++)
    if (equality.word == NULL && !ogden_equality_is_proved (&equality))
      methods[m](sides, &equality, budget);
  for (guint i = 0; i < 2; i++)
    {
      g_clear_pointer (&sides[i].grammar, ogden_grammar_unref);
      g_clear_pointer (&sides[i].around, ogden_approximation_free);
    }
  return equality;
}

typedef struct
{
  OgdenLanguage *language;
  OgdenBudget *budget;
} Judge;

static gboolean
is_outside (const OgdenWord *word, gpointer data)
{
  const Judge *judge = data;
  gboolean member;

  return ogden_language_contains (judge->language, word, &member, judge->budget, NULL) && !member;
}

void
ogden_sample_difference (OgdenLanguage *first, OgdenLanguage *second, guint max_length, OgdenEquality *equality,
                         OgdenBudget *budget)
{
  OgdenLanguage *languages[] = { first, second };

  for (guint own = 0; own < 2 && equality->word == NULL; own++)
    {
      const OgdenGrammar *grammar = ogden_language_get_grammar (languages[own]);
      g_autoptr (OgdenBudget) share = allow (budget, own == 0 ? 0.5 : 1);
      g_autoptr (OgdenSampler) sampler =
          grammar != NULL && equality->inclusions[own].method == OGDEN_PROOF_NONE ? ogden_sampler_new (grammar) : NULL;

      if (sampler != NULL)
        equality->word = ogden_sampler_find (sampler, is_outside, &(Judge){ languages[1 - own], share }, N_SAMPLES,
                                             max_length, share);
      equality->in_first = own == 0;
      equality->shortest = FALSE;
    }
}

void
ogden_equality_clear (OgdenEquality *equality)
{
  for (guint i = 0; i < 2; i++)
    {
      g_clear_pointer (&equality->inclusions[i].dfa, ogden_automaton_unref);
      g_clear_pointer (&equality->inclusions[i].joint.grammar, ogden_grammar_unref);
      ogden_claims_clear (&equality->inclusions[i].claims);
      ogden_semilinear_clear (&equality->exponents[i]);
    }
  g_clear_pointer (&equality->blocks, g_ptr_array_unref);
  g_clear_pointer (&equality->word, ogden_word_unref);
  g_free (equality->conditions.items);
  *equality = (OgdenEquality){ 0 };
}
