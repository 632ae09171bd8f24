/* From places in units to centres in points, with room for the nodes and for the labels between them. */
#pragma once

#include "figure/layout/layouter.h"

/* Sets the centres of @plan. Nodes that are level or in one column stay so. @looseness is 0 for the tightest spacing,
 * and each 1 more leaves more room. */
void ogden_spread (OgdenPlan *plan, const OgdenPoint *places, guint looseness);
