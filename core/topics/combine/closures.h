/* The operations of `combine`. Each fills in the report: the result, its picture and the steps. */
#pragma once

#include "theory/closure/closures.h"
#include "topics/common/story.h"
#include "topics/kinds/kinds.h"

gboolean ogden_view_closure (OgdenRequest *request, OgdenReport *report, OgdenClosure closure, GError **error);
/* There is an image for each letter of the first document. */
gboolean ogden_view_substitution (OgdenRequest *request, OgdenReport *report, const OgdenImage *images, GError **error);
gboolean ogden_view_complement (OgdenRequest *request, OgdenReport *report, GError **error);
gboolean ogden_view_intersection (OgdenRequest *request, OgdenReport *report, GError **error);

gboolean ogden_view_difference (OgdenRequest *request, OgdenReport *report, GError **error);
gboolean ogden_view_quotient (OgdenRequest *request, OgdenReport *report, gboolean left, GError **error);
/* There is an image, which is a word, for each of @letters. */
gboolean ogden_view_inverse_images (OgdenRequest *request, OgdenReport *report, const OgdenAlphabet *letters,
                                    const OgdenImage *images, GError **error);

/* The grammar of a context-free document, with a step that shows it unless the document is that grammar. */
OgdenGrammar *ogden_tell_grammar (OgdenStory *story, const OgdenDocument *document, OgdenBudget *budget,
                                  GError **error);
/* Fails with @reason or, if the request is forgiving, shows it. Takes @reason. */
gboolean ogden_report_refuse (OgdenReport *report, const OgdenRequest *request, OgdenText *reason, GError **error);
