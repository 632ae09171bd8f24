/* Graphviz's DOT language, as libcgraph reads it. Graphs and automata both start from this. */
#pragma once

#include "base/budget.h"
#include "base/diagnostic.h"
#include "base/vector.h"

/* In all the strings "" stands for an attribute that is not given. Escapes such as \n are still in them. */
typedef struct
{
  const char *name;
  const char *label;
  const char *shape;
  const char *peripheries;
  gboolean invisible;
} OgdenDotNode;

typedef struct
{
  guint32 from;
  guint32 to;
  const char *label;
  gboolean invisible;
  guint32 order;
} OgdenDotEdge;

typedef enum
{
  OGDEN_DOT_COMMENT,
  OGDEN_DOT_NODE,
  OGDEN_DOT_HEAD, /* a node directly after an arrow */
  OGDEN_DOT_LABEL,
} OgdenDotRole;

/* A piece of the text. libcgraph keeps no places, so messages and highlighting get them from these. */
typedef struct
{
  OgdenDotRole role;
  OgdenSpan span;
  const char *text; /* without its quotes */
} OgdenDotMention;

typedef struct
{
  gboolean directed;
  OGDEN_VECTOR (OgdenDotNode) nodes; /* in the order of the text, as are the others */
  OGDEN_VECTOR (OgdenDotEdge) edges;
  OGDEN_VECTOR (OgdenDotMention) mentions; /* only the first of a long text */
  GStringChunk *strings;
} OgdenDot;

gboolean ogden_looks_like_dot (const char *text);
/* NULL after an error in @diagnostics, or with @error set at a limit. Any thread may call it. */
OgdenDot *ogden_dot_parse (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error);
void ogden_dot_free (OgdenDot *dot);
/* Where the label of @edge seems to stand, or else its head. It takes linear time. */
OgdenSpan ogden_dot_locate (const OgdenDot *dot, const OgdenDotEdge *edge);

/* Checks the limits that libcgraph lacks, and fills in the mentions. Returns the text for libcgraph, with the same
 * lines; or NULL as ogden_dot_parse does. */
char *ogden_dot_screen (OgdenDot *dot, const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenDot, ogden_dot_free)
