/* Chooses the part of a forest to show, from the root outwards, and links each alternative to a tree through it. */
#include "topics/parse/forest-graph.h"

#include "base/components.h"
#include "base/tuples.h"

/* A forest with more nodes or more dots than these cannot be read whole. */
#define MAX_NODES 250
#define MAX_DOTS 14
/* A folded forest is one tree, with a few alternatives at its first ambiguous nodes. */
#define NODES_WHEN_FOLDED 120
#define DOTS_WHEN_FOLDED 2
#define ALTERNATIVES_WHEN_FOLDED 3
#define ALTERNATIVES_WHEN_UNFOLDED 40
#define SECONDS_FOR_LINKS 0.05

typedef struct
{
  guint32 node;
  guint32 found_by; /* the alternative that first led to it */
  guint32 in_tree;  /* its first node in the tree, or OGDEN_NONE */
  gboolean partial; /* some of its alternatives are not shown */
  guint n_shown;
  guint32 narrowest; /* the length of the shortest span that has it as a child */
} Shown;

typedef struct
{
  const OgdenForest *forest;
  const OgdenTree *tree;
  guint32 *places;   /* of the nodes of the tree */
  OgdenTuples *used; /* the alternatives of the tree: a node, a rule and children */
  OgdenTuples *used_nodes;
  OgdenNumbers first_use; /* for each of those nodes: its node in the tree, and its alternative there */
  GHashTable *unfolded;

  OgdenTuples *numbers; /* of the shown nodes */
  OGDEN_VECTOR (Shown) shown;
  OgdenTuples *alternatives;
  guint n_dots;
} Picture;

static void
picture_clear (Picture *p)
{
  g_free (p->places);
  ogden_tuples_free (p->used);
  ogden_tuples_free (p->used_nodes);
  ogden_numbers_clear (&p->first_use);
  g_hash_table_unref (p->unfolded);
  ogden_tuples_free (p->numbers);
  g_free (p->shown.items);
  ogden_tuples_free (p->alternatives);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Picture, picture_clear)

static void
note_tree (Picture *p)
{
  g_auto (OgdenNumbers) tuple = { 0 };

  for (guint32 i = 0; i < p->tree->n_nodes; i++)
    {
      guint32 alternative;

      tuple.length = 0;
      OGDEN_PUSH (tuple) = p->places[i];
      OGDEN_PUSH (tuple) = p->tree->nodes[i].rule;
      OGDEN_TREE_FOREACH_CHILD (child, p->tree, i)
        OGDEN_PUSH (tuple) = p->places[child];
      alternative = ogden_tuples_add (p->used, tuple.items, tuple.length);
      if (2 * ogden_tuples_add (p->used_nodes, &p->places[i], 1) == p->first_use.length)
        {
          OGDEN_PUSH (p->first_use) = i;
          OGDEN_PUSH (p->first_use) = alternative;
        }
    }
}

static guint32
show_node (Picture *p, guint32 node, guint32 found_by)
{
  guint32 number = ogden_tuples_add (p->numbers, &node, 1), use = ogden_tuples_find (p->used_nodes, &node, 1);

  g_assert (use == OGDEN_NONE || p->first_use.items != NULL);
  if (number == p->shown.length)
    OGDEN_PUSH (p->shown) = (Shown){ node, found_by, use != OGDEN_NONE ? p->first_use.items[2 * use] : OGDEN_NONE,
                                     .narrowest = G_MAXUINT32 };
  return number;
}

static guint32
length_of (const OgdenForest *forest, guint32 node)
{
  return ogden_forest_describe (forest, node).end - ogden_forest_describe (forest, node).start;
}

static void
show_alternative (Picture *p, guint32 owner, const guint32 *tuple, guint length)
{
  guint32 before = ogden_tuples_get_size (p->alternatives);

  if (ogden_tuples_add (p->alternatives, tuple, length) < before)
    return;
  p->n_dots += p->shown.items[owner].n_shown++ > 0;
  for (guint i = 2; i < length; i++)
    {
      guint32 child = show_node (p, tuple[i], before);

      p->shown.items[child].narrowest = MIN (p->shown.items[child].narrowest, length_of (p->forest, tuple[0]));
    }
}

static char *
spell_span (const OgdenForest *forest, guint32 node)
{
  return g_strdup_printf ("%u-%u", ogden_forest_describe (forest, node).start,
                          ogden_forest_describe (forest, node).end);
}

/* Shows its first @limit alternatives and, with @follow_tree, the one that the tree takes. */
static void
unfold_node (Picture *p, guint32 number, guint limit, gboolean follow_tree)
{
  guint32 node = p->shown.items[number].node, use = ogden_tuples_find (p->used_nodes, &node, 1);
  g_auto (OgdenNumbers) all = { 0 };
  guint n_found, length;

  /* The place before each alternative is free by the time that it is shown, and takes the node. */
  OGDEN_PUSH (all) = node;
  n_found = ogden_forest_list_alternatives (p->forest, node, limit + 2, &all);
  for (guint i = 0, at = 0; i < MIN (n_found, limit); i++, at += length - 1)
    {
      length = 2 + p->forest->grammar->rules[all.items[at + 1]].n_right;
      all.items[at] = node;
      show_alternative (p, number, all.items + at, length);
    }
  g_assert (use == OGDEN_NONE || p->first_use.items != NULL);
  if (follow_tree && use != OGDEN_NONE)
    {
      const guint32 *tuple = ogden_tuples_get (p->used, p->first_use.items[2 * use + 1], &length);

      show_alternative (p, number, tuple, length);
    }
  p->shown.items[number].partial = n_found > p->shown.items[number].n_shown;
}

/* FALSE if the whole forest was asked for, and is too large. */
static gboolean
choose_nodes (Picture *p, gboolean whole)
{
  ogden_tuples_free (p->numbers);
  ogden_tuples_free (p->alternatives);
  p->numbers = ogden_tuples_new ();
  p->alternatives = ogden_tuples_new ();
  p->shown.length = p->n_dots = 0;
  show_node (p, p->forest->root, OGDEN_NONE);
  for (guint32 i = 0; i < p->shown.length; i++)
    {
      g_autofree char *span = spell_span (p->forest, p->shown.items[i].node);
      guint size = p->shown.length + 2 * p->n_dots;

      if (whole && (size > MAX_NODES || p->n_dots > MAX_DOTS))
        return FALSE;
      if (!ogden_forest_is_inner (p->forest, p->shown.items[i].node))
        continue;
      if (whole || g_hash_table_contains (p->unfolded, span))
        unfold_node (p, i, ALTERNATIVES_WHEN_UNFOLDED, TRUE);
      else if (size < NODES_WHEN_FOLDED && p->shown.items[i].in_tree != OGDEN_NONE)
        unfold_node (p, i, p->n_dots < DOTS_WHEN_FOLDED ? ALTERNATIVES_WHEN_FOLDED : 0, TRUE);
      else
        unfold_node (p, i, 0, FALSE);
    }
  return !whole || (p->shown.length + 2 * p->n_dots <= MAX_NODES && p->n_dots <= MAX_DOTS);
}

static guint32
find_shown (const Picture *p, guint32 node)
{
  return ogden_tuples_find (p->numbers, &node, 1);
}

/* Appends the rules of a tree that follows the last @depth alternatives of @path, backwards, and is the first
 * elsewhere. */
static gboolean
append_rules (const Picture *p, OgdenTrees *trees, const OgdenNumbers *path, guint depth, OgdenNumbers *rules,
              OgdenBudget *budget)
{
  guint length;
  const guint32 *tuple = ogden_tuples_get (p->alternatives, path->items[depth - 1], &length);
  guint32 wanted = depth > 1 ? *ogden_tuples_get (p->alternatives, path->items[depth - 2], NULL) : OGDEN_NONE;

  OGDEN_PUSH (*rules) = tuple[1];
  for (guint i = 2; i < length; i++)
    {
      if (!(tuple[i] == wanted ? append_rules (p, trees, path, depth - 1, rules, budget)
                               : ogden_trees_append_first (trees, tuple[i], rules, budget, NULL)))
        return FALSE;
      wanted = tuple[i] == wanted ? OGDEN_NONE : wanted;
    }
  return TRUE;
}

/* The number of a tree that takes this alternative, and differs from the present one only below one node; or NULL. */
static char *
find_tree_through (const Picture *p, OgdenTrees *trees, guint32 alternative, OgdenBudget *budget)
{
  g_auto (OgdenNumbers) path = { 0 };
  g_auto (OgdenNumbers) rules = { 0 };
  g_autoptr (OgdenTree) tree = NULL;
  const Shown *top;
  OGDEN_NUMBER (index);

  do
    {
      OGDEN_PUSH (path) = alternative;
      top = &p->shown.items[find_shown (p, *ogden_tuples_get (p->alternatives, alternative, NULL))];
      alternative = top->found_by;
    }
  while (top->in_tree == OGDEN_NONE);
  for (guint32 i = 0; i < p->tree->n_nodes; i += i == top->in_tree ? p->tree->nodes[i].size : 1)
    {
      if (i == top->in_tree && !append_rules (p, trees, &path, path.length, &rules, budget))
        return NULL;
      if (i != top->in_tree && p->tree->nodes[i].rule != OGDEN_NONE)
        OGDEN_PUSH (rules) = p->tree->nodes[i].rule;
    }
  tree = ogden_tree_new (p->forest->grammar, p->forest->grammar->start, rules.items, rules.length);
  if (!ogden_trees_find (trees, tree, index, budget, NULL))
    return NULL;
  mpz_add_ui (index, index, 1);
  return ogden_number_to_string (index);
}

/* Adds a node that stands over the letters of @span. */
static OgdenGraphNode *
add_node (OgdenBlock *graph, OgdenShape shape, OgdenLabel label, OgdenForestNode span)
{
  OgdenGraphNode *node = ogden_graph_block_add_node (graph, shape, label);

  node->start = span.start;
  node->end = span.end;
  return node;
}

static void
draw_nodes (const Picture *p, OgdenBlock *graph, const char *unfolded, gboolean highlighted)
{
  for (guint32 i = 0; i < p->shown.length; i++)
    {
      const Shown *shown = &p->shown.items[i];
      OgdenForestNode node = ogden_forest_describe (p->forest, shown->node);
      OgdenSubject subject = OGDEN_SUBJECT (NODE, OGDEN_OWNER_DERIVED, i, 0);
      gboolean inner = ogden_forest_is_inner (p->forest, shown->node);
      OgdenText *label = ogden_text_symbol (p->forest->grammar, node.symbol);
      g_autofree char *span = spell_span (p->forest, shown->node);
      g_autofree char *more = g_strconcat (span, unfolded != NULL ? "," : NULL, unfolded, NULL);

      if (inner)
        label = ogden_text_format ("{1} ${2}–{3}$", label, ogden_text_number (node.start), ogden_text_number (node.end),
                                   NULL);
      add_node (graph,
                !inner           ? OGDEN_SHAPE_TEXT
                : shown->partial ? OGDEN_SHAPE_STACKED_BOX
                                 : OGDEN_SHAPE_BOX,
                (OgdenLabel){ ogden_text_with_subject (label, subject),
                              highlighted && shown->in_tree != OGDEN_NONE ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN,
                              subject },
                node)
          ->rank = !inner;
      if (node.end > node.start)
        ogden_block_add_highlight (graph, subject, OGDEN_SUBJECT (SPAN, 0, node.start, node.end));
      if (shown->partial && !g_hash_table_contains (p->unfolded, span))
        ogden_block_add_click (graph, subject, ogden_text_prose (_ ("Unfold")), "unfold", more, NULL);
    }
}

static guint32 *
find_cycles (const Picture *p)
{
  g_auto (OgdenNumbers) edges = { 0 };

  for (guint32 a = 0; a < ogden_tuples_get_size (p->alternatives); a++)
    {
      guint length;
      const guint32 *tuple = ogden_tuples_get (p->alternatives, a, &length);

      for (guint i = 2; i < length; i++)
        {
          OGDEN_PUSH (edges) = find_shown (p, tuple[0]);
          OGDEN_PUSH (edges) = find_shown (p, tuple[i]);
        }
    }
  return ogden_find_components (p->shown.length, &edges);
}

/* A letter on the last line is joined only to the shortest spans that use it. Under a longer one it is written again,
 * since an edge down to the line would cross everything between. */
static gboolean
is_written_again (const Picture *p, guint32 parent, guint32 child)
{
  return !ogden_forest_is_inner (p->forest, child) &&
         length_of (p->forest, parent) > p->shown.items[find_shown (p, child)].narrowest;
}

static void
hang_leaf (OgdenBlock *graph, guint32 from, OgdenLabel label, OgdenForestNode span)
{
  add_node (graph, OGDEN_SHAPE_TEXT, label, span);
  ogden_graph_block_add_edge (graph, from, graph->graph.nodes->len - 1, label.role)->headless = TRUE;
}

/* Returns the subject of its dot, or none if it is its node's only alternative. An edge that closes a cycle is dashed.
 */
static OgdenSubject
draw_alternative (const Picture *p, OgdenBlock *graph, guint32 alternative, const guint32 *components,
                  gboolean highlighted)
{
  guint length;
  const guint32 *tuple = ogden_tuples_get (p->alternatives, alternative, &length);
  guint32 owner = find_shown (p, tuple[0]), from = owner;
  OgdenRole role =
      highlighted && ogden_tuples_find (p->used, tuple, length) != OGDEN_NONE ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN;
  OgdenForestNode span = ogden_forest_describe (p->forest, tuple[0]);
  OgdenSubject subject;

  g_assert (p->shown.items != NULL);
  if (p->shown.items[owner].n_shown > 1)
    from = graph->graph.nodes->len;
  subject = OGDEN_SUBJECT (NODE, OGDEN_OWNER_DERIVED, from, 0);
  if (from != owner)
    {
      add_node (graph, OGDEN_SHAPE_DOT, (OgdenLabel){ ogden_text_printf ("•%u", alternative + 1), role, subject },
                span);
      ogden_graph_block_add_edge (graph, owner, from, role)->headless = TRUE;
    }
  ogden_block_add_highlight (graph, subject, OGDEN_SUBJECT (RULE, 0, tuple[1], 0));
  ogden_block_add_tip (graph, subject, ogden_text_rule (p->forest->grammar, tuple[1], 0));
  if (length == 2)
    hang_leaf (graph, from, (OgdenLabel){ ogden_text_empty_word (), role }, span);
  for (guint i = 2; i < length; i++)
    {
      guint32 child = find_shown (p, tuple[i]);
      OgdenForestNode letter = ogden_forest_describe (p->forest, tuple[i]);
      OgdenGraphEdge *edge;

      if (is_written_again (p, tuple[0], tuple[i]))
        {
          hang_leaf (graph, from,
                     (OgdenLabel){ ogden_text_symbol (p->forest->grammar, letter.symbol), role,
                                   OGDEN_SUBJECT (NODE, OGDEN_OWNER_DERIVED, child, 0) },
                     letter);
          continue;
        }
      edge = ogden_graph_block_add_edge (graph, from, child, role);
      edge->dashed = components[child] == components[owner] && child <= owner;
      /* An edge that leads down needs no arrowhead. */
      edge->headless = !edge->dashed;
    }
  return from != owner ? subject : OGDEN_NO_SUBJECT;
}

OgdenBlock *
ogden_view_forest (const OgdenRequest *request, OgdenTrees *trees, const OgdenTree *tree, gboolean highlighted,
                   gboolean *folded)
{
  const OgdenForest *forest = ogden_trees_get_forest (trees);
  const char *unfolded = ogden_request_get (request, "unfold");
  g_auto (GStrv) spans = g_strsplit_set (unfolded != NULL ? unfolded : "", ", ", -1);
  g_auto (Picture) p = { forest,
                         tree,
                         ogden_forest_locate (forest, tree),
                         ogden_tuples_new (),
                         ogden_tuples_new (),
                         .unfolded = g_hash_table_new (g_str_hash, g_str_equal) };
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (request->budget, SECONDS_FOR_LINKS);
  g_autofree guint32 *components = NULL;
  OgdenBlock *graph = ogden_block_new_graph ();

  for (char **span = spans; *span != NULL; span++)
    g_hash_table_add (p.unfolded, *span);
  note_tree (&p);
  *folded = !choose_nodes (&p, TRUE);
  if (*folded)
    choose_nodes (&p, FALSE);
  components = find_cycles (&p);
  graph->graph.downwards = graph->graph.ordered = graph->graph.over_word = TRUE;
  draw_nodes (&p, graph, unfolded, highlighted);
  for (guint32 a = 0; a < ogden_tuples_get_size (p.alternatives); a++)
    {
      OgdenSubject dot = draw_alternative (&p, graph, a, components, highlighted);
      gboolean linked = dot.kind != OGDEN_SUBJECT_NONE && request->links && ogden_budget_check (budget, NULL);
      g_autofree char *index = linked ? find_tree_through (&p, trees, a, budget) : NULL;

      if (index != NULL)
        ogden_block_add_click (graph, dot, NULL, "index", index, NULL);
    }
  return graph;
}
