/* What layouts draw with. A pen adds items to a scene that is being made. It keeps the first error, so that a layout
 * asks only once in each loop whether to go on. */
#pragma once

#include "figure/layout/compose.h"

/* In ems: the room that a line of text takes about its baseline, and the height of its middle. */
#define OGDEN_ASCENT 0.8
#define OGDEN_DESCENT 0.28
#define OGDEN_AXIS 0.28
#define OGDEN_LEADING (1.35 * OGDEN_EM)
#define OGDEN_SMALL (0.75 * OGDEN_EM)

typedef struct
{
  OgdenScene *scene;
  const OgdenSceneOptions *options;
  OgdenLayouter *layouter;
  OgdenBudget *budget;
  GError *error;
  gboolean quiet;    /* text gets no underline for its role, since lines near it show the role */
  GArray *clickable; /* the subjects whose text is set as a link, in order; or NULL */
  OGDEN_VECTOR (OgdenSetRun) line;
} OgdenPen;

void ogden_pen_clear (OgdenPen *pen);
/* FALSE once anything has failed. */
gboolean ogden_pen_spend (OgdenPen *pen, guint64 work);
/* Text with a subject that a click in @block acts on is from now on set as a link. */
void ogden_pen_add_links (OgdenPen *pen, const OgdenBlock *block);

/* The number of the next item. */
guint ogden_pen_mark (const OgdenPen *pen);
OgdenBox ogden_pen_get_bounds (const OgdenPen *pen, guint mark);
void ogden_pen_shift (OgdenPen *pen, guint mark, double x, double y);
/* Moves the items since @mark so that their top left corner is at (x, y), and returns their size. */
OgdenPoint ogden_pen_place (OgdenPen *pen, guint mark, double x, double y);

/* The items that these return last until the next is added. */
OgdenSceneItem *ogden_pen_shape (OgdenPen *pen, OgdenSceneItemKind kind, OgdenBox box, OgdenRole role, guint paint);
/* Takes room, and shows nothing. */
void ogden_pen_strut (OgdenPen *pen, OgdenBox box);
OgdenSceneItem *ogden_pen_lines (OgdenPen *pen, const OgdenPoint *points, guint n_points, OgdenRole role, guint paint);
OgdenSceneItem *ogden_pen_line (OgdenPen *pen, OgdenPoint from, OgdenPoint to, OgdenRole role, guint paint);
/* A chain of cubic curves through 3k + 1 control points. */
OgdenSceneItem *ogden_pen_curves (OgdenPen *pen, const OgdenPoint *points, guint n_points, OgdenRole role, guint paint);
/* Returns the point inside the head where its line should end. */
OgdenPoint ogden_pen_arrowhead (OgdenPen *pen, OgdenPoint from, OgdenPoint tip, OgdenRole role);
void ogden_pen_arrow (OgdenPen *pen, OgdenPoint from, OgdenPoint tip, OgdenRole role);
/* Its point is to the right of the way from @from to @to: below, if that runs from left to right. Returns the point. */
OgdenPoint ogden_pen_brace (OgdenPen *pen, OgdenPoint from, OgdenPoint to, OgdenRole role);
/* HEAVY for the roles that a line must show without colour. */
guint ogden_paint_for_line (OgdenRole role);

double ogden_pen_measure (OgdenPen *pen, const OgdenText *text, double size);
/* One line, with its baseline at @y. Returns its width. */
double ogden_pen_label (OgdenPen *pen, const OgdenLabel *label, double x, double y, OgdenAnchor anchor, double size);
/* Lines no wider than @measure, the first with its baseline at @y. Returns the width, and the way down to the last
 * baseline. */
OgdenPoint ogden_pen_paragraph (OgdenPen *pen, const OgdenLabel *label, double x, double y, double measure);
OgdenPoint ogden_pen_measure_paragraph (OgdenPen *pen, const OgdenText *text, double measure);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenPen, ogden_pen_clear)
