/* The files that a command reads and writes. The name - is standard input or output. */
#pragma once

#include "base/error.h"

GBytes *ogden_load_file (const char *path, GError **error);
/* The text of a file of words, in any encoding that a document may have. */
char *ogden_load_text (const char *path, GError **error);
/* Replaces the file whole, or leaves it as it was. */
gboolean ogden_store_file (const char *path, GBytes *bytes, GError **error);
