/* The readers of labelled graphs. A graph may have millions of lines, so they work on the bytes of the text. */
#pragma once

#include "base/budget.h"
#include "model/document.h"

#define OGDEN_MAX_GRAPH_BYTES (128 * 1024 * 1024)
#define OGDEN_MAX_GRAPH_DIAGNOSTICS 20

gboolean ogden_looks_like_graph (const char *text);
/* Fills in the tokens, the diagnostics and, unless there is an error, the edges. Fails only when the budget ends. */
gboolean ogden_read_graph (OgdenDocument *document, OgdenBudget *budget, GError **error);

/* What the two readers share. */
typedef struct
{
  OgdenDocument *document;
  OgdenEdgeList *list;
  GString *scratch;
  gboolean highlighted; /* the text is short enough to get tokens */
  OgdenBudget *budget;
  GError **error;
} OgdenGraphReader;

gboolean ogden_read_dot (OgdenGraphReader *reader);
gboolean ogden_looks_like_edge_list (const char *text);
gboolean ogden_read_edge_list (OgdenGraphReader *reader);

/* The number of the name in the scratch string, in its plain form. */
guint32 ogden_graph_reader_add_name (OgdenGraphReader *reader);
/* Highlights a piece of the text. @name is that of a label or a vertex, or OGDEN_NONE. */
void ogden_graph_reader_add_token (OgdenGraphReader *reader, OgdenTokenKind kind, const char *start, const char *end,
                                   guint32 name);
void ogden_graph_reader_say (OgdenGraphReader *reader, OgdenSeverity severity, const char *start, const char *end,
                             const char *advice, const char *message);
