/* The texts of reports in GTK's labels. */
#pragma once

#include <gtk/gtk.h>

#include "report/link.h"

/* Pango markup in which the user's symbols stay text. Runs that a click in @block, or NULL, acts on become links. */
char *ogden_text_to_markup (const OgdenText *text, const OgdenBlock *block);
/* The settings that a click on @subject applies, or NULL. */
char **ogden_find_click (const OgdenBlock *block, OgdenSubject subject);
/* The settings of such a link, or NULL. */
char **ogden_markup_follow_link (const OgdenBlock *block, const char *uri);
/* Sets the markup unless it is that already, which would be laid out again. A label of the class "large" is set
 * for a lecture hall. */
void ogden_label_show_markup (GtkLabel *label, const char *markup);
/* A label for sentences, which wraps. */
GtkLabel *ogden_paragraph_new (const char *class);
/* @text may be NULL. */
void ogden_label_show_text (GtkLabel *label, const OgdenText *text);
