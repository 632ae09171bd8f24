/* Shows a scene, which pans, zooms at the pointer and fits. Only what is visible is painted.
 *
 * Signals: "shown" for a new scene; "paint", with a cairo_t in the coordinates of the scene, to draw over it. */
#pragma once

#include <gtk/gtk.h>

#include "figure/scene/scene.h"

#define OGDEN_TYPE_CANVAS (ogden_canvas_get_type ())
G_DECLARE_FINAL_TYPE (OgdenCanvas, ogden_canvas, OGDEN, CANVAS, GtkWidget)

#define OGDEN_CANVAS_MARGIN 14

typedef enum
{
  OGDEN_SEQUEL_OTHER,   /* it has nothing to do with the last scene, and is fitted afresh */
  OGDEN_SEQUEL_EDITED,  /* the same figure for another document or word */
  OGDEN_SEQUEL_VARIANT, /* another tree, exponent or stage, to which the figure moves */
  OGDEN_SEQUEL_STEP,    /* the same, and the view keeps still */
} OgdenSequel;

void ogden_canvas_set_scene (OgdenCanvas *self, const OgdenScene *scene, OgdenSequel sequel);
/* The size of the scene, or of the largest of the steps so far, in points. */
OgdenPoint ogden_canvas_get_extent (OgdenCanvas *self);
/* Whether the scene is rules, a table or prose, which is read from its top left corner. */
gboolean ogden_canvas_is_for_reading (OgdenCanvas *self);
const OgdenScene *ogden_canvas_get_scene (OgdenCanvas *self);
/* @subjects holds OgdenSubject. */
void ogden_canvas_highlight (OgdenCanvas *self, const GArray *subjects);

/* From now on each scene is fitted to the view: all of it with @whole, else as far as it stays readable. */
void ogden_canvas_fit (OgdenCanvas *self, gboolean whole);
/* Ends the fitting, so that the figure stays where it is, as the next three do. */
void ogden_canvas_hold (OgdenCanvas *self);
void ogden_canvas_zoom (OgdenCanvas *self, double factor);
void ogden_canvas_pan (OgdenCanvas *self, double x, double y);
/* Pans as far as it must to show this box of the scene. */
void ogden_canvas_reveal (OgdenCanvas *self, OgdenBox box);
/* Keeps in view what is marked as current or changed, until the next scene comes or the user scrolls. */
void ogden_canvas_follow_news (OgdenCanvas *self);
/* The box round that, or OGDEN_NO_BOX. */
OgdenBox ogden_canvas_get_news (OgdenCanvas *self);
/* Pixels to the point. A figure that would need less than @least to fit scrolls. */
void ogden_canvas_set_fitting_range (OgdenCanvas *self, double least, double most);

OgdenPoint ogden_canvas_to_scene (OgdenCanvas *self, double x, double y);
GdkRectangle ogden_canvas_from_scene (OgdenCanvas *self, OgdenBox box);
/* Shows @popover, which it takes, at a box of the scene. */
void ogden_canvas_pop_up (OgdenCanvas *self, GtkPopover *popover, OgdenBox box);
