/* The budget and the ending of a search by length. */
#include "views/algebra/searches.h"

#define SECONDS_UNASKED 3.0

OgdenBudget *
ogden_request_allow_search (const OgdenRequest *request)
{
  return ogden_budget_new_part (request->budget,
                                ogden_request_has (request, "max-length") ? G_MAXINT : SECONDS_UNASKED);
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
  ogden_report_add_prose (report, ogden_text_copy (report->summary));
  if (search->stopped == NULL)
    return TRUE;
  ogden_report_add_prose (
      report, ogden_text_with_role (ogden_text_printf (_ ("The search stopped there. %s"), search->stopped->message),
                                    OGDEN_ROLE_MUTED));
  if (ogden_request_has (request, "max-length"))
    report->answer = OGDEN_ANSWER_UNKNOWN;
  return TRUE;
}
