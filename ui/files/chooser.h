/* Asks the user for a file. */
#pragma once

#include <gtk/gtk.h>

/* @path is NULL if the user chose nothing. */
typedef void (*OgdenPathFunc) (gpointer widget, const char *path);
/* Asks for a file to open or, with a @name to suggest, to write. @near is a file in the folder to start in, or NULL. */
void ogden_choose_file (gpointer widget, const char *title, const char *name, const char *near, OgdenPathFunc chosen);

void ogden_choose_folder (gpointer widget, const char *title, OgdenPathFunc chosen);
