/* The painters that write text: SVG, LaTeX and DOT. */
#pragma once

#include "figure/output/export.h"
#include "figure/output/paint.h"

typedef struct
{
  const OgdenTheme *theme;
  double scale;
  gboolean outline_text;
  const char *title; /* these three may be NULL */
  const char *description;
  const char *source;
} OgdenSvgOptions;

/* One svg element. */
void ogden_write_svg (GString *out, const OgdenScene *scene, const OgdenSvgOptions *options);
/* With at most two decimals and a point, whatever the locale. */
void ogden_append_number (GString *out, double number);

/* LaTeX to \input or to paste, or a whole document. */
gboolean ogden_write_latex (GString *out, const OgdenReport *report, const OgdenExportOptions *options,
                            OgdenLayouter *layouter, OgdenBudget *budget, GError **error);

/* The trees and graphs in @block. Fails if it has none. */
gboolean ogden_write_dot (GString *out, const OgdenBlock *block, const char *title, const OgdenTheme *theme,
                          const char *empty, GError **error);
