/* A row of buttons of which one is chosen. Where the row has no room, it becomes a menu. */
#pragma once

#include <gtk/gtk.h>

#define OGDEN_TYPE_SWITCHER (ogden_switcher_get_type ())
G_DECLARE_FINAL_TYPE (OgdenSwitcher, ogden_switcher, OGDEN, SWITCHER, GtkWidget)

/* @items has the titles and the detailed actions. It is only read. */
void ogden_switcher_show (OgdenSwitcher *self, GMenuModel *items, guint chosen);
