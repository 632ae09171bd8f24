/* Does to a tree what each change of a conversion did to the rules. */
#include "theory/normal/conversion.h"

typedef struct
{
  OgdenSymbol symbol;
  guint32 origin;
  gboolean empty; /* it derives ε */
  OgdenNumbers children;
} Node;

typedef struct
{
  const OgdenConversion *conversion;
  GPtrArray *nodes;
  guint32 root;
} Tree;

static void
node_free (gpointer data)
{
  ogden_numbers_clear (&((Node *) data)->children);
  g_free (data);
}

static Node *
get (const Tree *tree, guint32 index)
{
  return tree->nodes->pdata[index];
}

static guint32
add_node (Tree *tree, OgdenSymbol symbol, guint32 origin, gboolean empty)
{
  g_ptr_array_add (tree->nodes, g_memdup2 (&(Node){ symbol, origin, empty }, sizeof (Node)));
  return tree->nodes->len - 1;
}

static guint32
add_parent (Tree *tree, OgdenSymbol symbol, guint32 child)
{
  guint32 parent = add_node (tree, symbol, OGDEN_NONE, get (tree, child)->empty);

  OGDEN_PUSH (get (tree, parent)->children) = child;
  return parent;
}

/* The first child if it is a nonterminal, else OGDEN_NONE. */
static OgdenSymbol
get_leading (const Tree *tree, const Node *node)
{
  OgdenSymbol symbol = node->children.length > 0 ? get (tree, node->children.items[0])->symbol : OGDEN_NONE;

  return ogden_grammar_is_terminal (tree->conversion->source, symbol) ? OGDEN_NONE : symbol;
}

static OgdenNumbers
take_children (Node *node)
{
  OgdenNumbers children = node->children;

  node->children = (OgdenNumbers){ 0 };
  return children;
}

static void
adopt (Node *node, const OgdenNumbers *children, guint from)
{
  for (guint i = from; i < children->length; i++)
    OGDEN_PUSH (node->children) = children->items[i];
}

/* The children of the first child take its place. */
static void
inline_first (const Tree *tree, Node *node)
{
  g_auto (OgdenNumbers) children = take_children (node);

  node->children = take_children (get (tree, children.items[0]));
  adopt (node, &children, 1);
}

static void
drop_empty (const Tree *tree, Node *node)
{
  guint kept = 0;

  for (guint i = 0; i < node->children.length; i++)
    if (!get (tree, node->children.items[i])->empty)
      node->children.items[kept++] = node->children.items[i];
  node->children.length = kept;
}

static void
rename_node (Node *node, const OgdenChange *change)
{
  for (guint i = 0; i < change->symbols.length; i++)
    if (node->symbol == change->symbols.items[i])
      node->symbol = change->symbol;
}

/* Also skips the steps A ⇒ A that this leaves. */
static void
thin_out (const Tree *tree, Node *node, const OgdenChange *change)
{
  for (;; inline_first (tree, node))
    {
      rename_node (node, change);
      if (change->kind == OGDEN_CHANGE_DROP_EMPTY)
        drop_empty (tree, node);
      if (node->children.length != 1)
        return;
      rename_node (get (tree, node->children.items[0]), change);
      if (get_leading (tree, node) != node->symbol)
        return;
    }
}

static void
split (Tree *tree, Node *node, const OgdenChange *change)
{
  const OgdenRule *rule = &tree->conversion->versions.items[change->number].rule;
  guint32 *children = node->children.items;

  if (node->symbol != rule->head || node->children.length != rule->n_right)
    return;
  for (guint i = 0; i < rule->n_right; i++)
    if (get (tree, children[i])->symbol != rule->right[i])
      return;
  for (guint i = rule->n_right - 2; i > 0; i--)
    {
      children[i] = add_parent (tree, change->symbols.items[i - 1], children[i]);
      OGDEN_PUSH (get (tree, children[i])->children) = children[i + 1];
      get (tree, children[i])->empty &= get (tree, children[i + 1])->empty;
    }
  node->children.length = 2;
}

/* Turns the path of first children below @top upside down: the lowest rule comes first, and each node on the path
 * becomes the last child of the one that was below it. */
static void
reverse_spine (Tree *tree, Node *top, const OgdenChange *change)
{
  gboolean turning = change->kind != OGDEN_CHANGE_DROP_STATES;
  OgdenSymbol owner = top->symbol, leading;
  guint32 rest =
      change->kind == OGDEN_CHANGE_TURN_WITH_EMPTY ? add_node (tree, change->other, OGDEN_NONE, TRUE) : OGDEN_NONE;

  while ((leading = get_leading (tree, top)) != OGDEN_NONE && (!turning || leading == owner))
    {
      g_auto (OgdenNumbers) children = take_children (top);
      Node *below = get (tree, children.items[0]);

      top->children = take_children (below);
      below->symbol = turning ? change->other : ogden_conversion_find_state (tree->conversion, owner, leading);
      adopt (below, &children, 1);
      if (rest != OGDEN_NONE)
        OGDEN_PUSH (below->children) = rest;
      rest = children.items[0];
    }
  if (rest != OGDEN_NONE)
    OGDEN_PUSH (top->children) = rest;
}

static void
factor (Tree *tree, Node *node, const OgdenChange *change)
{
  guint length = change->symbols.length;
  guint32 tail;

  if (node->children.length < length)
    return;
  for (guint i = 0; i < length; i++)
    if (get (tree, node->children.items[i])->symbol != change->symbols.items[i])
      return;
  tail = add_node (tree, change->other, OGDEN_NONE, FALSE);
  adopt (get (tree, tail), &node->children, length);
  node->children.length = length;
  OGDEN_PUSH (node->children) = tail;
}

static gboolean
is_listed (const OgdenChange *change, OgdenSymbol symbol)
{
  for (guint i = 0; i < change->symbols.length; i++)
    if (change->symbols.items[i] == symbol)
      return TRUE;
  return FALSE;
}

/* Goes down the first children to the corner outside the cycle. The others of each node hang from that on the way up.
 */
static void
start_from_corner (Tree *tree, Node *top, const OgdenChange *change)
{
  guint32 rest = OGDEN_NONE, corner;

  do
    {
      g_auto (OgdenNumbers) children = take_children (top);
      guint32 above = rest;

      g_assert (children.length > 0);
      corner = children.items[0];
      rest = add_node (tree, ogden_conversion_find_state (tree->conversion, top->symbol, get (tree, corner)->symbol),
                       OGDEN_NONE, FALSE);
      adopt (get (tree, rest), &children, 1);
      if (above != OGDEN_NONE)
        OGDEN_PUSH (get (tree, rest)->children) = above;
      if (is_listed (change, get (tree, corner)->symbol))
        top->children = take_children (get (tree, corner));
    }
  while (top->children.length > 0);
  OGDEN_PUSH (top->children) = corner;
  OGDEN_PUSH (top->children) = rest;
}

static void
change_node (Tree *tree, Node *node, const OgdenChange *change)
{
  gboolean own = node->symbol == change->symbol;

  switch (change->kind)
    {
    case OGDEN_CHANGE_DROP_EMPTY:
    case OGDEN_CHANGE_MERGE:
      thin_out (tree, node, change);
      break;
    case OGDEN_CHANGE_INHERIT:
      while (own && node->children.length == 1 && get_leading (tree, node) != OGDEN_NONE)
        inline_first (tree, node);
      break;
    case OGDEN_CHANGE_SPLIT:
      split (tree, node, change);
      break;
    case OGDEN_CHANGE_WRAP:
      for (guint i = change->number; node->children.length > 1 && i < node->children.length; i++)
        if (get (tree, node->children.items[i])->symbol == change->other)
          node->children.items[i] = add_parent (tree, change->symbol, node->children.items[i]);
      break;
    case OGDEN_CHANGE_SUBSTITUTE:
      if (own && get_leading (tree, node) == change->other)
        inline_first (tree, node);
      break;
    case OGDEN_CHANGE_FACTOR:
      if (own)
        factor (tree, node, change);
      break;
    case OGDEN_CHANGE_DROP_RECURSIVE:
      if (is_listed (change, node->symbol))
        start_from_corner (tree, node, change);
      break;
    case OGDEN_CHANGE_TURN_WITH_EMPTY:
    case OGDEN_CHANGE_TURN:
    case OGDEN_CHANGE_DROP_STATES:
      /* The nodes that reversing made have symbols from the first state on. */
      if (change->kind != OGDEN_CHANGE_DROP_STATES
              ? own
              : node->symbol < tree->conversion->snapshots.items[change->snapshot].grammar->n_symbols)
        reverse_spine (tree, node, change);
      break;
    default:
      break;
    }
}

/* Visits the nodes in pre-order. Each is changed before its children are looked up, or with no @change, listed. */
static void
walk (Tree *tree, const OgdenChange *change, OgdenNumbers *listed)
{
  g_auto (OgdenNumbers) waiting = { 0 };

  OGDEN_PUSH (waiting) = tree->root;
  while (waiting.length > 0)
    {
      guint32 index = waiting.items[--waiting.length];
      Node *node = get (tree, index);

      if (change != NULL)
        change_node (tree, node, change);
      else
        OGDEN_PUSH (*listed) = index;
      for (guint i = node->children.length; i-- > 0;)
        OGDEN_PUSH (waiting) = node->children.items[i];
    }
}

static OgdenTree *
finish (Tree *tree, guint32 **origins)
{
  const OgdenGrammar *grammar = tree->conversion->result;
  g_autoptr (OgdenTuples) known = ogden_tuples_new ();
  g_auto (OgdenNumbers) order = { 0 };
  g_auto (OgdenNumbers) rules = { 0 };
  g_auto (OgdenNumbers) sides = { 0 };

  for (guint r = 0; r < grammar->n_rules; r++)
    ogden_tuples_add (known, grammar->rules[r].left, grammar->rules[r].n_right + 1);
  walk (tree, NULL, &order);
  for (guint k = 0; k < order.length; k++)
    {
      const Node *node = get (tree, order.items[k]);

      sides.length = 0;
      OGDEN_PUSH (sides) = node->symbol;
      for (guint i = 0; i < node->children.length; i++)
        OGDEN_PUSH (sides) = get (tree, node->children.items[i])->symbol;
      if (!ogden_grammar_is_terminal (grammar, node->symbol))
        OGDEN_PUSH (rules) = ogden_tuples_find (known, sides.items, sides.length);
      order.items[k] = node->origin;
    }
  if (origins != NULL)
    *origins = g_steal_pointer (&order.items);
  return ogden_tree_new (grammar, grammar->start, rules.items, rules.length);
}

OgdenTree *
ogden_conversion_carry_tree (const OgdenConversion *conversion, const OgdenTree *tree, guint32 **origins,
                             OgdenBudget *budget, GError **error)
{
  g_autoptr (GPtrArray) nodes = g_ptr_array_new_with_free_func (node_free);
  Tree carried = { conversion, nodes, 0 };

  for (guint32 i = 0; i < tree->n_nodes; i++)
    {
      add_node (&carried, tree->nodes[i].symbol, i, tree->nodes[i].start == tree->nodes[i].end);
      if (i > 0)
        OGDEN_PUSH (get (&carried, tree->nodes[i].parent)->children) = i;
    }
  for (guint i = 0; i < conversion->changes.length; i++)
    {
      const OgdenChange *change = &conversion->changes.items[i];

      if (!ogden_budget_spend (budget, (guint64) nodes->len * 4, error))
        return NULL;
      if (change->kind == OGDEN_CHANGE_NEW_START || change->kind == OGDEN_CHANGE_EMPTY_START)
        carried.root = add_parent (&carried, change->symbol, carried.root);
      else
        walk (&carried, change, NULL);
    }
  return finish (&carried, origins);
}
