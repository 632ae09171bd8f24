/* Ways to place the nodes of a skeleton, with the start at the left. Each fills in a place for every node. */
#pragma once

#include "figure/layout/skeleton.h"

/* In the order of the walk or, with @by_number, in their own order. */
void ogden_place_in_row (const OgdenSkeleton *skeleton, gboolean by_number, OgdenPoint *places);
/* Clockwise, in the order of the walk. */
void ogden_place_on_ring (const OgdenSkeleton *skeleton, OgdenPoint *places);
/* So that distances on the page are close to those in the graph, as Graphviz's neato does. */
void ogden_place_by_stress (const OgdenSkeleton *skeleton, OgdenPoint *places);
/* On @n_rows rows, at whole and half columns, with short edges that seldom cross. */
gboolean ogden_place_on_grid (const OgdenSkeleton *skeleton, guint n_rows, OgdenPoint *places, OgdenBudget *budget,
                              GError **error);
