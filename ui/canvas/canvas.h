/* Shows a scene, which pans, zooms at the pointer and fits. Only what is visible is painted.
 *
 * Signals: "shown" for a new scene; "paint", with a cairo_t in the coordinates of the scene, to draw over it. */
#pragma once

#include <gtk/gtk.h>

#include "figure/scene/scene.h"

#define OGDEN_TYPE_CANVAS (ogden_canvas_get_type ())
G_DECLARE_FINAL_TYPE (OgdenCanvas, ogden_canvas, OGDEN, CANVAS, GtkWidget)

/* With @same_figure it is another step of the same figure, and the view keeps still. */
void ogden_canvas_set_scene (OgdenCanvas *self, const OgdenScene *scene, gboolean same_figure);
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
/* The same for what is marked as current or changed. */
void ogden_canvas_reveal_news (OgdenCanvas *self);
/* Lets a fitted figure grow as large as a screen in a lecture hall needs. */
void ogden_canvas_set_large (OgdenCanvas *self, gboolean large);

OgdenPoint ogden_canvas_to_scene (OgdenCanvas *self, double x, double y);
GdkRectangle ogden_canvas_from_scene (OgdenCanvas *self, OgdenBox box);
/* Shows @popover, which it takes, at a box of the scene. */
void ogden_canvas_pop_up (OgdenCanvas *self, GtkPopover *popover, OgdenBox box);
