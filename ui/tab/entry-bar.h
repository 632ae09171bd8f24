/* Where the student of “Try It Myself” reads a question, enters an answer, and gets feedback and hints. */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

#define OGDEN_TYPE_ENTRY_BAR (ogden_entry_bar_get_type ())
G_DECLARE_FINAL_TYPE (OgdenEntryBar, ogden_entry_bar, OGDEN, ENTRY_BAR, GtkBox)

/* Signal: "edited" when the text that has not been entered yet changes. */
void ogden_entry_bar_attach (OgdenEntryBar *self, OgdenSession *session);
/* That text, for the drafts. What is set shows with the next question. */
char *ogden_entry_bar_dup_text (OgdenEntryBar *self);
void ogden_entry_bar_set_text (OgdenEntryBar *self, const char *text);
