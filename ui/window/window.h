/* The window: tabs, and what opens, keeps and closes them. */
#pragma once

#include <adwaita.h>

#include "tab/tab.h"

#define OGDEN_TYPE_WINDOW (ogden_window_get_type ())
G_DECLARE_FINAL_TYPE (OgdenWindow, ogden_window, OGDEN, WINDOW, AdwApplicationWindow)

/* With the tabs of the last time. Where there are none, @with_example shows one. */
OgdenWindow *ogden_window_new (GtkApplication *application, gboolean with_example);
/* The tab in front, or NULL. */
OgdenTab *ogden_window_get_tab (OgdenWindow *self);
/* Adds an empty tab, which is not yet in front. */
OgdenTab *ogden_window_add_tab (OgdenWindow *self);
void ogden_window_show_tab (OgdenWindow *self, OgdenTab *tab);
/* @settings, as those of a link, may be NULL. With @create a file that is not there is a new document. */
void ogden_window_open (OgdenWindow *self, const char *path, char **settings, gboolean create);
void ogden_window_toast (OgdenWindow *self, const char *message);
/* Keeps the drafts, and closes without a question. */
void ogden_window_end (OgdenWindow *self);
