/* Finds the fenced blocks of a Markdown text that are marked ogden. */
#pragma once

#include <glib.h>

typedef struct
{
  guint first_line; /* of the opening fence, from 0 */
  guint n_lines;    /* with both fences */
  gboolean closed;
  char *indent;  /* what stands before the fence, in a list or a quotation */
  char *command; /* what follows the word ogden on the fence */
  char *body;
} OgdenFence;

/* The OgdenFence of each block. One inside another fenced block is only text. */
GArray *ogden_markdown_find_fences (char **lines);
/* @text so that Markdown takes none of it for markup. */
char *ogden_markdown_escape (const char *text);
