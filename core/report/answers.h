/* Takes what is marked as an answer out of a report, so that no writer can give it away. */
#pragma once

#include "report/report.h"

/* Leaves the task, @given, the question panels with gaps for their answers, and the steps as questions. Where there is
 * no gap to fill, it adds room to write: @by_stage, under the title of each stage. Takes @given. Nobody else may hold
 * the blocks of @report. */
void ogden_report_remove_answers (OgdenReport *report, OgdenBlock *given, gboolean by_stage);
