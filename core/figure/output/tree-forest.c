/* A tree in the brackets of the package forest: a line for each node that has children, with its leaves. */
#include "figure/layout/layout.h"
#include "figure/output/tikz.h"

/* Opens the bracket of a node, and frees the text of @label. */
static void
open_node (OgdenLatex *latex, OgdenLabel label, const OgdenNodeStyle *style, gboolean roof)
{
  OgdenTikz tikz = { latex, latex->out };
  g_autoptr (OgdenText) text = label.text;
  g_autoptr (GString) options = g_string_new (NULL);
  g_autoptr (GString) edge = g_string_new (NULL);
  gboolean heavy = style != NULL && style->heavy;

  g_string_append (latex->out, "[{");
  ogden_latex_append_label (latex, &(OgdenLabel){ text, label.role }, OGDEN_LATEX_UNMARKED);
  g_string_append_c (latex->out, '}');
  if (label.role == OGDEN_ROLE_HIDDEN)
    {
      g_string_append (latex->out, ", no edge");
      return;
    }
  ogden_tikz_add_tree_node_options (&tikz, options, label.role, style != NULL && style->circled);
  ogden_tikz_add_line_options (&tikz, edge, label.role, heavy ? OGDEN_PAINT_HEAVY : ogden_paint_for_line (label.role));
  if (edge->len > 0)
    g_string_append_printf (ogden_tikz_add_option (options, "edge="), "{%s}", edge->str);
  if (roof)
    ogden_tikz_add_option (options, "roof");
  if (options->len > 0)
    g_string_append_printf (latex->out, ", %s", options->str);
  if (style != NULL && style->note != NULL)
    {
      g_string_append (latex->out, ", label={[scale=.75, inner sep=0]right:{");
      ogden_latex_append_label (latex, &OGDEN_LABEL (style->note), OGDEN_LATEX_TEXT);
      g_string_append (latex->out, "}}");
    }
}

void
ogden_write_tree_for_forest (OgdenLatex *latex, const OgdenTreeBlock *block)
{
  const OgdenTreeNode *nodes = block->tree->nodes;
  g_auto (OgdenNumbers) ends = { 0 }; /* of the subtrees whose brackets are open */

  g_string_append (latex->out, "\\begin{forest}");
  if (block->baseline)
    g_string_append (latex->out, " where n children=0{tier=word}{}");
  for (guint32 i = 0; i < block->tree->n_nodes;)
    {
      OgdenLabel leaf = ogden_tree_block_make_leaf (block, i);
      gboolean is_only_leaf = i > 0 && nodes[i].rule == OGDEN_NONE && nodes[nodes[i].parent].size == 2;

      if (is_only_leaf)
        g_string_append_c (latex->out, ' ');
      else
        g_string_append_printf (latex->out, "\n%*s", 2 * (int) MIN (ends.length + 1, 30), "");
      open_node (latex, ogden_tree_block_make_label (block, i), &block->styles[i], FALSE);
      OGDEN_PUSH (ends) = i + nodes[i].size;
      if (leaf.text != NULL)
        {
          g_string_append_c (latex->out, ' ');
          open_node (latex, leaf, NULL, block->styles[i].folded);
          g_string_append_c (latex->out, ']');
        }
      i += block->styles[i].folded ? nodes[i].size : 1;
      for (; ends.length > 0 && ends.items[ends.length - 1] <= i; ends.length--)
        g_string_append_c (latex->out, ']');
    }
  g_string_append (latex->out, "\n\\end{forest}");
}
