/* The ending of a search by length, and the case that needs no search. */
#include "topics/convert/searches.h"

#include "theory/automata/equivalence.h"
#include "theory/pumping/lengths.h"
#include "topics/convert/lasso.h"
#include "topics/kinds/kinds.h"

#define SECONDS_TO_PROVE 1.0

static gboolean
is_decidable (const OgdenDocument *document)
{
  return ogden_document_is_regular (document) || ogden_document_has_one_letter (document);
}

static OgdenAutomaton *
make_dfa (const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenLengths) lengths = NULL;

  if (ogden_document_is_regular (document))
    return ogden_document_get_dfa (document, budget, error);
  lengths = ogden_grammar_find_lengths (document->grammar, budget, error);
  return lengths != NULL ? ogden_lengths_to_dfa (lengths, document->grammar->terminals, FALSE, budget, error) : NULL;
}

gboolean
ogden_decide_equality (const OgdenDocument *a, const OgdenDocument *b, OgdenSearch *search, const OgdenBudget *whole)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (whole, SECONDS_TO_PROVE);
  g_autoptr (OgdenAutomaton) first = is_decidable (a) && is_decidable (b) ? make_dfa (a, budget, NULL) : NULL;
  g_autoptr (OgdenAutomaton) second = first != NULL ? make_dfa (b, budget, NULL) : NULL;
  guint only_in = 0;

  if (second == NULL || !ogden_dfa_find_difference (first, second, &search->word, &only_in, budget, NULL))
    return FALSE;
  search->in_first = only_in == 1;
  search->proved = search->word == NULL;
  return TRUE;
}

gboolean
ogden_report_end_search (OgdenReport *report, const OgdenRequest *request, OgdenSearch *search, GError **error)
{
  if (search->searched == 0 && search->stopped != NULL)
    {
      g_propagate_error (error, g_steal_pointer (&search->stopped));
      return FALSE;
    }
  if (search->searched > 0)
    json_object_set_int_member (report->json, "length", search->searched - 1);
  if (report->summary != NULL)
    ogden_report_add_caption (report, ogden_text_copy (report->summary));
  if (search->stopped == NULL)
    return TRUE;
  ogden_report_add_caption (
      report, ogden_text_with_role (ogden_text_printf (_ ("The search stopped there. %s"), search->stopped->message),
                                    OGDEN_ROLE_MUTED));
  if (ogden_request_has (request, "max-length"))
    report->answer = OGDEN_ANSWER_UNKNOWN;
  return TRUE;
}
