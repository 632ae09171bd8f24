/* Tries the kinds of example from the most telling one down, and builds the trees from the edits that a search found.
 */
#include "theory/tables/example-search.h"
#include "theory/tables/partial-tree.h"

/* One tree on the way. */
typedef struct
{
  OgdenPartialTree tree;
  OgdenNumbers rest; /* the leaves after the conflict that have not cancelled, the first one last */
  guint32 node;      /* of the item of the conflict */
  gboolean cancelled;
} Draft;

/* Puts the leaves from @first on, as many as follow the dot of @slot, at the front or at the back of the rest. */
static void
add_rest (Draft *draft, guint32 first, guint32 slot, gboolean in_front)
{
  const OgdenSlot *slots = draft->tree.sets->slots->slots;
  g_auto (OgdenNumbers) later = { 0 };
  guint n = 0;

  while (slots[slot + n].next != OGDEN_NONE)
    n++;
  if (!in_front)
    {
      later = draft->rest;
      draft->rest = (OgdenNumbers){ 0 };
    }
  while (n-- > 0)
    OGDEN_PUSH (draft->rest) = first + n;
  for (guint i = 0; i < later.length; i++)
    OGDEN_PUSH (draft->rest) = later.items[i];
}

/* The added rule S′ → S ⊣ is no part of a tree. */
static void
apply_edit (Draft *draft, const OgdenTreeEdit *edit)
{
  guint32 node;

  if (edit->kind == OGDEN_EDIT_PARENT && edit->slot >= OGDEN_FIRST_OWN_SLOT)
    {
      node = ogden_partial_tree_extend (&draft->tree, edit->slot);
      draft->node = draft->node == 0 ? node : draft->node;
      add_rest (draft, node + 1, edit->slot + 1, FALSE);
    }
  else if (edit->kind == OGDEN_EDIT_EXPAND && draft->rest.length > 0)
    {
      node = draft->rest.items[--draft->rest.length];
      add_rest (draft, ogden_partial_tree_expand (&draft->tree, node, edit->slot), edit->slot, TRUE);
    }
  else if (edit->kind == OGDEN_EDIT_CANCEL)
    {
      draft->rest.length -= draft->rest.length > 0;
      draft->cancelled = TRUE;
    }
}

/* The leaves before the first that can start with the lookahead are nullable, and their shortest word is ε. */
static void
put_lookahead_first (Draft *draft, guint32 lookahead)
{
  g_autofree OgdenReason *reasons = ogden_sets_trace (draft->tree.sets, lookahead);

  for (guint i = draft->rest.length; i-- > 0;)
    {
      OgdenSymbol symbol = draft->tree.nodes.items[draft->rest.items[i]].symbol;

      if (reasons[symbol].round != OGDEN_NONE)
        ogden_partial_tree_start_with (&draft->tree, draft->rest.items[i], reasons);
      if (reasons[symbol].round != OGDEN_NONE || !draft->tree.sets->slots->nullable[symbol])
        return;
    }
}

static guint32
find_position (const OgdenTree *tree, guint32 node, guint dot)
{
  guint32 position = tree->nodes[node].start;

  OGDEN_TREE_FOREACH_CHILD (child, tree, node)
    if (dot > 0)
      {
        position = tree->nodes[child].end;
        dot--;
      }
  return position;
}

/* Makes one tree of @example from the edits for @side. */
static void
build_tree (const OgdenExampleSearch *search, guint32 slot, const OgdenTreeEdits *path, guint side,
            OgdenExample *example, guint index)
{
  const OgdenSets *sets = search->table->sets;
  Draft draft = { ogden_partial_tree_new (sets, search->shortest, sets->grammar->start) };
  g_autofree guint32 *numbers = NULL;
  OgdenTree *tree;

  if (slot >= OGDEN_FIRST_OWN_SLOT)
    add_rest (&draft, ogden_partial_tree_expand (&draft.tree, 0, slot), slot, TRUE);
  for (guint i = 0; i < path->length; i++)
    if (path->items[i].sides >> side & 1)
      apply_edit (&draft, &path->items[i]);
  if (!draft.cancelled)
    put_lookahead_first (&draft, search->lookahead);
  ogden_partial_tree_complete (&draft.tree, 0, draft.tree.nodes.length);
  numbers = g_new0 (guint32, draft.tree.nodes.length);
  tree = example->trees[index] = ogden_partial_tree_finish (&draft.tree, numbers);
  example->nodes[index] = numbers[draft.node];
  if (tree != NULL)
    example->positions[index] = slot < OGDEN_FIRST_OWN_SLOT
                                    ? tree->nodes[numbers[draft.node]].end
                                    : find_position (tree, numbers[draft.node], sets->slots->slots[slot].dot);
  ogden_partial_tree_clear (&draft.tree);
  ogden_numbers_clear (&draft.rest);
}

/* The items that call for an action. Only a shift can have several. */
static void
list_items (OgdenExampleSearch *search, OgdenTableCell cell, OgdenAction action, OgdenNumbers *items)
{
  const OgdenParseTable *table = search->table;
  const OgdenSlots *slots = table->sets->slots;

  if (action.kind == OGDEN_ACTION_PREDICT || action.kind == OGDEN_ACTION_REDUCE)
    OGDEN_PUSH (*items) = slots->of_rule[action.number] +
                          (action.kind == OGDEN_ACTION_REDUCE ? table->grammar->rules[action.number].n_right : 0);
  else if (action.kind == OGDEN_ACTION_ACCEPT)
    OGDEN_PUSH (*items) = OGDEN_ACCEPTING_SLOT;
  else
    {
      ogden_item_sets_get_core (table->automaton, action.number, items);
      for (guint i = 0; i < items->length; i++)
        items->items[i]--;
    }
}

static OgdenSides
make_sides (const OgdenExampleSearch *search, OgdenTableCell cell, guint32 first, guint32 second)
{
  const OgdenSets *sets = search->table->sets;

  return (OgdenSides){ search->table->automaton != NULL ? cell.row : 0,
                       { first, second },
                       (ogden_sets_rest_starts_with (sets, first, cell.lookahead) ? 0 : 1) |
                           (ogden_sets_rest_starts_with (sets, second, cell.lookahead) ? 0 : 2) };
}

/* With one stack for both actions. With no @effort, the words may differ. */
static gboolean
find_together (OgdenExampleSearch *search, OgdenTableCell cell, const OgdenNumbers *items, guint effort,
               OgdenExample *example)
{
  OgdenTreeEdits path = { 0 };
  gboolean found = FALSE;

  for (guint i = 0; i < items[0].length && !found; i++)
    {
      OgdenSides sides = make_sides (search, cell, items[0].items[i], items[1].items[0]);

      found = effort > 0 ? ogden_find_unifying_context (search, sides, effort / items[0].length + 1, &path)
                         : ogden_find_context (search, sides, &path);
      if (found)
        ogden_example_clear (example);
      for (guint side = 0; found && side < 2; side++)
        build_tree (search, sides.slots[side], &path, side, example, side);
    }
  g_free (path.items);
  return found;
}

static OgdenExampleKind
find_apart (OgdenExampleSearch *search, OgdenTableCell cell, const OgdenNumbers *items, OgdenExample *example)
{
  OgdenExampleKind kind = OGDEN_EXAMPLE_MERGED;

  for (guint side = 0; side < 2 && !search->gave_up; side++)
    {
      OgdenSides sides = make_sides (search, cell, items[side].items[0], items[side].items[0]);
      OgdenTreeEdits path = { 0 };
      gboolean found = ogden_find_context (search, sides, &path);

      sides.wanting = 0;
      if (!found)
        kind = OGDEN_EXAMPLE_SPURIOUS;
      if (found || ogden_find_context (search, sides, &path))
        build_tree (search, sides.slots[0], &path, 0, example, side);
      g_free (path.items);
    }
  return kind;
}

OgdenExample
ogden_find_example (const OgdenParseTable *table, OgdenTableCell cell, guint effort, OgdenBudget *budget)
{
  g_autofree OgdenShortest *shortest = ogden_grammar_find_shortest (table->grammar);
  g_auto (OgdenActions) actions = { 0 };
  OgdenExampleSearch search = { table, shortest, cell.lookahead, budget, OGDEN_NONE };
  OgdenNumbers items[2] = { { 0 }, { 0 } };
  OgdenExample example = { 0 };

  ogden_parse_table_get_actions (table, cell, &actions);
  g_assert (actions.length >= 2);
  for (guint side = 0; side < 2; side++)
    {
      example.actions[side] = actions.items[side];
      list_items (&search, cell, actions.items[side], &items[side]);
    }
  if (!find_together (&search, cell, items, 0, &example))
    example.kind = find_apart (&search, cell, items, &example);
  else
    example.kind = find_together (&search, cell, items, MAX (effort, 1), &example) ? OGDEN_EXAMPLE_AMBIGUOUS
                                                                                   : OGDEN_EXAMPLE_LOOKAHEAD;
  if (example.trees[0] == NULL || example.trees[1] == NULL)
    {
      ogden_example_clear (&example);
      example.kind = OGDEN_EXAMPLE_NONE;
    }
  ogden_closure_clear (&search.closure);
  ogden_numbers_clear (&items[0]);
  ogden_numbers_clear (&items[1]);
  return example;
}

void
ogden_example_clear (OgdenExample *example)
{
  g_clear_pointer (&example->trees[0], ogden_tree_unref);
  g_clear_pointer (&example->trees[1], ogden_tree_unref);
}
