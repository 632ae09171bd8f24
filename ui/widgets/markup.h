/* The texts of reports in GTK's labels. */
#pragma once

#include <gtk/gtk.h>

#include "report/link.h"

/* Pango markup in which the user's symbols stay text. Runs that a click in @block, or NULL, acts on become links. */
char *ogden_text_to_markup (const OgdenText *text, const OgdenBlock *block);
/* The settings of such a link, or NULL. */
char **ogden_markup_follow_link (const OgdenBlock *block, const char *uri);
/* @text may be NULL. */
void ogden_label_show_text (GtkLabel *label, const OgdenText *text);
