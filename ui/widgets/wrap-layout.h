/* Lays the children of a widget out like words, in as many lines as they need. */
#pragma once

#include <gtk/gtk.h>

#define OGDEN_TYPE_WRAP_LAYOUT (ogden_wrap_layout_get_type ())
G_DECLARE_FINAL_TYPE (OgdenWrapLayout, ogden_wrap_layout, OGDEN, WRAP_LAYOUT, GtkLayoutManager)
