/* Tables as tabular. A page cannot break inside one, so a tall table is several, one directly below the other. */
#include <math.h>
#include <string.h>

#include "report/latex.h"

/* In lines of text. */
#define MAX_IN_ONE_PIECE 16
#define PIECE 8
/* In ems. */
#define CELL_PADDING 1.2
#define MIN_WRAPPING 14.0
#define LINE 34.0
#define LEADING 1.5
#define MAX_WIDTH 1000.0 /* TeX's largest length is 16383 points */

typedef struct
{
  OgdenLatex *latex;
  const OgdenTableBlock *table;
  guint n_rows;
  double *widths; /* of the text in each column */
  double widest_cell;
  double width;
} Table;

static gboolean
is_boxed (const Table *t, guint row, guint column)
{
  return t->table->style == OGDEN_TABLE_GRID && row >= t->table->n_header_rows && row < t->n_rows &&
         column >= t->table->n_header_columns && column < t->table->n_columns &&
         ogden_table_get_cell (t->table, row, column)->text != NULL;
}

/* Columns that wrap share what the others leave. */
static void
measure_columns (Table *t)
{
  guint n = t->table->n_columns, n_wrapping = 0;
  double left = LINE;

  for (guint c = 0; c < n; c++)
    {
      for (guint r = 0; r < t->n_rows; r++)
        t->widths[c] = fmax (t->widths[c], ogden_latex_guess_width (ogden_table_get_cell (t->table, r, c)->text));
      n_wrapping += ogden_table_get_alignment (t->table, c) == 'w';
      left -= CELL_PADDING + (ogden_table_get_alignment (t->table, c) == 'w' ? 0 : t->widths[c]);
    }
  for (guint c = 0; c < n; c++)
    {
      if (ogden_table_get_alignment (t->table, c) == 'w')
        t->widths[c] = fmin (t->widths[c], fmax (left / n_wrapping, MIN_WRAPPING));
      t->widths[c] = fmax (ceil (t->widths[c]), 1);
      t->width += t->widths[c] + CELL_PADDING;
      t->widest_cell = fmax (t->widest_cell, c >= t->table->n_header_columns ? t->widths[c] : 1);
    }
  if (t->table->style == OGDEN_TABLE_PYRAMID)
    t->width = fmax (t->width, n * (t->widest_cell + CELL_PADDING));
}

static guint
count_lines (const Table *t, guint from, guint to)
{
  guint total = 0;

  for (guint r = from; r < to; r++)
    {
      double lines = 1;

      for (guint c = 0; c < t->table->n_columns; c++)
        lines =
            fmax (lines, ceil (ogden_latex_guess_width (ogden_table_get_cell (t->table, r, c)->text) / t->widths[c]));
      total += (guint) lines;
    }
  return total;
}

static void
write_column (const Table *t, guint column, gboolean left_bar, gboolean right_bar)
{
  g_string_append (t->latex->out, left_bar ? "|" : "");
  if (ogden_table_get_alignment (t->table, column) == 'w')
    g_string_append_printf (t->latex->out, "p{%.0fem}", t->widths[column]);
  else
    g_string_append_c (t->latex->out, ogden_table_get_alignment (t->table, column));
  g_string_append (t->latex->out, right_bar ? "|" : "");
}

static gboolean
has_left_bar (const Table *t, guint column)
{
  return t->table->style == OGDEN_TABLE_GRID && column == 0 && t->table->n_header_columns == 0;
}

static gboolean
has_right_bar (const Table *t, guint column)
{
  return t->table->style == OGDEN_TABLE_GRID && column + 1 >= t->table->n_header_columns;
}

static void
write_content (const Table *t, guint row, guint column)
{
  ogden_latex_begin_slot (t->latex);
  ogden_latex_append_label (t->latex, ogden_table_get_cell (t->table, row, column), OGDEN_LATEX_TEXT);
  ogden_latex_end_slot (t->latex);
}

/* A cell whose bars are not those of its column needs \multicolumn. */
static void
write_cell (const Table *t, guint row, guint column)
{
  gboolean left = column == 0 && is_boxed (t, row, 0);
  gboolean right = is_boxed (t, row, column) || is_boxed (t, row, column + 1);
  gboolean differs = left != has_left_bar (t, column) || right != has_right_bar (t, column);

  g_string_append (t->latex->out, column > 0 ? " & " : "  ");
  if (differs)
    {
      g_string_append (t->latex->out, "\\multicolumn{1}{");
      write_column (t, column, left, right);
      g_string_append (t->latex->out, "}{");
    }
  if (ogden_table_get_alignment (t->table, column) == 'w' && count_lines (t, row, row + 1) > 1)
    g_string_append (t->latex->out, "\\raggedright ");
  write_content (t, row, column);
  g_string_append (t->latex->out, differs ? "}" : "");
}

static void
write_lines_above (const Table *t, guint row)
{
  guint n = t->table->n_columns;

  if (t->table->style == OGDEN_TABLE_RULED && (row == 0 || row == t->table->n_header_rows || row == t->n_rows))
    g_string_append (t->latex->out, " \\hline");
  for (guint start = 0, end = 0; start < n; start = end = end + 1)
    {
      while (is_boxed (t, row, end) || (row > 0 && is_boxed (t, row - 1, end)))
        end++;
      if (end - start == n)
        g_string_append (t->latex->out, " \\hline");
      else if (end > start)
        g_string_append_printf (t->latex->out, " \\cline{%u-%u}", start + 1, end);
    }
}

/* A row of no height, which gives the columns the same widths in every piece. */
static void
write_widths (const Table *t)
{
  for (guint c = 0; c < t->table->n_columns; c++)
    g_string_append_printf (t->latex->out, "%s\\omit\\hspace{%.0fem}\\hspace{2\\tabcolsep}", c > 0 ? " & " : "\n  ",
                            t->widths[c]);
  g_string_append (t->latex->out, " \\cr");
}

static void
write_piece (const Table *t, guint from, guint to)
{
  GString *out = t->latex->out;
  gboolean whole = from == 0 && to == t->n_rows;
  guint fit = ogden_latex_begin_fit (t->latex, t->width, whole ? LEADING * count_lines (t, from, to) : 0, FALSE);

  /* A piece stands on the baseline, since beamer breaks a frame without counting what hangs below that. */
  g_string_append_printf (out, "\\begin{tabular}%s{", t->latex->n_boxes > 0 ? "[t]" : whole ? "" : "[b]");
  for (guint c = 0; c < t->table->n_columns; c++)
    write_column (t, c, has_left_bar (t, c), has_right_bar (t, c));
  g_string_append_c (out, '}');
  if (!whole)
    write_widths (t);
  if (from == 0)
    write_lines_above (t, 0);
  for (guint r = from; r < to; r++)
    {
      guint n_cells = t->table->n_columns;

      while (n_cells > 1 && ogden_table_get_cell (t->table, r, n_cells - 1)->text == NULL)
        n_cells--;
      g_string_append_c (out, '\n');
      for (guint c = 0; c < n_cells; c++)
        write_cell (t, r, c);
      /* \raggedright takes \\ for itself. */
      g_string_append (out, count_lines (t, r, r + 1) > 1 ? " \\tabularnewline" : " \\\\");
      write_lines_above (t, r + 1);
    }
  g_string_append (out, "\n\\end{tabular}");
  ogden_latex_end_fit (t->latex, fit);
}

/* Each row is a tabular of its own, so that it can be centred. */
static void
write_pyramid_row (const Table *t, guint row)
{
  GString *out = t->latex->out;
  gboolean boxed = row + 1 < t->n_rows && row >= t->table->n_header_rows;
  guint n_cells = 0, n_written = 0;

  g_string_append (out, "  ");
  for (guint c = 0; c < t->table->n_columns; c++)
    if (c < t->table->n_header_columns)
      {
        write_content (t, row, c);
        g_string_append (out, " & ");
      }
    else
      n_cells += ogden_table_get_cell (t->table, row, c)->text != NULL;
  g_string_append_printf (out, boxed ? "\\begin{tabular}{|*{%u}{c|}} \\hline " : "\\begin{tabular}{*{%u}{c}} ",
                          MAX (n_cells, 1));
  for (guint c = t->table->n_header_columns; c < t->table->n_columns; c++)
    if (ogden_table_get_cell (t->table, row, c)->text != NULL)
      {
        g_string_append_printf (out, "%s\\makebox[%.0fem]{", n_written++ > 0 ? " & " : "", t->widest_cell);
        write_content (t, row, c);
        g_string_append_c (out, '}');
      }
  g_string_append (out, boxed ? " \\\\ \\hline \\end{tabular} \\\\ \\noalign{\\vspace{-\\arrayrulewidth}}\n"
                              : " \\end{tabular} \\\\\n");
}

static void
write_pyramid (const Table *t)
{
  guint fit = ogden_latex_begin_fit (t->latex, t->width, LEADING * t->n_rows, FALSE);

  g_string_append (t->latex->out, "\\begin{tabular}[t]{");
  for (guint c = 0; c < t->table->n_header_columns; c++)
    write_column (t, c, FALSE, FALSE);
  g_string_append (t->latex->out, "c}\n");
  for (guint r = 0; r < t->n_rows; r++)
    write_pyramid_row (t, r);
  g_string_append (t->latex->out, "\\end{tabular}");
  ogden_latex_end_fit (t->latex, fit);
}

gboolean
ogden_latex_append_table (OgdenLatex *latex, const OgdenTableBlock *table, GError **error)
{
  g_autofree double *widths = g_new0 (double, table->n_columns);
  Table t = { latex, table, table->n_columns > 0 ? table->cells->len / table->n_columns : 0, widths };

  if (t.n_rows == 0)
    return TRUE;
  latex->lined_tables |= table->style != OGDEN_TABLE_PLAIN;
  measure_columns (&t);
  if (t.width > MAX_WIDTH)
    return ogden_fail (error, OGDEN_ERROR_LIMIT,
                       _ ("This figure is too large for TeX. Fold parts of it, or write it as SVG or PDF."));
  if (table->style == OGDEN_TABLE_PYRAMID)
    write_pyramid (&t);
  else if (latex->n_boxes > 0 || latex->overlays || count_lines (&t, 0, t.n_rows) <= MAX_IN_ONE_PIECE)
    write_piece (&t, 0, t.n_rows);
  else
    for (guint from = 0, to = 1; from < t.n_rows; from = to++)
      {
        while (to < t.n_rows && count_lines (&t, from, to) < PIECE)
          to++;
        g_string_append (latex->out, from > 0 ? "\\par\\vspace{-\\parskip}\\nointerlineskip\\noindent\n" : "");
        write_piece (&t, from, to);
      }
  return TRUE;
}
