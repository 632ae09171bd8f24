/* The edges of a graph whose labels are terminals of a grammar, arranged for following them from many vertices. */
#pragma once

#include "model/grammar.h"
#include "model/graph.h"
#include "theory/paths/vertex-set.h"

/* The edges with one terminal from one vertex. Their ends run up to those of the next bundle. */
typedef struct
{
  OgdenSymbol terminal;
  guint32 first_end;
} OgdenBundle;

typedef struct
{
  guint32 width;
  guint32 *first_bundle; /* for each vertex, and one more; those of a vertex are in the order of their terminals */
  OGDEN_VECTOR (OgdenBundle) bundles;
  OgdenChunks ends;
  OgdenVertexSet *sources; /* for each terminal */
  OgdenArena arena;
} OgdenEdges;

/* For each label of @graph, its terminal, or OGDEN_NONE. */
OgdenSymbol *ogden_graph_match_labels (const OgdenGraph *graph, const OgdenGrammar *grammar);

OgdenEdges ogden_edges_new (const OgdenGraph *graph, const OgdenGrammar *grammar, gboolean backwards);
void ogden_edges_clear (OgdenEdges *edges);
/* These return the work that they did. Adds the ends of the edges with @terminal that leave the members of @from. */
guint64 ogden_edges_follow (const OgdenEdges *edges, OgdenSymbol terminal, const OgdenChunk *from, guint n_chunks,
                            OgdenUnion *ends);
/* Sets @terminals to those on the edges that leave them. */
guint64 ogden_edges_list_terminals (const OgdenEdges *edges, const OgdenChunk *from, guint n_chunks,
                                    OgdenNumbers *terminals);
