/* The stages of a construction, with the steps of the present one. A click goes there. */
#pragma once

#include <gtk/gtk.h>

#include "session/session.h"

#define OGDEN_TYPE_OUTLINE (ogden_outline_get_type ())
G_DECLARE_FINAL_TYPE (OgdenOutline, ogden_outline, OGDEN, OUTLINE, GtkBox)

/* @session outlives it. */
OgdenOutline *ogden_outline_new (OgdenSession *session);
/* Shows where the session's page is. FALSE if it has no stages. */
gboolean ogden_outline_update (OgdenOutline *self);
