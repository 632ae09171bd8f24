/* Configurations, tapes, the space-time picture and the tree of branches. */
#include "topics/common/spelling.h"
#include "topics/turing/turing.h"

#define CELLS_BESIDE_HEAD 10
#define SYMBOLS_BESIDE_STATE 20
#define MAX_LETTERED_COLUMNS 30
#define MAX_LETTERED_ROWS 40
#define N_COLUMNS 120
/* In ems. */
#define PICTURE_WIDTH 24.0
#define PICTURE_HEIGHT 20.0
#define MAX_BRANCHES 40

static OgdenText *
spell_cell (const OgdenTuringConfiguration *c, guint tape, gint64 cell)
{
  return ogden_text_letter (c->machine->stack_symbols, ogden_turing_read (c, tape, cell));
}

/* The cells that matter near the head: @first up to @end, but at most @reach on each side. */
static void
find_window (const OgdenTuringConfiguration *c, guint k, gint64 reach, gint64 *first, gint64 *end)
{
  const OgdenTape *tape = &c->tapes[k];
  gboolean trimmed = c->machine->turing.tape != OGDEN_TAPE_BOUNDED;

  *first = MAX (tape->leftmost, tape->head - reach);
  *end = MIN (tape->rightmost, tape->head + reach) + 1;
  while (c->machine->turing.tape == OGDEN_TAPE_TWO_WAY && *first<tape->head && * first> tape->head - reach &&
         ogden_turing_read (c, k, *first) == c->machine->turing.blank)
    ++*first;
  while (trimmed && *end > tape->head + 1 && *end <= tape->head + reach &&
         ogden_turing_read (c, k, *end - 1) == c->machine->turing.blank)
    --*end;
}

OgdenText *
ogden_text_turing_configuration (const OgdenTuringConfiguration *c)
{
  const char *gap = ogden_alphabet_needs_spaces (c->machine->stack_symbols) ? " " : "";
  OgdenText *text = ogden_text_new ();

  for (guint k = 0; k < c->machine->turing.n_tapes; k++)
    {
      const OgdenTape *tape = &c->tapes[k];
      OgdenText *part = ogden_text_new ();
      gint64 first, end;

      find_window (c, k, SYMBOLS_BESIDE_STATE, &first, &end);
      if (first == tape->head - SYMBOLS_BESIDE_STATE && first > tape->leftmost)
        ogden_text_append (part, ogden_text_prose ("…"));
      for (gint64 i = first; i < end; i++)
        {
          if (i == tape->head)
            ogden_text_join (part, " ", ogden_text_state (c->machine, c->state, 0));
          ogden_text_join (part, i == tape->head ? " " : gap, spell_cell (c, k, i));
        }
      if (end > tape->head + SYMBOLS_BESIDE_STATE && end <= tape->rightmost)
        ogden_text_append (part, ogden_text_prose ("…"));
      ogden_text_join (text, ";  ", part);
    }
  return text;
}

/* A short tape stands still under its head, and a long one moves past it. */
OgdenBlock *
ogden_view_tapes (const OgdenTuringConfiguration *c)
{
  OgdenBlock *column = ogden_block_new_column ();
  OgdenTapeKind kind = c->machine->turing.tape;

  for (guint k = 0; k < c->machine->turing.n_tapes; k++)
    {
      const OgdenTape *tape = &c->tapes[k];
      OgdenBlock *cells = ogden_group_add (column, ogden_block_new_word (NULL, 0));
      gint64 first = MIN (tape->leftmost, kind == OGDEN_TAPE_TWO_WAY ? -1 : 0),
             last = kind == OGDEN_TAPE_BOUNDED ? tape->rightmost : MAX (tape->rightmost, first + CELLS_BESIDE_HEAD);

      if (last - first > (gint64) 2 * CELLS_BESIDE_HEAD)
        {
          first = CLAMP (tape->head - CELLS_BESIDE_HEAD, first, last - (gint64) 2 * CELLS_BESIDE_HEAD);
          last = first + (gint64) 2 * CELLS_BESIDE_HEAD;
        }
      if (first > tape->leftmost || last < tape->rightmost)
        ogden_block_cut_short (cells,
                               ogden_text_format (_ ("The head is on cell {1} of {2}"),
                                                  ogden_text_number (tape->head - tape->leftmost + 1),
                                                  ogden_text_number (tape->rightmost - tape->leftmost + 1), NULL));
      cells->word.boxed = TRUE;
      cells->word.head = tape->head - first;
      for (gint64 i = first; i <= last; i++)
        ogden_word_block_add_letter (
            cells, (OgdenLabel){ spell_cell (c, k, i), i == tape->head ? OGDEN_ROLE_CURRENT
                                                       : ogden_turing_read (c, k, i) == c->machine->turing.blank
                                                           ? OGDEN_ROLE_MUTED
                                                           : OGDEN_ROLE_PLAIN });
    }
  return column;
}

static OgdenBlock *
draw_lettered (const GArray *rows, gint64 first, gint64 end)
{
  OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_GRID, end - first + 1, "rc");

  table->table.n_header_columns = 1;
  for (guint r = 0; r < rows->len; r++)
    {
      const OgdenTuringConfiguration *c = &g_array_index (rows, OgdenTuringConfiguration, r);

      ogden_table_add (table, OGDEN_LABEL (ogden_text_state (c->machine, c->state, 0)));
      for (gint64 i = first; i < end; i++)
        ogden_table_add (table,
                         (OgdenLabel){ ogden_turing_read (c, 0, i) != c->machine->turing.blank ? spell_cell (c, 0, i)
                                                                                               : ogden_text_new (),
                                       i == c->tapes[0].head ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN });
    }
  return table;
}

/* A column that stands for several cells shows the first of them that is not blank. */
static OgdenSymbol
sample (const OgdenTuringConfiguration *c, gint64 first, gint64 end)
{
  for (gint64 i = first; i < MIN (end, first + 16); i++)
    if (ogden_turing_read (c, 0, i) != c->machine->turing.blank)
      return ogden_turing_read (c, 0, i);
  return c->machine->turing.blank;
}

static void
draw_row (OgdenBlock *sketch, const OgdenTuringConfiguration *c, gint64 first, gint64 width, double top, double bottom)
{
  static const OgdenRole roles[] = { OGDEN_ROLE_PART_2, OGDEN_ROLE_PART_4, OGDEN_ROLE_ADDED, OGDEN_ROLE_WRONG,
                                     OGDEN_ROLE_PART_3 };
  gint64 n = MIN (width, N_COLUMNS);

  for (gint64 column = 0, next; column < n; column = next)
    {
      OgdenSymbol symbol = sample (c, first + column * width / n, first + (column + 1) * width / n);
      double left = PICTURE_WIDTH * (double) column / (double) n, right;

      for (next = column + 1;
           next < n && sample (c, first + next * width / n, first + (next + 1) * width / n) == symbol;)
        next++;
      right = PICTURE_WIDTH * (double) next / (double) n;
      if (symbol != c->machine->turing.blank)
        ogden_sketch_add (sketch, OGDEN_STROKE_AREA, (OgdenLabel){ NULL, roles[(symbol + 4) % G_N_ELEMENTS (roles)] },
                          4, (const double[]){ left, top, right, top, right, bottom, left, bottom })
            ->faint = TRUE;
    }
}

OgdenBlock *
ogden_view_space_time (const GArray *rows, guint64 now)
{
  const OgdenTuringConfiguration *last = &g_array_index (rows, OgdenTuringConfiguration, rows->len - 1);
  gint64 first = last->tapes[0].leftmost, width = last->tapes[0].rightmost + 1 - first;
  double height = PICTURE_HEIGHT / rows->len, level = PICTURE_HEIGHT * (double) now / (double) MAX (last->moves, 1);
  OgdenBlock *sketch;

  if (width <= MAX_LETTERED_COLUMNS && last->moves < MAX_LETTERED_ROWS)
    return draw_lettered (rows, first, first + width);
  sketch = ogden_block_new_sketch ();
  for (guint r = 0; r < rows->len; r++)
    draw_row (sketch, &g_array_index (rows, OgdenTuringConfiguration, r), first, width, r * height, (r + 1) * height);
  for (guint r = 0; r < rows->len; r++)
    {
      double x = PICTURE_WIDTH *
                 ((double) (g_array_index (rows, OgdenTuringConfiguration, r).tapes[0].head - first) + 0.5) /
                 (double) width;

      ogden_sketch_add (sketch, OGDEN_STROKE_LINE, OGDEN_LABEL (NULL), 2,
                        (const double[]){ x, r * height, x, (r + 1) * height })
          ->heavy = TRUE;
    }
  if (now <= last->moves && last->moves > 0)
    ogden_sketch_add (sketch, OGDEN_STROKE_ARROW, (OgdenLabel){ NULL, OGDEN_ROLE_CURRENT }, 2,
                      (const double[]){ PICTURE_WIDTH, level, 0, level })
        ->heavy = TRUE;
  ogden_sketch_add (sketch, OGDEN_STROKE_ARROW, OGDEN_LABEL (NULL), 2,
                    (const double[]){ -0.8, 0, -0.8, PICTURE_HEIGHT });
  ogden_sketch_add (sketch, OGDEN_STROKE_TEXT_BEFORE, OGDEN_LABEL (ogden_text_number (0)), 1,
                    (const double[]){ -1.1, 0.4 })
      ->faint = TRUE;
  ogden_sketch_add (sketch, OGDEN_STROKE_TEXT_BEFORE, OGDEN_LABEL (ogden_text_number (last->moves)), 1,
                    (const double[]){ -1.1, PICTURE_HEIGHT - 0.4 })
      ->faint = TRUE;
  ogden_sketch_add (sketch, OGDEN_STROKE_BRACE,
                    OGDEN_LABEL (ogden_text_format (g_dngettext (GETTEXT_PACKAGE, "{1} cell; black marks the head",
                                                                 "{1} cells; black marks the head", width),
                                                    ogden_text_number (width), NULL)),
                    2, (const double[]){ 0, PICTURE_HEIGHT + 0.3, PICTURE_WIDTH, PICTURE_HEIGHT + 0.3 });
  return sketch;
}

OgdenBlock *
ogden_view_turing_branches (const OgdenTuringRun *run, guint64 moves)
{
  OgdenBlock *graph = ogden_block_new_graph ();

  graph->graph.downwards = graph->graph.ordered = TRUE;
  for (guint32 i = 0, depth = 0; i < MIN (run->branches.length, MAX_BRANCHES); i++)
    {
      g_auto (OgdenTuringConfiguration) c =
          ogden_turing_unpack (run->machine, ogden_tuples_get (run->configurations, i, NULL));
      gboolean taken = depth < MIN (moves, run->path.length) && run->path.items[depth] == i;
      OgdenRole role = taken || i == 0 ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN;

      depth += taken;
      if (ogden_turing_find_transition (&c) == OGDEN_NONE)
        role = ogden_turing_accepts (&c) ? OGDEN_ROLE_ADDED : OGDEN_ROLE_MUTED;
      ogden_graph_block_add_node (graph, OGDEN_SHAPE_BOX, (OgdenLabel){ ogden_text_turing_configuration (&c), role });
      if (i > 0)
        ogden_graph_block_add_edge (graph, run->branches.items[i].parent, i,
                                    taken ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN);
    }
  if (run->branches.length > MAX_BRANCHES)
    ogden_block_cut_short (graph, ogden_text_format (_ ("The first {1} of {2} configurations"),
                                                     ogden_text_number (MAX_BRANCHES),
                                                     ogden_text_number (run->branches.length), NULL));
  return graph;
}
