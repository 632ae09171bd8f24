/* Reports that are lists of records, for spreadsheets and for reading in a browser. */
#pragma once

#include "report/report.h"

/* The records of the report, or else its first table, as in RFC 4180. A cell that a spreadsheet would take for a
 * formula gets an apostrophe before it. */
char *ogden_report_to_csv (const OgdenReport *report, const char *empty, GError **error);
/* A whole page with the task, the summary and the tables of the body as text. */
void ogden_append_tables_as_html (GString *out, const OgdenReport *report, const char *empty);
