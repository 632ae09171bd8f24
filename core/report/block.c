/* Making and freeing blocks. */
#include "report/block.h"

#include "base/tuples.h"

static void
label_clear (gpointer data)
{
  ogden_text_free (((OgdenLabel *) data)->text);
}

static GArray *
list_new (gsize item_size, GDestroyNotify clear)
{
  GArray *list = g_array_new (FALSE, TRUE, item_size);

  g_array_set_clear_func (list, clear);
  return list;
}

static GArray *
labels_new (void)
{
  return list_new (sizeof (OgdenLabel), label_clear);
}

static void
rule_line_clear (gpointer data)
{
  OgdenRuleLine *line = data;

  label_clear (&line->left);
  g_array_unref (line->alternatives);
}

static void
region_clear (gpointer data)
{
  label_clear (&((OgdenRegion *) data)->label);
}

static void
node_clear (gpointer data)
{
  label_clear (&((OgdenGraphNode *) data)->label);
  g_clear_pointer (&((OgdenGraphNode *) data)->lines, g_array_unref);
}

static void
edge_clear (gpointer data)
{
  g_array_unref (((OgdenGraphEdge *) data)->labels);
}

static void
stretch_clear (gpointer data)
{
  label_clear (&((OgdenStretch *) data)->label);
}

static void
stroke_clear (gpointer data)
{
  OgdenStroke *stroke = data;

  label_clear (&stroke->label);
  g_free (stroke->points);
}

static void
tree_block_clear (OgdenTreeBlock *block)
{
  for (guint i = 0; i < block->tree->n_nodes; i++)
    {
      ogden_text_free (block->styles[i].label);
      ogden_text_free (block->styles[i].note);
    }
  g_free (block->styles);
  g_free (block->empty_roles);
  g_array_unref (block->regions);
  ogden_tree_unref (block->tree);
}

static void
block_clear (gpointer data)
{
  OgdenBlock *block = data;

  if (block->original != NULL)
    {
      ogden_block_unref (block->original);
      return;
    }
  ogden_text_free (block->caption);
  g_clear_pointer (&block->links, g_array_unref);
  g_clear_pointer (&block->graph_shown, ogden_block_unref);
  switch (block->kind)
    {
    case OGDEN_BLOCK_GROUP:
      g_ptr_array_unref (block->group.children);
      break;
    case OGDEN_BLOCK_PROSE:
      ogden_text_free (block->prose);
      break;
    case OGDEN_BLOCK_RULES:
      g_array_unref (block->rules);
      break;
    case OGDEN_BLOCK_TABLE:
      g_free (block->table.alignment);
      g_array_unref (block->table.cells);
      break;
    case OGDEN_BLOCK_TREE:
      tree_block_clear (&block->tree);
      break;
    case OGDEN_BLOCK_GRAPH:
      g_array_unref (block->graph.nodes);
      g_array_unref (block->graph.edges);
      break;
    case OGDEN_BLOCK_WORD:
      g_array_unref (block->word.letters);
      g_array_unref (block->word.segments);
      g_array_unref (block->word.arcs);
      g_free (block->word.marked);
      break;
    case OGDEN_BLOCK_SKETCH:
      g_array_unref (block->sketch);
      break;
    }
}

static OgdenBlock *
block_new (OgdenBlockKind kind)
{
  OgdenBlock *block = g_atomic_rc_box_new0 (OgdenBlock);

  block->kind = kind;
  return block;
}

OgdenBlock *
ogden_block_ref (const OgdenBlock *block)
{
  return g_atomic_rc_box_acquire ((gpointer) block);
}

void
ogden_block_unref (OgdenBlock *block)
{
  g_atomic_rc_box_release_full (block, block_clear);
}

OgdenBlock *
ogden_block_with_caption (OgdenBlock *block, OgdenText *caption)
{
  ogden_text_free (block->caption);
  block->caption = caption;
  return block;
}

OgdenBlock *
ogden_block_cut_short (OgdenBlock *block, OgdenText *caption)
{
  block->cut_short = TRUE;
  return ogden_block_with_caption (block, caption);
}

OgdenBlock *
ogden_block_without_caption (const OgdenBlock *block)
{
  OgdenBlock *bare;

  if (block->caption == NULL || block->cut_short)
    return ogden_block_ref (block);
  bare = block_new (block->kind);
  *bare = *block;
  bare->caption = NULL;
  bare->original = ogden_block_ref (block);
  return bare;
}

OgdenBlock *
ogden_block_new_column (void)
{
  OgdenBlock *block = block_new (OGDEN_BLOCK_GROUP);

  block->group.children = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_block_unref);
  return block;
}

OgdenBlock *
ogden_block_new_row (void)
{
  OgdenBlock *block = ogden_block_new_column ();

  block->group.horizontal = TRUE;
  return block;
}

OgdenBlock *
ogden_group_add (OgdenBlock *group, OgdenBlock *child)
{
  g_ptr_array_add (group->group.children, child);
  return child;
}

OgdenBlock *
ogden_block_new_prose (OgdenText *text)
{
  OgdenBlock *block = block_new (OGDEN_BLOCK_PROSE);

  block->prose = text;
  return block;
}

OgdenBlock *
ogden_block_new_rules (void)
{
  OgdenBlock *block = block_new (OGDEN_BLOCK_RULES);

  block->rules = list_new (sizeof (OgdenRuleLine), rule_line_clear);
  return block;
}

void
ogden_rules_add_line (OgdenBlock *rules, OgdenLabel left)
{
  OgdenRuleLine line = { left, labels_new () };

  g_array_append_val (rules->rules, line);
}

void
ogden_rules_add_alternative (OgdenBlock *rules, OgdenLabel right)
{
  g_array_append_val (g_array_index (rules->rules, OgdenRuleLine, rules->rules->len - 1).alternatives, right);
}

OgdenBlock *
ogden_block_new_grammar (const OgdenGrammar *grammar, guint owner, const OgdenRole *roles)
{
  OgdenBlock *block = ogden_block_new_rules ();
  g_autoptr (OgdenTuples) left_sides = ogden_tuples_new ();

  for (guint r = 0; r < grammar->n_rules; r++)
    {
      const OgdenRule *rule = &grammar->rules[r];
      guint32 number = ogden_tuples_add (left_sides, rule->left, rule->n_left);
      OgdenSubject subject = OGDEN_SUBJECT (RULE, owner, r, 0);
      OgdenLabel right = { ogden_text_with_subject (ogden_text_symbols (grammar, rule->right, rule->n_right), subject),
                           roles != NULL ? roles[r] : OGDEN_ROLE_PLAIN, subject };
      OgdenRuleLine *line;

      if (number == block->rules->len)
        ogden_rules_add_line (block,
                              (OgdenLabel){ ogden_text_symbols (grammar, rule->left, rule->n_left), right.role });
      line = &g_array_index (block->rules, OgdenRuleLine, number);
      /* A left side shares the role of its rules only if they all have it. */
      if (line->left.role != right.role)
        line->left.role = OGDEN_ROLE_PLAIN;
      g_array_append_val (line->alternatives, right);
    }
  return block;
}

OgdenBlock *
ogden_block_new_table (OgdenTableStyle style, guint n_columns, const char *alignment)
{
  OgdenBlock *block = block_new (OGDEN_BLOCK_TABLE);

  block->table = (OgdenTableBlock){
    .style = style, .n_columns = n_columns, .alignment = g_strdup (alignment), .cells = labels_new ()
  };
  return block;
}

void
ogden_table_add (OgdenBlock *table, OgdenLabel cell)
{
  g_array_append_val (table->table.cells, cell);
}

void
ogden_table_add_row (OgdenBlock *table, OgdenText *first, ...)
{
  va_list more;

  ogden_table_add (table, OGDEN_LABEL (first));
  va_start (more, first);
  for (guint i = 1; i < table->table.n_columns; i++)
    ogden_table_add (table, OGDEN_LABEL (va_arg (more, OgdenText *)));
  va_end (more);
}

OgdenLabel *
ogden_table_get_cell (const OgdenTableBlock *table, guint row, guint column)
{
  return &g_array_index (table->cells, OgdenLabel, row * table->n_columns + column);
}

char
ogden_table_get_alignment (const OgdenTableBlock *table, guint column)
{
  gsize length = table->alignment != NULL ? strlen (table->alignment) : 0;

  return length > 0 ? table->alignment[MIN (column, length - 1)] : 'l';
}

OgdenBlock *
ogden_block_new_tree (const OgdenTree *tree, guint owner, guint rule_owner)
{
  OgdenBlock *block = block_new (OGDEN_BLOCK_TREE);

  block->tree = (OgdenTreeBlock){ .tree = ogden_tree_ref (tree),
                                  .owner = owner,
                                  .rule_owner = rule_owner,
                                  .styles = g_new0 (OgdenNodeStyle, tree->n_nodes),
                                  .regions = list_new (sizeof (OgdenRegion), region_clear) };
  return block;
}

void
ogden_tree_block_add_region (OgdenBlock *tree, OgdenRegion region)
{
  g_array_append_val (tree->tree.regions, region);
}

OgdenBlock *
ogden_block_new_graph (void)
{
  OgdenBlock *block = block_new (OGDEN_BLOCK_GRAPH);

  block->graph.nodes = list_new (sizeof (OgdenGraphNode), node_clear);
  block->graph.edges = list_new (sizeof (OgdenGraphEdge), edge_clear);
  return block;
}

OgdenGraphNode *
ogden_graph_block_add_node (OgdenBlock *graph, OgdenShape shape, OgdenLabel label)
{
  OgdenGraphNode node = { .label = label, .shape = shape };

  g_array_append_val (graph->graph.nodes, node);
  return &g_array_index (graph->graph.nodes, OgdenGraphNode, graph->graph.nodes->len - 1);
}

void
ogden_graph_node_add_line (OgdenGraphNode *node, OgdenLabel line)
{
  if (node->lines == NULL)
    node->lines = labels_new ();
  g_array_append_val (node->lines, line);
}

OgdenGraphEdge *
ogden_graph_block_add_edge (OgdenBlock *graph, guint from, guint to, OgdenRole role)
{
  OgdenGraphEdge edge = { .from = from, .to = to, .role = role, .labels = labels_new () };

  g_array_append_val (graph->graph.edges, edge);
  return &g_array_index (graph->graph.edges, OgdenGraphEdge, graph->graph.edges->len - 1);
}

static guint
prominence (OgdenRole role)
{
  static const guint ranks[OGDEN_N_ROLES] = { [OGDEN_ROLE_HIDDEN] = 1,
                                              [OGDEN_ROLE_REMOVED] = 2,
                                              [OGDEN_ROLE_MUTED] = 3,
                                              [OGDEN_ROLE_PLAIN] = 4,
                                              [OGDEN_ROLE_CURRENT] = 6 };

  return ranks[role] != 0 ? ranks[role] : 5;
}

OgdenGraphEdge *
ogden_graph_block_add_label (OgdenBlock *graph, guint from, guint to, OgdenLabel label)
{
  OgdenGraphEdge *edge = NULL;

  for (guint i = graph->graph.edges->len; i-- > 0 && edge == NULL;)
    {
      OgdenGraphEdge *other = &g_array_index (graph->graph.edges, OgdenGraphEdge, i);

      if (other->from == from && other->to == to)
        edge = other;
    }
  if (edge == NULL)
    edge = ogden_graph_block_add_edge (graph, from, to, label.role);
  if (prominence (label.role) > prominence (edge->role))
    edge->role = label.role;
  g_array_append_val (edge->labels, label);
  return edge;
}

OgdenBlock *
ogden_block_new_word (const OgdenWord *word, guint owner)
{
  OgdenBlock *block = block_new (OGDEN_BLOCK_WORD);

  block->word = (OgdenWordBlock){ .letters = labels_new (),
                                  .segments = list_new (sizeof (OgdenStretch), stretch_clear),
                                  .arcs = list_new (sizeof (OgdenStretch), stretch_clear),
                                  .head = OGDEN_NONE };
  for (guint i = 0; word != NULL && i < word->length; i++)
    {
      OgdenSubject subject = OGDEN_SUBJECT (SPAN, owner, i, i + 1);

      ogden_word_block_add_letter (block,
                                   (OgdenLabel){ ogden_text_with_subject (ogden_text_subword (word, i, i + 1), subject),
                                                 OGDEN_ROLE_PLAIN, subject });
    }
  return block;
}

void
ogden_word_block_add_letter (OgdenBlock *word, OgdenLabel letter)
{
  g_array_append_val (word->word.letters, letter);
}

void
ogden_word_block_add_segment (OgdenBlock *word, guint start, guint end, OgdenLabel label)
{
  OgdenStretch segment = { start, end, label };

  g_array_append_val (word->word.segments, segment);
}

void
ogden_word_block_add_arc (OgdenBlock *word, guint start, guint end, OgdenLabel label)
{
  OgdenStretch arc = { start, end, label };

  g_array_append_val (word->word.arcs, arc);
}

OgdenBlock *
ogden_block_new_sketch (void)
{
  OgdenBlock *block = block_new (OGDEN_BLOCK_SKETCH);

  block->sketch = list_new (sizeof (OgdenStroke), stroke_clear);
  return block;
}

OgdenStroke *
ogden_sketch_add (OgdenBlock *sketch, OgdenStrokeKind kind, OgdenLabel label, guint n_points, const double *points)
{
  OgdenStroke stroke = { kind, label, n_points, g_memdup2 (points, sizeof *points * 2 * n_points) };

  g_array_append_val (sketch->sketch, stroke);
  return &g_array_index (sketch->sketch, OgdenStroke, sketch->sketch->len - 1);
}
