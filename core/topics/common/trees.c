/* Styles tree blocks. */
#include "topics/common/trees.h"

#include <string.h>

#include "base/ranges.h"
#include "base/tuples.h"
#include "base/vector.h"

gboolean
ogden_offers_trees (const OgdenRequest *request, const char *choice)
{
  return request->documents[0]->tree != NULL || ogden_document_get_context_free (request->documents[0]) != NULL;
}

OgdenBlock *
ogden_view_tree (const OgdenRequest *request, const OgdenTree *tree, guint owner)
{
  OgdenBlock *block = ogden_block_new_tree (tree, owner, 0);

  block->tree.baseline = ogden_request_has (request, "baseline");
  block->tree.tidy = ogden_request_has (request, "tidy");
  return block;
}

static gboolean
fold_item (OgdenTreeBlock *block, const char *item, GError **error)
{
  const OgdenTree *tree = block->tree;
  OgdenSymbol symbol = g_ascii_isdigit (*item) ? OGDEN_NONE : ogden_grammar_find_nonterminal (tree->grammar, item);
  g_autofree guint32 *depths = g_new0 (guint32, tree->n_nodes);
  g_autofree gboolean *named = NULL;
  guint64 depth = G_MAXUINT64;

  if (symbol == OGDEN_NONE && (g_ascii_isdigit (*item) || g_str_equal (item, "none")))
    {
      named = ogden_ranges_parse (item, tree->n_nodes, error);
      if (named == NULL)
        return FALSE;
    }
  else if (symbol == OGDEN_NONE &&
           !(g_str_has_prefix (item, "depth=") &&
             g_ascii_string_to_unsigned (item + strlen ("depth="), 10, 0, G_MAXUINT, &depth, NULL)))
    return ogden_fail (error, OGDEN_ERROR_INPUT,
                       _ ("Cannot fold “%s”. Name a nonterminal, the number of a node, or a depth, as in depth=2."),
                       item);

  for (guint32 i = 0; i < tree->n_nodes; i++)
    {
      depths[i] = i > 0 ? depths[tree->nodes[i].parent] + 1 : 0;
      if (tree->nodes[i].rule != OGDEN_NONE &&
          ((named != NULL && named[i]) || (i > 0 && tree->nodes[i].symbol == symbol) || depths[i] == depth))
        block->styles[i].folded = TRUE;
    }
  return TRUE;
}

gboolean
ogden_fold_tree (OgdenBlock *block, const char *spec, GError **error)
{
  g_auto (GStrv) items = g_strsplit (spec, ",", -1);

  for (char **item = items; *item != NULL; item++)
    if (*g_strstrip (*item) != '\0' && !fold_item (&block->tree, *item, error))
      return FALSE;
  return TRUE;
}

/* For each node, a number that stands for its rule and the spans of its children. */
static guint32 *
number_nodes (const OgdenTree *tree, OgdenTuples *shapes)
{
  guint32 *numbers = g_new0 (guint32, tree->n_nodes);
  g_auto (OgdenNumbers) shape = { 0 };

  for (guint32 i = 0; i < tree->n_nodes; i++)
    {
      shape.length = 0;
      OGDEN_PUSH (shape) = tree->nodes[i].rule;
      OGDEN_PUSH (shape) = tree->nodes[i].start;
      OGDEN_TREE_FOREACH_CHILD (child, tree, i)
        OGDEN_PUSH (shape) = tree->nodes[child].end;
      numbers[i] = ogden_tuples_add (shapes, shape.items, shape.length);
    }
  return numbers;
}

static void
mark_unmatched (OgdenTreeBlock *block, const OgdenTree *other)
{
  g_autoptr (OgdenTuples) shapes = ogden_tuples_new ();
  g_autofree guint32 *own = number_nodes (block->tree, shapes);
  g_autofree guint32 *others = number_nodes (other, shapes);
  g_autofree guint32 *unused = g_new0 (guint32, ogden_tuples_get_size (shapes));

  for (guint32 i = 0; i < other->n_nodes; i++)
    unused[others[i]]++;
  for (guint32 i = 0; i < block->tree->n_nodes; i++)
    if (unused[own[i]] > 0)
      unused[own[i]]--;
    else
      block->styles[i].role = OGDEN_ROLE_CHANGED;
}

void
ogden_mark_difference (OgdenBlock *first, OgdenBlock *second)
{
  mark_unmatched (&first->tree, second->tree.tree);
  mark_unmatched (&second->tree, first->tree.tree);
}
