/* The examples and the exercises that come with Ogden. Each starts with comments, of which the first is its title. */
#pragma once

#include <glib.h>

/* The names of the files in "examples" or in "exercises", in order. */
char **ogden_shipped_list (const char *folder);
/* With its comments and its task in the user's language. */
char *ogden_shipped_dup_text (const char *folder, const char *name);
/* Comment @number of those that @text starts with, or "". */
char *ogden_dup_comment (const char *text, guint number);
