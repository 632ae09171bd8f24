/* Pictures for LaTeX. Lengths are in ems, so a picture takes the size of the text around it. They load no library. */
#pragma once

#include "figure/output/writers.h"
#include "report/latex.h"

typedef struct
{
  OgdenLatex *latex;
  GString *out; /* that of @latex */
  const OgdenScene *scene;
  guint first_item;  /* those before it are the frame and the caption */
  OgdenPoint origin; /* the point of the scene that is (0, 0) */
  gboolean dark;
} OgdenTikz;

/* tikz.c */

/* The box around what the picture shows or leaves room for. */
OgdenBox ogden_tikz_get_bounds (const OgdenTikz *tikz);
/* @options is all that stands in the brackets. Between the two, each line is one statement. */
void ogden_tikz_begin (const OgdenTikz *tikz, const char *options);
void ogden_tikz_end (const OgdenTikz *tikz);
/* These take the scene's units. */
void ogden_tikz_append_point (const OgdenTikz *tikz, const char *before, OgdenPoint point);
void ogden_tikz_append_length (GString *out, const char *before, double length);
/* Adds an option to a list, and returns the list, for a value to follow. */
GString *ogden_tikz_add_option (GString *options, const char *option);
/* The colour of @role unless it is plain, and the weight and dashes of @paint. */
void ogden_tikz_add_line_options (const OgdenTikz *tikz, GString *options, OgdenRole role, guint paint);
void ogden_tikz_add_fill_option (const OgdenTikz *tikz, GString *options, OgdenRole role, guint paint);
/* @command, with @options in brackets if there are any. */
void ogden_tikz_append_command (GString *out, const char *command, const GString *options);

/* tikz-items.c: one item of the scene as it was drawn, and a picture of them all. */

void ogden_tikz_write_item (const OgdenTikz *tikz, const OgdenSceneItem *item);
void ogden_tikz_write_items (const OgdenTikz *tikz);

/* tikz-tree.c, tikz-graph.c and tree-forest.c */

void ogden_tikz_write_tree (const OgdenTikz *tikz, const OgdenTreeBlock *block);
void ogden_tikz_write_graph (const OgdenTikz *tikz, const OgdenGraphBlock *graph);
/* For the package forest, which lays the tree out itself. It shows no regions. */
void ogden_write_tree_for_forest (OgdenLatex *latex, const OgdenTreeBlock *block);

/* What both writers of trees show for a node. The first two return a text to free, and the second NULL unless the node
 * has a leaf that the tree lacks: ε, or the word under a triangle. */
OgdenLabel ogden_tree_block_make_label (const OgdenTreeBlock *block, guint32 node);
OgdenLabel ogden_tree_block_make_leaf (const OgdenTreeBlock *block, guint32 node);
void ogden_tikz_add_tree_node_options (const OgdenTikz *tikz, GString *options, OgdenRole role, gboolean circled);

/* overlays.c */

/* One figure for beamer from the LaTeX of each slide, written with slots. */
gboolean ogden_merge_overlays (GString *out, const GPtrArray *slides, OgdenBudget *budget, GError **error);
