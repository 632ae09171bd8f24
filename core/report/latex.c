/* Prose, rules and tables as LaTeX. */
#include "report/latex.h"

#include <string.h>

/* Characters on a line of rules, before it wraps. */
#define RULE_LINE 64

typedef struct
{
  GString *out;
  const char *empty;
  OgdenPictureFunc picture;
  gpointer user_data;
  OgdenBudget *budget;
} Latex;

/* Each of these takes two closing braces. A formula also gets the mark that shows its role in black and white. */
static void
open_role (GString *out, OgdenRole role, gboolean formula)
{
  const char *colour = ogden_latex_get_colour (role);

  if (role == OGDEN_ROLE_HIDDEN)
    g_string_append (out, "{\\phantom{");
  else if (role == OGDEN_ROLE_CURRENT && formula)
    g_string_append_printf (out, "\\colorbox{%s-tint}{\\textcolor{%s}{", colour, colour);
  else
    g_string_append_printf (out, "\\textcolor{%s}{%s{", colour,
                            role == OGDEN_ROLE_REMOVED                               ? "\\ogdenstrike"
                            : !formula                                               ? ""
                            : role == OGDEN_ROLE_WRONG                               ? "\\fbox"
                            : role == OGDEN_ROLE_ADDED || role == OGDEN_ROLE_CHANGED ? "\\underline"
                                                                                     : "");
}

static OgdenRole
role_of (const OgdenLabel *label, guint run)
{
  return label->text->runs[run].role == OGDEN_ROLE_PLAIN || label->role == OGDEN_ROLE_HIDDEN
             ? label->role
             : label->text->runs[run].role;
}

static void
write_label (const Latex *l, const OgdenLabel *label)
{
  for (guint start = 0, end = 0; label->text != NULL && start < label->text->n_runs; start = end)
    {
      OgdenRole role = role_of (label, start);
      gboolean formula = TRUE;

      for (; end < label->text->n_runs && role_of (label, end) == role; end++)
        formula &= label->text->runs[end].face > OGDEN_FACE_STRONG;
      if (role != OGDEN_ROLE_PLAIN)
        open_role (l->out, role, formula);
      for (const OgdenRun *run = label->text->runs + start; run < label->text->runs + end; run++)
        ogden_latex_append_run (l->out, l->empty != NULL && ogden_run_is_empty_word (run) ? l->empty : run->string,
                                run->face, run->script);
      g_string_append (l->out, role != OGDEN_ROLE_PLAIN ? "}}" : "");
    }
}

static void
write_in_math (const Latex *l, const char *before, const OgdenLabel *label)
{
  g_string_append (g_string_append (l->out, before), "\\mbox{");
  write_label (l, label);
  g_string_append_c (l->out, '}');
}

static void
write_rules (const Latex *l, const GArray *lines)
{
  g_string_append (l->out, "\\begin{align*}\n");
  for (guint i = 0; i < lines->len; i++)
    {
      const OgdenRuleLine *line = &g_array_index (lines, OgdenRuleLine, i);
      glong used = 0;

      write_in_math (l, i > 0 ? " \\\\\n" : "", &line->left);
      g_string_append (l->out, line->left.role == OGDEN_ROLE_HIDDEN ? " &\\mathrel{\\phantom{\\to}} " : " &\\to ");
      for (guint k = 0; k < line->alternatives->len; k++)
        {
          const OgdenLabel *right = &g_array_index (line->alternatives, OgdenLabel, k);
          g_autofree char *plain = ogden_text_to_string (right->text, NULL);
          glong length = g_utf8_strlen (plain, -1) + 3;

          if (k > 0 && used + length > RULE_LINE)
            {
              g_string_append (l->out, " \\\\\n  &\\;\\;");
              used = 0;
            }
          write_in_math (l,
                         k == 0                             ? ""
                         : right->role == OGDEN_ROLE_HIDDEN ? " \\mathrel{\\phantom{\\mid}} "
                                                            : " \\mid ",
                         right);
          used += length;
        }
    }
  g_string_append (l->out, "\n\\end{align*}");
}

static char
alignment_of (const OgdenTableBlock *table, guint column)
{
  gsize length = table->alignment != NULL ? strlen (table->alignment) : 0;

  return length > 0 ? table->alignment[MIN (column, length - 1)] : 'l';
}

static gboolean
is_boxed (const OgdenTableBlock *table, guint row, guint column)
{
  guint64 cell = (guint64) row * table->n_columns + column;

  return table->style == OGDEN_TABLE_GRID && row >= table->n_header_rows && column >= table->n_header_columns &&
         column < table->n_columns && cell < table->cells->len &&
         g_array_index (table->cells, OgdenLabel, cell).text != NULL;
}

/* The lines above @row. */
static void
write_lines (const Latex *l, const OgdenTableBlock *table, guint row, guint n_rows)
{
  if (table->style == OGDEN_TABLE_RULED && (row == 0 || row == table->n_header_rows || row == n_rows))
    g_string_append (l->out, "\\hline");
  for (guint start = 0, end = 0; start < table->n_columns; start = end = end + 1)
    {
      while (is_boxed (table, row, end) || (row > 0 && is_boxed (table, row - 1, end)))
        end++;
      if (end > start)
        g_string_append_printf (l->out, "\\cline{%u-%u}", start + 1, end);
    }
  g_string_append_c (l->out, '\n');
}

static void
write_column (const Latex *l, const OgdenTableBlock *table, guint column)
{
  if (alignment_of (table, column) == 'w')
    g_string_append (l->out, "p{16em}");
  else
    g_string_append_c (l->out, alignment_of (table, column));
}

static void
write_cell (const Latex *l, const OgdenTableBlock *table, guint row, guint column)
{
  gboolean left = column == 0 && is_boxed (table, row, 0),
           right = is_boxed (table, row, column) || is_boxed (table, row, column + 1);

  g_string_append (l->out, column > 0 ? " & " : "");
  if (right)
    {
      write_column (&(Latex){ g_string_append (l->out, left ? "\\multicolumn{1}{|" : "\\multicolumn{1}{") }, table,
                    column);
      g_string_append (l->out, "|}{");
    }
  write_label (l, &g_array_index (table->cells, OgdenLabel, row * table->n_columns + column));
  g_string_append (l->out, right ? "}" : "");
}

static void
write_table (const Latex *l, const OgdenTableBlock *table)
{
  guint n_rows = table->cells->len / table->n_columns;

  g_string_append (l->out, "\\begin{tabular}{");
  for (guint c = 0; c < table->n_columns; c++)
    write_column (l, table, c);
  g_string_append_c (l->out, '}');
  for (guint r = 0; r < n_rows; r++)
    {
      write_lines (l, table, r, n_rows);
      for (guint c = 0; c < table->n_columns; c++)
        write_cell (l, table, r, c);
      g_string_append (l->out, " \\\\");
    }
  write_lines (l, table, n_rows, n_rows);
  g_string_append (l->out, "\\end{tabular}");
}

static gboolean
is_picture (const OgdenBlock *block)
{
  if (block->kind == OGDEN_BLOCK_GROUP)
    return block->group.horizontal;
  if (block->kind == OGDEN_BLOCK_TABLE)
    return block->table.style == OGDEN_TABLE_PYRAMID;
  return block->kind != OGDEN_BLOCK_PROSE && block->kind != OGDEN_BLOCK_RULES;
}

static gboolean
write_block (const Latex *l, const OgdenBlock *block, GError **error)
{
  gsize before = l->out->len;

  if (block->on_screen)
    return TRUE;
  if (block->caption != NULL && !is_picture (block))
    {
      write_label (l, &OGDEN_LABEL (block->caption));
      g_string_append (l->out, block->kind == OGDEN_BLOCK_RULES ? "\n" : "\\par\\nopagebreak\\smallskip\n");
    }
  if (is_picture (block) && !l->picture (l->out, block, l->user_data, error))
    return FALSE;
  if (block->kind == OGDEN_BLOCK_GROUP && !is_picture (block))
    {
      for (guint i = 0; i < block->group.children->len; i++)
        if (!write_block (l, block->group.children->pdata[i], error))
          return FALSE;
      return TRUE;
    }
  if (block->kind == OGDEN_BLOCK_PROSE)
    write_label (l, &OGDEN_LABEL (block->prose));
  else if (block->kind == OGDEN_BLOCK_RULES && block->rules->len > 0)
    write_rules (l, block->rules);
  else if (block->kind == OGDEN_BLOCK_TABLE && !is_picture (block) && block->table.cells->len > 0)
    write_table (l, &block->table);
  g_string_append (l->out, "\\par\\medskip\n");
  return ogden_budget_spend (l->budget, 10 * (l->out->len - before), error);
}

gboolean
ogden_block_to_latex (GString *out, const OgdenBlock *block, const char *empty, OgdenPictureFunc picture,
                      gpointer user_data, OgdenBudget *budget, GError **error)
{
  g_string_append (
      out, "\\parindent=0pt \\fboxsep=1.5pt \\allowdisplaybreaks \\def\\arraystretch{1.25}%\n"
           "\\def\\ogdenstrike#1{{\\leavevmode\\setbox0\\hbox{#1}\\rlap{\\rule[0.5ex]{\\wd0}{0.4pt}}\\box0}}%\n");
  return write_block (&(Latex){ out, empty, picture, user_data, budget }, block, error);
}
