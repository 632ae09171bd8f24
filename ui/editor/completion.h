/* A list of proposals at the cursor of an editor. It never has the focus, and takes Return only after the user has
 * moved into it. */
#pragma once

#include "editor/editor.h"

#define OGDEN_TYPE_COMPLETION (ogden_completion_get_type ())
G_DECLARE_FINAL_TYPE (OgdenCompletion, ogden_completion, OGDEN, COMPLETION, GtkBox)

/* It must be an overlay of @overlay, which holds @editor. */
void ogden_completion_attach (OgdenCompletion *self, GtkOverlay *overlay, OgdenEditor *editor);
/* The names come from @document, which may be NULL, or of a slightly earlier text. */
void ogden_completion_set_document (OgdenCompletion *self, const OgdenDocument *document);
