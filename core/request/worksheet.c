/* Wraps the steps of a finished report, and replaces its body. */
#include "request/worksheet.h"

#define LINES_FOR_A_STEP 2
#define LINES_FOR_A_RESULT 8

typedef struct
{
  OgdenStepFunc func;
  gpointer data;
  GDestroyNotify destroy;
} Steps;

static void
steps_free (gpointer data)
{
  Steps *steps = data;

  if (steps->destroy != NULL)
    steps->destroy (steps->data);
  g_free (steps);
}

static OgdenBlock *
make_room (guint n_lines)
{
  OgdenBlock *room = ogden_block_new_table (OGDEN_TABLE_PLAIN, 1, "l");

  for (guint i = 0; i < n_lines; i++)
    ogden_table_add (room, (OgdenLabel){ ogden_text_prose ("?"), OGDEN_ROLE_HIDDEN });
  return room;
}

static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  const Steps *steps = data;
  OgdenStep step = steps->func (steps->data, index, style);

  for (guint i = 0; i < step.sentence->n_runs; i++)
    if (step.sentence->runs[i].role == OGDEN_ROLE_ADDED)
      step.sentence->runs[i].role = OGDEN_ROLE_HIDDEN;
  if (step.block != NULL)
    {
      ogden_block_unref (step.block);
      step.block = make_room (LINES_FOR_A_STEP);
    }
  return step;
}

/* A drawing of an expression goes on with its automaton, and a figure of paths has the graph already. */
static gboolean
show_documents (const OgdenRequest *request, OgdenReport *report, GError **error)
{
  for (guint i = 0; i < G_N_ELEMENTS (request->documents) && request->documents[i] != NULL; i++)
    {
      const OgdenDocument *document = request->documents[i];
      g_autoptr (OgdenRequest) drawing = NULL;
      g_autoptr (OgdenReport) drawn = NULL;

      if (document->kind == OGDEN_KIND_TREE ||
          (document->kind == OGDEN_KIND_GRAPH && request->audience != OGDEN_FOR_TEXT))
        continue;
      drawing = ogden_request_new (ogden_operation_find ("draw"));
      drawing->documents[0] = ogden_document_ref (request->documents[i]);
      drawing->audience = request->audience == OGDEN_FOR_TEXT ? OGDEN_FOR_TEXT : OGDEN_FOR_FIGURE;
      drawing->budget = request->budget;
      drawn = ogden_request_run (drawing, error);
      if (drawn == NULL)
        return FALSE;
      if (report->given == NULL)
        report->given = ogden_block_new_row ();
      ogden_group_add (report->given,
                       ogden_block_ref (document->regex != NULL ? drawn->body->group.children->pdata[0] : drawn->body));
    }
  return TRUE;
}

gboolean
ogden_make_worksheet (const OgdenRequest *request, OgdenReport *report, OgdenBlanks blanks, GError **error)
{
  Steps steps = { report->step_func, report->step_data, report->step_destroy };

  g_clear_pointer (&report->listing, g_free);
  if (blanks == OGDEN_BLANKS_NOTHING)
    return TRUE;
  report->step_destroy = NULL;
  ogden_report_set_steps (report, report->n_steps, make_step, g_memdup2 (&steps, sizeof steps), steps_free);
  if (blanks == OGDEN_BLANKS_RESULT)
    {
      ogden_block_unref (report->body);
      report->body = ogden_block_new_column ();
      ogden_report_add (report, make_room (LINES_FOR_A_RESULT));
      ogden_report_set_summary (report, ogden_text_prose (report->title));
      if (request->audience != OGDEN_FOR_JSON)
        g_clear_pointer (&report->result, ogden_document_unref);
    }
  return show_documents (request, report, error);
}
