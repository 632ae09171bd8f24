/* The word, the verdict on it, and the way through its trees. */
#pragma once

#include <gtk/gtk.h>

#include "session/session.h"

#define OGDEN_TYPE_WORD_BAR (ogden_word_bar_get_type ())
G_DECLARE_FINAL_TYPE (OgdenWordBar, ogden_word_bar, OGDEN, WORD_BAR, GtkBox)

/* @session outlives it. */
void ogden_word_bar_attach (OgdenWordBar *self, OgdenSession *session);
void ogden_word_bar_focus (OgdenWordBar *self);
int ogden_word_bar_get_pager_width (OgdenWordBar *self);
/* Goes to the next or an earlier tree, wrapping around at the ends. */
void ogden_word_bar_turn (OgdenWordBar *self, int by);
/* Highlights the spans among @subjects. */
void ogden_word_bar_highlight (OgdenWordBar *self, const GArray *subjects);
