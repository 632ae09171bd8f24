/* The (symbol, start, end) of a forest that its panels show, with their alternatives, and one current tree. */
#pragma once

#include "base/tuples.h"
#include "request/operation.h"
#include "theory/parsing/trees.h"

/* More alternatives of one span are neither listed nor counted. */
#define OGDEN_MAX_ALTERNATIVES 999

#define OGDEN_OWNER_OF_BARS (OGDEN_OWNER_DERIVED + 1)
#define OGDEN_OWNER_OF_THE_TREE (OGDEN_OWNER_DERIVED + 2)
#define OGDEN_OWNER_OF_CARDS (OGDEN_OWNER_DERIVED + 3)

typedef struct
{
  guint32 node;
  OgdenForestNode place;
  guint32 first; /* its alternatives are so many from this one */
  guint32 n_alternatives;
  guint32 in_tree;  /* its first node in the current tree, or OGDEN_NONE */
  guint32 found_by; /* if it is not in the tree: an alternative that has it as a child */
  gboolean on_cycle;
} OgdenBar;

typedef struct
{
  guint32 bar;
  guint32 rule;
  guint32 first_child; /* in @children; there are as many as the rule has symbols */
} OgdenAlternative;

typedef struct
{
  OgdenTrees *trees; /* not owned, and nor are the next two */
  const OgdenForest *forest;
  const OgdenTree *tree;
  guint32 *places;      /* for each node of the tree, its node in the forest */
  OgdenTuples *numbers; /* from a node of the forest to its bar */
  OGDEN_VECTOR (OgdenBar) bars;
  OGDEN_VECTOR (OgdenAlternative) alternatives;
  OgdenNumbers children;
  gboolean whole; /* else there are only the bars of the tree, or of its top, and some below the selected one */
  guint32 selected;
  OgdenBudget *for_links; /* NULL if no links are wanted */
} OgdenSpans;

/* The option "entry" selects a bar. Without it, that is the first of the tree that has a choice. */
OgdenSpans *ogden_spans_new (const OgdenRequest *request, OgdenTrees *trees, const OgdenTree *tree, GError **error);
void ogden_spans_free (OgdenSpans *spans);

/* OGDEN_NONE for a letter, and for a node that is not shown. */
guint32 ogden_spans_find_bar (const OgdenSpans *spans, guint32 node);
/* The alternative that this node of the tree takes, or OGDEN_NONE if that is not listed. */
guint32 ogden_spans_find_taken (const OgdenSpans *spans, guint32 tree_node);
/* Appends the rules, in pre-order, of the first tree that begins with this alternative. */
gboolean ogden_spans_append_rules (const OgdenSpans *spans, guint32 alternative, OgdenNumbers *rules,
                                   OgdenBudget *budget);

/* These make a click on @subject select a bar. The first also goes to a tree that has the bar. The second goes to the
 * tree that takes @alternative, at @tree_node unless that is OGDEN_NONE, and is else as the current one. */
void ogden_spans_link_bar (const OgdenSpans *spans, OgdenBlock *block, OgdenSubject subject, guint32 bar);
void ogden_spans_link_alternative (const OgdenSpans *spans, OgdenBlock *block, OgdenSubject subject,
                                   guint32 alternative, guint32 tree_node);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenSpans, ogden_spans_free)
