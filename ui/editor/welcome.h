/* A card for the first start, with three things to try. Closing it is remembered. */
#pragma once

#include <gtk/gtk.h>

#define OGDEN_TYPE_WELCOME (ogden_welcome_get_type ())
G_DECLARE_FINAL_TYPE (OgdenWelcome, ogden_welcome, OGDEN, WELCOME, GtkBox)

/* Shows it, unless the user has ever closed it. */
void ogden_welcome_offer (OgdenWelcome *self);
