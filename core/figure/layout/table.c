/* The layout of tables. */
#include <string.h>

#include "figure/layout/layout.h"

typedef struct
{
  OgdenPen *pen;
  const OgdenTableBlock *table;
  guint n_rows;
  gboolean boxed;
  double pad_x;
  double pad_y;
  double *widths; /* of the text in each column */
} Table;

/* Columns that wrap share what the others leave. */
static void
measure_columns (Table *t, double measure)
{
  guint n = t->table->n_columns, n_wrapping = 0;
  double widest = 0;

  for (guint c = 0; c < n; c++)
    {
      t->widths[c] = t->boxed && c >= t->table->n_header_columns ? OGDEN_EM : 0;
      for (guint r = 0; r < t->n_rows && ogden_pen_spend (t->pen, 5); r++)
        {
          double width = ogden_pen_measure (t->pen, ogden_table_get_cell (t->table, r, c)->text, OGDEN_EM);

          t->widths[c] = MAX (t->widths[c], width);
        }
      n_wrapping += ogden_table_get_alignment (t->table, c) == 'w';
      measure -=
          (ogden_table_get_alignment (t->table, c) == 'w' ? 0 : t->widths[c]) + (c > 0 || t->boxed ? 2 * t->pad_x : 0);
      widest = c >= t->table->n_header_columns ? MAX (widest, t->widths[c]) : widest;
    }
  for (guint c = 0; c < n; c++)
    if (ogden_table_get_alignment (t->table, c) == 'w')
      t->widths[c] = MIN (t->widths[c] + 0.01, MAX (measure / n_wrapping, 13 * OGDEN_EM));
    else if (c >= t->table->n_header_columns &&
             (t->table->style == OGDEN_TABLE_PYRAMID || (t->boxed && widest < 5 * OGDEN_EM)))
      t->widths[c] = widest;
}

static double
measure_row (const Table *t, guint row)
{
  double extra = 0;

  for (guint c = 0; c < t->table->n_columns; c++)
    if (ogden_table_get_alignment (t->table, c) == 'w')
      {
        OgdenPoint size =
            ogden_pen_measure_paragraph (t->pen, ogden_table_get_cell (t->table, row, c)->text, t->widths[c]);

        extra = MAX (extra, size.y);
      }
  return (OGDEN_ASCENT + OGDEN_DESCENT) * OGDEN_EM + extra + 2 * t->pad_y;
}

static void
draw_cell (const Table *t, guint row, guint column, OgdenBox box)
{
  const OgdenLabel *cell = ogden_table_get_cell (t->table, row, column);
  OgdenLabel label = *cell;
  gboolean is_last = t->table->style == OGDEN_TABLE_PYRAMID && row + 1 == t->n_rows;
  gboolean boxed = t->boxed && row >= t->table->n_header_rows && column >= t->table->n_header_columns && !is_last;
  char alignment = t->table->style == OGDEN_TABLE_PYRAMID && column >= t->table->n_header_columns
                       ? 'c'
                       : ogden_table_get_alignment (t->table, column);
  OgdenAnchor anchor = alignment == 'c'   ? OGDEN_ANCHOR_MIDDLE
                       : alignment == 'r' ? OGDEN_ANCHOR_END
                                          : OGDEN_ANCHOR_START;
  double x = box.x0 + t->pad_x + t->widths[column] * anchor / 2, y = box.y0 + t->pad_y + OGDEN_ASCENT * OGDEN_EM;

  if (boxed && cell->role >= OGDEN_ROLE_CURRENT)
    ogden_pen_shape (t->pen, OGDEN_SCENE_ITEM_RECTANGLE, ogden_box_grow (box, -0.2, -0.2), cell->role,
                     OGDEN_PAINT_TINT);
  if (boxed)
    ogden_pen_shape (t->pen, OGDEN_SCENE_ITEM_RECTANGLE, box, OGDEN_ROLE_PLAIN, OGDEN_PAINT_LINE | OGDEN_PAINT_THIN)
        ->subject = cell->subject;
  t->pen->quiet = boxed && cell->role != OGDEN_ROLE_PLAIN;
  if (alignment == 'w')
    ogden_pen_paragraph (t->pen, &label, x, y, t->widths[column]);
  else
    ogden_pen_label (t->pen, &label, x, y, anchor, OGDEN_EM);
}

static void
draw_row (const Table *t, guint row, double top, double bottom)
{
  gboolean pyramid = t->table->style == OGDEN_TABLE_PYRAMID;
  guint n = t->table->n_columns, n_missing = 0;
  double x = 0;

  for (guint c = t->table->n_header_columns; c < n; c++)
    n_missing += ogden_table_get_cell (t->table, row, c)->text == NULL;
  for (guint c = 0; c < n && ogden_pen_spend (t->pen, 10); c++)
    {
      double width = t->widths[c] + 2 * t->pad_x;

      if (pyramid && c == t->table->n_header_columns)
        x += n_missing * width / 2;
      if (ogden_table_get_cell (t->table, row, c)->text != NULL)
        draw_cell (t, row, c, OGDEN_BOX (x, top, x + width, bottom));
      else if (pyramid && c >= t->table->n_header_columns)
        continue;
      x += width;
    }
}

static double
draw_rule (const Table *t, double y, guint paint)
{
  double width = 0;

  for (guint c = 0; c < t->table->n_columns; c++)
    width += t->widths[c] + 2 * t->pad_x;
  y += y > 0 ? 2 : 0;
  ogden_pen_line (t->pen, OGDEN_POINT (t->pad_x / 2, y), OGDEN_POINT (width - t->pad_x / 2, y), OGDEN_ROLE_PLAIN,
                  paint);
  return y + 2;
}

void
ogden_layout_table (OgdenPen *pen, const OgdenTableBlock *table, double measure)
{
  g_autofree double *widths = g_new0 (double, table->n_columns);
  gboolean boxed = table->style == OGDEN_TABLE_GRID || table->style == OGDEN_TABLE_PYRAMID;
  gboolean ruled = table->style == OGDEN_TABLE_RULED;
  Table t = { pen,
              table,
              table->n_columns > 0 ? table->cells->len / table->n_columns : 0,
              boxed,
              (ruled ? 0.65 : 0.4) * OGDEN_EM,
              (boxed ? 0.36 : 0.18) * OGDEN_EM,
              widths };
  double y = 0;

  if (t.n_rows == 0)
    return;
  measure_columns (&t, measure);
  if (ruled)
    y = draw_rule (&t, y, 0);
  for (guint r = 0; r < t.n_rows && ogden_pen_spend (pen, 10); r++)
    {
      double height = measure_row (&t, r);

      draw_row (&t, r, y, y + height);
      y += height;
      if (ruled && r + 1 == table->n_header_rows && r + 1 < t.n_rows)
        y = draw_rule (&t, y, OGDEN_PAINT_THIN);
    }
  if (ruled)
    draw_rule (&t, y, 0);
}
