/* The examples that come with Ogden. Each starts with comments: its title, and what to look at. */
#pragma once

#include "tab/tab.h"

/* The names of their files, in order. */
char **ogden_examples_list (void);
/* With its comments in the user's language. */
char *ogden_example_dup_text (const char *name);
/* Comment @number of those that @text starts with, or "". */
char *ogden_example_dup_comment (const char *text, guint number);
/* With the view that suits it. NULL names the first. */
void ogden_example_show (const char *name, OgdenTab *tab);
