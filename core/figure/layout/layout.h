/* The layout of each kind of block. Each draws wherever it likes, and whoever called it moves the result. */
#pragma once

#include "figure/layout/layouter.h"
#include "figure/layout/pen.h"

void ogden_layout_block (OgdenPen *pen, const OgdenBlock *block, double measure);
gboolean ogden_layout_needs_graphviz (const OgdenBlock *block);

void ogden_layout_table (OgdenPen *pen, const OgdenTableBlock *table, double measure);
void ogden_layout_word (OgdenPen *pen, const OgdenWordBlock *word);
void ogden_layout_tree (OgdenPen *pen, const OgdenTreeBlock *block);
gboolean ogden_layout_tree_needs_graphviz (const OgdenTreeBlock *block);
void ogden_layout_graph (OgdenPen *pen, const OgdenGraphBlock *graph);
gboolean ogden_layout_graph_needs_graphviz (const OgdenGraphBlock *graph);

/* The leaves under a node, as they stand below its triangle. */
OgdenText *ogden_text_yield (const OgdenTreeBlock *block, guint32 node);
