/* The pages of the manual, which are Markdown files among the resources. A page is named like its file: "jflap.md".
 * A translation has the same name in the folder of its language, and the same headings in the same order. */
#pragma once

#include <gio/gio.h>

#define OGDEN_MANUAL_INDEX "index.md"
#define OGDEN_MANUAL_GUIDE "notation-guide.md"

gboolean ogden_manual_has_page (const char *page);
/* In the user's language if it is translated. If only other pages are, it starts with a line that says so. */
char *ogden_manual_dup_text (const char *page);
/* The number, from 0, of the heading that @anchor names in the page or its original; 0 if there is none. */
guint ogden_manual_find_heading (const char *page, const char *anchor);
/* Markdown that links to each section in which @query stands. */
char *ogden_manual_search (const char *query);
