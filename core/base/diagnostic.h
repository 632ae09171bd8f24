/* Messages about a place in a text: the cause, and a way to fix it. */
#pragma once

#include "base/error.h"

/* Byte offsets into a UTF-8 text; @end is exclusive. */
typedef struct
{
  guint32 start;
  guint32 end;
} OgdenSpan;

typedef enum
{
  OGDEN_SEVERITY_HINT,
  OGDEN_SEVERITY_WARNING,
  OGDEN_SEVERITY_ERROR, /* printed as "error": the text has no meaning until it is fixed */
} OgdenSeverity;

typedef struct
{
  OgdenSeverity severity;
  OgdenSpan span;
  char *message;
  char *advice;      /* how to fix it, or NULL */
  char *replacement; /* putting this in place of @edit follows the advice; or NULL */
  char *fix_title;   /* names that action on a button, as in “Remove the Comma”; set whenever @replacement is */
  OgdenSpan edit;
} OgdenDiagnostic;

/* A list of OgdenDiagnostic that owns them. */
GPtrArray *ogden_diagnostics_new (void);
/* Returns the new entry, which the list owns. */
OgdenDiagnostic *ogden_diagnostics_add (GPtrArray *diagnostics, OgdenSeverity severity, OgdenSpan span,
                                        const char *advice, const char *format, ...) G_GNUC_PRINTF (5, 6);
gboolean ogden_diagnostics_have_error (const GPtrArray *diagnostics);
/* Puts the list in the order of the text. */
void ogden_diagnostics_sort (GPtrArray *diagnostics);

void ogden_diagnostic_offer_edit (OgdenDiagnostic *diagnostic, const char *title, OgdenSpan edit,
                                  const char *replacement);
/* "error", "warning" or "hint", not translated. */
const char *ogden_severity_get_name (OgdenSeverity severity);
/* The line and the column, in characters, of a byte of @text. Both count from 1. */
void ogden_locate (const char *text, gsize offset, guint *line, guint *column);
/* `file:line:column: error: …`, then the line, a caret and the advice. @text follows @lines_before lines. */
char *ogden_diagnostic_format (const OgdenDiagnostic *diagnostic, const char *file_name, guint lines_before,
                               const char *text);
