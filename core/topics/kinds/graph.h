/* Labelled graphs: their facts, their drawing, and which of their columns holds the labels. */
#pragma once

#include "request/operation.h"

OgdenBlock *ogden_show_graph (const OgdenDocument *document, guint owner);
gboolean ogden_view_check_graph (OgdenRequest *request, gboolean brief, OgdenReport *report, GError **error);
gboolean ogden_view_draw_graph (OgdenRequest *request, OgdenReport *report, GError **error);
void ogden_view_describe_graph (JsonObject *object, const OgdenDocument *document);

/* The graph of a document, by the options "columns" and "reverse-edges". Unless the text or the request names the
 * columns, the labels are where the terminals of @grammar are. */
OgdenGraph *ogden_request_get_graph (const OgdenRequest *request, OgdenReport *report, const OgdenDocument *document,
                                     const OgdenGrammar *grammar, GError **error);
void ogden_report_warn_of_missing_labels (OgdenReport *report, const OgdenGraph *graph, const OgdenGrammar *grammar);
/* A small graph as an automaton with no start: vertices and edges keep their numbers. NULL if it is too large to draw.
 */
OgdenAutomaton *ogden_graph_to_automaton (const OgdenGraph *graph);
/* Its diagram. Pointing at a vertex highlights it in the text of the document with this @owner. */
OgdenBlock *ogden_view_graph (const OgdenGraph *graph, const OgdenAutomaton *automaton, guint owner,
                              const OgdenRole *vertices, const OgdenRole *edges);
OgdenText *ogden_text_vertex (const OgdenGraph *graph, guint32 vertex);
