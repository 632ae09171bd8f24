/* Diagrams and tables of automata. */
#include "topics/common/diagram.h"

#include "base/tuples.h"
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

void
ogden_edge_add_item (OgdenGraphEdge *edge, OgdenLabel item, guint n_before)
{
  OgdenLabel *line;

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
                                                       item.role <= OGDEN_ROLE_HIDDEN ? item.role : OGDEN_ROLE_PLAIN));
  ogden_text_append (line->text, ogden_text_with_role (item.text, item.role));
}

static void
add_transitions (OgdenBlock *block, const OgdenAutomaton *automaton, guint owner, const OgdenRole *roles)
{
  g_autoptr (OgdenTuples) pairs = ogden_tuples_new ();
  g_auto (OgdenNumbers) counts = { 0 };
  guint32 accept = OGDEN_NONE;

  for (guint k = 0; k < automaton->transitions.length; k++)
    {
      const OgdenTransition *t = &automaton->transitions.items[k];
      guint32 edge = ogden_tuples_add (pairs, (guint32[]){ t->from, t->to }, 2);
      OgdenLabel label = { ogden_text_label (automaton, k, owner), role_of (roles, k),
                           OGDEN_SUBJECT (TRANSITION, owner, k, 0) };

      if (t->to == OGDEN_NONE && accept == OGDEN_NONE)
        {
          accept = block->graph.nodes->len;
          ogden_graph_block_add_node (block, OGDEN_SHAPE_TEXT,
                                      (OgdenLabel){ ogden_text_state (automaton, t->to, owner), label.role });
        }
      if (edge >= counts.length)
        {
          OGDEN_PUSH (counts) = 0;
          ogden_graph_block_add_edge (block, t->from, t->to != OGDEN_NONE ? t->to : accept, label.role);
        }
      ogden_edge_add_item (&g_array_index (block->graph.edges, OgdenGraphEdge, edge), label,
                           automaton->pushdown ? 0 : counts.items[edge]++);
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
    table->caption = ogden_text_printf (_ ("Only %u of %u are shown."), MAX_ROWS, automaton->transitions.length);
  return table;
}

static OgdenText *
list_targets (const OgdenAutomaton *automaton, guint32 state, const guint32 *columns, guint32 column, guint owner)
{
  const OgdenNumbers *leaving = ogden_automaton_get_leaving (automaton, state);
  OgdenText *text = ogden_text_new ();

  for (const guint32 *t = leaving->items; leaving->length > 0 && t < leaving->items + leaving->length; t++)
    if (columns[*t] == column)
      ogden_text_join (
          text, ", ",
          ogden_text_with_subject (ogden_text_state (automaton, automaton->transitions.items[*t].to, owner),
                                   OGDEN_SUBJECT (TRANSITION, owner, *t, 0)));
  return text;
}

OgdenBlock *
ogden_view_table (const OgdenAutomaton *automaton, guint owner)
{
  g_autoptr (OgdenTuples) labels = ogden_tuples_new ();
  g_auto (OgdenNumbers) columns = { 0 }, firsts = { 0 };
  OgdenBlock *table;

  for (guint k = 0; k < automaton->transitions.length; k++)
    {
      OgdenString read = automaton->transitions.items[k].read;

      OGDEN_PUSH (columns) = ogden_tuples_add (labels, read.items, read.length);
      if (columns.items[k] == firsts.length)
        OGDEN_PUSH (firsts) = k;
    }
  if (automaton->pushdown || firsts.length > MAX_COLUMNS || automaton->states.length > MAX_ROWS)
    return ogden_view_commands (automaton, owner, NULL, FALSE);
  table = ogden_block_new_table (OGDEN_TABLE_GRID, firsts.length + 1, "rc");
  table->table.n_header_rows = table->table.n_header_columns = 1;
  ogden_table_add (table, OGDEN_LABEL (NULL));
  for (guint c = 0; c < firsts.length; c++)
    ogden_table_add (table, OGDEN_LABEL (ogden_text_with_subject (ogden_text_label (automaton, firsts.items[c], owner),
                                                                  OGDEN_NO_SUBJECT)));
  for (guint32 q = 0; q < automaton->states.length; q++)
    {
      OgdenText *signs =
          ogden_text_printf ("%s%s", q == automaton->start ? "→ " : "", automaton->states.items[q].final ? "∗ " : "");

      ogden_table_add (table, OGDEN_LABEL (ogden_text_append (signs, ogden_text_state (automaton, q, owner))));
      for (guint c = 0; c < firsts.length; c++)
        ogden_table_add (table,
                         OGDEN_ANSWER_LABEL (list_targets (automaton, q, columns.items, c, owner), OGDEN_ROLE_PLAIN));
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
