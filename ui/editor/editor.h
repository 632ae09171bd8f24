/* The text of a document, coloured as it was read, with its problems underlined.
 *
 * Signals: "edited" when the text has changed, except by loading; "pointed" when the pointer is on other subjects. */
#pragma once

#include <gtksourceview/gtksource.h>

#include "model/document.h"

#define OGDEN_TYPE_EDITOR (ogden_editor_get_type ())
G_DECLARE_FINAL_TYPE (OgdenEditor, ogden_editor, OGDEN, EDITOR, GtkSourceView)

/* GTK measures every line of a text, and a longer one would keep it busy for minutes. */
#define OGDEN_MAX_EDITED_BYTES ((gsize) 1024 * 1024)

/* Starts again with this text, which cannot be undone. A long one arrives piece by piece. Of one that is too long to
 * edit only the start is shown. */
void ogden_editor_load (OgdenEditor *self, const char *text);
/* Changes as little as it must, as one step to undo. FALSE if it cannot, since one of the texts is too long. */
gboolean ogden_editor_replace (OgdenEditor *self, const char *text);
/* @document, which may be NULL, is of the present text. @marks are more diagnostics, or NULL. */
void ogden_editor_show_document (OgdenEditor *self, const OgdenDocument *document, GPtrArray *marks);
/* Highlights the text of those @subjects that @owner or nobody owns. */
void ogden_editor_highlight (OgdenEditor *self, const GArray *subjects, guint owner);
/* What the pointer is on, as OgdenSubject with @owner. */
GArray *ogden_editor_list_pointed (OgdenEditor *self, guint owner);
void ogden_editor_select (OgdenEditor *self, OgdenSpan span);
/* The document of the present text, or NULL if that has not been read yet or is not all in the editor. */
const OgdenDocument *ogden_editor_get_document (OgdenEditor *self);
/* Highlights @sought wherever it stands, from now on. "" ends that. */
void ogden_editor_mark_matches (OgdenEditor *self, const char *sought);
