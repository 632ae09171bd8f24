/* A derivation: a tree, and the order in which its nodes are rewritten. */
#pragma once

#include "base/vector.h"
#include "model/tree.h"

typedef struct
{
  OgdenTree *tree;
  guint n_steps;
  guint32 *order; /* the node that each step rewrites */
  guint32 *step;  /* for each node: the step that rewrites it, from 0, or OGDEN_NONE */
} OgdenDerivation;

/* Takes @order, an array of guint32 in which each node comes after its parent. */
OgdenDerivation *ogden_derivation_new (const OgdenTree *tree, GArray *order);
void ogden_derivation_free (OgdenDerivation *derivation);
/* Sets @nodes to the nodes that spell the sentential form after @n_steps steps. */
void ogden_derivation_get_form (const OgdenDerivation *derivation, guint n_steps, OgdenNumbers *nodes);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenDerivation, ogden_derivation_free)
