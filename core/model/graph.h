/* Directed graphs with a label on each edge. Once one is shared it never changes. */
#pragma once

#include "base/vector.h"
#include "model/word.h"

/* The lines of an edge list, before it is known which column holds the labels. */
typedef struct
{
  OgdenAlphabet *names;
  OgdenNumbers cells; /* three names for each edge: its columns */
  OgdenNumbers lone;  /* vertices that were named apart from the edges */
  gboolean settled;   /* the text says which column is which, and the cells are source, label and target */
} OgdenEdgeList;

OgdenEdgeList *ogden_edge_list_new (void);
void ogden_edge_list_free (OgdenEdgeList *list);

/* The columns of the source, the label and the target. */
typedef struct
{
  guint from;
  guint label;
  guint to;
} OgdenColumns;

/* From the three words from, label and to, in any order, with commas or spaces. */
gboolean ogden_columns_parse (const char *text, OgdenColumns *columns, GError **error);
/* What the text says; else the labels are in the column that shares fewer names with the first. */
OgdenColumns ogden_edge_list_guess_columns (const OgdenEdgeList *list);

typedef struct
{
  guint32 from;
  OgdenSymbol label;
  guint32 to;
} OgdenEdge;

typedef struct
{
  OgdenAlphabet *names;
  OgdenNumbers vertices; /* the name of each: numbers first and in order, then the others as they come */
  OgdenAlphabet *labels;
  OGDEN_VECTOR (OgdenEdge) edges;
} OgdenGraph;

/* With @reverse, each edge a gets an edge a_r against it. */
OgdenGraph *ogden_graph_new (const OgdenEdgeList *list, OgdenColumns columns, gboolean reverse);
void ogden_graph_free (OgdenGraph *graph);
/* OGDEN_NONE if there is none. It takes linear time. */
guint32 ogden_graph_find_vertex (const OgdenGraph *graph, const char *name);

static inline const char *
ogden_graph_get_name (const OgdenGraph *graph, guint32 vertex)
{
  return ogden_alphabet_get_name (graph->names, graph->vertices.items[vertex]);
}

#define OGDEN_REVERSE_SUFFIX "_r"

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenEdgeList, ogden_edge_list_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenGraph, ogden_graph_free)
