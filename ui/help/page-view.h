/* Markdown as a column of labels: headings, paragraphs, lists, tables and code.
 *
 * Signal: "link", with a target such as "automata.md#run" or "#run", when a link into the manual is followed. */
#pragma once

#include <gtk/gtk.h>

#define OGDEN_TYPE_PAGE_VIEW (ogden_page_view_get_type ())
G_DECLARE_FINAL_TYPE (OgdenPageView, ogden_page_view, OGDEN, PAGE_VIEW, GtkBox)

void ogden_page_view_show (OgdenPageView *self, const char *markdown);
/* The label of the heading with this number, from 0; or NULL. */
GtkWidget *ogden_page_view_get_heading (OgdenPageView *self, guint number);
