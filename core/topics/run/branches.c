/* Unfolds the run first, with the moves that it did not take, and then the other branches level by level. */
#include "topics/run/branches.h"

#include "topics/common/spelling.h"

#define MAX_OF_THE_RUN 24
#define MAX_CHILDREN 8
#define NODES_BESIDE_THE_RUN 16
#define OWNER_OF_NODES (OGDEN_OWNER_DERIVED + 2)

typedef struct
{
  OgdenMove move;
  guint32 parent;
  guint32 depth;
  gboolean on_run;
  gboolean unfolded;
  guint n_moves;
} Node;

struct _OgdenBranches
{
  OGDEN_VECTOR (Node) nodes;
};

static void
add_node (OgdenBranches *branches, const OgdenMachine *machine, Node node)
{
  g_auto (OgdenNumbers) moves = { 0 };

  ogden_machine_list_moves (machine, node.move.configuration, &moves);
  node.n_moves = moves.length;
  OGDEN_PUSH (branches->nodes) = node;
}

/* Returns the child that @taken leads to. */
static guint32
unfold (OgdenBranches *branches, OgdenMachine *machine, guint32 parent, guint32 taken)
{
  Node node = branches->nodes.items[parent];
  g_auto (OgdenNumbers) moves = { 0 };
  guint32 next = OGDEN_NONE;

  ogden_machine_list_moves (machine, node.move.configuration, &moves);
  branches->nodes.items[parent].unfolded = moves.length <= MAX_CHILDREN;
  for (guint k = 0; k < moves.length; k++)
    {
      guint32 t = moves.items[k];

      next = t == taken ? branches->nodes.length : next;
      if (k < MAX_CHILDREN || t == taken)
        add_node (
            branches, machine,
            (Node){
                { t, ogden_machine_move (machine, node.move.configuration, t) }, parent, node.depth + 1, t == taken });
    }
  return next;
}

OgdenBranches *
ogden_branches_new (OgdenMachine *machine, const GArray *moves)
{
  OgdenBranches *branches = g_new0 (OgdenBranches, 1);
  guint limit;

  add_node (branches, machine, (Node){ g_array_index (moves, OgdenMove, 0), OGDEN_NONE, 0, TRUE });
  for (guint32 i = 1, node = 0; i < MIN (moves->len, MAX_OF_THE_RUN); i++)
    node = unfold (branches, machine, node, g_array_index (moves, OgdenMove, i).transition);
  limit = branches->nodes.length + NODES_BESIDE_THE_RUN;
  for (guint32 node = 0; node < branches->nodes.length && branches->nodes.length < limit; node++)
    if (!branches->nodes.items[node].on_run || branches->nodes.items[node].depth + 1 == moves->len)
      unfold (branches, machine, node, OGDEN_NONE);
  return branches;
}

void
ogden_branches_free (OgdenBranches *branches)
{
  g_free (branches->nodes.items);
  g_free (branches);
}

gboolean
ogden_branches_fork (const OgdenBranches *branches)
{
  for (guint i = 0; i < branches->nodes.length; i++)
    if (branches->nodes.items[i].n_moves > 1)
      return TRUE;
  return FALSE;
}

/* The numbers of the transitions that lead to a node, from 1, with commas. */
static char *
spell_branch (const OgdenBranches *branches, const OgdenMachine *machine, guint32 node)
{
  GString *branch = g_string_new (NULL);

  for (; node != 0; node = branches->nodes.items[node].parent)
    {
      g_autofree char *number =
          g_strdup_printf ("%" G_GUINT64_FORMAT "%s",
                           ogden_machine_get_number (machine, branches->nodes.items[node].move.transition) + 1,
                           branch->len > 0 ? "," : "");

      g_string_prepend (branch, number);
    }
  return g_string_free (branch, FALSE);
}

OgdenBlock *
ogden_view_branches (const OgdenBranches *branches, const OgdenMachine *machine, guint n_moves, guint owner)
{
  OgdenBlock *block = ogden_block_new_graph ();

  block->graph.downwards = block->graph.ordered = TRUE;
  for (guint32 i = 0; i < branches->nodes.length; i++)
    {
      const Node *node = &branches->nodes.items[i];
      OgdenSubject subject = OGDEN_SUBJECT (NODE, OWNER_OF_NODES, i, 0);
      gboolean highlighted = node->on_run && node->depth <= n_moves;
      OgdenRole role = ogden_machine_is_accepting (machine, node->move.configuration) ? OGDEN_ROLE_ADDED
                       : highlighted                                                  ? OGDEN_ROLE_CURRENT
                       : node->n_moves == 0                                           ? OGDEN_ROLE_MUTED
                                                                                      : OGDEN_ROLE_PLAIN;
      g_autofree char *branch = spell_branch (branches, machine, i);

      ogden_graph_block_add_node (
          block, node->unfolded || node->n_moves == 0 ? OGDEN_SHAPE_BOX : OGDEN_SHAPE_STACKED_BOX,
          (OgdenLabel){
              ogden_text_with_subject (ogden_text_configuration (machine, node->move.configuration, owner), subject),
              role, subject });
      ogden_block_add_click (block, subject, NULL, "branch", branch, "page", "", NULL);
      if (i == 0)
        continue;
      ogden_graph_block_add_edge (block, node->parent, i, highlighted ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN);
      ogden_block_add_highlight (block, subject, OGDEN_SUBJECT (TRANSITION, owner, node->move.transition, 0));
      ogden_block_add_tip (block, subject,
                           ogden_text_command (machine->automaton, node->move.transition,
                                               ogden_automaton_looks_ahead (machine->automaton), owner));
    }
  return block;
}
