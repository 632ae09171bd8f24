/* What the pointer and the keys do on the canvas: they highlight what shares a subject, follow links and pan.
 *
 * Signal: "pointed", with a GArray of the subjects to highlight. */
#pragma once

#include "canvas/diagram.h"

#define OGDEN_TYPE_EXPLORER (ogden_explorer_get_type ())
G_DECLARE_FINAL_TYPE (OgdenExplorer, ogden_explorer, OGDEN, EXPLORER, GObject)

/* The three outlive it. */
OgdenExplorer *ogden_explorer_new (OgdenSession *session, OgdenCanvas *canvas, OgdenDiagram *diagram);
/* Adds to @subjects what the links of the figure highlight with them. */
void ogden_explorer_add_highlights (OgdenExplorer *self, GArray *subjects);
