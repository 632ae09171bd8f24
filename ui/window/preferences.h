/* The window of preferences. */
#pragma once

#include <gtk/gtk.h>

void ogden_preferences_show (GtkWindow *parent);
