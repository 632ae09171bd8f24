/* The choices of an export, under the button Export. */
#pragma once

#include <gtk/gtk.h>

/* A GtkMenuButtonCreatePopupFunc, so that the start of the program does not pay for it. */
void ogden_export_popover_attach (GtkMenuButton *button, gpointer unused);
