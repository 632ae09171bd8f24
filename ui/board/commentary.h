/* The prose of a result, above its panels. Where there are no panels it stands alone, with a way to go on. */
#pragma once

#include <gtk/gtk.h>

#include "session/session.h"

#define OGDEN_TYPE_COMMENTARY (ogden_commentary_get_type ())
G_DECLARE_FINAL_TYPE (OgdenCommentary, ogden_commentary, OGDEN, COMMENTARY, GtkBox)

/* @session outlives it. */
OgdenCommentary *ogden_commentary_new (OgdenSession *session);
/* Shows that of the session's page. FALSE if there is none. */
gboolean ogden_commentary_update (OgdenCommentary *self);
