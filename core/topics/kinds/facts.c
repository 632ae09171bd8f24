/* The few lines under the editor. It has no title, so it is neither a view nor a command. */
#include "theory/normal/forms.h"
#include "topics/kinds/kinds.h"

static void
add_normal_form (OgdenReport *report, const OgdenGrammar *grammar)
{
  guint n_flawed;

  g_free (ogden_grammar_find_flaws (grammar, OGDEN_FORM_CNF, &n_flawed));
  ogden_report_add_caption (report, ogden_text_prose (n_flawed == 0 ? _ ("In CNF") : _ ("Not in CNF")));
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenDocument *document = request->documents[0];

  if (!ogden_document_get_row (document)->check (request, TRUE, report, error))
    return FALSE;
  if (document->kind == OGDEN_KIND_GRAMMAR && document->grammar->context_free)
    add_normal_form (report, document->grammar);
  return TRUE;
}

const OgdenOperation ogden_op_facts = {
  .name = "facts",
  .min_documents = 1,
  .max_documents = 1,
  .options = (const OgdenOption[]){ { "at-once", OGDEN_OPTION_FLAG }, { NULL } },
  .run = run,
};
