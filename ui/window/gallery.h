/* The window in which an example is chosen. */
#pragma once

#include <gtk/gtk.h>

/* The choice goes to win.example of @parent. */
void ogden_gallery_show (GtkWindow *parent);
