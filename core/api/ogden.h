/* Ogden as a library: read a document, and run any command on it. Link with `pkg-config --cflags --libs ogden`.
 *
 * All text is UTF-8. Nothing here prints or exits. A document never changes, so threads may share it. */
#ifndef OGDEN_H
#define OGDEN_H

#include <stddef.h>

#ifdef __cplusplus
extern "C"
{
#endif

#pragma GCC visibility push(default)

  /* A grammar, an automaton, a regular expression, a language, a graph or a tree. */
  typedef struct OgdenDoc OgdenDoc;

  /* The values are those of the command's exit status. */
  typedef enum
  {
    OGDEN_YES = 0,
    OGDEN_NO = 1,
    OGDEN_BAD_INPUT = 2,
    OGDEN_UNKNOWN = 3 /* a limit on time or memory was reached */
  } OgdenStatus;

  /* Such as "1.1.0". Do not free it. */
  const char *ogden_version (void);

  /* Reads what a file holds: Ogden's notation, or another program's that it knows.
   * Text is UTF-8, or UTF-16 or UTF-32 with a byte-order mark. Any
   * other encoding is guessed, and the guess may be wrong for a short text. Returns NULL if the document has errors.
   * Unless @messages is NULL, it gets the errors and warnings, a text that is perhaps empty, to free with ogden_free.
   */
  OgdenDoc *ogden_doc_read (const void *data, size_t size, char **messages);
  /* @doc may be NULL. */
  void ogden_doc_free (OgdenDoc *doc);

  /* Runs the command of this name, such as "parse" or "convert", for at most @seconds; 0 is the usual limit.
   *
   * @second may be NULL. @words is NULL or a list that ends in NULL. So is @options, which holds names, without their
   * dashes, and values in turn; a flag has the value "true" or "false". The first argument of "combine", such as
   * "union", is its option "operation". Unless @json is NULL, it gets what the command prints with --format json, to
   * free with ogden_free. A NULL or unknown @command is OGDEN_BAD_INPUT. */
  OgdenStatus ogden_doc_run (const OgdenDoc *doc, const char *command, const OgdenDoc *second, const char *const *words,
                             const char *const *options, double seconds, char **json);

  /* @text may be NULL. */
  void ogden_free (char *text);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
