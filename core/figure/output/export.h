/* Reports as files to print: SVG, PDF, PNG, LaTeX, DOT and HTML. */
#pragma once

#include "figure/layout/compose.h"
#include "figure/scene/theme.h"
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
  double width;       /* in points: the figure is scaled to it */
  double font_size;   /* in points. With @width too, the type keeps this size unless the figure would be too wide */
  double scale;       /* of a PNG */
  double text_widths; /* for LaTeX, in place of @width: so many times \linewidth or, @of_page, \textwidth */
  gboolean of_page;
  gboolean live_text;  /* an SVG has visible text, in place of outlines under invisible text */
  gboolean tex_forest; /* LaTeX has its trees written for the package forest */
  gboolean overlays;   /* with @all_steps, LaTeX is one figure with beamer's overlay specifications */
  gboolean standalone;
  OgdenThemeName theme;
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
