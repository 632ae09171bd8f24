/* Reports as files to print: SVG, PDF, PNG, LaTeX, DOT and HTML. */
#pragma once

#include "figure/layout/compose.h"
#include "report/report.h"

typedef enum
{
  OGDEN_FORMAT_SVG,
  OGDEN_FORMAT_PDF,
  OGDEN_FORMAT_PNG,
  OGDEN_FORMAT_LATEX,
  OGDEN_FORMAT_DOT,
  OGDEN_FORMAT_HTML,
} OgdenFormat;

/* All zeros but the format gives the defaults. */
typedef struct
{
  OgdenFormat format;
  guint step; /* @step and @all_steps are as in ogden_report_compose; PDF and HTML make a page of each slide */
  gboolean all_steps;
  double width;     /* in points: the figure is scaled to it */
  double font_size; /* in points. With @width too, the type keeps this size unless the figure would be too wide */
  double scale;     /* of a PNG */
  gboolean outline_text;
  gboolean standalone;
  gboolean grey;      /* no colour */
  const char *font;   /* a family */
  const char *empty;  /* spells the empty word */
  const char *source; /* kept in an SVG, as the text of the element ogden:source in its metadata */
} OgdenExportOptions;

/* From "svg", "pdf", "png", "tex", "dot" or "html". */
gboolean ogden_format_from_extension (const char *extension, OgdenFormat *format);
/* The same input gives the same bytes. */
GBytes *ogden_export (const OgdenReport *report, const OgdenExportOptions *options, OgdenLayouter *layouter,
                      OgdenBudget *budget, GError **error);

/* The source that an exported SVG carries. Fails with OGDEN_ERROR_INPUT for any other file. */
char *ogden_svg_read_source (GBytes *svg, GError **error);
