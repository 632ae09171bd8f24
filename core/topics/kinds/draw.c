/* `draw`: the document itself, as a figure. */
#include "topics/kinds/kinds.h"

static gboolean
offers_conflicts (const OgdenRequest *request, const char *choice)
{
  return ogden_document_is (request->documents[0], OGDEN_TRAIT_AUTOMATON);
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenDocument *document = request->documents[0];
  const OgdenKindRow *row = ogden_document_get_row (document);

  json_object_set_string_member (report->json, "kind", ogden_kind_get_name (document->kind));
  if (request->json)
    row->describe (report->json, document);
  ogden_report_set_task (report, ogden_text_prose (ogden_request_has (request, "table") ? _ ("Write this as a table.")
                                                                                        : _ ("Draw this.")));
  return row->draw (request, report, error);
}

const OgdenOperation ogden_op_draw = {
  .name = "draw",
  .title = N_ ("Drawing"),
  .topic = OGDEN_TOPIC_RUN,
  .summary = N_ ("draw an automaton or a graph, or typeset a grammar"),
  .usage = "FILE",
  .min_documents = 1,
  .max_documents = 1,
  .options =
      (const OgdenOption[]){
          { "table", OGDEN_OPTION_FLAG, NULL, N_ ("list the commands, edges or numbered rules in a table"),
            N_ ("Table") },
          { "clashes", OGDEN_OPTION_FLAG, NULL,
            N_ ("highlight the transitions that keep an automaton from being deterministic"), N_ ("Determinism"),
            .offered = offers_conflicts },
          OGDEN_SHOW_OPTION,
          { NULL },
      },

  .panels = "grammar,diagram,table,formula",
  .run = run,
};
