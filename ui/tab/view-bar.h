/* The views that apply to the document, and the options and notices of the present one, all from the table of
 * operations. */
#pragma once

#include <gtk/gtk.h>

#include "session/session.h"

#define OGDEN_TYPE_VIEW_BAR (ogden_view_bar_get_type ())
G_DECLARE_FINAL_TYPE (OgdenViewBar, ogden_view_bar, OGDEN, VIEW_BAR, GtkBox)

/* @session outlives it. */
void ogden_view_bar_attach (OgdenViewBar *self, OgdenSession *session);
/* Shows the view that stands in this place, from 0, if there is one. */
void ogden_view_bar_choose (OgdenViewBar *self, guint place);
