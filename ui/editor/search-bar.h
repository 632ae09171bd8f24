/* Finds and replaces text in an editor. Case matters, since it tells nonterminals from terminals. */
#pragma once

#include "editor/editor.h"

#define OGDEN_TYPE_SEARCH_BAR (ogden_search_bar_get_type ())
G_DECLARE_FINAL_TYPE (OgdenSearchBar, ogden_search_bar, OGDEN, SEARCH_BAR, GtkBox)

void ogden_search_bar_attach (OgdenSearchBar *self, OgdenEditor *editor);
/* Shows it and gives it the focus. It starts with the selected text. */
void ogden_search_bar_open (OgdenSearchBar *self, gboolean replacing);
