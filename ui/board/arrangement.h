/* How panels share a rectangle. They keep their order, and stand in rows, or else in columns. */
#pragma once

#include "session/page.h"

/* A panel is as large as its figure at some zoom, with a frame of a fixed size in pixels. */
typedef struct
{
  OgdenPoint figure;
  OgdenPoint frame;
  OgdenPoint note_beside; /* what its note adds to the frame where it stands beside the figure, or zero */
  OgdenPoint note_below;
} OgdenPanelShape;

typedef struct
{
  guint n_panels;
  guint breaks; /* bit i is set if a new line starts after panel i */
  gboolean in_columns;
  gboolean note_beside;

  double zoom; /* the largest at which all figures fit whole. Below the least zoom, some scroll */
  OgdenBox places[OGDEN_MAX_PANELS];
} OgdenArrangement;

/* Finds the arrangement with the largest figures, but keeps the one in @arrangement if that is nearly as good. */
void ogden_arrange_panels (OgdenArrangement *arrangement, const OgdenPanelShape *shapes, guint n_panels,
                           OgdenPoint room, double least_zoom, double most_zoom);
