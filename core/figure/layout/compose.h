/* From a block to its scene. */
#pragma once

#include "figure/layout/layouter.h"
#include "figure/scene/scene.h"

/* All zeros gives the defaults. */
typedef struct
{
  double measure; /* the width at which prose and rules wrap */
  gboolean on_screen;
  const char *font;
  const char *empty;
} OgdenSceneOptions;

#define OGDEN_DEFAULT_MEASURE (36 * OGDEN_EM)

OgdenScene *ogden_scene_new (const OgdenBlock *block, const OgdenSceneOptions *options, OgdenLayouter *layouter,
                             OgdenBudget *budget, GError **error);
