/* Builds example trees, and those that explain FIRST and FOLLOW. */
#include "theory/tables/partial-tree.h"

OgdenPartialTree
ogden_partial_tree_new (const OgdenSets *sets, const OgdenShortest *shortest, OgdenSymbol root)
{
  OgdenPartialTree tree = { sets, shortest };

  OGDEN_PUSH (tree.nodes) = (OgdenPartialNode){ root, OGDEN_NONE };
  return tree;
}

void
ogden_partial_tree_clear (OgdenPartialTree *tree)
{
  g_clear_pointer (&tree->nodes.items, g_free);
}

static guint32
apply (OgdenPartialTree *tree, guint32 leaf, guint32 r)
{
  const OgdenRule *rule = &tree->sets->grammar->rules[r];
  guint32 first = tree->nodes.length;

  tree->nodes.items[leaf] = (OgdenPartialNode){ rule->head, r, first };
  for (guint i = 0; i < rule->n_right; i++)
    OGDEN_PUSH (tree->nodes) = (OgdenPartialNode){ rule->right[i], OGDEN_NONE };
  tree->too_large |= tree->nodes.length > OGDEN_MAX_EXAMPLE_NODES;
  return first;
}

guint32
ogden_partial_tree_expand (OgdenPartialTree *tree, guint32 leaf, guint32 slot)
{
  return apply (tree, leaf, tree->sets->slots->slots[slot].rule) + tree->sets->slots->slots[slot].dot;
}

guint32
ogden_partial_tree_extend (OgdenPartialTree *tree, guint32 slot)
{
  OgdenPartialNode root = tree->nodes.items[0];
  guint32 child = ogden_partial_tree_expand (tree, 0, slot);

  tree->nodes.items[child] = root;
  return child;
}

static void
complete_leaf (OgdenPartialTree *tree, guint32 node)
{
  const OgdenPartialNode *leaf = &tree->nodes.items[node];

  if (leaf->rule == OGDEN_NONE && tree->shortest[leaf->symbol].rule != OGDEN_NONE && !tree->too_large)
    apply (tree, node, tree->shortest[leaf->symbol].rule);
}

void
ogden_partial_tree_complete (OgdenPartialTree *tree, guint32 first, guint32 end)
{
  guint32 first_new = tree->nodes.length;

  for (guint32 node = first; node < end; node++)
    complete_leaf (tree, node);
  for (guint32 node = first_new; node < tree->nodes.length; node++)
    complete_leaf (tree, node);
}

void
ogden_partial_tree_start_with (OgdenPartialTree *tree, guint32 leaf, const OgdenReason *reasons)
{
  while (ogden_is_nonterminal (tree->sets->grammar, tree->nodes.items[leaf].symbol) && !tree->too_large)
    {
      guint32 slot = tree->sets->inclusions.items[reasons[tree->nodes.items[leaf].symbol].inclusion].slot;

      leaf = ogden_partial_tree_expand (tree, leaf, slot);
      ogden_partial_tree_complete (tree, leaf - tree->sets->slots->slots[slot].dot, leaf);
    }
}

OgdenTree *
ogden_partial_tree_finish (const OgdenPartialTree *tree, guint32 *numbers)
{
  const OgdenGrammar *grammar = tree->sets->grammar;
  g_auto (OgdenNumbers) waiting = { 0 }, rules = { 0 };

  if (tree->too_large)
    return NULL;
  OGDEN_PUSH (waiting) = 0;
  for (guint32 number = 0; waiting.length > 0; number++)
    {
      guint32 index = waiting.items[--waiting.length];
      const OgdenPartialNode *node = &tree->nodes.items[index];

      if (numbers != NULL)
        numbers[index] = number;
      if (!ogden_grammar_is_terminal (grammar, node->symbol))
        OGDEN_PUSH (rules) = node->rule;
      for (guint i = node->rule != OGDEN_NONE ? grammar->rules[node->rule].n_right : 0; i-- > 0;)
        OGDEN_PUSH (waiting) = node->first_child + i;
    }
  return ogden_tree_new (grammar, tree->nodes.items[0].symbol, rules.items, rules.length);
}

/* Climbs from A through the rules that it ends, to the one that has the lookahead after it. */
static guint32
explain_follow (OgdenPartialTree *tree, const OgdenReason *reasons, guint32 set)
{
  const OgdenSets *sets = tree->sets;
  guint32 place = 0;

  while (set > sets->grammar->n_symbols && !tree->too_large)
    {
      const OgdenInclusion *inclusion = &sets->inclusions.items[reasons[set].inclusion];
      guint32 child, source;

      if (inclusion->owner < OGDEN_FIRST_OWN_SLOT)
        break;
      child = ogden_partial_tree_extend (tree, inclusion->owner);
      source = child + inclusion->slot - inclusion->owner;
      place = place == 0 ? child : place;
      ogden_partial_tree_complete (tree, child + 1, source);
      set = inclusion->from;
      if (set < sets->grammar->n_symbols)
        ogden_partial_tree_start_with (tree, source, reasons);
    }
  return place;
}

OgdenTree *
ogden_sets_explain (const OgdenSets *sets, const OgdenShortest *shortest, const OgdenReason *reasons, guint32 set,
                    guint32 *place)
{
  const OgdenGrammar *grammar = sets->grammar;
  gboolean is_first = set < grammar->n_symbols;
  g_auto (OgdenPartialTree) tree =
      ogden_partial_tree_new (sets, shortest, is_first ? set : set - grammar->n_symbols - 1 + grammar->n_terminals);
  g_autofree guint32 *numbers = NULL;
  guint32 node = is_first ? 0 : explain_follow (&tree, reasons, set);
  OgdenTree *finished;

  if (is_first)
    ogden_partial_tree_start_with (&tree, 0, reasons);
  numbers = g_new0 (guint32, tree.nodes.length);
  finished = ogden_partial_tree_finish (&tree, numbers);
  *place = numbers[node];
  return finished;
}
