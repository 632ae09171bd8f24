/* What a reader would see is wrong in a scene. These look only at its items, and share nothing with the layouts. */
#pragma once

#include "figure/scene/scene.h"

/* Describes the first label that overlaps another or has a line through it, edge that passes through a node, or item
 * that is clipped. NULL if there is none. */
char *scene_find_flaw (const OgdenScene *scene);
/* The pairs of visible edges that cross, in all its graphs. */
guint scene_count_crossings (const OgdenScene *scene);
