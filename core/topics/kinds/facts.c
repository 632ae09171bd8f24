/* The few lines under the editor. It has no title, so it is neither a view nor a command. */
#include "topics/kinds/kinds.h"

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  return ogden_document_get_row (request->documents[0])->check (request, TRUE, report, error);
}

const OgdenOperation ogden_op_facts = {
  .name = "facts",
  .min_documents = 1,
  .max_documents = 1,
  .options = (const OgdenOption[]){ { "at-once", OGDEN_OPTION_FLAG }, { NULL } },
  .run = run,
};
