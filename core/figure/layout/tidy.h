/* Two layouts of ordered trees in linear time and without recursion. Each gives every node its x. */
#pragma once

#include "base/error.h"

/* Nodes stand in pre-order, as in an OgdenTree. */
typedef struct
{
  guint32 parent;
  guint32 size;
  double left; /* the room that it needs on each side of its x */
  double right;
  double x;
} OgdenTidyNode;

/* Subtrees come as close as their outlines allow: Walker's layout, made linear by Buchheim, Jünger and Leipert. */
void ogden_tidy_compact (OgdenTidyNode *nodes, guint n_nodes);
/* Each subtree has a strip of its own, so that any leaf can drop straight down to a common line. */
void ogden_tidy_in_strips (OgdenTidyNode *nodes, guint n_nodes);
