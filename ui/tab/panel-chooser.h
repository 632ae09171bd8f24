/* A check box for each panel that the present view can show or leave out. They set its option "show". */
#pragma once

#include <gtk/gtk.h>

#include "session/session.h"

/* @session outlives it. It is hidden if there is nothing to choose. */
GtkWidget *ogden_panel_chooser_new (OgdenSession *session);
