/* A session with its widgets: a pane on either side, and the figure between them.
 *
 * Signal: "changed" when its title or its draft may be another. */
#pragma once

#include "canvas/canvas.h"
#include "editor/editor-pane.h"

#define OGDEN_TYPE_TAB (ogden_tab_get_type ())
G_DECLARE_FINAL_TYPE (OgdenTab, ogden_tab, OGDEN, TAB, GtkBox)

OgdenSession *ogden_tab_get_session (OgdenTab *self);
OgdenEditorPane *ogden_tab_get_pane (OgdenTab *self, guint slot);
/* That of the panel in use. */
OgdenCanvas *ogden_tab_get_canvas (OgdenTab *self);
/* The actions tab.…, which the window lends to its menus and keys. */
GActionGroup *ogden_tab_get_actions (OgdenTab *self);
/* It is cancelled when the tab goes. */
GCancellable *ogden_tab_get_cancellable (OgdenTab *self);

/* An exported figure brings back its documents, its word and its view. */
void ogden_tab_show_file (OgdenTab *self, const OgdenTransfer *file);
/* For a new tab. The student's progress is kept under @key. @path is NULL unless it is from a file. */
void ogden_tab_show_exercise (OgdenTab *self, const char *key, const char *path, const char *text);
/* Its key, or NULL if none is being solved. @path may be NULL. */
const char *ogden_tab_get_exercise (OgdenTab *self, const char **path);
/* @paths has one on each line. */
void ogden_tab_grade (OgdenTab *self, const char *paths);
void ogden_tab_set_presenting (OgdenTab *self, gboolean presenting);

JsonObject *ogden_tab_write_draft (OgdenTab *self);
void ogden_tab_read_draft (OgdenTab *self, JsonObject *draft);
