/* `check`: how a document was read, and what can be said of it. */
#include "formats/readers.h"
#include "report/json.h"
#include "topics/kinds/kinds.h"

static void
report_titles (const OgdenDocument *document, OgdenReport *report)
{
  JsonArray *titles = json_array_new ();

  json_object_set_array_member (report->json, "titles", titles);
  for (guint i = 0; i < document->tokens->len; i++)
    {
      const OgdenToken *token = &g_array_index (document->tokens, OgdenToken, i);
      g_autofree char *title = token->kind == OGDEN_TOKEN_TITLE
                                   ? g_strndup (document->text + token->span.start, token->span.end - token->span.start)
                                   : NULL;

      if (title == NULL)
        continue;
      json_array_add_string_element (titles, title);
      ogden_report_add_caption (
          report, ogden_text_with_role (ogden_text_printf (_ ("Skipped as a title: %s"), title), OGDEN_ROLE_MUTED));
    }
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenDocument *document = request->documents[0];
  const OgdenKindRow *row = ogden_document_get_row (document);

  json_object_set_string_member (report->json, "kind", ogden_kind_get_name (document->kind));
  if (document->format != NULL)
    ogden_report_add_caption (
        report, ogden_text_with_role (
                    ogden_text_printf (_ ("Read as %s."), _ (ogden_file_format_find (document->format)->title)),
                    OGDEN_ROLE_MUTED));
  if (request->json)
    row->describe (report->json, document);
  json_object_set_string_member (report->json, "format",
                                 document->format != NULL ? document->format : OGDEN_OWN_FORMAT);
  json_object_set_array_member (report->json, "problems", ogden_json_diagnostics (document, document->diagnostics));
  report_titles (document, report);
  ogden_report_set_task (report, ogden_text_prose (_ ("Find the class and the properties of this language.")));
  ogden_report_set_summary (report, ogden_text_prose (_ ("How the text was read, and what follows from it.")));
  return row->check (request, FALSE, report, error);
}

const OgdenOperation ogden_op_check = {
  .name = "check",
  .title = N_ ("Properties"),
  .topic = OGDEN_TOPIC_LANGUAGE,
  .summary = N_ ("say how a file was read, with its class, properties and problems"),
  .usage = "FILE",
  .min_documents = 1,
  .max_documents = 1,
  .options = (const OgdenOption[]){ OGDEN_SHOW_OPTION, { NULL } },
  .panels = "grammar,table,formula,facts",
  .run = run,
};
