/* One document: its editor, its facts, and the file that it belongs to.
 *
 * Signal: "file-changed" when its title, its file or whether it is saved may have changed. */
#pragma once

#include "editor/editor.h"
#include "files/disk.h"
#include "session/session.h"

#define OGDEN_TYPE_EDITOR_PANE (ogden_editor_pane_get_type ())
G_DECLARE_FINAL_TYPE (OgdenEditorPane, ogden_editor_pane, OGDEN, EDITOR_PANE, GtkBox)

typedef void (*OgdenSavedFunc) (gpointer data, gboolean saved);

/* @session outlives it. */
void ogden_editor_pane_attach (OgdenEditorPane *self, OgdenSession *session, guint slot);
OgdenEditor *ogden_editor_pane_get_editor (OgdenEditorPane *self);
/* Points out what to try with the first example, until the user closes the card or another text is shown. */
void ogden_editor_pane_welcome (OgdenEditorPane *self);
/* Opens the search bar. */
void ogden_editor_pane_find (OgdenEditorPane *self, gboolean replacing);
/* The name of its file, the title that it was given, or one that follows its text. */
const char *ogden_editor_pane_get_title (OgdenEditorPane *self);
/* The file that it was opened from or saved to, or NULL. */
const char *ogden_editor_pane_get_path (OgdenEditorPane *self);
/* Whether closing it would lose text. */
gboolean ogden_editor_pane_is_modified (OgdenEditorPane *self);

/* These replace what it holds. A text that can be had again, such as an example, needs no saving. */
void ogden_editor_pane_show_text (OgdenEditorPane *self, const char *title, const char *text);
void ogden_editor_pane_show_file (OgdenEditorPane *self, const OgdenTransfer *file);
/* The text is now nowhere else, and so needs saving. */
void ogden_editor_pane_forget_origin (OgdenEditorPane *self);
void ogden_editor_pane_show_notice (OgdenEditorPane *self, const char *notice);
/* Asks for a name with @rename, or where there is none. @done may be NULL. */
void ogden_editor_pane_save (OgdenEditorPane *self, gboolean rename, OgdenSavedFunc done, gpointer data);

JsonObject *ogden_editor_pane_write_draft (OgdenEditorPane *self);
void ogden_editor_pane_read_draft (OgdenEditorPane *self, JsonObject *draft);
