/* The one step bar: the way through the steps, and where one is on it. After the last step comes the result. */
#pragma once

#include <gtk/gtk.h>

#include "session/session.h"

#define OGDEN_TYPE_STEP_BAR (ogden_step_bar_get_type ())
G_DECLARE_FINAL_TYPE (OgdenStepBar, ogden_step_bar, OGDEN, STEP_BAR, GtkBox)

/* @session outlives it. */
void ogden_step_bar_attach (OgdenStepBar *self, OgdenSession *session);
/* One step on from the result is the first step, except in a presentation. Otherwise it stops at either end. */
void ogden_step_bar_move (OgdenStepBar *self, int by);
void ogden_step_bar_toggle_play (OgdenStepBar *self);
/* Leaves out the slider and the zoom, or not. */
void ogden_step_bar_set_narrow (OgdenStepBar *self, gboolean narrow);
