/* The keys of the window. */
#pragma once

#include <gtk/gtk.h>

void ogden_shortcuts_install (GtkApplication *application);
/* Makes the keys work under a keyboard layout that has no Latin letters. */
void ogden_shortcuts_attach (GtkWindow *window);
void ogden_shortcuts_show (GtkWindow *parent);
