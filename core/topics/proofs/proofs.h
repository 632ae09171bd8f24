/* Compares two documents by all methods, and puts proofs into words. */
#pragma once

#include "request/operation.h"
#include "theory/language/compare.h"
#include "theory/proofs/equality.h"
#include "theory/proofs/unambiguity.h"

/* verdicts.c */

typedef struct
{
  OgdenSearch search;     /* @proved is set by every method. The word may come from any of them */
  gboolean shortest;      /* no shorter word differs */
  OgdenEquality equality; /* where the search did not prove it */
  gboolean both_regular;
  gboolean same_formula;
} OgdenComparison;

/* How hard to try. With @strict_length no word longer than @max_length is found, unless both are regular as written. */
typedef struct
{
  guint max_length;
  gboolean strict_length;
  double seconds_to_search;
  double seconds_to_prove; /* as long again goes to random words */
} OgdenEffort;

OgdenEffort ogden_request_get_effort (const OgdenRequest *request);
gboolean ogden_compare_documents (const OgdenDocument *first, const OgdenDocument *second, OgdenEffort effort,
                                  OgdenComparison *comparison, OgdenBudget *budget, GError **error);
void ogden_comparison_clear (OgdenComparison *comparison);

typedef struct
{
  OgdenSearch search;
  gboolean shortest;
  OgdenUnambiguity reason; /* unknown also where the language is finite, and the search proved it */
} OgdenAmbiguity;

gboolean ogden_decide_ambiguity (const OgdenGrammar *grammar, OgdenEffort effort, OgdenAmbiguity *ambiguity,
                                 OgdenBudget *budget, GError **error);
void ogden_ambiguity_clear (OgdenAmbiguity *ambiguity);

/* formulas.c */

/* One factor, in brackets if it has several letters, raised to @exponent unless that is NULL. */
OgdenText *ogden_text_block (const OgdenWord *block, OgdenText *exponent);
/* Adds a term to a sum: 2i, or with @variable NULL a number. */
void ogden_text_add_term (OgdenText *sum, int factor, OgdenText *variable);
/* The exponent of each block has a name: n, m, l, … */
OgdenText *ogden_text_named_blocks (const GPtrArray *blocks);
OgdenText *ogden_text_condition (const OgdenCondition *condition);
OgdenText *ogden_text_conditions (const OgdenConditions *conditions);

/* equality.c */

/* Says why the languages are equal, or which inclusion is proved. Sets "proof" or "included". */
void ogden_view_equality (const OgdenRequest *request, OgdenReport *report, const OgdenComparison *comparison);

/* induction.c */

/* A row for each case. Claims are numbered from @first_number. */
OgdenBlock *ogden_view_claims (const OgdenInclusionProof *proof, guint first_number);
JsonArray *ogden_json_claims (const OgdenInclusionProof *proof);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenComparison, ogden_comparison_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenAmbiguity, ogden_ambiguity_clear)
