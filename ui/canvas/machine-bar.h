/* The tools of a diagram, and the settings of its machine. It shows only while the diagram is one that can be edited.
 */
#pragma once

#include "canvas/diagram.h"

#define OGDEN_TYPE_MACHINE_BAR (ogden_machine_bar_get_type ())
G_DECLARE_FINAL_TYPE (OgdenMachineBar, ogden_machine_bar, OGDEN, MACHINE_BAR, GtkBox)

/* It keeps @diagram alive. */
GtkWidget *ogden_machine_bar_new (OgdenSession *session, OgdenDiagram *diagram);
