/* Counts the trees of a forest. There are infinitely many exactly when the root reaches a cycle. */
#include "parsing/trees-private.h"

/* Sizes stop growing here, far above that of any tree that can be built. */
#define HUGE_SIZE ((guint64) 1 << 40)

enum
{
  UNSEEN,
  ON_PATH,
  FINISHED
};

/* @child is twice a packed node, plus 1 for its right child. */
typedef struct
{
  guint32 node;
  guint32 child;
} Visit;

/* The inner nodes that the root reaches, each after its children unless they are on a cycle with it. */
static gboolean
list_nodes (OgdenTrees *trees, OgdenBudget *budget, GError **error)
{
  const OgdenForest *forest = trees->forest;
  g_autofree guint8 *marks = g_new0 (guint8, forest->n_nodes);
  OGDEN_VECTOR (Visit) path = { 0 };
  guint32 n_letters = forest->word->length;

  OGDEN_PUSH (path) = (Visit){ forest->root, 2 * ogden_forest_get_inner (forest, forest->root)->first_packed };
  marks[forest->root - n_letters] = ON_PATH;
  while (path.length > 0 && ogden_budget_spend (budget, 10, error))
    {
      Visit *visit = &path.items[path.length - 1];
      guint32 end = 2 * ogden_forest_get_inner (forest, visit->node)[1].first_packed, child = OGDEN_NONE;

      while (visit->child < end && child == OGDEN_NONE)
        {
          const OgdenPackedNode *packed = &forest->packed[visit->child / 2];
          guint32 candidate = visit->child++ % 2 == 0 ? packed->left : packed->right;
          guint8 mark = ogden_forest_is_inner (forest, candidate) ? marks[candidate - n_letters] : FINISHED;

          trees->infinite |= mark == ON_PATH;
          child = mark == UNSEEN ? candidate : OGDEN_NONE;
        }
      if (child != OGDEN_NONE)
        {
          marks[child - n_letters] = ON_PATH;
          OGDEN_PUSH (path) = (Visit){ child, 2 * ogden_forest_get_inner (forest, child)->first_packed };
        }
      else
        {
          marks[visit->node - n_letters] = FINISHED;
          OGDEN_PUSH (trees->order) = visit->node;
          path.length--;
        }
    }
  g_free (path.items);
  return path.length == 0;
}

static guint32
get_place (const OgdenTrees *trees, guint32 node)
{
  return ogden_forest_is_inner (trees->forest, node) ? trees->places[node - trees->forest->word->length] : OGDEN_NONE;
}

/* A node with one packed node and at most one ambiguous child shares that child's number. */
static void
share_places (OgdenTrees *trees)
{
  guint32 n_counted = 0;

  for (guint32 i = 0; i < trees->order.length; i++)
    {
      guint32 node = trees->order.items[i];
      const OgdenForestNode *inner = ogden_forest_get_inner (trees->forest, node);
      const OgdenPackedNode *packed = &trees->forest->packed[inner->first_packed];
      guint32 left = get_place (trees, packed->left), right = get_place (trees, packed->right);
      guint32 *place = &trees->places[node - trees->forest->word->length];

      if (inner[1].first_packed - inner->first_packed == 1 && MAX (left, right) == OGDEN_NONE)
        *place = MIN (left, right);
      else
        {
          *place = n_counted;
          trees->order.items[n_counted++] = node;
        }
    }
  trees->order.length = n_counted;
}

static guint64
get_smallest (const OgdenTrees *trees, guint32 node)
{
  if (!ogden_forest_is_inner (trees->forest, node))
    return node != OGDEN_NONE;
  return trees->smallest[node - trees->forest->word->length];
}

static guint64
measure (const OgdenTrees *trees, guint32 node, const OgdenPackedNode *packed)
{
  guint64 size = !ogden_forest_is_rest (trees->forest, node) + get_smallest (trees, packed->left) +
                 get_smallest (trees, packed->right);

  return MIN (HUGE_SIZE, size);
}

guint64
ogden_trees_get_slack (const OgdenTrees *trees, guint32 node, const OgdenPackedNode *packed)
{
  return trees->infinite ? measure (trees, node, packed) - get_smallest (trees, node) : 0;
}

static guint32
get_length (const OgdenTrees *trees, guint32 node)
{
  return ogden_forest_get_inner (trees->forest, node)->end - ogden_forest_get_inner (trees->forest, node)->start;
}

static int
compare_lengths (gconstpointer a, gconstpointer b, gpointer trees)
{
  return (int) get_length (trees, *(const guint32 *) a) - (int) get_length (trees, *(const guint32 *) b);
}

static int
compare_sizes (gconstpointer a, gconstpointer b, gpointer trees)
{
  guint64 x = get_smallest (trees, *(const guint32 *) a), y = get_smallest (trees, *(const guint32 *) b);

  return (x > y) - (x < y);
}

static gboolean
shrink (OgdenTrees *trees, guint32 node)
{
  const OgdenForestNode *inner = ogden_forest_get_inner (trees->forest, node);
  guint64 *smallest = &trees->smallest[node - trees->forest->word->length], before = *smallest;

  for (guint32 p = inner[0].first_packed; p < inner[1].first_packed; p++)
    {
      guint64 size = measure (trees, node, &trees->forest->packed[p]);

      *smallest = MIN (*smallest, size);
    }
  return *smallest < before;
}

/* A cycle keeps to one span, so the sizes for each length of span are relaxed until they stand. */
static gboolean
find_smallest (OgdenTrees *trees, OgdenBudget *budget, GError **error)
{
  OgdenNumbers *order = &trees->order;

  trees->smallest = g_new (guint64, trees->forest->n_nodes);
  for (guint32 i = 0; i < trees->forest->n_nodes; i++)
    trees->smallest[i] = HUGE_SIZE;
  g_qsort_with_data (order->items, (int) order->length, sizeof (guint32), compare_lengths, trees);
  for (guint32 first = 0; first < order->length;)
    {
      guint32 length = get_length (trees, order->items[first]), i = first;
      gboolean shrank = FALSE;

      for (; i < order->length && get_length (trees, order->items[i]) == length; i++)
        {
          shrank |= shrink (trees, order->items[i]);
          if (!ogden_budget_spend (budget, 10 + MIN (length, 1000), error))
            return FALSE;
        }
      first = shrank ? first : i;
    }
  g_qsort_with_data (order->items, (int) order->length, sizeof (guint32), compare_sizes, trees);
  for (guint32 i = 0; i < order->length; i++)
    trees->places[order->items[i] - trees->forest->word->length] = i;
  return TRUE;
}

/* Adds to @total the trees through @packed whose children have this excess together. Returns the work done. */
static inline guint64
add_ways (const OgdenTrees *trees, const OgdenPackedNode *packed, guint excess, mpz_ptr total)
{
  guint least = ogden_forest_is_inner (trees->forest, packed->right) ? 0 : excess;
  guint most = ogden_forest_is_inner (trees->forest, packed->left) ? excess : 0;

  for (guint left = least; left <= most; left++)
    mpz_addmul (total, ogden_trees_get_ways (trees, packed->left, left),
                ogden_trees_get_ways (trees, packed->right, excess - left));
  return (guint64) (most >= least ? most - least + 1 : 1) * (mpz_size (total) + 4);
}

static gboolean
add_layer (OgdenTrees *trees, OgdenBudget *budget, GError **error)
{
  guint excess = trees->layers->len;
  mpz_ptr layer;

  if (!ogden_budget_allow (budget, trees->n_places, sizeof (mpz_t), error))
    return FALSE;
  layer = ogden_number_array_new (trees->n_places);
  g_ptr_array_add (trees->layers, layer);
  for (guint32 i = 0; i < trees->order.length; i++)
    {
      guint32 node = trees->order.items[i];
      const OgdenForestNode *inner = ogden_forest_get_inner (trees->forest, node);
      guint64 work = 0;

      for (guint32 p = inner[0].first_packed; p < inner[1].first_packed; p++)
        {
          guint64 slack = ogden_trees_get_slack (trees, node, &trees->forest->packed[p]);

          if (slack <= excess)
            work += add_ways (trees, &trees->forest->packed[p], excess - slack, layer + i);
        }
      if (!ogden_budget_spend (budget, work + 4, error))
        {
          ogden_number_array_free (g_ptr_array_steal_index (trees->layers, excess), trees->n_places);
          return FALSE;
        }
    }
  return TRUE;
}

gboolean
ogden_trees_count_excess (OgdenTrees *trees, guint64 excess, OgdenBudget *budget, GError **error)
{
  if (trees->infinite && get_smallest (trees, trees->forest->root) + excess > OGDEN_MAX_TREE_NODES)
    return ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("That tree has more than %u nodes."), OGDEN_MAX_TREE_NODES);
  while (trees->layers->len <= excess)
    if (!add_layer (trees, budget, error))
      return FALSE;
  return TRUE;
}

OgdenTrees *
ogden_trees_new (const OgdenForest *forest, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenTrees) trees = g_new0 (OgdenTrees, 1);

  trees->forest = ogden_forest_ref (forest);
  trees->layers = g_ptr_array_new ();
  mpz_init (trees->zero);
  mpz_init_set_ui (trees->one, 1);
  /* Every node has a finite tree, so with one packed node each there is no choice and no cycle. */
  if (forest->nodes[forest->n_nodes].first_packed == forest->n_nodes)
    return g_steal_pointer (&trees);

  if (!list_nodes (trees, budget, error))
    return NULL;
  trees->places = g_new0 (guint32, forest->n_nodes);
  if (!trees->infinite)
    share_places (trees);
  trees->n_places = trees->order.length;
  if (!(trees->infinite ? find_smallest (trees, budget, error) : add_layer (trees, budget, error)))
    return NULL;
  return g_steal_pointer (&trees);
}

void
ogden_trees_free (OgdenTrees *trees)
{
  if (trees == NULL)
    return;
  for (guint i = 0; i < trees->layers->len; i++)
    ogden_number_array_free (trees->layers->pdata[i], trees->n_places);
  g_ptr_array_unref (trees->layers);
  mpz_clears (trees->zero, trees->one, NULL);
  ogden_forest_unref (trees->forest);
  g_free (trees->places);
  g_free (trees->smallest);
  ogden_numbers_clear (&trees->order);
  g_free (trees);
}

const OgdenForest *
ogden_trees_get_forest (const OgdenTrees *trees)
{
  return trees->forest;
}

mpz_srcptr
ogden_trees_get_count (const OgdenTrees *trees)
{
  return trees->infinite ? NULL : ogden_trees_get_ways (trees, trees->forest->root, 0);
}

char *
ogden_trees_dup_count (const OgdenTrees *trees)
{
  return trees->infinite ? NULL : ogden_number_to_string (ogden_trees_get_count (trees));
}
