/* Bars are found from those of the current tree outwards, so each has a way back to that tree. */
#include "topics/parse/forest-spans.h"

#include "base/components.h"

#define MAX_BARS 150
#define MAX_BARS_OF_A_TREE 400
#define SECONDS_FOR_LINKS 0.05

void
ogden_spans_free (OgdenSpans *spans)
{
  g_free (spans->places);
  ogden_tuples_free (spans->numbers);
  g_free (spans->bars.items);
  g_free (spans->alternatives.items);
  g_free (spans->children.items);
  g_clear_pointer (&spans->for_links, ogden_budget_free);
  g_free (spans);
}

guint32
ogden_spans_find_bar (const OgdenSpans *spans, guint32 node)
{
  guint32 bar = ogden_tuples_find (spans->numbers, &node, 1);

  return bar < spans->bars.length ? bar : OGDEN_NONE;
}

static guint
count_children (const OgdenSpans *spans, const OgdenAlternative *alternative)
{
  g_assert (alternative != NULL);
  return spans->forest->grammar->rules[alternative->rule].n_right;
}

static void
add_bar (OgdenSpans *spans, guint32 node, guint32 in_tree, guint32 found_by)
{
  g_auto (OgdenNumbers) listed = { 0 };
  guint32 bar = spans->bars.length;
  guint n;

  if (!ogden_forest_is_inner (spans->forest, node) || ogden_tuples_add (spans->numbers, &node, 1) != bar)
    return;
  n = ogden_forest_list_alternatives (spans->forest, node, OGDEN_MAX_ALTERNATIVES, &listed);
  OGDEN_PUSH (spans->bars) =
      (OgdenBar){ node, ogden_forest_describe (spans->forest, node), spans->alternatives.length, n, in_tree, found_by };
  for (guint at = 0; at < listed.length;)
    {
      OgdenAlternative alternative = { bar, listed.items[at++], spans->children.length };

      OGDEN_PUSH (spans->alternatives) = alternative;
      for (guint i = 0; i < count_children (spans, &alternative); i++)
        OGDEN_PUSH (spans->children) = listed.items[at++];
    }
}

/* Adds the children of a bar. FALSE if that would make more than @limit bars. */
static gboolean
expand (OgdenSpans *spans, guint32 bar, guint limit)
{
  guint32 first = spans->bars.items[bar].first, end = first + spans->bars.items[bar].n_alternatives;

  for (guint32 a = first; a < end; a++)
    for (guint i = 0; i < count_children (spans, &spans->alternatives.items[a]); i++)
      {
        guint32 child = spans->children.items[spans->alternatives.items[a].first_child + i];

        if (!ogden_forest_is_inner (spans->forest, child) || ogden_spans_find_bar (spans, child) != OGDEN_NONE)
          continue;
        if (spans->bars.length >= limit)
          return FALSE;
        add_bar (spans, child, OGDEN_NONE, a);
      }
  return TRUE;
}

/* FALSE if the tree has too many. */
static gboolean
start_from_tree (OgdenSpans *spans)
{
  guint32 node = 0;

  ogden_tuples_free (spans->numbers);
  spans->numbers = ogden_tuples_new ();
  spans->bars.length = spans->alternatives.length = spans->children.length = 0;
  for (; node < spans->tree->n_nodes && spans->bars.length < MAX_BARS_OF_A_TREE; node++)
    add_bar (spans, spans->places[node], node, OGDEN_NONE);
  return node == spans->tree->n_nodes;
}

static char *
name_bar (const OgdenSpans *spans, guint32 bar)
{
  OgdenForestNode place = spans->bars.items[bar].place;

  return g_strdup_printf ("%u,%u,%s", place.start + 1, place.end - place.start,
                          ogden_grammar_get_name (spans->forest->grammar, place.symbol));
}

static guint32
find_named (const OgdenSpans *spans, const char *name)
{
  for (guint32 bar = 0; name != NULL && bar < spans->bars.length; bar++)
    {
      g_autofree char *own = name_bar (spans, bar);

      if (g_str_equal (own, name))
        return bar;
    }
  return OGDEN_NONE;
}

static guint32
find_first_choice (const OgdenSpans *spans)
{
  for (guint32 bar = 0; bar < spans->bars.length; bar++)
    if (spans->bars.items[bar].n_alternatives > 1)
      return bar;
  return 0;
}

static void
mark_cycles (OgdenSpans *spans)
{
  g_auto (OgdenNumbers) edges = { 0 };
  g_autofree guint32 *components = NULL;

  for (guint32 a = 0; a < spans->alternatives.length; a++)
    for (guint i = 0; i < count_children (spans, &spans->alternatives.items[a]); i++)
      {
        guint32 child =
            ogden_spans_find_bar (spans, spans->children.items[spans->alternatives.items[a].first_child + i]);

        if (child == OGDEN_NONE)
          continue;
        OGDEN_PUSH (edges) = spans->alternatives.items[a].bar;
        OGDEN_PUSH (edges) = child;
      }
  components = ogden_find_components (spans->bars.length, &edges);
  for (guint i = 0; i < edges.length; i += 2)
    if (components[edges.items[i]] == components[edges.items[i + 1]])
      spans->bars.items[edges.items[i]].on_cycle = TRUE;
}

OgdenSpans *
ogden_spans_new (const OgdenRequest *request, OgdenTrees *trees, const OgdenTree *tree, GError **error)
{
  const char *entry = ogden_request_get (request, "entry");
  g_autoptr (OgdenSpans) spans = g_new0 (OgdenSpans, 1);

  *spans = (OgdenSpans){ trees, ogden_trees_get_forest (trees), tree,
                         ogden_forest_locate (ogden_trees_get_forest (trees), tree), ogden_tuples_new () };
  spans->whole = start_from_tree (spans);
  for (guint32 bar = 0; spans->whole && bar < spans->bars.length; bar++)
    spans->whole = expand (spans, bar, MAX_BARS);
  if (!spans->whole)
    start_from_tree (spans);
  spans->selected = find_named (spans, entry);
  if (spans->selected == OGDEN_NONE && entry != NULL && !request->forgiving)
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                   _ ("The chart has no bar “%s”. Give a start, a length and a nonterminal, as in 1,3,S."), entry);
      return NULL;
    }
  if (spans->selected == OGDEN_NONE)
    spans->selected = find_first_choice (spans);
  if (!spans->whole)
    expand (spans, spans->selected, spans->bars.length + MAX_BARS / 10);
  mark_cycles (spans);
  if (request->links)
    spans->for_links = ogden_budget_new_part (request->budget, SECONDS_FOR_LINKS);
  return g_steal_pointer (&spans);
}

static gboolean
is_taken (const OgdenSpans *spans, const OgdenAlternative *alternative, guint32 tree_node)
{
  guint32 next = alternative->first_child;

  if (alternative->rule != spans->tree->nodes[tree_node].rule)
    return FALSE;
  OGDEN_TREE_FOREACH_CHILD (child, spans->tree, tree_node)
    if (spans->children.items[next++] != spans->places[child])
      return FALSE;
  return TRUE;
}

guint32
ogden_spans_find_taken (const OgdenSpans *spans, guint32 tree_node)
{
  guint32 bar = tree_node != OGDEN_NONE ? ogden_spans_find_bar (spans, spans->places[tree_node]) : OGDEN_NONE;

  for (guint32 i = 0; bar != OGDEN_NONE && i < spans->bars.items[bar].n_alternatives; i++)
    if (is_taken (spans, &spans->alternatives.items[spans->bars.items[bar].first + i], tree_node))
      return spans->bars.items[bar].first + i;
  return OGDEN_NONE;
}

/* The tree that takes the alternatives of @path, from the last to the first, and is the first elsewhere. A path is no
 * longer than there are bars. */
static gboolean
append_path (const OgdenSpans *spans, const guint32 *path, guint length, OgdenNumbers *rules, OgdenBudget *budget)
{
  const OgdenAlternative *top = &spans->alternatives.items[path[length - 1]];
  guint32 wanted = length > 1 ? spans->bars.items[spans->alternatives.items[path[length - 2]].bar].node : OGDEN_NONE;

  OGDEN_PUSH (*rules) = top->rule;
  for (guint i = 0; i < count_children (spans, top); i++)
    {
      guint32 child = spans->children.items[top->first_child + i];

      if (child == wanted ? !append_path (spans, path, length - 1, rules, budget)
                          : !ogden_trees_append_first (spans->trees, child, rules, budget, NULL))
        return FALSE;
      wanted = child == wanted ? OGDEN_NONE : wanted;
    }
  return TRUE;
}

gboolean
ogden_spans_append_rules (const OgdenSpans *spans, guint32 alternative, OgdenNumbers *rules, OgdenBudget *budget)
{
  return append_path (spans, &alternative, 1, rules, budget);
}

/* Its number, from 1; or NULL if the time for links is over. */
static char *
find_tree_through (const OgdenSpans *spans, guint32 alternative, guint32 tree_node)
{
  const OgdenTree *current = spans->tree;
  g_auto (OgdenNumbers) path = { 0 };
  g_auto (OgdenNumbers) rules = { 0 };
  g_autoptr (OgdenTree) tree = NULL;
  OGDEN_NUMBER (index);

  do
    {
      const OgdenBar *bar = &spans->bars.items[spans->alternatives.items[alternative].bar];

      OGDEN_PUSH (path) = alternative;
      tree_node = tree_node != OGDEN_NONE ? tree_node : bar->in_tree;
      alternative = bar->found_by;
    }
  while (tree_node == OGDEN_NONE);
  for (guint32 i = 0; i < current->n_nodes; i += i == tree_node ? current->nodes[i].size : 1)
    {
      if (i == tree_node && !append_path (spans, path.items, path.length, &rules, spans->for_links))
        return NULL;
      if (i != tree_node && current->nodes[i].rule != OGDEN_NONE)
        OGDEN_PUSH (rules) = current->nodes[i].rule;
    }
  tree = ogden_tree_new (current->grammar, current->grammar->start, rules.items, rules.length);
  if (!ogden_trees_find (spans->trees, tree, index, spans->for_links, NULL))
    return NULL;
  mpz_add_ui (index, index, 1);
  return ogden_number_to_string (index);
}

void
ogden_spans_link_alternative (const OgdenSpans *spans, OgdenBlock *block, OgdenSubject subject, guint32 alternative,
                              guint32 tree_node)
{
  gboolean has_time = spans->for_links != NULL && ogden_budget_check (spans->for_links, NULL);
  g_autofree char *index = has_time ? find_tree_through (spans, alternative, tree_node) : NULL;
  g_autofree char *entry = name_bar (spans, spans->alternatives.items[alternative].bar);

  if (index != NULL)
    ogden_block_add_click (block, subject, NULL, "entry", entry, "index", index, NULL);
}

void
ogden_spans_link_bar (const OgdenSpans *spans, OgdenBlock *block, OgdenSubject subject, guint32 bar)
{
  g_autofree char *entry = name_bar (spans, bar);

  if (spans->bars.items[bar].in_tree == OGDEN_NONE)
    ogden_spans_link_alternative (spans, block, subject, spans->bars.items[bar].first, OGDEN_NONE);
  else if (spans->for_links != NULL)
    ogden_block_add_click (block, subject, NULL, "entry", entry, NULL);
}
