/* What `check`, `facts` and `draw` show of a language in set notation. */
#pragma once

#include "request/operation.h"

OgdenBlock *ogden_show_set (const OgdenDocument *document, guint owner);
gboolean ogden_view_check_set (OgdenRequest *request, gboolean brief, OgdenReport *report, GError **error);
gboolean ogden_view_draw_set (OgdenRequest *request, OgdenReport *report, GError **error);
void ogden_view_describe_set (JsonObject *object, const OgdenDocument *document);

OgdenText *ogden_text_set (const OgdenSet *set);
