/* Reading a forest. */
#include "theory/parsing/forest.h"

OgdenForest *
ogden_forest_new (const OgdenGrammar *grammar, const OgdenWord *word)
{
  OgdenForest *forest = g_atomic_rc_box_new0 (OgdenForest);

  forest->grammar = ogden_grammar_ref (grammar);
  forest->word = ogden_word_ref (word);
  return forest;
}

OgdenForest *
ogden_forest_ref (const OgdenForest *forest)
{
  return g_atomic_rc_box_acquire ((gpointer) forest);
}

static void
forest_clear (gpointer data)
{
  OgdenForest *forest = data;

  ogden_grammar_unref (forest->grammar);
  ogden_word_unref (forest->word);
  g_free (forest->nodes);
  g_free (forest->packed);
}

void
ogden_forest_unref (OgdenForest *forest)
{
  g_atomic_rc_box_release_full (forest, forest_clear);
}

OgdenForestNode
ogden_forest_describe (const OgdenForest *forest, guint32 node)
{
  if (ogden_forest_is_inner (forest, node))
    return *ogden_forest_get_inner (forest, node);
  return (OgdenForestNode){ forest->word->letters[node], node, node + 1, OGDEN_NONE };
}

static int
compare_packed (gconstpointer a, gconstpointer b, gpointer data)
{
  const OgdenForest *forest = data;
  const OgdenPackedNode *x = &forest->packed[*(const guint32 *) a], *y = &forest->packed[*(const guint32 *) b];

  if (x->rule != y->rule)
    return x->rule < y->rule ? -1 : 1;
  return (int) ogden_forest_describe (forest, x->left).end - (int) ogden_forest_describe (forest, y->left).end;
}

void
ogden_forest_list_packed (const OgdenForest *forest, guint32 node, OgdenNumbers *packed)
{
  const OgdenForestNode *inner = ogden_forest_get_inner (forest, node);

  packed->length = 0;
  for (guint32 p = inner[0].first_packed; p < inner[1].first_packed; p++)
    OGDEN_PUSH (*packed) = p;
  if (packed->length > 1)
    g_qsort_with_data (packed->items, (int) packed->length, sizeof (guint32), compare_packed, (gpointer) forest);
}

guint
ogden_forest_list_alternatives (const OgdenForest *forest, guint32 node, guint limit, OgdenNumbers *out)
{
  g_auto (OgdenNumbers) waiting = { 0 }; /* pairs: how many children come before, and a packed node */
  g_auto (OgdenNumbers) children = { 0 };
  g_auto (OgdenNumbers) packed = { 0 };
  guint found = 0;

  while (found < limit)
    {
      const OgdenPackedNode *next;

      if (node != OGDEN_NONE)
        ogden_forest_list_packed (forest, node, &packed);
      while (packed.length > 0)
        {
          OGDEN_PUSH (waiting) = children.length;
          OGDEN_PUSH (waiting) = packed.items[--packed.length];
        }
      if (waiting.length == 0)
        break;
      next = &forest->packed[waiting.items[--waiting.length]];
      children.length = waiting.items[--waiting.length];
      if (next->left != OGDEN_NONE)
        OGDEN_PUSH (children) = next->left;
      node = ogden_forest_is_rest (forest, next->right) ? next->right : OGDEN_NONE;
      if (node != OGDEN_NONE)
        continue;
      OGDEN_PUSH (*out) = next->rule;
      for (guint i = 0; i < children.length; i++)
        OGDEN_PUSH (*out) = children.items[i];
      if (next->right != OGDEN_NONE)
        OGDEN_PUSH (*out) = next->right;
      found++;
    }
  return found;
}

guint32 *
ogden_forest_locate (const OgdenForest *forest, const OgdenTree *tree)
{
  guint32 *places = g_new0 (guint32, tree->n_nodes);

  places[0] = forest->root;
  for (guint32 i = 0; i < tree->n_nodes; i++)
    {
      guint32 node = places[i];

      OGDEN_TREE_FOREACH_CHILD (child, tree, i)
        {
          const OgdenPackedNode *packed;

          if (child > i + 1 && !ogden_forest_is_rest (forest, node))
            {
              places[child] = node;
              break;
            }
          packed = &forest->packed[ogden_forest_get_inner (forest, node)->first_packed];
          while (packed->rule != tree->nodes[i].rule ||
                 ogden_forest_describe (forest, packed->left).end != tree->nodes[child].end)
            packed++;
          places[child] = packed->left;
          node = packed->right;
        }
    }
  return places;
}
