/* The operations of `combine`. Each fills in the report: the result, its picture and the steps. */
#pragma once

#include "theory/closure/closures.h"
#include "topics/common/story.h"

gboolean ogden_view_closure (OgdenRequest *request, OgdenReport *report, OgdenClosure closure, GError **error);
/* There is an image for each letter of the first document. */
gboolean ogden_view_substitution (OgdenRequest *request, OgdenReport *report, const OgdenImage *images, GError **error);
gboolean ogden_view_complement (OgdenRequest *request, OgdenReport *report, GError **error);
gboolean ogden_view_intersection (OgdenRequest *request, OgdenReport *report, GError **error);

/* Whether it is a context-free grammar, an automaton or a regular expression. */
gboolean ogden_document_is_context_free (const OgdenDocument *document);
/* A context-free grammar for it, or an error that says that one is needed. */
OgdenGrammar *ogden_document_require_grammar (const OgdenDocument *document, OgdenBudget *budget, GError **error);
/* The window shows why there is no result; a command fails with it. Takes @reason. */
gboolean ogden_report_refuse (OgdenReport *report, const OgdenRequest *request, OgdenText *reason, GError **error);

#define OGDEN_NEEDS_CONTEXT_FREE_LANGUAGE                                                                              \
  N_ ("This needs an automaton, a regular expression or a context-free grammar.")
