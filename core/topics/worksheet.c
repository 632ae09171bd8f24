/* An operation only marks its answers. The documents are drawn here, by their kinds. */
#include "topics/worksheet.h"

#include "report/answers.h"
#include "topics/kinds/kinds.h"

void
ogden_report_make_worksheet (OgdenReport *report, const OgdenRequest *request, gboolean with_steps)
{
  OgdenBlock *given = ogden_block_new_row ();
  const OgdenStyle *before = ogden_style_use (request->style);

  for (guint i = 0;
       i < request->operation->max_documents && request->documents[i] != NULL && !request->operation->takes_exercise;
       i++)
    ogden_group_add (given, ogden_document_get_row (request->documents[i])->show (request->documents[i], i));
  ogden_style_use (before);
  if (report->task == NULL)
    ogden_report_set_task (report, ogden_text_prose (report->title));
  ogden_report_remove_answers (report, given, !with_steps);
}
