/* A proof that one language includes another, by induction on the rules.
 *
 * A claim α ⊆ β says that the sentential form β derives each word of α. It is proved by cases: a nonterminal of α is
 * replaced by each of its right sides, and so on. The form of each case is then rewritten to β, by undoing rules and by
 * using claims. Claims may use one another in a circle if each round gets smaller: either some use is for a shorter
 * word, or each use is for a part of the tree of the nonterminal that the claim splits first. */
#pragma once

#include "base/budget.h"
#include "base/vector.h"
#include "model/automaton.h"
#include "model/grammar.h"

/* At @position, the right side of @rule becomes its head; or, with OGDEN_NONE there, the left of @claim its right. */
typedef struct
{
  guint32 position;
  guint32 rule;
  guint32 claim;
} OgdenRewrite;

/* Cases are listed in pre-order. One that is split is followed by a case for each rule of that nonterminal. */
typedef struct
{
  guint32 split; /* a position, or OGDEN_NONE */
  guint32 n_rewrites;
} OgdenProofCase;

typedef struct
{
  OgdenNumbers left;
  OgdenNumbers right;
  guint32 position; /* that the first case splits */
  OGDEN_VECTOR (OgdenProofCase) cases;
  OGDEN_VECTOR (OgdenRewrite) rewrites; /* those of each case in turn */
} OgdenClaim;

typedef OGDEN_VECTOR (OgdenClaim) OgdenClaims;

/* Two grammars as one. The nonterminals of the second come from @first_of_second on, with primes where needed. */
typedef struct
{
  OgdenGrammar *grammar;
  OgdenSymbol starts[2];
  OgdenSymbol first_of_second;
} OgdenJointGrammar;

/* Both have the same terminals, and only useful rules. */
OgdenJointGrammar ogden_grammars_join (const OgdenGrammar *first, const OgdenGrammar *second);
/* Looks for claims of which the first says that the start of grammar @side, 0 or 1, is included in the other. A case
 * is split at most @depth times more. They have passed ogden_claims_check. None if it fails. */
OgdenClaims ogden_prove_inclusion (const OgdenJointGrammar *joint, guint side, guint depth, OgdenBudget *budget);
/* Whether the claims are proved. This shares no code with the search. */
gboolean ogden_claims_check (const OgdenGrammar *grammar, const OgdenClaims *claims);
void ogden_claims_clear (OgdenClaims *claims);

/* Puts @with in the place of the @length symbols from @position on. */
void ogden_form_replace (OgdenNumbers *form, guint position, guint length, const OgdenSymbol *with, guint n_with);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenClaims, ogden_claims_clear)
