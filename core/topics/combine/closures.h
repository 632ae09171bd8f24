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

/* Fails with @reason or, if the request is forgiving, shows it. Takes @reason. */
gboolean ogden_report_refuse (OgdenReport *report, const OgdenRequest *request, OgdenText *reason, GError **error);
