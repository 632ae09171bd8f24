/* The trees and graphs of a block in Graphviz's own language, with their labels, to be worked on elsewhere. */
#include "figure/layout/layout.h"
#include "figure/output/writers.h"

typedef struct
{
  GString *out;
  const OgdenTheme *theme;
  const char *empty;
  guint n_graphs;
  gboolean downwards;
} Dot;

/* Graphviz reads both backslashes and entities in a label. */
static void
append_escaped (GString *out, const char *string)
{
  g_autofree char *printable = ogden_make_printable (string);

  for (const char *p = printable; *p != '\0'; p++)
    if (*p == '&')
      g_string_append (out, "&amp;");
    else
      g_string_append_c (g_string_append (out, *p == '"' || *p == '\\' ? "\\" : ""), *p);
}

static void
append_labels (Dot *dot, const char *name, const OgdenLabel *labels, guint n)
{
  g_string_append_printf (dot->out, "%s=\"", name);
  for (guint i = 0; i < n; i++)
    {
      g_autofree char *string =
          ogden_text_to_string (labels[i].role == OGDEN_ROLE_HIDDEN ? NULL : labels[i].text, dot->empty);

      append_escaped (g_string_append (dot->out, i > 0 ? "\\n" : ""), string);
    }
  g_string_append_c (dot->out, '"');
}

static void
end_with_role (Dot *dot, OgdenRole role)
{
  if (role == OGDEN_ROLE_HIDDEN)
    g_string_append (dot->out, " style=invis");
  else if (role != OGDEN_ROLE_PLAIN)
    g_string_append_printf (dot->out, " color=\"#%06x\" fontcolor=\"#%06x\"", dot->theme->ink[role],
                            dot->theme->ink[role]);
  g_string_append (dot->out, "];\n");
}

static void
write_node (Dot *dot, char prefix, guint number, const OgdenLabel *label, const char *attributes)
{
  g_string_append_printf (dot->out, "    %c%u_%u [", prefix, dot->n_graphs, number);
  append_labels (dot, "label", label, 1);
  g_string_append (dot->out, attributes);
  end_with_role (dot, label->role);
}

static void
write_box (Dot *dot, guint number, const OgdenGraphNode *node)
{
  g_autoptr (GArray) labels = g_array_new (FALSE, FALSE, sizeof (OgdenLabel));

  g_array_append_vals (g_array_append_vals (labels, &node->label, 1), node->lines->data, node->lines->len);
  g_string_append_printf (dot->out, "    n%u_%u [shape=box ", dot->n_graphs, number);
  append_labels (dot, "label", &g_array_index (labels, OgdenLabel, 0), labels->len);
  end_with_role (dot, node->label.role);
}

static void
write_tree (Dot *dot, const OgdenTreeBlock *block)
{
  const OgdenTree *tree = block->tree;
  guint g = dot->n_graphs;

  dot->downwards = TRUE;
  g_string_append (dot->out, "    node [shape=plain ordering=out];\n    edge [dir=none tailport=s headport=n];\n");
  for (guint32 i = 0; i < tree->n_nodes; i += block->styles[i].folded ? tree->nodes[i].size : 1)
    {
      const OgdenTreeNode *node = &tree->nodes[i];
      const OgdenNodeStyle *style = &block->styles[i];
      g_autoptr (OgdenText) symbol = ogden_text_symbol (tree->grammar, node->symbol);
      g_autoptr (OgdenText) yield = NULL;
      OgdenRole role = block->empty_roles != NULL && !style->folded ? block->empty_roles[i] : style->role;

      write_node (dot, 'n', i, &(OgdenLabel){ style->label != NULL ? style->label : symbol, style->role },
                  style->circled ? " shape=circle margin=0 width=0.3" : "");
      if (i > 0)
        {
          g_string_append_printf (dot->out, "    n%u_%u -> n%u_%u [penwidth=%d", g, node->parent, g, i,
                                  style->heavy ? 2 : 1);
          end_with_role (dot, style->role);
        }
      if (node->rule == OGDEN_NONE || (!style->folded && node->size > 1))
        continue;
      yield = ogden_text_yield (block, i);
      write_node (dot, 'y', i, &(OgdenLabel){ yield, role }, style->folded ? " shape=triangle margin=0" : "");
      g_string_append_printf (dot->out, "    n%u_%u -> y%u_%u [penwidth=1", g, i, g, i);
      end_with_role (dot, role);
    }
}

static void
write_graph (Dot *dot, const OgdenGraphBlock *graph)
{
  static const char *const shapes[] = { " shape=plain", " shape=circle", " shape=doublecircle",
                                        " shape=box",   " shape=box3d",  " shape=point" };
  guint g = dot->n_graphs;

  dot->downwards |= graph->downwards;
  if (graph->ordered)
    g_string_append (dot->out, "    node [ordering=out];\n");
  for (guint i = 0; i < graph->nodes->len; i++)
    {
      const OgdenGraphNode *node = &g_array_index (graph->nodes, OgdenGraphNode, i);
      g_autoptr (GString) attributes = g_string_new (shapes[node->shape]);

      if (node->placed)
        g_string_append_printf (attributes, " pos=\"%ld,%ld!\"", lround (node->x), -lround (node->y));
      if (node->lines != NULL)
        write_box (dot, i, node);
      else
        write_node (dot, 'n', i, &node->label, attributes->str);
      if (node->initial)
        g_string_append_printf (dot->out, "    s%u_%u [shape=point style=invis];\n    s%u_%u -> n%u_%u;\n", g, i, g, i,
                                g, i);
      if (node->rank > 0)
        g_string_append_printf (dot->out, "    subgraph rank%u_%u { rank=same; n%u_%u; }\n", g, node->rank, g, i);
    }
  for (guint i = 0; i < graph->edges->len; i++)
    {
      const OgdenGraphEdge *edge = &g_array_index (graph->edges, OgdenGraphEdge, i);

      g_string_append_printf (dot->out, "    n%u_%u -> n%u_%u [dir=%s%s", g, edge->from, g, edge->to,
                              edge->headless ? "none" : "forward", edge->dashed ? " style=dashed" : "");
      if (edge->labels != NULL && edge->labels->len > 0)
        append_labels (dot, " label", &g_array_index (edge->labels, OgdenLabel, 0), edge->labels->len);
      end_with_role (dot, edge->role);
    }
}

static void
write_block (Dot *dot, const OgdenBlock *block)
{
  if (block->on_screen)
    return;
  if (block->graph_shown != NULL)
    block = block->graph_shown;
  for (guint i = 0; block->kind == OGDEN_BLOCK_GROUP && i < block->group.children->len; i++)
    write_block (dot, block->group.children->pdata[i]);
  if (block->kind != OGDEN_BLOCK_TREE && block->kind != OGDEN_BLOCK_GRAPH)
    return;
  g_string_append (dot->out, "  {\n");
  if (block->kind == OGDEN_BLOCK_TREE)
    write_tree (dot, &block->tree);
  else
    write_graph (dot, &block->graph);
  g_string_append (dot->out, "  }\n");
  dot->n_graphs++;
}

gboolean
ogden_write_dot (GString *out, const OgdenBlock *block, const char *title, const OgdenTheme *theme, const char *empty,
                 GError **error)
{
  Dot dot = { out, theme, empty };

  append_escaped (g_string_append (out, "digraph \""), title != NULL ? title : "");
  g_string_append (out, "\" {\n  node [fontname=\"CMU Serif\"];\n  edge [fontname=\"CMU Serif\"];\n");
  write_block (&dot, block);
  g_string_append_printf (out, "  rankdir=%s;\n}\n", dot.downwards ? "TB" : "LR");
  return dot.n_graphs > 0 ||
         ogden_fail (error, OGDEN_ERROR_INPUT,
                     _ ("DOT holds only trees and graphs, and this figure has none. Write it as SVG, PDF or LaTeX."));
}
