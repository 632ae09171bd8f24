/* Reads and replaces files, with messages that name the file and the cause. A path of - is a standard stream. */
#pragma once

#include "base/error.h"

GBytes *ogden_load_file (const char *path, GError **error);
/* The file is replaced whole or not at all. */
gboolean ogden_store_file (const char *path, GBytes *bytes, GError **error);
/* Takes @text over. NULL gives NULL. */
GBytes *ogden_take_text (char *text);
/* A file's name without its extension. */
char *ogden_dup_stem (const char *name);

/* One of Ogden's own files. It is in the folder @built of the build tree that this program runs from; or in @installed,
 * which is relative to the prefix that this program runs from; or else to the prefix that it was built for. */
char *ogden_find_own_file (const char *built, const char *installed, const char *name);
/* Makes messages follow the user's language. Numbers keep their point. */
void ogden_use_locale (void);
