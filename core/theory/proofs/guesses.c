/* Guesses claims from the short words. The own grammar is the one that is to be included in the other. A form that
 * follows from the rules and from claims about shorter forms gives no claim. */
#include "base/tuples.h"
#include "theory/grammar/shortest.h"
#include "theory/language/grammar-slices.h"
#include "theory/proofs/induction-private.h"

#define LENGTHS_PAST_SHORTEST 7
#define MAX_LENGTH 24
#define MICROSECONDS_FOR_A_LENGTH 5000
#define MAX_FORMS_OF_A_LENGTH 30000
#define MAX_FORM 6
#define MAX_EQUAL_FORMS 2

typedef struct
{
  const OgdenJointGrammar *joint;
  guint side;
  OgdenWordSets *sets;
  OgdenGrammarSlices *slices;
  guint n_lengths;
  OgdenSymbol *twin;    /* for each symbol: one of the other grammar that seems to have the same words, or itself */
  guint *n_equal_forms; /* for each own nonterminal */
  OgdenClaims claims;
  OGDEN_VECTOR (OgdenOffer) offers; /* for the claims about shorter forms */
  OgdenRewriter *rewriter;
  OgdenBudget *budget;
} Guesser;

static gboolean
is_own (const Guesser *g, OgdenSymbol symbol)
{
  return !ogden_grammar_is_terminal (g->joint->grammar, symbol) &&
         (symbol >= g->joint->first_of_second) == (g->side == 1);
}

static OgdenWordSet
get_words (const Guesser *g, const OgdenSymbol *form, guint n_symbols, guint length)
{
  OgdenWordSet total = OGDEN_NO_WORDS;

  if (n_symbols == 1)
    return ogden_grammar_slices_get (g->slices, form[0], length);
  for (guint first = 0; first <= length; first++)
    {
      OgdenWordSet head = ogden_grammar_slices_get (g->slices, form[0], first);
      OgdenWordSet tail =
          head != OGDEN_NO_WORDS ? get_words (g, form + 1, n_symbols - 1, length - first) : OGDEN_NO_WORDS;

      if (tail != OGDEN_NO_WORDS)
        total = ogden_word_sets_union (g->sets, total, ogden_word_sets_product (g->sets, head, tail));
    }
  return total;
}

/* Leaves in @above the symbols that have all short words of the form, and in @equal those that have just these. */
static void
narrow (const Guesser *g, const OgdenSymbol *form, guint n_symbols, OgdenNumbers *above, OgdenNumbers *equal)
{
  gboolean has_words = FALSE;

  for (guint length = 0; length < g->n_lengths && above->length + equal->length > 0; length++)
    {
      OgdenWordSet words = get_words (g, form, n_symbols, length);
      guint n_above = 0, n_equal = 0;

      has_words |= words != OGDEN_NO_WORDS;
      for (guint i = 0; i < above->length; i++)
        {
          OgdenWordSet own = ogden_grammar_slices_get (g->slices, above->items[i], length);

          if (ogden_word_sets_union (g->sets, own, words) == own)
            above->items[n_above++] = above->items[i];
        }
      for (guint i = 0; i < equal->length; i++)
        if (ogden_grammar_slices_get (g->slices, equal->items[i], length) == words)
          equal->items[n_equal++] = equal->items[i];
      above->length = n_above;
      equal->length = n_equal;
    }
  if (!has_words)
    above->length = equal->length = 0;
}

/* A claim for each nonterminal that could be split first. */
static void
add_claim (Guesser *g, const OgdenSymbol *left, guint n_left, const OgdenSymbol *right, guint n_right)
{
  for (guint position = 0; position < n_left; position++)
    if (!ogden_grammar_is_terminal (g->joint->grammar, left[position]))
      {
        OgdenClaim claim = { .position = position };

        ogden_form_replace (&claim.left, 0, 0, left, n_left);
        ogden_form_replace (&claim.right, 0, 0, right, n_right);
        OGDEN_PUSH (g->claims) = claim;
      }
}

static void
guess_for_form (Guesser *g, const OgdenSymbol *symbols, guint n)
{
  const OgdenGrammar *grammar = g->joint->grammar;
  g_auto (OgdenNumbers) above = { 0 };
  g_auto (OgdenNumbers) equal = { 0 };
  OgdenCaseForm form = { .length = n };
  gboolean has_own = FALSE, has_nonterminal = FALSE;

  for (guint i = 0; i < n; i++)
    {
      form.symbols[i] = symbols[i];
      has_own |= is_own (g, symbols[i]);
      has_nonterminal |= !ogden_grammar_is_terminal (grammar, symbols[i]);
    }
  for (OgdenSymbol symbol = n == 1 ? 0 : grammar->n_terminals; symbol < grammar->start; symbol++)
    if (!is_own (g, symbol) && has_nonterminal)
      OGDEN_PUSH (above) = symbol;
    else if (is_own (g, symbol) && !has_own && n > 1 && g->twin[symbol] == symbol &&
             g->n_equal_forms[symbol] < MAX_EQUAL_FORMS)
      OGDEN_PUSH (equal) = symbol;
  narrow (g, symbols, n, &above, &equal);
  if (above.length > 0 && !ogden_rewriter_read (g->rewriter, &form, g->offers.items, g->offers.length))
    return;
  for (guint i = 0; i < above.length; i++)
    if (!ogden_rewriter_reach (g->rewriter, &(OgdenNumbers){ &above.items[i], 1 }, NULL, NULL) &&
        (n > 1 || symbols[0] != g->joint->starts[g->side] || above.items[i] != g->joint->starts[1 - g->side]))
      add_claim (g, symbols, n, &above.items[i], 1);
  for (guint i = 0; i < equal.length; i++)
    {
      add_claim (g, &equal.items[i], 1, symbols, n);
      g->n_equal_forms[equal.items[i]]++;
    }
}

static void
find_twins (Guesser *g, OgdenNumbers *pool)
{
  for (OgdenSymbol symbol = 0; symbol < g->joint->grammar->start; symbol++)
    {
      g_auto (OgdenNumbers) equal = { 0 };

      for (OgdenSymbol other = 0; is_own (g, symbol) && other < g->joint->grammar->start; other++)
        if (!is_own (g, other))
          OGDEN_PUSH (equal) = other;
      narrow (g, &symbol, 1, &(OgdenNumbers){ 0 }, &equal);
      g->twin[symbol] = equal.length > 0 ? equal.items[0] : symbol;
      if (equal.length == 0)
        OGDEN_PUSH (*pool) = symbol;
    }
}

/* The parts of right sides, with twins put in; and where they are few enough, all forms of up to three symbols. */
static OgdenTuples *
list_forms (const Guesser *g, const OgdenNumbers *pool, guint n)
{
  const OgdenGrammar *grammar = g->joint->grammar;
  OgdenTuples *forms = ogden_tuples_new ();
  OgdenSymbol form[MAX_FORM];
  guint64 total = 1;

  for (OgdenSymbol symbol = grammar->n_terminals; n == 1 && symbol < grammar->start; symbol++)
    ogden_tuples_add (forms, &symbol, 1);
  for (const OgdenRule *rule = grammar->rules; rule < grammar->rules + grammar->n_rules; rule++)
    for (guint from = 0; from + n <= rule->n_right; from++)
      {
        for (guint i = 0; i < n; i++)
          form[i] = g->twin[rule->right[from + i]];
        ogden_tuples_add (forms, form, n);
      }
  for (guint i = 0; i < n; i++)
    total *= pool->length;
  for (guint number = 0; n <= 3 && total <= MAX_FORMS_OF_A_LENGTH && number < total; number++)
    {
      for (guint i = 0, rest = number; i < n; i++, rest /= pool->length)
        form[i] = pool->items[rest % pool->length];
      ogden_tuples_add (forms, form, n);
    }
  return forms;
}

static gboolean
find_short_words (Guesser *g)
{
  const OgdenGrammar *grammar = g->joint->grammar;
  g_autofree OgdenShortest *shortest = ogden_grammar_find_shortest (grammar);
  guint longest = 0;

  for (OgdenSymbol symbol = grammar->n_terminals; symbol < grammar->n_symbols; symbol++)
    longest = MAX (longest, shortest[symbol].rule != OGDEN_NONE ? shortest[symbol].length : 0);
  while (g->n_lengths <= MIN (longest + LENGTHS_PAST_SHORTEST, MAX_LENGTH))
    {
      gint64 before = g_get_monotonic_time ();

      if (ogden_grammar_slices_next (g->slices, g->budget, NULL) == OGDEN_NONE || ogden_word_sets_failed (g->sets))
        return FALSE;
      if (++g->n_lengths > longest + 4 && g_get_monotonic_time () - before > MICROSECONDS_FOR_A_LENGTH)
        break;
    }
  return TRUE;
}

OgdenClaims
ogden_guess_claims (const OgdenJointGrammar *joint, guint side, OgdenBudget *budget)
{
  const OgdenGrammar *grammar = joint->grammar;
  g_autoptr (OgdenWordSets) sets = ogden_word_sets_new (grammar->terminals, FALSE);
  g_autofree OgdenSymbol *twin = g_new0 (OgdenSymbol, grammar->n_symbols);
  g_autofree guint *n_equal_forms = g_new0 (guint, grammar->n_symbols);
  Guesser g = { joint, side, sets, ogden_grammar_slices_new (grammar, sets), 0, twin, n_equal_forms, .budget = budget };
  g_auto (OgdenNumbers) pool = { 0 };
  gboolean going;

  g.rewriter = ogden_rewriter_new (joint, side, &g.claims, budget);
  add_claim (&g, &joint->starts[side], 1, &joint->starts[1 - side], 1);
  ogden_word_sets_begin (sets, budget);
  going = find_short_words (&g);
  if (going)
    find_twins (&g, &pool);
  for (guint n = 1; going && n <= MAX_FORM; n++)
    {
      g_autoptr (OgdenTuples) forms = list_forms (&g, &pool, n);

      for (guint32 i = 0; going && i < ogden_tuples_get_size (forms); i++)
        {
          guess_for_form (&g, ogden_tuples_get (forms, i, NULL), n);
          going =
              !ogden_word_sets_failed (sets) && ogden_budget_spend (budget, 20 * (guint64) grammar->n_symbols, NULL);
        }
      while (g.offers.length < g.claims.length)
        {
          OgdenOffer offer = { g.claims.items[g.offers.length].right.length == 1 ? OGDEN_USE_ANY : OGDEN_USE_NEVER, 1 };

          OGDEN_PUSH (g.offers) = offer;
        }
    }
  ogden_word_sets_end (sets, NULL);
  ogden_grammar_slices_free (g.slices);
  ogden_rewriter_free (g.rewriter);
  g_free (g.offers.items);
  return g.claims;
}
