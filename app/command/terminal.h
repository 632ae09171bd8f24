/* Standard error: messages, a line of progress where it is a terminal, and Ctrl-C. */
#pragma once

#include "base/budget.h"
#include "model/document.h"

enum
{
  OGDEN_EXIT_BAD_INPUT = 2,
  OGDEN_EXIT_UNKNOWN = 3,
  OGDEN_EXIT_INTERRUPTED = 130,
};

/* A budget that shows its progress, and that Ctrl-C cancels. A second Ctrl-C ends the process. */
OgdenBudget *ogden_terminal_start_work (double seconds);
/* Writes UTF-8 to standard error, in place of the line of progress. */
void ogden_terminal_say (const char *format, ...) G_GNUC_PRINTF (1, 2);
/* The document starts after @lines_before lines of its file. */
void ogden_terminal_show_diagnostics (const OgdenDocument *document, const GPtrArray *diagnostics, guint lines_before);
/* Shows the error, and returns the exit status for it. */
int ogden_terminal_fail (const GError *error);

/* ogden_store_file, with a signal to end put off until no temporary file is left. */
gboolean ogden_terminal_store (const char *path, GBytes *bytes, GError **error);
