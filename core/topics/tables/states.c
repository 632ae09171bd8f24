/* The automaton of an LR parser, with the items in its boxes, and the steps of closure and goto. */
#include "topics/tables/tables.h"

#define MAX_STATES_DRAWN 26
#define MAX_STATES_ON_A_SLIDE 8
#define MAX_EDGES_DRAWN 14
#define MAX_SUCCESSORS 8
#define MAX_PREDECESSORS 4
#define MAX_ITEMS 24
#define MAX_ITEMS_OF_NEIGHBOUR 3
#define MAX_LOOKAHEADS 8
#define MAX_STATES_TO_MERGE 200

/* The construction takes the states in turn: first the closure of one, and then its gotos. */
typedef struct
{
  const OgdenParseTable *table;
  guint32 current; /* or OGDEN_NONE */
  guint32 step;    /* twice the state, and 1 more for its gotos; OGDEN_NONE when all is built */
  gboolean links;
  OgdenBlock *graph;
  OgdenItemClosure closure;
} Drawing;

static OgdenRole
get_role (const Drawing *d, guint32 made_by)
{
  return made_by < d->step ? OGDEN_ROLE_PLAIN : made_by == d->step ? OGDEN_ROLE_ADDED : OGDEN_ROLE_HIDDEN;
}

static const OgdenGoto *
get_first_arrival (const OgdenItemSets *automaton, guint32 state)
{
  return &automaton->gotos.items[automaton->arriving.items[automaton->arriving.starts[state]]];
}

static void
add_box (Drawing *d, guint32 state, gboolean brief)
{
  const OgdenItemSets *automaton = d->table->automaton;
  OgdenRole role = state > 0 ? get_role (d, 2 * get_first_arrival (automaton, state)->from + 1) : OGDEN_ROLE_PLAIN;
  guint n_lines, max_lines = brief ? MAX_ITEMS_OF_NEIGHBOUR : MAX_ITEMS;
  OgdenGraphNode *node;

  for (guint i = 0; d->step == OGDEN_NONE && i < d->table->conflicts.length; i++)
    if (d->table->conflicts.items[i].row == state)
      role = OGDEN_ROLE_WRONG;
  node = ogden_graph_block_add_node (d->graph, OGDEN_SHAPE_BOX,
                                     (OgdenLabel){ ogden_text_item_set (state),
                                                   state == d->current ? OGDEN_ROLE_CURRENT : role,
                                                   OGDEN_STATE_SUBJECT (state) });
  ogden_item_sets_close (automaton, state, !brief, &d->closure);
  n_lines = MIN (brief ? d->closure.n_kernel : d->closure.slots.length, max_lines);
  for (guint i = 0; i < n_lines; i++)
    {
      const OgdenBits *lookaheads = ogden_closure_get_lookaheads (&d->closure, i);
      OgdenText *item = ogden_text_item (automaton->sets, d->closure.slots.items[i]);
      OgdenRole own = i < d->closure.n_kernel ? OGDEN_ROLE_PLAIN : get_role (d, 2 * state);

      if (lookaheads != NULL)
        ogden_text_join (item, ",  ", ogden_text_lookaheads (automaton->sets, lookaheads, MAX_LOOKAHEADS));
      ogden_graph_node_add_line (
          node, (OgdenLabel){ item, i >= d->closure.n_kernel && own == OGDEN_ROLE_PLAIN ? OGDEN_ROLE_MUTED : own,
                              .answer = state > 0 || i > 0 });
    }
  if (n_lines < d->closure.slots.length)
    ogden_graph_node_add_line (node, (OgdenLabel){ ogden_text_prose ("…"), OGDEN_ROLE_MUTED });
  if (d->links)
    {
      g_autofree char *number = g_strdup_printf ("%u", state);

      ogden_block_add_click (d->graph, OGDEN_STATE_SUBJECT (state), NULL, "part", "states", "state",
                             state != d->current ? number : "", NULL);
    }
}

static void
add_edge (const Drawing *d, const OgdenGoto *step, guint from, guint to)
{
  OgdenRole role = get_role (d, 2 * step->from + 1);

  ogden_graph_block_add_label (d->graph, from, to,
                               (OgdenLabel){ ogden_text_symbol (d->table->grammar, step->symbol), role })
      ->role = role;
}

/* Many edges would tangle. So, as in the Dragon book, all but the first into a state end at its name. */
static void
draw_all (Drawing *d)
{
  const OgdenItemSets *automaton = d->table->automaton;

  for (guint32 state = 0; state < automaton->n_states; state++)
    add_box (d, state, FALSE);
  for (const OgdenGoto *step = automaton->gotos.items; step < automaton->gotos.items + automaton->gotos.length; step++)
    if (automaton->gotos.length <= MAX_EDGES_DRAWN || step->from == step->to ||
        step == get_first_arrival (automaton, step->to))
      add_edge (d, step, step->from, step->to);
    else
      {
        ogden_graph_block_add_node (d->graph, OGDEN_SHAPE_TEXT,
                                    (OgdenLabel){ ogden_text_item_set (step->to), get_role (d, 2 * step->from + 1),
                                                  OGDEN_STATE_SUBJECT (step->to) });
        add_edge (d, step, step->from, d->graph->graph.nodes->len - 1);
      }
}

static guint
find_box (Drawing *d, OgdenNumbers *shown, guint32 state)
{
  for (guint i = 0; i < shown->length; i++)
    if (shown->items[i] == state)
      return i;
  add_box (d, state, shown->length > 0);
  OGDEN_PUSH (*shown) = state;
  return shown->length - 1;
}

/* The gotos on nonterminals come last in a state and tell most, so the successors are taken from the end. */
static void
draw_neighbours (Drawing *d, guint32 state)
{
  const OgdenItemSets *automaton = d->table->automaton;
  guint32 end = automaton->first_goto.items[state + 1], n_out = end - automaton->first_goto.items[state];
  guint32 n_in = automaton->arriving.starts[state + 1] - automaton->arriving.starts[state];
  g_auto (OgdenNumbers) shown = { 0 };

  find_box (d, &shown, state);
  for (guint i = 0; i < MIN (n_in, MAX_PREDECESSORS); i++)
    {
      const OgdenGoto *step = &automaton->gotos.items[automaton->arriving.items[automaton->arriving.starts[state] + i]];

      if (step->from != state)
        add_edge (d, step, find_box (d, &shown, step->from), 0);
    }
  for (guint32 i = end - MIN (n_out, MAX_SUCCESSORS); i < end; i++)
    add_edge (d, &automaton->gotos.items[i], 0, find_box (d, &shown, automaton->gotos.items[i].to));
  ogden_block_cut_short (d->graph, ogden_text_format (n_in > MAX_PREDECESSORS || n_out > MAX_SUCCESSORS
                                                          ? _ ("{1} and some of its neighbours, of {2} states")
                                                          : _ ("{1} and its neighbours, of {2} states"),
                                                      ogden_text_item_set (state),
                                                      ogden_text_number (automaton->n_states), NULL));
}

static OgdenBlock *
draw (Drawing d, gboolean whole)
{
  d.graph = ogden_block_new_graph ();
  if (whole && d.table->automaton->n_states <= MAX_STATES_DRAWN)
    draw_all (&d);
  else
    draw_neighbours (&d, d.current != OGDEN_NONE ? d.current : 0);
  ogden_closure_clear (&d.closure);
  return d.graph;
}

OgdenBlock *
ogden_view_item_sets (const OgdenParseTable *table, guint32 state, gboolean whole, gboolean links)
{
  return draw ((Drawing){ table, state, OGDEN_NONE, links }, whole);
}

static OgdenBlock *
draw_box (Drawing d, guint32 state)
{
  d.graph = ogden_block_new_graph ();
  add_box (&d, state, FALSE);
  ogden_closure_clear (&d.closure);
  return d.graph;
}

OgdenBlock *
ogden_view_item_set (const OgdenParseTable *table, guint32 state)
{
  return draw_box ((Drawing){ table, OGDEN_NONE, OGDEN_NONE }, state);
}

static OgdenText *
explain_closure (const OgdenItemSets *automaton, guint32 state)
{
  g_auto (OgdenItemClosure) closure = { 0 };
  OgdenText *heads = ogden_text_new ();

  ogden_item_sets_close (automaton, state, FALSE, &closure);
  for (guint i = 0; i < MIN (closure.heads.length, MAX_ITEMS); i++)
    ogden_text_join (heads, ", ", ogden_text_symbol (automaton->sets->grammar, closure.heads.items[i]));
  return ogden_text_format (
      closure.heads.length == 0 ? _ ("Closure of {1}: no nonterminal stands after a dot, so nothing is added.")
      : automaton->canonical ? _ ("Closure of {1}: add the rules of {2}, which stand after a dot. Their lookaheads are "
                                  "what can come next there.")
                             : _ ("Closure of {1}: add the rules of {2}, which stand after a dot."),
      ogden_text_item_set (state), ogden_text_as_answer (heads), NULL);
}

static OgdenText *
explain_gotos (const OgdenItemSets *automaton, guint32 state)
{
  OgdenText *list = ogden_text_new ();
  guint32 first = automaton->first_goto.items[state];

  for (guint32 i = first; i < MIN (automaton->first_goto.items[state + 1], first + MAX_ITEMS); i++)
    ogden_text_join (list, ", ",
                     ogden_text_format (_ ("{1} leads to {2}"),
                                        ogden_text_symbol (automaton->sets->grammar, automaton->gotos.items[i].symbol),
                                        ogden_text_item_set (automaton->gotos.items[i].to), NULL));
  return ogden_text_format (_ ("Goto from {1}: move the dot over each symbol that follows it. {2}."),
                            ogden_text_item_set (state), ogden_text_as_answer (list), NULL);
}

/* A state with no gotos has no step for them, and one whose closure adds nothing has a step only if it has no gotos. */
static void
list_steps (const OgdenItemSets *automaton, OgdenNumbers *steps)
{
  for (guint32 state = 0; state < automaton->n_states; state++)
    {
      guint32 first = automaton->first_goto.items[state], end = automaton->first_goto.items[state + 1];

      if (first == end || !ogden_grammar_is_terminal (automaton->sets->grammar, automaton->gotos.items[end - 1].symbol))
        OGDEN_PUSH (*steps) = 2 * state;
      if (first < end)
        OGDEN_PUSH (*steps) = 2 * state + 1;
    }
}

static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  const OgdenParseTable *table = data;
  g_auto (OgdenNumbers) steps = { 0 };
  guint32 number, state;
  OgdenStep step;

  list_steps (table->automaton, &steps);
  g_assert (index < steps.length);
  number = steps.items[index];
  state = number / 2;
  step = (OgdenStep){ (number % 2 == 0 ? explain_closure : explain_gotos) (table->automaton, state) };
  if (style == OGDEN_STEP_SLIDE)
    step.block = ogden_panel (
        "automaton", draw ((Drawing){ table, state, number }, table->automaton->n_states <= MAX_STATES_ON_A_SLIDE));
  else if (number % 2 == 0)
    step.block = ogden_panel ("automaton", draw_box ((Drawing){ table, OGDEN_NONE, number }, state));
  return step;
}

void
ogden_tell_item_sets (OgdenStory *story, const OgdenParseTable *table)
{
  g_auto (OgdenNumbers) steps = { 0 };

  list_steps (table->automaton, &steps);
  if (ogden_story_begin (story, _ ("Item sets"), steps.length))
    ogden_story_delegate (story, steps.length, make_step, ogden_parse_table_ref (table),
                          (GDestroyNotify) ogden_parse_table_unref);
}

/* An LR(1) state belongs to the LR(0) state with its core. */
static OgdenGroups
group_by_core (const OgdenItemSets *canonical, const OgdenItemSets *merged)
{
  g_autofree guint32 *cores = g_new0 (guint32, canonical->n_states + 1);
  g_auto (OgdenNumbers) core = { 0 };

  for (guint32 state = 0; state < canonical->n_states; state++)
    {
      ogden_item_sets_get_core (canonical, state, &core);
      cores[state] = ogden_tuples_find (merged->kernels, core.items, core.length);
    }
  return ogden_group_by (cores, 1, canonical->n_states, merged->n_states);
}

OgdenBlock *
ogden_view_merged_states (const OgdenParseTable *table, JsonObject *json, OgdenBudget *budget)
{
  const OgdenItemSets *own = table->automaton;
  g_autoptr (OgdenItemSets) other =
      own->n_states <= MAX_STATES_TO_MERGE ? ogden_item_sets_new (table->sets, !own->canonical, budget, NULL) : NULL;
  const OgdenItemSets *canonical = own->canonical ? own : other, *merged = own->canonical ? other : own;
  g_auto (OgdenGroups) groups = { 0 };
  g_autoptr (OgdenBlock) block = NULL;
  JsonArray *lists;

  if (other == NULL)
    return NULL;
  groups = group_by_core (canonical, merged);
  block = ogden_block_new_table (OGDEN_TABLE_RULED, 2, "cw");
  block->table.n_header_rows = 1;
  ogden_table_add_row (block, ogden_text_prose ("LALR"), ogden_text_prose ("LR(1)"));
  lists = json_array_new ();
  json_object_set_array_member (json, "merged", lists);
  for (guint32 state = 0; state < merged->n_states; state++)
    {
      JsonArray *list = json_array_new ();
      g_autoptr (OgdenText) members = ogden_text_new ();

      json_array_add_array_element (lists, list);
      OGDEN_GROUP_FOREACH (member, groups, state)
        {
          json_array_add_int_element (list, *member);
          ogden_text_join (members, ", ",
                           ogden_text_with_subject (ogden_text_number (*member),
                                                    own->canonical ? OGDEN_STATE_SUBJECT (*member) : OGDEN_NO_SUBJECT));
        }
      if (json_array_get_length (list) == 1)
        continue;
      ogden_table_add (block,
                       (OgdenLabel){ ogden_text_number (state),
                                     .subject = own->canonical ? OGDEN_NO_SUBJECT : OGDEN_STATE_SUBJECT (state) });
      ogden_table_add (block, OGDEN_ANSWER_LABEL (g_steal_pointer (&members), OGDEN_ROLE_PLAIN));
    }
  return canonical->n_states > merged->n_states ? g_steal_pointer (&block) : NULL;
}
