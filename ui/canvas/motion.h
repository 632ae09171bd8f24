/* The way from one scene to the next. Labels that stay slide, new ones grow out of where they came from, old ones fade,
 * and each end of a line or corner of a shape goes with the label that is nearest to it. */
#pragma once

#include "figure/output/paint.h"

typedef struct _OgdenMotion OgdenMotion;

/* NULL if a scene has too many items to move them all within a frame. */
OgdenMotion *ogden_motion_new (const OgdenScene *before, const OgdenScene *after);
void ogden_motion_free (OgdenMotion *motion);
/* How far from its place in the later scene item @index starts. */
OgdenPoint ogden_motion_get_shift (const OgdenMotion *motion, guint index);
/* @progress goes from 0 to 1. */
void ogden_motion_paint (const OgdenMotion *motion, double progress, cairo_t *cr, const OgdenPaintOptions *options);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenMotion, ogden_motion_free)
