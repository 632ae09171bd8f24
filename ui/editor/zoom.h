/* The size of the text, which all editors share and the settings remember. */
#pragma once

#include <gtk/gtk.h>

/* Makes @editor follow the size, and change it on Ctrl and the wheel. */
void ogden_editor_zoom_attach (GtkWidget *editor);
/* Goes up or down by that many sizes; 0 goes back to the usual size. */
void ogden_editor_zoom (int steps);
