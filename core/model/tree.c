/* Derivation trees. */
#include "model/tree.h"

#include "base/vector.h"

typedef struct
{
  guint32 node;
  guint32 next_child;
} Frame;

OgdenTree *
ogden_tree_new (const OgdenGrammar *grammar, OgdenSymbol root, const guint32 *rules, guint n_rules)
{
  OgdenTree *tree = g_atomic_rc_box_new0 (OgdenTree);
  OGDEN_VECTOR (Frame) path = { 0 };
  OgdenSymbol symbol = root;
  gsize capacity = 1;
  guint used = 0, position = 0;

  for (guint i = 0; i < n_rules; i++)
    capacity += rules[i] == OGDEN_NONE ? 0 : grammar->rules[rules[i]].n_right;
  tree->grammar = ogden_grammar_ref (grammar);
  tree->nodes = g_new (OgdenTreeNode, capacity);
  do
    {
      guint32 rule = ogden_grammar_is_terminal (grammar, symbol) || used == n_rules ? OGDEN_NONE : rules[used++];
      guint32 parent = path.length > 0 ? path.items[path.length - 1].node : OGDEN_NONE;

      tree->nodes[tree->n_nodes] = (OgdenTreeNode){ symbol, rule, parent, 1, position, position };
      position += rule == OGDEN_NONE;
      OGDEN_PUSH (path) = (Frame){ tree->n_nodes++, 0 };
      while (path.length > 0)
        {
          Frame *frame = &path.items[path.length - 1];
          OgdenTreeNode *node = &tree->nodes[frame->node];

          if (node->rule != OGDEN_NONE && frame->next_child < grammar->rules[node->rule].n_right)
            {
              symbol = grammar->rules[node->rule].right[frame->next_child++];
              break;
            }
          node->size = tree->n_nodes - frame->node;
          node->end = position;
          path.length--;
        }
    }
  while (path.length > 0);
  g_free (path.items);
  return tree;
}

OgdenTree *
ogden_tree_ref (const OgdenTree *tree)
{
  return g_atomic_rc_box_acquire ((gpointer) tree);
}

static void
tree_clear (gpointer data)
{
  OgdenTree *tree = data;

  ogden_grammar_unref (tree->grammar);
  g_free (tree->nodes);
}

void
ogden_tree_unref (OgdenTree *tree)
{
  g_atomic_rc_box_release_full (tree, tree_clear);
}

OgdenWord *
ogden_tree_get_word (const OgdenTree *tree)
{
  OgdenNumbers letters = { 0 };

  for (guint i = 0; i < tree->n_nodes; i++)
    if (ogden_grammar_is_terminal (tree->grammar, tree->nodes[i].symbol))
      OGDEN_PUSH (letters) = tree->nodes[i].symbol;
  return ogden_word_new_take (tree->grammar->terminals, letters.items, letters.length);
}

GArray *
ogden_tree_list_rewritings (const OgdenTree *tree, gboolean rightmost)
{
  GArray *order = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_auto (OgdenNumbers) waiting = { 0 };

  if (!rightmost)
    {
      for (guint32 node = 0; node < tree->n_nodes; node++)
        if (tree->nodes[node].rule != OGDEN_NONE)
          g_array_append_val (order, node);
      return order;
    }
  OGDEN_PUSH (waiting) = 0;
  while (waiting.length > 0)
    {
      guint32 node = waiting.items[--waiting.length];

      if (tree->nodes[node].rule != OGDEN_NONE)
        g_array_append_val (order, node);
      OGDEN_TREE_FOREACH_CHILD (child, tree, node)
        OGDEN_PUSH (waiting) = child;
    }
  return order;
}
