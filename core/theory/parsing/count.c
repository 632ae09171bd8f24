/* Counts the trees of a forest. There are infinitely many exactly when the root reaches a cycle. */
#include "theory/parsing/trees-private.h"

#include <string.h>

#include "base/groups.h"
#include "base/parallel.h"
#include "base/tuples.h"

/* Sizes stop growing here, far above that of any tree that can be built. */
#define HUGE_SIZE ((guint64) 1 << 40)
#define MAX_TERMS_KEPT (1 << 22)
#define WORK_WORTH_THREADS 100000
#define MAX_WORK_UNCHECKED 5000000

enum
{
  UNSEEN,
  ON_PATH,
  FINISHED
};

typedef struct
{
  guint32 node;
  guint32 packed; /* the first that may have a child that is not yet seen */
} Visit;

/* The first such child, or OGDEN_NONE. @marks has a place for every node, and one before them for OGDEN_NONE. */
static inline guint32
find_unseen_child (OgdenTrees *trees, const guint8 *marks, Visit *visit)
{
  const OgdenPackedNode *packed = trees->forest->packed;
  guint32 end = ogden_forest_get_inner (trees->forest, visit->node)[1].first_packed;

  for (guint32 p = visit->packed; p < end; p++)
    {
      guint8 left = marks[packed[p].left + 1], right = marks[packed[p].right + 1];

      if (left == FINISHED && right == FINISHED)
        continue;
      trees->infinite |= left == ON_PATH || right == ON_PATH;
      visit->packed = p;
      if (left == UNSEEN || right == UNSEEN)
        return left == UNSEEN ? packed[p].left : packed[p].right;
    }
  return OGDEN_NONE;
}

/* The inner nodes that the root reaches, each after its children unless they are on a cycle with it. */
static gboolean
list_nodes (OgdenTrees *trees, OgdenBudget *budget, GError **error)
{
  const OgdenForest *forest = trees->forest;
  g_autofree guint8 *marks = g_new0 (guint8, (gsize) forest->word->length + forest->n_nodes + 1);
  OGDEN_VECTOR (Visit) path = { 0 };

  memset (marks, FINISHED, forest->word->length + 1);
  OGDEN_PUSH (path) = (Visit){ forest->root, ogden_forest_get_inner (forest, forest->root)->first_packed };
  marks[forest->root + 1] = ON_PATH;
  while (path.length > 0 && ogden_budget_spend (budget, 10, error))
    {
      guint32 child = find_unseen_child (trees, marks, &path.items[path.length - 1]);

      if (child != OGDEN_NONE)
        {
          marks[child + 1] = ON_PATH;
          OGDEN_PUSH (path) = (Visit){ child, ogden_forest_get_inner (forest, child)->first_packed };
        }
      else
        {
          guint32 node = path.items[--path.length].node;

          marks[node + 1] = FINISHED;
          OGDEN_PUSH (trees->order) = node;
        }
    }
  g_free (path.items);
  return path.length == 0;
}

/* Sets @terms to the places of the children, two for each packed node: the count is the sum of their products. */
static void
list_terms (const OgdenTrees *trees, const OgdenForestNode *inner, OgdenNumbers *terms)
{
  const OgdenPackedNode *packed = trees->forest->packed + inner->first_packed;
  const guint32 *places = trees->places;
  guint32 n_letters = trees->forest->word->length, n_nodes = trees->forest->n_nodes;
  guint32 n_packed = inner[1].first_packed - inner->first_packed;

  terms->length = 2 * n_packed;
  while (terms->items == NULL || terms->capacity < terms->length)
    terms->items = ogden_vector_grow (terms->items, &terms->capacity, sizeof *terms->items);
  for (gsize p = 0; p < n_packed; p++)
    {
      guint32 left = packed[p].left - n_letters, right = packed[p].right - n_letters;

      terms->items[2 * p] = left < n_nodes ? places[left] : OGDEN_NONE;
      terms->items[2 * p + 1] = right < n_nodes ? places[right] : OGDEN_NONE;
    }
}

/* A node with one packed node and at most one ambiguous child shares that child's number. Nodes with the same terms
 * share theirs too, as those over parts of one shape mostly do: x+x*x has as many trees as x*x+x. Each place gets
 * a height above those of its terms. */
static gboolean
share_places (OgdenTrees *trees, OgdenNumbers *heights, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenTuples) sums = ogden_tuples_new (); /* of the first places, as many as there is room for */
  g_auto (OgdenNumbers) terms = { 0 };
  guint32 n_counted = 0, height;
  gsize n_kept = 0;

  for (guint32 i = 0; i < trees->order.length; i++)
    {
      guint32 node = trees->order.items[i], *place = &trees->places[node - trees->forest->word->length];

      list_terms (trees, ogden_forest_get_inner (trees->forest, node), &terms);
      if (!ogden_budget_spend (budget, terms.length + 4, error))
        return FALSE;
      if (terms.length == 2 && MAX (terms.items[0], terms.items[1]) == OGDEN_NONE)
        {
          *place = MIN (terms.items[0], terms.items[1]);
          continue;
        }
      *place = n_kept < MAX_TERMS_KEPT ? ogden_tuples_add (sums, terms.items, terms.length)
                                       : ogden_tuples_find (sums, terms.items, terms.length);
      if (*place < n_counted)
        continue;
      *place = n_counted;
      trees->order.items[n_counted++] = node;
      n_kept += terms.length;
      height = 0;
      for (guint32 k = 0; k < terms.length; k++)
        height = terms.items[k] < heights->length ? MAX (height, heights->items[terms.items[k]] + 1) : height;
      OGDEN_PUSH (*heights) = height;
    }
  trees->order.length = n_counted;
  return TRUE;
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

/* Returns the work done. */
static guint64
count_place (const OgdenTrees *trees, guint32 place)
{
  guint excess = trees->layers->len - 1;
  guint32 node = trees->order.items[place];
  const OgdenForestNode *inner = ogden_forest_get_inner (trees->forest, node);
  guint64 work = 4;

  for (guint32 p = inner[0].first_packed; p < inner[1].first_packed; p++)
    {
      guint64 slack = ogden_trees_get_slack (trees, node, &trees->forest->packed[p]);

      if (slack <= excess)
        work +=
            add_ways (trees, &trees->forest->packed[p], excess - slack, (mpz_ptr) trees->layers->pdata[excess] + place);
    }
  return work;
}

static gboolean
begin_layer (OgdenTrees *trees, OgdenBudget *budget, GError **error)
{
  if (!ogden_budget_allow (budget, trees->n_places, sizeof (mpz_t), error))
    return FALSE;
  g_ptr_array_add (trees->layers, ogden_number_array_new (trees->n_places));
  return TRUE;
}

static gboolean
add_layer (OgdenTrees *trees, OgdenBudget *budget, GError **error)
{
  if (!begin_layer (trees, budget, error))
    return FALSE;
  for (guint32 i = 0; i < trees->order.length; i++)
    if (!ogden_budget_spend (budget, count_place (trees, i), error))
      {
        ogden_number_array_free (g_ptr_array_steal_index (trees->layers, trees->layers->len - 1), trees->n_places);
        return FALSE;
      }
  return TRUE;
}

typedef struct
{
  const OgdenTrees *trees;
  const guint32 *places;
} Batch;

static void
count_piece (guint piece, guint worker, gpointer data)
{
  const Batch *batch = data;

  count_place (batch->trees, batch->places[piece]);
}

/* Places of one height do not need each other, so the cores share them once the first shows that it pays. */
static gboolean
count_by_height (OgdenTrees *trees, const OgdenNumbers *heights, OgdenBudget *budget, GError **error)
{
  g_auto (OgdenGroups) groups = ogden_group_by (heights->items, 1, heights->length, heights->length);

  if (!begin_layer (trees, budget, error))
    return FALSE;
  for (guint32 i = 0; i < heights->length;)
    {
      guint32 place = groups.items[i++], n_others = groups.starts[heights->items[place] + 1] - i;
      guint64 work = count_place (trees, place);

      n_others = work * n_others >= WORK_WORTH_THREADS ? MIN (n_others, MAX_WORK_UNCHECKED / work) : 0;
      if (n_others > 0)
        ogden_do_in_parallel (n_others, count_piece, &(Batch){ trees, groups.items + i }, NULL);
      i += n_others;
      if (!ogden_budget_spend (budget, work * (n_others + 1), error))
        return FALSE;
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
  g_auto (OgdenNumbers) heights = { 0 };

  trees->forest = ogden_forest_ref (forest);
  trees->layers = g_ptr_array_new ();
  mpz_init (trees->zero);
  mpz_init_set_ui (trees->one, 1);
  /* Every node has a finite tree, so with one packed node each there is no choice and no cycle. */
  if (forest->nodes[forest->n_nodes].first_packed == forest->n_nodes || !ogden_forest_is_inner (forest, forest->root))
    return g_steal_pointer (&trees);

  if (!list_nodes (trees, budget, error))
    return NULL;
  trees->places = g_new0 (guint32, forest->n_nodes);
  if (!trees->infinite && !share_places (trees, &heights, budget, error))
    return NULL;
  trees->n_places = trees->order.length;
  if (!(trees->infinite ? find_smallest (trees, budget, error) : count_by_height (trees, &heights, budget, error)))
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
