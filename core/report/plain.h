/* Reports as plain text. */
#pragma once

#include "report/report.h"

/* @empty spells the empty word; NULL is ε. */
char *ogden_block_to_text (const OgdenBlock *block, const char *empty, OgdenBudget *budget, GError **error);
/* @step and @all_steps are as in ogden_report_compose. */
char *ogden_report_to_text (const OgdenReport *report, guint step, gboolean all_steps, const char *empty,
                            OgdenBudget *budget, GError **error);
