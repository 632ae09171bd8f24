/* One document: its editor, its facts, and the file that it belongs to.
 *
 * Signal: "filed" when its title, its file or whether it is saved may have changed. */
#pragma once

#include "editor/editor.h"
#include "files/disk.h"
#include "session/session.h"

#define OGDEN_TYPE_PANE (ogden_pane_get_type ())
G_DECLARE_FINAL_TYPE (OgdenPane, ogden_pane, OGDEN, PANE, GtkBox)

typedef void (*OgdenSavedFunc) (gpointer data, gboolean saved);

/* @sheet outlives it. */
void ogden_pane_attach (OgdenPane *self, OgdenSheet *sheet, guint slot);
OgdenEditor *ogden_pane_get_editor (OgdenPane *self);
const char *ogden_pane_get_title (OgdenPane *self);
/* The file that it was opened from or saved to, or NULL. */
const char *ogden_pane_get_path (OgdenPane *self);
/* Whether closing it would lose text. */
gboolean ogden_pane_is_modified (OgdenPane *self);

/* These replace what it holds. A text that can be had again, such as an example, needs no saving. */
void ogden_pane_show_text (OgdenPane *self, const char *title, const char *text);
void ogden_pane_show_file (OgdenPane *self, const OgdenTransfer *file);
/* The text is now nowhere else, and so needs saving. */
void ogden_pane_forget_origin (OgdenPane *self);
void ogden_pane_show_notice (OgdenPane *self, const char *notice);
/* Asks for a name with @rename, or where there is none. @done may be NULL. */
void ogden_pane_save (OgdenPane *self, gboolean rename, OgdenSavedFunc done, gpointer data);

JsonObject *ogden_pane_write_draft (OgdenPane *self);
void ogden_pane_read_draft (OgdenPane *self, JsonObject *draft);
