/* The plain-text writer. Each block becomes lines, and a row of blocks puts the lines side by side. */
#include "report/plain.h"

#include <string.h>

#include "base/vector.h"

#define PAGE_WIDTH 120
/* Drawn with branches, a tree takes its depth times its size. A deeper one is written in brackets. */
#define DEEPEST_DRAWN_TREE 100

typedef struct
{
  const char *empty;
  OgdenBudget *budget;
  GError **error;
} Writer;

static gboolean write_block (const Writer *writer, const OgdenBlock *block, GString *out);

static guint
measure (const char *string)
{
  guint width = 0;

  for (const char *p = string; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);

      width += c < 0x300 ? 1 : g_unichar_iswide (c) ? 2 : !g_unichar_iszerowidth (c);
    }
  return width;
}

static void
pad (GString *out, const char *string, guint width, char alignment)
{
  guint room = width - MIN (width, measure (string));
  guint before = alignment == 'r' ? room : alignment == 'c' ? room / 2 : 0;

  g_string_append_printf (out, "%*s%s%*s", (int) before, "", string, (int) (room - before), "");
}

static void
end_line (GString *out)
{
  while (out->len > 0 && out->str[out->len - 1] == ' ')
    g_string_truncate (out, out->len - 1);
  g_string_append_c (out, '\n');
}

static void
append_text (const Writer *writer, GString *out, const OgdenText *text)
{
  g_autofree char *string = ogden_text_to_string (text, writer->empty);

  g_string_append (out, string);
}

static char *
label_to_string (const Writer *writer, const OgdenLabel *label)
{
  return ogden_text_to_string (label->role == OGDEN_ROLE_HIDDEN ? NULL : label->text, writer->empty);
}

/* Plain text has no colour, so the rules of a line are sorted by what happened to them, with a sign in the margin. A
 * changed rule that breaks the form has its ! behind it. */
static char
change_sign (const OgdenLabel *label)
{
  switch (label->role)
    {
    case OGDEN_ROLE_ADDED:
      return '+';
    case OGDEN_ROLE_REMOVED:
      return '-';
    case OGDEN_ROLE_CHANGED:
      return '~';
    case OGDEN_ROLE_WRONG:
      return '!';
    default:
      return label->flawed ? '!' : ' ';
    }
}

static void
write_rules (const Writer *writer, const GArray *lines, GString *out)
{
  g_autoptr (GPtrArray) lefts = g_ptr_array_new_with_free_func (g_free);
  gboolean margin = FALSE;
  guint width = 0;

  for (guint i = 0; i < lines->len; i++)
    {
      const OgdenRuleLine *line = &g_array_index (lines, OgdenRuleLine, i);

      g_ptr_array_add (lefts, label_to_string (writer, &line->left));
      width = MAX (width, measure (lefts->pdata[i]));
      for (guint j = 0; j < line->alternatives->len; j++)
        margin |= change_sign (&g_array_index (line->alternatives, OgdenLabel, j)) != ' ';
    }
  for (guint i = 0; i < lines->len; i++)
    for (const char *sign = " !-~+"; *sign != '\0'; sign++)
      {
        const GArray *alternatives = g_array_index (lines, OgdenRuleLine, i).alternatives;
        gboolean begun = FALSE;

        for (guint j = 0; j < alternatives->len; j++)
          {
            const OgdenLabel *right = &g_array_index (alternatives, OgdenLabel, j);
            g_autofree char *string = NULL;

            if (change_sign (right) != *sign || (begun && right->role == OGDEN_ROLE_HIDDEN))
              continue;
            if (!begun && margin)
              g_string_append_printf (out, "%c ", *sign);
            if (!begun)
              pad (out, lefts->pdata[i], width, 'l');
            string = label_to_string (writer, right);
            g_string_append_printf (out, " %s %s", begun ? "|" : "→", right->role == OGDEN_ROLE_HIDDEN ? "…" : string);
            if (right->flawed && *sign != '!')
              g_string_append (out, " (!)");
            begun = TRUE;
          }
        if (begun)
          end_line (out);
      }
}

static void
write_table_rule (const OgdenTableBlock *table, const guint *widths, gboolean grid, GString *out)
{
  for (guint c = 0; c < table->n_columns; c++)
    {
      g_string_append (out, c == 0 ? "" : grid ? "─┼─" : "──");
      for (guint i = 0; i < widths[c]; i++)
        g_string_append (out, "─");
    }
  end_line (out);
}

static void
write_table (const Writer *writer, const OgdenTableBlock *table, GString *out)
{
  g_autoptr (GPtrArray) cells = g_ptr_array_new_with_free_func (g_free);
  g_autofree guint *widths = g_new0 (guint, table->n_columns + 1);
  gboolean grid = table->style == OGDEN_TABLE_GRID, pyramid = table->style == OGDEN_TABLE_PYRAMID;
  gsize n_alignments = strlen (table->alignment);
  guint widest = 0;

  for (guint i = 0; i < table->cells->len; i++)
    {
      const OgdenLabel *cell = &g_array_index (table->cells, OgdenLabel, i);
      g_autofree char *whole = ogden_text_to_string (cell->text, writer->empty);

      g_ptr_array_add (cells, label_to_string (writer, cell));
      widths[i % table->n_columns] = MAX (widths[i % table->n_columns], measure (whole));
      widest = MAX (widest, measure (whole));
    }
  for (guint first = 0; first < cells->len; first += table->n_columns)
    {
      const OgdenLabel *row = &g_array_index (table->cells, OgdenLabel, first);
      gboolean boxed = first + table->n_columns < cells->len;

      for (guint c = 0; pyramid && c < table->n_columns; c++)
        pad (out, "", row[c].text == NULL ? (widest | 1) / 2 + 2 : 0, 'l');
      for (guint c = 0; c < table->n_columns; c++)
        if (!pyramid)
          {
            g_string_append (out, c == 0 ? "" : grid ? " │ " : "  ");
            pad (out, cells->pdata[first + c], widths[c], table->alignment[MIN (c, n_alignments - 1)]);
          }
        else if (row[c].text != NULL)
          {
            g_string_append_c (out, boxed ? '[' : ' ');
            pad (out, cells->pdata[first + c], widest | 1, 'c');
            g_string_append (out, boxed ? "] " : "  ");
          }
      end_line (out);
      if (!pyramid && table->style != OGDEN_TABLE_PLAIN &&
          first + table->n_columns == table->n_header_rows * table->n_columns)
        write_table_rule (table, widths, grid, out);
    }
}

static void
append_node (const Writer *writer, const OgdenTreeBlock *block, guint32 node, GString *out)
{
  const OgdenNodeStyle *style = &block->styles[node];
  g_autoptr (OgdenText) symbol =
      style->label == NULL ? ogden_text_symbol (block->tree->grammar, block->tree->nodes[node].symbol) : NULL;

  append_text (writer, out, symbol != NULL ? symbol : style->label);
  if (style->circled)
    g_string_append (out, " ◯");
  if (style->note != NULL)
    {
      g_string_append (out, "  (");
      append_text (writer, out, style->note);
      g_string_append_c (out, ')');
    }
  if (style->folded)
    {
      g_auto (OgdenNumbers) leaves = { 0 };
      g_autoptr (OgdenText) yield = NULL;

      for (guint32 i = node; i < node + block->tree->nodes[node].size; i++)
        if (block->tree->nodes[i].rule == OGDEN_NONE)
          OGDEN_PUSH (leaves) = block->tree->nodes[i].symbol;
      yield = ogden_text_symbols (block->tree->grammar, leaves.items, leaves.length);
      g_string_append (out, " △ ");
      append_text (writer, out, yield);
    }
}

static gboolean
is_deep (const OgdenTree *tree)
{
  g_autofree guint32 *depths = g_new0 (guint32, tree->n_nodes);

  for (guint32 i = 1; i < tree->n_nodes; i++)
    {
      depths[i] = depths[tree->nodes[i].parent] + 1;
      if (depths[i] > DEEPEST_DRAWN_TREE)
        return TRUE;
    }
  return FALSE;
}

static gboolean
write_tree (const Writer *writer, const OgdenTreeBlock *block, GString *out)
{
  const OgdenTree *tree = block->tree;
  const char *empty = writer->empty != NULL ? writer->empty : OGDEN_EMPTY;
  gboolean brackets = is_deep (tree);
  g_auto (OgdenNumbers) ends = { 0 }; /* where the subtree of each open node ends */

  for (guint32 i = 0; i < tree->n_nodes;)
    {
      const OgdenTreeNode *node = &tree->nodes[i];
      gboolean shown = block->styles[i].role != OGDEN_ROLE_HIDDEN;
      gboolean opens = shown && node->rule != OGDEN_NONE && !block->styles[i].folded;

      if (!ogden_budget_spend (writer->budget, 100, writer->error))
        return FALSE;
      if (shown)
        OGDEN_PUSH (ends) = i + node->size;
      for (guint d = 1; shown && !brackets && d < ends.length; d++)
        {
          gboolean last = ends.items[d] == ends.items[d - 1];

          g_string_append (out, d + 1 < ends.length ? (last ? "   " : "│  ") : (last ? "└─ " : "├─ "));
        }
      if (shown)
        {
          g_string_append (out, !brackets ? "" : opens ? (i > 0 ? " [" : "[") : " ");
          append_node (writer, block, i, out);
        }
      if (opens && node->size == 1 && (block->empty_roles == NULL || block->empty_roles[i] != OGDEN_ROLE_HIDDEN))
        g_string_append_printf (out, brackets ? " %s" : " ─ %s", empty);
      if (shown && !brackets)
        end_line (out);
      ends.length -= shown && !opens;
      /* Below a hidden node there may be whole trees, as while an LR parser works. */
      for (i += opens || (!shown && !block->styles[i].folded) ? 1 : node->size;
           ends.length > 0 && ends.items[ends.length - 1] == i; ends.length--)
        g_string_append (out, brackets ? "]" : "");
    }
  if (brackets)
    end_line (out);
  return TRUE;
}

static void
write_lines (const Writer *writer, const OgdenGraphNode *node, const char *name, GString *out)
{
  for (guint i = 0; node->lines != NULL && node->label.role != OGDEN_ROLE_HIDDEN && i < node->lines->len; i++)
    {
      g_autofree char *line = label_to_string (writer, &g_array_index (node->lines, OgdenLabel, i));

      pad (out, i == 0 ? name : "", MAX (measure (name), 4), 'l');
      g_string_append_printf (out, "  %s", line);
      end_line (out);
    }
}

static void
write_graph (const Writer *writer, const OgdenGraphBlock *graph, GString *out)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autofree gboolean *joined = g_new0 (gboolean, graph->nodes->len + 1);
  guint width = 0;

  for (guint i = 0; i < graph->nodes->len; i++)
    {
      const OgdenGraphNode *node = &g_array_index (graph->nodes, OgdenGraphNode, i);
      g_autofree char *name = label_to_string (writer, &node->label);

      g_ptr_array_add (names, g_strdup_printf (node->shape == OGDEN_SHAPE_DOUBLE_CIRCLE ? "((%s))" : "%s", name));
      width = MAX (width, measure (names->pdata[i]));
      write_lines (writer, node, name, out);
      joined[i] = node->initial || node->lines != NULL;
      if (node->initial && node->lines == NULL && node->label.role != OGDEN_ROLE_HIDDEN)
        g_string_append_printf (out, "→ %s\n", (const char *) names->pdata[i]);
    }
  for (guint i = 0; i < graph->edges->len; i++)
    {
      const OgdenGraphEdge *edge = &g_array_index (graph->edges, OgdenGraphEdge, i);
      const char *separator = "  :  ";

      if (edge->role == OGDEN_ROLE_HIDDEN)
        continue;
      joined[edge->from] = joined[edge->to] = TRUE;
      pad (out, names->pdata[edge->from], width, 'l');
      g_string_append (out, " → ");
      pad (out, names->pdata[edge->to], width, 'l');
      for (guint j = 0; j < edge->labels->len; j++)
        {
          g_autofree char *label = label_to_string (writer, &g_array_index (edge->labels, OgdenLabel, j));

          if (*label == '\0')
            continue;
          g_string_append_printf (out, "%s%s", separator, label);
          separator = "  |  ";
        }
      end_line (out);
    }
  for (guint i = 0; i < graph->nodes->len; i++)
    if (!joined[i] && g_array_index (graph->nodes, OgdenGraphNode, i).label.role != OGDEN_ROLE_HIDDEN)
      g_string_append_printf (out, "%s\n", (const char *) names->pdata[i]);
}

/* Puts @mark at @column, or after a space if the line is past that. */
static void
mark_below (GString *below, guint column, const char *mark)
{
  guint used = measure (below->str);

  g_string_append_printf (below, "%*s%s", (int) (column > used ? column - used : used > 0), "", mark);
}

static void
write_word (const Writer *writer, const OgdenWordBlock *word, GString *out)
{
  g_autoptr (GString) marks = g_string_new (NULL);
  g_autoptr (GString) labels = g_string_new (NULL);
  guint column = 0;

  for (guint i = 0; i <= word->letters->len; i++)
    {
      g_autofree char *letter = i < word->letters->len
                                    ? label_to_string (writer, &g_array_index (word->letters, OgdenLabel, i))
                                    : g_strdup ("");

      for (guint j = 0; j < word->segments->len; j++)
        {
          const OgdenStretch *segment = &g_array_index (word->segments, OgdenStretch, j);
          g_autofree char *label = segment->start == i ? label_to_string (writer, &segment->label) : NULL;
          gsize before = out->len;

          if (label == NULL)
            continue;
          g_string_append (out, column > 0 ? "· " : "");
          mark_below (labels, column + measure (out->str + before), label);
          if (segment->end == i)
            g_string_append_printf (out, "%s ", writer->empty != NULL ? writer->empty : OGDEN_EMPTY);
          column += measure (out->str + before);
        }
      if (i == word->head || (i < word->letters->len && word->marked != NULL && word->marked[i]))
        mark_below (marks, column, i == word->head ? "^" : "•");
      g_string_append_printf (out, "%s ", letter);
      column += measure (letter) + 1;
    }
  end_line (out);
  if (marks->len > 0)
    g_string_append_printf (out, "%s\n", marks->str);
  if (labels->len > 0)
    g_string_append_printf (out, "%s\n", labels->str);
}

/* FALSE if the parts are too wide for that. */
static gboolean
write_side_by_side (const GPtrArray *parts, GString *out)
{
  g_autoptr (GPtrArray) columns = g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);
  g_auto (OgdenNumbers) widths = { 0 };
  g_auto (OgdenNumbers) heights = { 0 };
  guint total = 0, height = 0;

  for (guint i = 0; i < parts->len; i++)
    {
      char **lines = g_strsplit (parts->pdata[i], "\n", -1);
      guint width = 0, n = 0;

      g_ptr_array_add (columns, lines);
      for (; lines[n] != NULL; n++)
        width = MAX (width, measure (lines[n]));
      OGDEN_PUSH (widths) = width + 4;
      OGDEN_PUSH (heights) = n;
      total += width + 4;
      height = MAX (height, n - 1);
    }
  if (total > PAGE_WIDTH)
    return FALSE;
  for (guint y = 0; y < height; y++)
    {
      for (guint i = 0; i < columns->len; i++)
        pad (out, y < heights.items[i] ? ((char **) columns->pdata[i])[y] : "", widths.items[i], 'l');
      end_line (out);
    }
  return TRUE;
}

static gboolean
write_group (const Writer *writer, const OgdenGroupBlock *group, GString *out)
{
  g_autoptr (GPtrArray) parts = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < group->children->len; i++)
    {
      g_autoptr (GString) part = g_string_new (NULL);

      if (!write_block (writer, group->children->pdata[i], part))
        return FALSE;
      if (part->len > 0)
        g_ptr_array_add (parts, g_string_free (g_steal_pointer (&part), FALSE));
    }
  if (group->horizontal && parts->len > 1 && write_side_by_side (parts, out))
    return TRUE;
  for (guint i = 0; i < parts->len; i++)
    g_string_append (g_string_append (out, i > 0 ? "\n" : ""), parts->pdata[i]);
  return TRUE;
}

static gboolean
write_block (const Writer *writer, const OgdenBlock *block, GString *out)
{
  if (block->on_screen)
    return TRUE;
  if (block->caption != NULL)
    {
      append_text (writer, out, block->caption);
      end_line (out);
    }
  switch (block->kind)
    {
    case OGDEN_BLOCK_GROUP:
      return write_group (writer, &block->group, out);
    case OGDEN_BLOCK_TREE:
      return write_tree (writer, &block->tree, out);
    case OGDEN_BLOCK_PROSE:
      append_text (writer, out, block->prose);
      end_line (out);
      break;
    case OGDEN_BLOCK_RULES:
      write_rules (writer, block->rules, out);
      break;
    case OGDEN_BLOCK_TABLE:
      write_table (writer, &block->table, out);
      break;
    case OGDEN_BLOCK_GRAPH:
      write_graph (writer, &block->graph, out);
      break;
    case OGDEN_BLOCK_WORD:
      write_word (writer, &block->word, out);
      break;
    case OGDEN_BLOCK_SKETCH:
      break;
    }
  return ogden_budget_spend (writer->budget, out->len, writer->error);
}

char *
ogden_block_to_text (const OgdenBlock *block, const char *empty, OgdenBudget *budget, GError **error)
{
  Writer writer = { empty, budget, error };
  GString *out = g_string_new (NULL);

  return g_string_free (out, !write_block (&writer, block, out));
}

char *
ogden_report_to_text (const OgdenReport *report, guint step, gboolean all_steps, const char *empty, OgdenBudget *budget,
                      GError **error)
{
  g_autoptr (OgdenBlock) block = NULL;

  if (step == 0 && report->shown == NULL && !(all_steps && report->n_steps > 0))
    {
      if (report->listing != NULL)
        return g_strdup (report->listing);
      if (report->result != NULL)
        return g_strdup (report->result->text);
    }
  block = ogden_report_compose (report, step, all_steps, budget, error);
  return block != NULL ? ogden_block_to_text (block, empty, budget, error) : NULL;
}
