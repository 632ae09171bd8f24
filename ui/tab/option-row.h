/* A control for each option that the present view offers. */
#pragma once

#include <gtk/gtk.h>

#include "session/session.h"

#define OGDEN_TYPE_OPTION_ROW (ogden_option_row_get_type ())
G_DECLARE_FINAL_TYPE (OgdenOptionRow, ogden_option_row, OGDEN, OPTION_ROW, GtkBox)

/* @session outlives it. */
void ogden_option_row_attach (OgdenOptionRow *self, OgdenSession *session);
