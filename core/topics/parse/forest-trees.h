/* The panels of a forest that are made of trees. */
#pragma once

#include "topics/parse/forest-spans.h"

/* The current tree, with a switch on each node that has alternatives. */
OgdenBlock *ogden_view_current_tree (const OgdenRequest *request, const OgdenSpans *spans);
/* The alternatives of the selected bar, each as one rule over triangles, with its number of trees. */
OgdenBlock *ogden_view_choices (const OgdenRequest *request, const OgdenSpans *spans, GError **error);
/* A grid of the first trees. */
OgdenBlock *ogden_view_first_trees (const OgdenRequest *request, const OgdenSpans *spans, GError **error);
