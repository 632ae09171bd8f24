/* Shares the room of a pane between its two children, the text and a footer. The footer stands below the text, or
 * beside it in a pane that is wide and low. Its size does not follow its content, so nothing moves during typing. */
#pragma once

#include <gtk/gtk.h>

#define OGDEN_TYPE_EDITOR_SPLIT (ogden_editor_split_get_type ())
G_DECLARE_FINAL_TYPE (OgdenEditorSplit, ogden_editor_split, OGDEN, EDITOR_SPLIT, GtkWidget)

/* The footer gets @height more pixels than usual, as far as the text can spare them. */
void ogden_editor_split_set_extra_height (OgdenEditorSplit *self, int height);
