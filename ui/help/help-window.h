/* The manual in a window of its own, which can stay open during work. */
#pragma once

#include <adwaita.h>

#define OGDEN_TYPE_HELP_WINDOW (ogden_help_window_get_type ())
G_DECLARE_FINAL_TYPE (OgdenHelpWindow, ogden_help_window, OGDEN, HELP_WINDOW, AdwWindow)

/* Opens it over the window of @widget, at a @target such as "automata.md#run". With NULL it stays on its page, or
 * starts at the index. */
void ogden_help_show (GtkWidget *widget, const char *target);
