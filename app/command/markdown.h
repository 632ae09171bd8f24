/* Finds the fenced blocks of a Markdown text that are marked ogden. */
#pragma once

#include <glib.h>

typedef struct
{
  guint first_line; /* of the opening fence, from 0 */
  guint n_lines;    /* with both fences */
  gboolean closed;
  char *prefix;  /* what stands before the opening fence, such as "> 1. " */
  char *indent;  /* what keeps a further line in the same list or quotation: ">    " */
  char *command; /* what follows the word ogden on the fence */
  char *body;
} OgdenFence;

/* The OgdenFence of each block, in order. One inside other code or inside an HTML comment is only text. */
GArray *ogden_markdown_find_fences (char **lines);
/* The arguments of a fence's command, split as a shell would. Only a # that stands alone before more words, which are
 * not options, starts a comment. */
char **ogden_markdown_split_command (const char *command, GError **error);
/* @text so that Markdown takes none of it for markup. */
char *ogden_markdown_escape (const char *text);
