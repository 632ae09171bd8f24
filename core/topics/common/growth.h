/* A derivation as a list of sentential forms, and as steps in which its tree grows. */
#pragma once

#include "request/operation.h"
#include "theory/parsing/derivation.h"

typedef enum
{
  OGDEN_ORDER_LEFTMOST,
  OGDEN_ORDER_RIGHTMOST,
  OGDEN_ORDER_FREE
} OgdenOrder;

/* The forms, a line each, with the rule that makes each. Their symbols are the nodes of the tree of @owner. The middle
 * of a long derivation is left out.  All but the first form are answers. */
OgdenBlock *ogden_view_forms (const OgdenDerivation *derivation, guint owner);
/* Gives the report a step for each rewriting. The slides look like @tree, the block of the whole tree, and have the
 * forms beside it if @with_forms. Takes @derivation. */
void ogden_report_set_growth (OgdenReport *report, OgdenDerivation *derivation, OgdenOrder order,
                              const OgdenBlock *tree, gboolean with_forms);

/* A tree of @word whose root has the symbols of @form as its children; NULL with no error if they do not derive it. */
OgdenTree *ogden_complete_form (const OgdenGrammar *grammar, const OgdenNumbers *form, const OgdenWord *word,
                                OgdenBudget *budget, GError **error);
