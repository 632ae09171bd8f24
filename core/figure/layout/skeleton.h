/* A graph with only what decides where its nodes go: no loops, labels, sizes or directions. Places for its nodes are
 * in units of the usual length of an edge. */
#pragma once

#include "figure/layout/layouter.h"

typedef struct
{
  guint a;
  guint b;
} OgdenBone;

typedef struct
{
  guint n_nodes;
  guint start;
  OGDEN_VECTOR (OgdenBone) bones; /* one for each pair of neighbours */
  guint *distances;               /* in bones, row by row; between separate parts, one more than the longest */
  guint *walk;                    /* the nodes as a depth-first search from the start meets them */
} OgdenSkeleton;

/* Of a construction, it has the edges of the step with most nodes. @plan must have a node. */
OgdenSkeleton ogden_skeleton_from_plan (const OgdenPlan *plan);
void ogden_skeleton_clear (OgdenSkeleton *skeleton);

static inline guint
ogden_skeleton_get_distance (const OgdenSkeleton *skeleton, guint a, guint b)
{
  return skeleton->distances[a * skeleton->n_nodes + b];
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenSkeleton, ogden_skeleton_clear)
