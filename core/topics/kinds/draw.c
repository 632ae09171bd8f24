/* `draw`: the document itself, as a figure. */
#include "topics/kinds/kinds.h"

static gboolean
applies (const OgdenDocument *document)
{
  return ogden_kind_get_views (document->kind)->draw != NULL;
}

static gboolean
offers_conflicts (const OgdenRequest *request, const char *choice)
{
  return request->documents[0] != NULL && request->documents[0]->automaton != NULL;
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenDocument *document = request->documents[0];
  const OgdenKindViews *views = ogden_kind_get_views (document->kind);

  json_object_set_string_member (report->json, "kind", ogden_kind_get_name (document->kind));
  if (request->audience == OGDEN_FOR_JSON)
    views->describe (report->json, document);
  if (!views->draw (request, report, error))
    return FALSE;
  if (request->audience == OGDEN_FOR_WINDOW && document->automaton != NULL && !ogden_request_has (request, "table"))
    ogden_text_join (
        report->summary, " ",
        ogden_text_prose (_ ("Double click to add a state, drag from its rim to add a transition, and right "
                             "click for more.")));
  return TRUE;
}

const OgdenOperation ogden_op_draw = {
  .name = "draw",
  .title = N_ ("Drawing"),
  .summary = N_ ("draw an automaton or a graph, or typeset a grammar"),
  .usage = "FILE",
  .min_documents = 1,
  .max_documents = 1,
  .options =
      (const OgdenOption[]){
          { "table", OGDEN_OPTION_FLAG, NULL, N_ ("list the commands, edges or numbered rules in a table"),
            N_ ("Table") },
          { "clashes", OGDEN_OPTION_FLAG, NULL,
            N_ ("light the transitions that keep an automaton from being deterministic"), N_ ("Determinism"),
            .offered = offers_conflicts },
          { NULL },
      },
  .applies = applies,
  .needs = N_ ("This kind of document has no drawing."),
  .run = run,
};
