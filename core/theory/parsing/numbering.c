/* From the number of a tree to the tree, and back, without listing the others.
 *
 * At a node the choices come in order, and each stands for a known number of trees. Going one way, those of the
 * choices passed over are taken off the index; going the other, they are added up. */
#include "theory/parsing/parser.h"
#include "theory/parsing/trees-private.h"

/* How many ways some children have together, by their excess. */
typedef struct
{
  guint length;
  mpz_ptr ways;
} Series;

/* A tree below a forest node. */
typedef struct
{
  guint32 node;
  guint excess;
  mpz_t index;
} Pick;

typedef struct
{
  OgdenTrees *trees;
  OgdenBudget *budget;
  OGDEN_VECTOR (Pick) picks;
  OgdenNumbers packed;
  OgdenNumbers children;
  guint64 work;
} Numbering;

static void
numbering_clear (Numbering *n)
{
  for (guint i = 0; i < n->picks.length; i++)
    mpz_clear (n->picks.items[i].index);
  g_free (n->picks.items);
  ogden_numbers_clear (&n->packed);
  ogden_numbers_clear (&n->children);
}

static void
series_clear (Series *series)
{
  ogden_number_array_free (series->ways, series->length);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Numbering, numbering_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Series, series_clear)

static Series
no_children (void)
{
  Series series = { 1, ogden_number_array_new (1) };

  mpz_set_ui (series.ways, 1);
  return series;
}

/* Adds to @total the ways of the children of @series and of @node together, at this excess. */
static void
add_product (Numbering *n, const Series *series, guint32 node, guint excess, mpz_ptr total)
{
  for (guint i = 0; i < series->length && i <= excess; i++)
    mpz_addmul (total, series->ways + i, ogden_trees_get_ways (n->trees, node, excess - i));
  n->work += (guint64) series->length * (mpz_size (total) + 4);
}

static Series
with_child (Numbering *n, const Series *series, guint32 node, guint excess)
{
  guint length = ogden_forest_is_inner (n->trees->forest, node) ? excess + 1 : series->length;
  Series product = { length, ogden_number_array_new (length) };

  for (guint e = 0; e < length; e++)
    add_product (n, series, node, e, product.ways + e);
  return product;
}

/* The number of trees that go on from the children of @before through @packed. */
static void
weigh (Numbering *n, const Series *before, const OgdenPackedNode *packed, guint excess, mpz_ptr weight)
{
  mpz_set_ui (weight, 0);
  if (!ogden_forest_is_inner (n->trees->forest, packed->right))
    add_product (n, before, packed->left, excess, weight);
  else
    {
      g_auto (Series) with_left = with_child (n, before, packed->left, excess);

      add_product (n, &with_left, packed->right, excess, weight);
    }
}

/* Settles the rule and the split points of @pick, sets the children, and leaves in @pick the excess that they share.
 * With @wanted, the picks of the children from the right, it goes to those children by @rule and adds to the index.
 * Otherwise it goes where the index leads. Returns the rule. */
static guint32
choose_children (Numbering *n, Pick *pick, guint32 rule, const Pick *wanted)
{
  const OgdenForest *forest = n->trees->forest;
  gboolean first = wanted == NULL && pick->excess == 0 && mpz_sgn (pick->index) == 0;
  g_auto (Series) before = first ? (Series){ 0 } : no_children ();
  const OgdenPackedNode *packed = NULL;
  OGDEN_NUMBER (weight);

  n->children.length = 0;
  for (guint32 node = pick->node;; node = packed->right)
    {
      guint64 slack = 0;

      ogden_forest_list_packed (forest, node, &n->packed);
      for (guint i = 0; i < n->packed.length; i++)
        {
          packed = &forest->packed[n->packed.items[i]];
          slack = ogden_trees_get_slack (n->trees, node, packed);
          if (slack > pick->excess)
            continue;
          if (first || (wanted != NULL && packed->rule == rule &&
                        (packed->left == OGDEN_NONE ||
                         packed->left == wanted[forest->grammar->rules[rule].n_right - 1 - n->children.length].node)))
            break;
          weigh (n, &before, packed, pick->excess - slack, weight);
          if (wanted == NULL && mpz_cmp (pick->index, weight) < 0)
            break;
          (wanted != NULL ? mpz_add : mpz_sub) (pick->index, pick->index, weight);
        }
      g_assert (packed != NULL);
      n->work += (guint64) n->packed.length * 10;
      pick->excess -= slack;
      if (packed->left != OGDEN_NONE)
        OGDEN_PUSH (n->children) = packed->left;
      if (!ogden_forest_is_rest (forest, packed->right))
        break;
      if (!first)
        {
          g_auto (Series) shorter = before;

          before = with_child (n, &shorter, packed->left, pick->excess);
        }
    }
  if (packed->right != OGDEN_NONE)
    OGDEN_PUSH (n->children) = packed->right;
  return packed->rule;
}

/* Shares the excess and the index of @pick among the picks of its children, which stand from the right; or, with
 * @gather, adds up the index from theirs. */
static void
share_index (Numbering *n, Pick *pick, Pick *children, gboolean gather)
{
  guint count = n->children.length;
  g_autofree Series *after = g_new (Series, count + 1); /* of the children to the right of each */
  OGDEN_NUMBER (weight);

  for (guint i = 0; i < count; i++)
    after[i] = i == 0 ? no_children () : with_child (n, &after[i - 1], children[i - 1].node, pick->excess);
  for (guint i = count; i-- > 0;)
    {
      Pick *child = &children[i];
      guint own = pick->excess - MIN (pick->excess, after[i].length - 1);

      for (; own < (gather ? child->excess : pick->excess); own++)
        {
          mpz_mul (weight, ogden_trees_get_ways (n->trees, child->node, own), after[i].ways + pick->excess - own);
          if (!gather && mpz_cmp (pick->index, weight) < 0)
            break;
          (gather ? mpz_add : mpz_sub) (pick->index, pick->index, weight);
        }
      child->excess = own;
      pick->excess -= own;
      if (gather)
        mpz_addmul (pick->index, child->index, after[i].ways + pick->excess);
      else
        mpz_fdiv_qr (child->index, pick->index, pick->index, after[i].ways + pick->excess);
      series_clear (&after[i]);
    }
}

static Pick *
push_pick (Numbering *n, guint32 node)
{
  OGDEN_PUSH (n->picks) = (Pick){ .node = node };
  mpz_init (n->picks.items[n->picks.length - 1].index);
  return &n->picks.items[n->picks.length - 1];
}

static gboolean
spend (Numbering *n, GError **error)
{
  guint64 work = n->work + 10;

  n->work = 0;
  return ogden_budget_spend (n->budget, work, error);
}

/* Turns the picks into rules, in pre-order. */
static gboolean
unfold (Numbering *n, OgdenNumbers *rules, GError **error)
{
  while (n->picks.length > 0)
    {
      Pick pick = n->picks.items[--n->picks.length];
      guint base = n->picks.length;

      if (ogden_forest_is_inner (n->trees->forest, pick.node))
        {
          OGDEN_PUSH (*rules) = choose_children (n, &pick, OGDEN_NONE, NULL);
          for (guint i = n->children.length; i-- > 0;)
            push_pick (n, n->children.items[i]);
          if (pick.excess > 0 || mpz_sgn (pick.index) > 0)
            share_index (n, &pick, n->picks.items + base, FALSE);
        }
      mpz_clear (pick.index);
      if (rules->length > OGDEN_MAX_TREE_NODES)
        return ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("That tree has more than %u nodes."), OGDEN_MAX_TREE_NODES);
      if (!spend (n, error))
        return FALSE;
    }
  return TRUE;
}

gboolean
ogden_trees_append_first (OgdenTrees *trees, guint32 node, OgdenNumbers *rules, OgdenBudget *budget, GError **error)
{
  g_auto (Numbering) n = { .trees = trees, .budget = budget };

  push_pick (&n, node);
  return unfold (&n, rules, error);
}

OgdenTree *
ogden_trees_get (OgdenTrees *trees, mpz_srcptr index, OgdenBudget *budget, GError **error)
{
  g_auto (Numbering) n = { .trees = trees, .budget = budget };
  g_auto (OgdenNumbers) rules = { 0 };
  const OgdenGrammar *grammar = trees->forest->grammar;
  Pick *root = push_pick (&n, trees->forest->root);

  mpz_set (root->index, index);
  for (; trees->infinite && mpz_sgn (index) > 0; root->excess++)
    {
      if (!ogden_trees_count_excess (trees, root->excess, budget, error))
        return NULL;
      if (mpz_cmp (root->index, ogden_trees_get_ways (trees, root->node, root->excess)) < 0)
        break;
      mpz_sub (root->index, root->index, ogden_trees_get_ways (trees, root->node, root->excess));
    }
  return unfold (&n, &rules, error) ? ogden_tree_new (grammar, grammar->start, rules.items, rules.length) : NULL;
}

OgdenTree *
ogden_trees_get_nth (OgdenTrees *trees, guint index, OgdenBudget *budget, GError **error)
{
  OGDEN_NUMBER (number);

  mpz_set_ui (number, index);
  return ogden_trees_get (trees, number, budget, error);
}

gboolean
ogden_trees_find (OgdenTrees *trees, const OgdenTree *tree, mpz_ptr index, OgdenBudget *budget, GError **error)
{
  g_auto (Numbering) n = { .trees = trees, .budget = budget };
  g_autofree guint32 *places = ogden_forest_locate (trees->forest, tree);

  /* Backwards through the pre-order, the picks of a node's children are on top when it comes. */
  for (guint32 i = tree->n_nodes; i-- > 0;)
    {
      guint32 rule = tree->nodes[i].rule;
      guint base = n.picks.length - (rule == OGDEN_NONE ? 0 : tree->grammar->rules[rule].n_right);
      Pick *pick = push_pick (&n, places[i]);
      guint excess;

      if (rule == OGDEN_NONE)
        continue;
      excess = trees->infinite ? tree->nodes[i].size - trees->smallest[places[i] - trees->forest->word->length] : 0;
      if (!ogden_trees_count_excess (trees, excess, budget, error) || !spend (&n, error))
        return FALSE;
      pick->excess = excess;
      choose_children (&n, pick, rule, n.picks.items + base);
      share_index (&n, pick, n.picks.items + base, TRUE);
      pick->excess = excess;
      for (guint child = base; child < n.picks.length - 1; child++)
        mpz_clear (n.picks.items[child].index);
      n.picks.items[base] = *pick;
      n.picks.length = base + 1;
    }
  g_assert (n.picks.length == 1);
  mpz_set (index, n.picks.items[0].index);
  for (guint excess = 0; excess < n.picks.items[0].excess; excess++)
    mpz_add (index, index, ogden_trees_get_ways (trees, trees->forest->root, excess));
  return TRUE;
}

OgdenTree *
ogden_find_first_tree (const OgdenGrammar *grammar, const OgdenWord *word, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenParse) parse = ogden_parse (grammar, word, budget, error);
  g_autoptr (OgdenTrees) trees =
      parse != NULL && parse->forest != NULL ? ogden_trees_new (parse->forest, budget, error) : NULL;

  return trees != NULL ? ogden_trees_get_nth (trees, 0, budget, error) : NULL;
}
