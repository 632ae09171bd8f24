/* Scenes in Cairo: on the canvas, in PDF and in PNG. */
#pragma once

#include "figure/scene/scene.h"
#include "figure/scene/theme.h"

typedef struct
{
  const OgdenTheme *theme;
  const OgdenSubject *highlighted;
  guint n_highlighted;
  double pixel; /* the size of a pixel in the scene, so that what is too small to see can be left out; or 0 */
} OgdenPaintOptions;

/* Paints what meets the clip of @cr, and no background. */
void ogden_scene_paint (const OgdenScene *scene, cairo_t *cr, const OgdenPaintOptions *options);
/* Paints @items in place of the scene's own, whose runs and knots they use. Each has its opacity, from 0 to 1. */
void ogden_scene_paint_items (const OgdenScene *scene, const OgdenSceneItem *items, const double *opacities,
                              guint n_items, cairo_t *cr, const OgdenPaintOptions *options);
/* FALSE if the item is not filled. */
gboolean ogden_scene_item_get_fill (const OgdenSceneItem *item, const OgdenTheme *theme, guint32 *colour);

void ogden_cairo_set_colour (cairo_t *cr, guint32 colour, double alpha);
void ogden_cairo_rounded_box (cairo_t *cr, OgdenBox box, double radius);
