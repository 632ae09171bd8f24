/* One row: the views of the present group, the word with its verdict, and the options. */
#pragma once

#include "tab/word-bar.h"

#define OGDEN_TYPE_TOOLBAR (ogden_toolbar_get_type ())
G_DECLARE_FINAL_TYPE (OgdenToolbar, ogden_toolbar, OGDEN, TOOLBAR, GtkWidget)

void ogden_toolbar_attach (OgdenToolbar *self, OgdenSession *session);
OgdenWordBar *ogden_toolbar_get_word_bar (OgdenToolbar *self);
void ogden_toolbar_show_options (OgdenToolbar *self);
