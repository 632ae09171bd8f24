/* What a reader of another program's files provides. readers.c lists them. */
#pragma once

#include "base/budget.h"
#include "base/diagnostic.h"

/* Both functions get the text as UTF-8 with \n for line ends, at most OGDEN_MAX_TEXT_BYTES long. */
typedef struct
{
  const char *name;  /* for --input-format and JSON: "bison" */
  const char *title; /* for people: "Bison". Mark it with N_() if it is no proper name */
  /* Runs on every keystroke and every file, so it is linear and quick. It must leave alone what is Ogden's notation. */
  gboolean (*detect) (const char *text);
  /* Returns the same document in Ogden's notation. @diagnostics gets errors, warnings and hints, with spans in @text.
   * After an error there the result is NULL and @error stays unset; @error is for a limit or a cancellation. */
  char *(*read) (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error);
} OgdenFileFormat;
