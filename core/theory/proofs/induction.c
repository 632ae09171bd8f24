/* Starts from the goal, and assumes all guesses. Each claim that a proof uses is proved in its turn. One that cannot be
 * is dropped, and those that used it are proved anew. */
#include "theory/proofs/induction-private.h"

#define MAX_SYMBOLS 400
/* How many more cases may be tried for the sake of a shorter proof. */
#define EFFORT_TO_SHORTEN 3000
#define COST_OF_USE 4
#define COST_OF_NEW_CLAIM 40

typedef enum
{
  OPEN,
  PROVED,
  DROPPED,
} Status;

typedef struct
{
  const OgdenGrammar *grammar;
  OgdenClaims claims;
  Status *status;
  OgdenNumbers *uses; /* for each claim: an OgdenUse for each of its rewrites */
  OgdenOffer *offers;
  OgdenNumbers needed; /* the goal, and the claims that it depends on */
  guint32 *places;     /* of each claim among those */
  gboolean *banned;
  OgdenRewriter *rewriter;
  guint n_tried;
  guint max_tried;
  gboolean stopped;
} Prover;

void
ogden_form_replace (OgdenNumbers *form, guint position, guint length, const OgdenSymbol *with, guint n_with)
{
  g_auto (OgdenNumbers) old = *form;

  *form = (OgdenNumbers){ 0 };
  for (guint i = 0; i < old.length - length + n_with; i++)
    OGDEN_PUSH (*form) = i < position            ? old.items[i]
                         : i < position + n_with ? with[i - position]
                                                 : old.items[i - n_with + length];
}

void
ogden_claims_clear (OgdenClaims *claims)
{
  for (guint i = 0; i < claims->length; i++)
    {
      ogden_numbers_clear (&claims->items[i].left);
      ogden_numbers_clear (&claims->items[i].right);
      g_free (claims->items[i].cases.items);
      g_free (claims->items[i].rewrites.items);
    }
  g_free (claims->items);
  *claims = (OgdenClaims){ 0 };
}

OgdenJointGrammar
ogden_grammars_join (const OgdenGrammar *first, const OgdenGrammar *second)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new_from (first);
  guint shift = first->n_symbols - first->n_terminals;
  OgdenJointGrammar joint = { NULL, { first->start, second->start + shift }, first->n_symbols };
  g_auto (OgdenNumbers) right = { 0 };
  OgdenSymbol start;

  for (OgdenSymbol symbol = second->n_terminals; symbol < second->n_symbols; symbol++)
    ogden_grammar_builder_fresh (builder, ogden_grammar_get_name (second, symbol));
  for (const OgdenRule *rule = first->rules; rule < first->rules + first->n_rules; rule++)
    ogden_grammar_builder_add (builder, rule->head, rule->right, rule->n_right);
  for (const OgdenRule *rule = second->rules; rule < second->rules + second->n_rules; rule++)
    {
      right.length = 0;
      for (guint i = 0; i < rule->n_right; i++)
        OGDEN_PUSH (right) = rule->right[i] + (ogden_grammar_is_terminal (second, rule->right[i]) ? 0 : shift);
      ogden_grammar_builder_add (builder, rule->head + shift, right.items, right.length);
    }
  start = ogden_grammar_builder_fresh (builder, "S");
  ogden_grammar_builder_set_start (builder, start);
  ogden_grammar_builder_add (builder, start, &joint.starts[0], 1);
  ogden_grammar_builder_add (builder, start, &joint.starts[1], 1);
  joint.grammar = ogden_grammar_builder_finish (builder);
  return joint;
}

static gboolean prove_case (Prover *p, guint32 number, const OgdenCaseForm *form, guint depth);

static gboolean
split_case (Prover *p, guint32 number, const OgdenCaseForm *form, guint position, guint depth)
{
  OgdenClaim *claim = &p->claims.items[number];
  guint n_cases = claim->cases.length, n_rewrites = claim->rewrites.length, n_rules;
  const guint32 *rules = ogden_grammar_get_rules_of (p->grammar, form->symbols[position], &n_rules);
  gboolean holds = TRUE;

  OGDEN_PUSH (claim->cases) = (OgdenProofCase){ position };
  for (guint r = 0; holds && r < n_rules; r++)
    {
      const OgdenRule *rule = &p->grammar->rules[rules[r]];
      OgdenCaseForm split = { .length = form->length - 1 + rule->n_right };

      holds = split.length <= OGDEN_MAX_CASE_LENGTH;
      for (guint i = 0; holds && i < split.length; i++)
        {
          gboolean is_new = i >= position && i < position + rule->n_right;
          guint old = i < position ? i : is_new ? position : i + 1 - rule->n_right;

          split.symbols[i] = is_new ? rule->right[i - position] : form->symbols[old];
          split.inside[i] = form->inside[old] || (is_new && n_cases == 0);
        }
      holds = holds && prove_case (p, number, &split, depth);
    }
  if (!holds)
    {
      claim->cases.length = n_cases;
      claim->rewrites.length = p->uses[number].length = n_rewrites;
    }
  return holds;
}

/* A nonterminal with one rule is split for free. */
static gboolean
prove_case (Prover *p, guint32 number, const OgdenCaseForm *form, guint depth)
{
  OgdenClaim *claim = &p->claims.items[number];
  guint n_rewrites = claim->rewrites.length, n_rules;

  p->stopped = p->stopped || p->n_tried++ == p->max_tried ||
               !ogden_rewriter_read (p->rewriter, form, p->offers, p->claims.length);
  if (p->stopped)
    return FALSE;
  if (ogden_rewriter_reach (p->rewriter, &claim->right, claim, &p->uses[number]))
    {
      OGDEN_PUSH (claim->cases) = (OgdenProofCase){ OGDEN_NONE, claim->rewrites.length - n_rewrites };
      return TRUE;
    }
  for (guint i = 0; i < form->length; i++)
    {
      ogden_grammar_get_rules_of (p->grammar, form->symbols[i], &n_rules);
      if (n_rules == 1)
        return split_case (p, number, form, i, depth);
    }
  for (guint i = 0; depth > 0 && i < form->length; i++)
    if (!ogden_grammar_is_terminal (p->grammar, form->symbols[i]) && split_case (p, number, form, i, depth - 1))
      return TRUE;
  return FALSE;
}

static gboolean
is_same_form (const OgdenNumbers *a, const OgdenNumbers *b)
{
  return a->length == b->length && memcmp (a->items, b->items, a->length * sizeof *a->items) == 0;
}

/* A use must not close a circle in which the words stay as long, unless the trees get smaller all the way round. */
static void
make_offers (Prover *p, guint32 number)
{
  for (guint32 c = 0; c < p->claims.length; c++)
    p->offers[c] =
        (OgdenOffer){ p->status[c] == DROPPED ? OGDEN_USE_NEVER : OGDEN_USE_ANY,
                      COST_OF_NEW_CLAIM + 4 * (p->claims.items[c].left.length + p->claims.items[c].right.length) };
  for (guint i = 0; i < p->needed.length; i++)
    p->offers[p->needed.items[i]].cost = COST_OF_USE;
  /* To hand the whole case on to the same claim with another split would only make the proof longer. */
  for (guint32 c = 0; c < p->claims.length; c++)
    if (c == number ||
        (is_same_form (&p->claims.items[c].left, &p->claims.items[number].left) &&
         is_same_form (&p->claims.items[c].right, &p->claims.items[number].right) && p->status[c] != PROVED))
      p->offers[c].allowed = c == number ? OGDEN_USE_SMALLER : OGDEN_USE_NEVER;
  for (gboolean changed = TRUE; changed;)
    {
      changed = FALSE;
      for (guint32 c = 0; c < p->claims.length; c++)
        for (guint i = 0; i < p->uses[c].length; i++)
          {
            OgdenUse use = p->uses[c].items[i];
            OgdenUse further =
                use > OGDEN_USE_SHORTER ? p->offers[p->claims.items[c].rewrites.items[i].claim].allowed : OGDEN_USE_ANY;
            OgdenUse allowed = further < OGDEN_USE_ANY && use == OGDEN_USE_ANY ? OGDEN_USE_SHORTER : further;

            changed |= allowed < p->offers[c].allowed;
            p->offers[c].allowed = MIN (p->offers[c].allowed, allowed);
          }
    }
}

static void
reopen (Prover *p, guint32 number)
{
  p->status[number] = OPEN;
  p->claims.items[number].cases.length = p->claims.items[number].rewrites.length = p->uses[number].length = 0;
}

static void
prove_claim (Prover *p, guint32 number, guint max_depth)
{
  const OgdenClaim *claim = &p->claims.items[number];
  OgdenCaseForm form = { .length = claim->left.length };

  memcpy (form.symbols, claim->left.items, form.length * sizeof *form.symbols);
  make_offers (p, number);
  for (guint depth = 0; depth <= max_depth && p->status[number] == OPEN; depth++)
    if (split_case (p, number, &form, claim->position, depth))
      p->status[number] = PROVED;
  if (p->status[number] == PROVED)
    return;
  p->status[number] = DROPPED;
  for (guint32 c = 0; c < p->claims.length; c++)
    for (guint i = 0; i < p->claims.items[c].rewrites.length; i++)
      if (p->claims.items[c].rewrites.items[i].claim == number)
        reopen (p, c);
}

/* Lists the needed claims. Returns the first that is open, or OGDEN_NONE. */
static guint32
find_open_claim (Prover *p)
{
  guint32 open = OGDEN_NONE, *places = p->places;

  memset (places, 0xFF, p->claims.length * sizeof *places);
  p->needed.length = 0;
  OGDEN_PUSH (p->needed) = places[0] = 0;
  for (guint n = 0; n < p->needed.length; n++)
    {
      const OgdenClaim *claim = &p->claims.items[p->needed.items[n]];

      if (open == OGDEN_NONE && p->status[p->needed.items[n]] == OPEN)
        open = p->needed.items[n];
      for (guint i = 0; i < claim->rewrites.length; i++)
        {
          guint32 used = claim->rewrites.items[i].claim;

          if (used == OGDEN_NONE || places[used] != OGDEN_NONE)
            continue;
          places[used] = p->needed.length;
          OGDEN_PUSH (p->needed) = used;
        }
    }
  return open;
}

static OgdenClaims
copy_needed (const Prover *p)
{
  OgdenClaims proof = { 0 };

  for (guint n = 0; n < p->needed.length; n++)
    {
      const OgdenClaim *claim = &p->claims.items[p->needed.items[n]];
      OgdenClaim copy = { .position = claim->position };

      ogden_form_replace (&copy.left, 0, 0, claim->left.items, claim->left.length);
      ogden_form_replace (&copy.right, 0, 0, claim->right.items, claim->right.length);
      for (guint i = 0; i < claim->cases.length; i++)
        OGDEN_PUSH (copy.cases) = claim->cases.items[i];
      for (guint i = 0; i < claim->rewrites.length; i++)
        {
          OgdenRewrite rewrite = claim->rewrites.items[i];

          rewrite.claim = rewrite.claim != OGDEN_NONE ? p->places[rewrite.claim] : OGDEN_NONE;
          OGDEN_PUSH (copy.rewrites) = rewrite;
        }
      OGDEN_PUSH (proof) = copy;
    }
  return proof;
}

/* Without the banned claims. Returns the number of cases of the proof, or G_MAXUINT. */
static guint
search (Prover *p, guint depth)
{
  guint n_cases = 0;

  for (guint32 c = 0; c < p->claims.length; c++)
    {
      reopen (p, c);
      p->status[c] = p->banned[c] ? DROPPED : OPEN;
    }
  for (guint32 open; !p->stopped && p->status[0] != DROPPED && (open = find_open_claim (p)) != OGDEN_NONE;)
    prove_claim (p, open, depth);
  for (guint n = 0; n < p->needed.length; n++)
    n_cases += p->claims.items[p->needed.items[n]].cases.length;
  return !p->stopped && p->status[0] == PROVED ? n_cases : G_MAXUINT;
}

/* The first proof often takes detours. So each of its claims is banned in turn, and stays so if that shortens it. */
static OgdenClaims
find_short_proof (Prover *p, guint depth)
{
  g_auto (OgdenNumbers) used = { 0 };
  OgdenClaims best = { 0 };
  guint fewest = G_MAXUINT;

  for (guint next = 0; !p->stopped && (next == 0 || next < used.length); next++)
    {
      guint n_cases;

      if (next > 0)
        p->banned[used.items[next]] = TRUE;
      n_cases = search (p, depth);
      if (next > 0)
        p->banned[used.items[next]] = n_cases <= fewest;
      if (n_cases > fewest || n_cases == G_MAXUINT)
        continue;
      p->max_tried = MIN (p->max_tried, p->n_tried + EFFORT_TO_SHORTEN);
      ogden_form_replace (&used, 0, used.length, p->needed.items, p->needed.length);
      next = 0;
      if (n_cases == fewest)
        continue;
      fewest = n_cases;
      ogden_claims_clear (&best);
      best = copy_needed (p);
    }
  return best;
}

OgdenClaims
ogden_prove_inclusion (const OgdenJointGrammar *joint, guint side, guint depth, OgdenBudget *budget)
{
  Prover p = { joint->grammar, .max_tried = G_MAXUINT };

  OgdenClaims proof = { 0 };

  if (joint->grammar->n_symbols > MAX_SYMBOLS)
    return proof;
  p.claims = ogden_guess_claims (joint, side, budget);
  p.status = g_new0 (Status, p.claims.length);
  p.uses = g_new0 (OgdenNumbers, p.claims.length);
  p.offers = g_new0 (OgdenOffer, p.claims.length);
  p.places = g_new (guint32, p.claims.length);
  p.banned = g_new0 (gboolean, p.claims.length);
  p.rewriter = ogden_rewriter_new (joint, side, &p.claims, budget);
  proof = find_short_proof (&p, depth);
  if (proof.length > 0 && !ogden_claims_check (p.grammar, &proof))
    ogden_claims_clear (&proof);
  for (guint c = 0; c < p.claims.length; c++)
    ogden_numbers_clear (&p.uses[c]);
  ogden_rewriter_free (p.rewriter);
  ogden_claims_clear (&p.claims);
  ogden_numbers_clear (&p.needed);
  g_free (p.status);
  g_free (p.uses);
  g_free (p.offers);
  g_free (p.places);
  g_free (p.banned);
  return proof;
}
