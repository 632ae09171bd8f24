/* What the operations that take any document do with each kind. */
#pragma once

#include "request/operation.h"

typedef struct
{
  /* What `check` says, or in brief what stands under the editor. */
  gboolean (*check) (OgdenRequest *request, const OgdenDocument *document, OgdenReport *report, GError **error);
  gboolean (*draw) (OgdenRequest *request, OgdenReport *report, GError **error); /* or NULL */
  void (*describe) (JsonObject *object, const OgdenDocument *document);          /* the keys of `check` */
} OgdenKindViews;

const OgdenKindViews *ogden_kind_get_views (OgdenKind kind);
/* The operation that best shows a word of this document, or NULL. */
const char *ogden_view_for_word (const OgdenDocument *document);
/* For a pushdown automaton, the sentence that says how it accepts; else NULL. */
const char *ogden_explain_acceptance (const OgdenDocument *document);
