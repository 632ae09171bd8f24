/* Diagrams and tables of automata. */
#include "topics/common/diagram.h"

#include "base/tuples.h"
#include "topics/common/order.h"
#include "topics/common/spelling.h"

#define LETTERS_ON_A_LINE 6
#define MAX_DRAWN_STATES 60
#define MAX_DRAWN_TRANSITIONS 200
#define MAX_COMMANDS_OF_A_STATE 14
#define MAX_ROWS 2000
#define MAX_COLUMNS 40
#define SHORTEST_SPLIT_LIST 16

static OgdenRole
role_of (const OgdenRole *roles, guint i)
{
  return roles != NULL ? roles[i] : OGDEN_ROLE_PLAIN;
}

static gboolean
is_all_hidden (const OgdenText *text)
{
  for (guint i = 0; i < text->n_runs; i++)
    if (text->runs[i].role != OGDEN_ROLE_HIDDEN)
      return FALSE;
  return TRUE;
}

void
ogden_edge_add_item (OgdenGraphEdge *edge, OgdenLabel item, guint n_before)
{
  OgdenLabel *line;
  OgdenRole comma = item.role <= OGDEN_ROLE_HIDDEN ? item.role : OGDEN_ROLE_PLAIN;

  if (item.role > OGDEN_ROLE_HIDDEN ? edge->role != OGDEN_ROLE_ADDED : edge->role == OGDEN_ROLE_HIDDEN)
    edge->role = item.role;
  if (n_before % LETTERS_ON_A_LINE == 0)
    {
      g_array_append_val (edge->labels, item);
      return;
    }
  line = &g_array_index (edge->labels, OgdenLabel, edge->labels->len - 1);
  if (n_before % LETTERS_ON_A_LINE == 1)
    *line = OGDEN_LABEL (ogden_text_with_role (line->text, line->role));
  ogden_text_append (line->text, ogden_text_with_role (ogden_text_prose (", "),
                                                       is_all_hidden (line->text) ? OGDEN_ROLE_HIDDEN : comma));
  ogden_text_append (line->text, ogden_text_with_role (item.text, item.role));
}

static void
apply_bends (OgdenBlock *block, const OgdenAutomaton *automaton, guint32 accept)
{
  for (guint i = 0; i < automaton->bends.length; i++)
    for (guint k = 0; k < block->graph.edges->len; k++)
      {
        const OgdenBend *bend = &automaton->bends.items[i];
        OgdenGraphEdge *edge = &g_array_index (block->graph.edges, OgdenGraphEdge, k);

        if (edge->from != bend->from || edge->to != (bend->to != OGDEN_NONE ? bend->to : accept))
          continue;
        edge->course = edge->from == edge->to ? OGDEN_COURSE_LOOP : OGDEN_COURSE_BEND;
        edge->angle = bend->angle;
      }
}

/* Edges come in the order of the document. So do the labels of a pushdown automaton, and letters are sorted. */
static void
add_transitions (OgdenBlock *block, const OgdenAutomaton *automaton, guint owner, const OgdenRole *roles)
{
  guint n = automaton->transitions.length;
  g_autoptr (OgdenTuples) pairs = ogden_tuples_new ();
  g_autofree guint32 *edges = g_new (guint32, n), *order = g_new (guint32, n), *counts = g_new0 (guint32, n);
  gboolean finite = !automaton->pushdown && !ogden_automaton_is_turing (automaton);
  guint32 accept = OGDEN_NONE;

  for (guint k = 0; k < n; k++)
    {
      const OgdenTransition *t = &automaton->transitions.items[k];

      if (t->to == OGDEN_NONE && accept == OGDEN_NONE)
        {
          accept = block->graph.nodes->len;
          ogden_graph_block_add_node (block, OGDEN_SHAPE_TEXT,
                                      (OgdenLabel){ ogden_text_state (automaton, t->to, owner), role_of (roles, k) });
        }
      order[k] = k;
      edges[k] = ogden_tuples_add (pairs, (guint32[]){ t->from, t->to }, 2);
      if (edges[k] == block->graph.edges->len)
        ogden_graph_block_add_edge (block, t->from, t->to != OGDEN_NONE ? t->to : accept, role_of (roles, k));
    }
  apply_bends (block, automaton, accept);
  if (finite)
    ogden_sort_transitions (automaton, order, n);
  for (guint i = 0; i < n; i++)
    {
      guint32 k = order[i];
      OgdenLabel label = { ogden_text_label (automaton, k, owner), role_of (roles, k),
                           OGDEN_SUBJECT (TRANSITION, owner, k, 0) };

      ogden_edge_add_item (&g_array_index (block->graph.edges, OgdenGraphEdge, edges[k]), label,
                           finite ? counts[edges[k]]++ : 0);
    }
}

OgdenBlock *
ogden_view_diagram (const OgdenAutomaton *automaton, guint owner, const OgdenRole *states, const OgdenRole *transitions)
{
  OgdenBlock *block = ogden_block_new_graph ();
  gboolean finals =
      automaton->acceptance == OGDEN_ACCEPT_FINAL_STATE || automaton->acceptance == OGDEN_ACCEPT_BOTH || owner == 0;

  for (guint32 q = 0; q < automaton->states.length; q++)
    {
      const OgdenState *state = &automaton->states.items[q];
      OgdenGraphNode *node =
          ogden_graph_block_add_node (block, state->final && finals ? OGDEN_SHAPE_DOUBLE_CIRCLE : OGDEN_SHAPE_CIRCLE,
                                      (OgdenLabel){ ogden_text_state (automaton, q, owner), role_of (states, q),
                                                    OGDEN_SUBJECT (STATE, owner, q, 0) });

      node->initial = q == automaton->start;
      node->placed = state->placed;
      node->x = state->position.x;
      node->y = state->position.y;
    }
  add_transitions (block, automaton, owner, transitions);
  return block;
}

OgdenBlock *
ogden_view_commands (const OgdenAutomaton *automaton, guint owner, const OgdenRole *transitions, gboolean compact)
{
  gboolean moves = ogden_automaton_looks_ahead (automaton);
  g_auto (OgdenNumbers) shown = { 0 };
  guint n_columns, n_rows, first = 0;
  OgdenBlock *table;

  /* Of a very long list, the stretch around the first command that stands out. */
  for (guint k = automaton->transitions.length; automaton->transitions.length > MAX_ROWS && k-- > 0;)
    first = role_of (transitions, k) > OGDEN_ROLE_HIDDEN ? k / MAX_ROWS * MAX_ROWS : first;
  for (guint k = first; k < automaton->transitions.length && shown.length < MAX_ROWS; k++)
    if (!compact || role_of (transitions, k) != OGDEN_ROLE_HIDDEN)
      OGDEN_PUSH (shown) = k;
  n_columns = shown.length < SHORTEST_SPLIT_LIST ? 1 : 2;
  n_rows = (shown.length + n_columns - 1) / n_columns;
  table = ogden_block_new_table (OGDEN_TABLE_PLAIN, 2 * n_columns, "rlrl");
  for (guint cell = 0; cell < n_rows * n_columns; cell++)
    {
      guint i = cell % n_columns * n_rows + cell / n_columns, k = i < shown.length ? shown.items[i] : 0;
      OgdenRole role = role_of (transitions, k);

      ogden_table_add (table, (OgdenLabel){ i < shown.length ? ogden_text_number (k + 1) : NULL,
                                            role == OGDEN_ROLE_HIDDEN ? role : OGDEN_ROLE_MUTED });
      ogden_table_add (table, (OgdenLabel){ i < shown.length ? ogden_text_command (automaton, k, moves, owner) : NULL,
                                            role, OGDEN_SUBJECT (TRANSITION, owner, k, 0) });
    }
  if (shown.length == MAX_ROWS && automaton->transitions.length > MAX_ROWS)
    ogden_block_cut_short (table,
                           ogden_text_printf (_ ("Only %u of %u are shown."), MAX_ROWS, automaton->transitions.length));
  return table;
}

static int
compare_targets (gconstpointer a, gconstpointer b, gpointer data)
{
  const OgdenAutomaton *automaton = data;
  const OgdenTransition *transitions = automaton->transitions.items;

  return ogden_compare_names (ogden_automaton_get_state_name (automaton, transitions[*(const guint32 *) a].to),
                              ogden_automaton_get_state_name (automaton, transitions[*(const guint32 *) b].to));
}

static OgdenText *
list_targets (const OgdenAutomaton *automaton, guint32 state, const guint32 *columns, guint32 column, guint owner)
{
  const OgdenNumbers *leaving = ogden_automaton_get_leaving (automaton, state);
  g_auto (OgdenNumbers) listed = { 0 };
  OgdenText *text = ogden_text_new ();

  for (guint i = 0; i < leaving->length; i++)
    if (columns[leaving->items[i]] == column)
      OGDEN_PUSH (listed) = leaving->items[i];
  g_qsort_with_data (listed.items, (int) listed.length, sizeof *listed.items, compare_targets, (gpointer) automaton);
  for (guint i = 0; i < listed.length; i++)
    ogden_text_join (
        text, ", ",
        ogden_text_with_subject (ogden_text_state (automaton, automaton->transitions.items[listed.items[i]].to, owner),
                                 OGDEN_SUBJECT (TRANSITION, owner, listed.items[i], 0)));
  return text;
}

OgdenBlock *
ogden_view_table (const OgdenAutomaton *automaton, guint owner)
{
  g_autoptr (OgdenTuples) labels = ogden_tuples_new ();
  g_auto (OgdenNumbers) columns = { 0 }, firsts = { 0 }, rows = { 0 };
  OgdenBlock *table;

  for (guint k = 0; k < automaton->transitions.length; k++)
    {
      OgdenString read = automaton->transitions.items[k].read;

      OGDEN_PUSH (columns) = ogden_tuples_add (labels, read.items, read.length);
      if (columns.items[k] == firsts.length)
        OGDEN_PUSH (firsts) = k;
    }
  if (automaton->pushdown || ogden_automaton_is_turing (automaton) || firsts.length > MAX_COLUMNS ||
      automaton->states.length > MAX_ROWS)
    return ogden_view_commands (automaton, owner, NULL, FALSE);
  for (guint32 q = 0; q < automaton->states.length; q++)
    OGDEN_PUSH (rows) = q;
  ogden_sort_states (automaton, rows.items, rows.length);
  ogden_sort_transitions (automaton, firsts.items, firsts.length);
  table = ogden_block_new_table (OGDEN_TABLE_GRID, firsts.length + 1, "rc");
  table->table.n_header_rows = table->table.n_header_columns = 1;
  ogden_table_add (table, OGDEN_LABEL (NULL));
  for (guint c = 0; c < firsts.length; c++)
    ogden_table_add (table, OGDEN_LABEL (ogden_text_with_subject (ogden_text_label (automaton, firsts.items[c], owner),
                                                                  OGDEN_NO_SUBJECT)));
  for (guint row = 0; row < rows.length; row++)
    {
      guint32 q = rows.items[row];
      OgdenText *signs =
          ogden_text_printf ("%s%s", q == automaton->start ? "→ " : "", automaton->states.items[q].final ? "∗ " : "");

      ogden_table_add (table, OGDEN_LABEL (ogden_text_append (signs, ogden_text_state (automaton, q, owner))));
      for (guint c = 0; c < firsts.length; c++)
        ogden_table_add (table, OGDEN_ANSWER_LABEL (
                                    list_targets (automaton, q, columns.items, columns.items[firsts.items[c]], owner),
                                    OGDEN_ROLE_PLAIN));
    }
  return table;
}

gboolean
ogden_automaton_is_drawable (const OgdenAutomaton *automaton)
{
  if (automaton->states.length > MAX_DRAWN_STATES || automaton->transitions.length > MAX_DRAWN_TRANSITIONS)
    return FALSE;
  for (guint32 q = 0; automaton->pushdown && q < automaton->states.length; q++)
    if (ogden_automaton_get_leaving (automaton, q)->length > MAX_COMMANDS_OF_A_STATE)
      return FALSE;
  return TRUE;
}

OgdenBlock *
ogden_view_automaton (const OgdenAutomaton *automaton, guint owner, const OgdenRole *states,
                      const OgdenRole *transitions)
{
  return ogden_automaton_is_drawable (automaton) ? ogden_view_diagram (automaton, owner, states, transitions)
                                                 : ogden_view_commands (automaton, owner, transitions, FALSE);
}
