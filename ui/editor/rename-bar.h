/* Asks for the new name of a symbol or a state, and renames it everywhere in an editor. */
#pragma once

#include "editor/editor.h"

#define OGDEN_TYPE_RENAME_BAR (ogden_rename_bar_get_type ())
G_DECLARE_FINAL_TYPE (OgdenRenameBar, ogden_rename_bar, OGDEN, RENAME_BAR, GtkBox)

void ogden_rename_bar_attach (OgdenRenameBar *self, OgdenEditor *editor);
/* Starts on the symbol or state at the cursor, or says why it cannot. */
void ogden_rename_bar_open (OgdenRenameBar *self);
