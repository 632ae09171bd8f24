/* The few lines under the editor. It has no title, so it is neither a view nor a command. */
#include "topics/kinds/kinds.h"

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  return ogden_kind_get_views (request->documents[0]->kind)->check (request, request->documents[0], report, error);
}

const OgdenOperation ogden_op_facts = {
  .name = "facts",
  .min_documents = 1,
  .max_documents = 1,
  .options = (const OgdenOption[]){ { "quick", OGDEN_OPTION_FLAG }, { NULL } },
  .run = run,
};
