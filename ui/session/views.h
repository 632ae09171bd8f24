/* The views of a document, in their groups. */
#pragma once

#include "registry/operations.h"

/* @wish, which may be NULL, if it applies; else the view that the document opens in. */
const OgdenOperation *ogden_choose_view (const OgdenOperation *wish, const OgdenDocument *document);
/* Those of the group that apply to @document, as OgdenOperation. */
GPtrArray *ogden_list_views (OgdenTopic group, const OgdenDocument *document);
/* The view that the group opens in, or NULL if it has none for @document. */
const OgdenOperation *ogden_choose_view_in_group (OgdenTopic group, const OgdenDocument *document);
/* Translated. */
const char *ogden_get_group_title (OgdenTopic group);
