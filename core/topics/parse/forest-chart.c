/* The chart has a slot for each letter, and one for each gap, where the bars of the empty word stand:
 *
 *      [      S      ]
 *     [A]   [   B    ]
 *          a    b    c
 *      0   1  2 3  4 5  6
 */
#include "topics/parse/forest-chart.h"

#include "base/bits.h"

#define MAX_DRAWN_LETTERS 60
/* With more rows the bars are thinner. */
#define MAX_ROOMY_ROWS 10
/* In ems. The width of a character is a generous guess, since a report knows no fonts. */
#define CHARACTER 0.56
#define SMALL_CHARACTER 0.39
#define NARROWEST_LETTER 2.0
#define GAP 0.35
#define PAD 0.45

typedef struct
{
  const OgdenSpans *spans;
  guint n_slots;
  double *edges; /* slot i lies between edges[i] and edges[i + 1] */
  guint *rows;   /* of each bar, from 0 at the bottom */
  guint n_rows;
} Chart;

static guint
first_slot (const OgdenBar *bar)
{
  return 2 * bar->place.start + (bar->place.end > bar->place.start);
}

static guint
last_slot (const OgdenBar *bar)
{
  return 2 * bar->place.end - (bar->place.end > bar->place.start);
}

static OgdenSubject
get_subject (guint32 bar)
{
  return OGDEN_SUBJECT (CELL, OGDEN_OWNER_OF_BARS, bar, 0);
}

/* "3 ways ↺", or NULL if there is one way. The arrow marks a cycle. */
static OgdenText *
spell_note (const OgdenBar *bar)
{
  guint n = bar->n_alternatives;
  OgdenText *note;

  if (n == 1 && !bar->on_cycle)
    return NULL;
  note = n < OGDEN_MAX_ALTERNATIVES ? ogden_text_printf (g_dngettext (GETTEXT_PACKAGE, "%u way", "%u ways", n), n)
                                    : ogden_text_prose (_ ("many ways"));
  return bar->on_cycle ? ogden_text_join (note, " ", ogden_text_literal (OGDEN_FACE_MATH, "↺")) : note;
}

/* Takes @text. */
static double
guess_width (OgdenText *text, double character)
{
  g_autofree char *string = ogden_text_to_string (text, NULL);

  ogden_text_free (text);
  return character * (double) g_utf8_strlen (string, -1);
}

static double
guess_label (const Chart *chart, const OgdenBar *bar)
{
  return 0.3 + guess_width (ogden_text_symbol (chart->spans->forest->grammar, bar->place.symbol), CHARACTER);
}

/* Shorter bars come first. Of two over the same letters, the one that was found later lies below the other. */
static int
compare_bars (gconstpointer a, gconstpointer b, gpointer data)
{
  const OgdenSpans *spans = data;
  guint32 i = *(const guint32 *) a, j = *(const guint32 *) b;
  OgdenForestNode x = spans->bars.items[i].place, y = spans->bars.items[j].place;

  if (x.end - x.start != y.end - y.start)
    return x.end - x.start < y.end - y.start ? -1 : 1;
  if (x.start != y.start)
    return x.start < y.start ? -1 : 1;
  return (i < j) - (i > j);
}

static guint32 *
sort_bars (const OgdenSpans *spans)
{
  guint32 *order = g_new (guint32, spans->bars.length);

  for (guint32 i = 0; i < spans->bars.length; i++)
    order[i] = i;
  g_qsort_with_data (order, (int) spans->bars.length, sizeof *order, compare_bars, (gpointer) spans);
  return order;
}

/* A bar that is too narrow for its text widens each of its slots alike. */
static void
measure_slots (Chart *chart, const guint32 *order)
{
  const OgdenWord *word = chart->spans->forest->word;
  g_autofree double *widths = g_new0 (double, chart->n_slots);

  for (guint slot = 0; slot < chart->n_slots; slot++)
    widths[slot] = slot % 2 == 0 ? GAP : guess_width (ogden_text_subword (word, slot / 2, slot / 2 + 1), CHARACTER);
  for (guint slot = 1; slot < chart->n_slots; slot += 2)
    widths[slot] = MAX (widths[slot] + PAD, NARROWEST_LETTER);
  for (guint32 i = 0; i < chart->spans->bars.length; i++)
    {
      const OgdenBar *bar = &chart->spans->bars.items[order[i]];
      double note = guess_width (spell_note (bar), SMALL_CHARACTER);
      double lack = guess_label (chart, bar) + note + (note > 0 ? 3 : 2) * PAD +
                    (bar->place.end == bar->place.start ? 2 * GAP : 0);
      guint n_widened = (last_slot (bar) - first_slot (bar)) / 2 + 1;

      for (guint slot = first_slot (bar); slot <= last_slot (bar); slot++)
        lack -= widths[slot];
      for (guint slot = first_slot (bar); lack > 0 && slot <= last_slot (bar); slot += 2)
        widths[slot] += lack / n_widened;
    }
  for (guint slot = 0; slot < chart->n_slots; slot++)
    chart->edges[slot + 1] = chart->edges[slot] + widths[slot];
}

static gboolean
contains (const OgdenBar *outer, const OgdenBar *inner)
{
  return outer->place.start <= inner->place.start && inner->place.end <= outer->place.end;
}

/* Each bar takes the lowest free row above the bars inside it. */
static void
stack_bars (Chart *chart, const guint32 *order)
{
  const OgdenBar *bars = chart->spans->bars.items;

  for (guint32 i = 0; i < chart->spans->bars.length; i++)
    {
      const OgdenBar *bar = &bars[order[i]];
      g_autofree OgdenBits *taken = ogden_bits_new (chart->n_rows + 2);
      guint row = 0;

      for (guint32 k = 0; k < i; k++)
        {
          const OgdenBar *other = &bars[order[k]];

          if (first_slot (other) > last_slot (bar) || last_slot (other) < first_slot (bar))
            continue;
          ogden_bits_add (taken, chart->rows[order[k]]);
          if (contains (bar, other))
            row = MAX (row, chart->rows[order[k]] + 1);
        }
      while (ogden_bits_has (taken, row))
        row++;
      chart->rows[order[i]] = row;
      chart->n_rows = MAX (chart->n_rows, row + 1);
    }
}

static void
link_bar (const OgdenSpans *spans, OgdenBlock *block, guint32 number)
{
  const OgdenBar *bar = &spans->bars.items[number];

  if (spans->for_links == NULL)
    return;
  ogden_spans_link_bar (spans, block, get_subject (number), number);
  if (bar->place.end > bar->place.start)
    ogden_block_add_highlight (block, get_subject (number), OGDEN_SUBJECT (SPAN, 0, bar->place.start, bar->place.end));
  if (bar->in_tree != OGDEN_NONE)
    ogden_block_add_highlight (block, get_subject (number),
                               OGDEN_SUBJECT (NODE, OGDEN_OWNER_OF_THE_TREE, bar->in_tree, 0));
}

static void
draw_bar (const Chart *chart, OgdenBlock *sketch, guint32 number, double pitch)
{
  const OgdenBar *bar = &chart->spans->bars.items[number];
  OgdenSubject subject = get_subject (number);
  OgdenText *note = spell_note (bar);
  OgdenText *symbol =
      ogden_text_with_subject (ogden_text_symbol (chart->spans->forest->grammar, bar->place.symbol), subject);
  double inset = bar->place.end == bar->place.start ? GAP : 0;
  double x0 = chart->edges[first_slot (bar)] + inset, x1 = chart->edges[last_slot (bar) + 1] - inset;
  double y = -(chart->rows[number] + 1.0) * pitch, half = pitch * 0.41;
  double last_middle = x1 - 2 * PAD - guess_width (spell_note (bar), SMALL_CHARACTER) - guess_label (chart, bar) / 2;
  OgdenStroke *outline = ogden_sketch_add (
      sketch, OGDEN_STROKE_ROUNDED,
      (OgdenLabel){ NULL, bar->in_tree != OGDEN_NONE ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_MUTED, subject }, 2,
      (double[]){ x0, y - half, x1, y + half });

  outline->heavy = number == chart->spans->selected;
  outline->faint = bar->in_tree == OGDEN_NONE;
  ogden_sketch_add (sketch, OGDEN_STROKE_TEXT, (OgdenLabel){ symbol, OGDEN_ROLE_PLAIN, subject }, 1,
                    (double[]){ note != NULL ? MIN ((x0 + x1) / 2, last_middle) : (x0 + x1) / 2, y });
  if (note != NULL)
    ogden_sketch_add (sketch, OGDEN_STROKE_TEXT_BEFORE, (OgdenLabel){ note, OGDEN_ROLE_PART_2, subject }, 1,
                      (double[]){ x1 - PAD, y })
        ->faint = TRUE;
  link_bar (chart->spans, sketch, number);
}

static OgdenBlock *
finish (const OgdenSpans *spans, OgdenBlock *block)
{
  if (spans->whole)
    return block;
  return ogden_block_cut_short (
      block, ogden_text_prose (_ ("The forest is large, so only the bars near this tree are shown.")));
}

OgdenBlock *
ogden_view_chart (const OgdenSpans *spans)
{
  const OgdenWord *word = spans->forest->word;
  g_autofree guint32 *order = NULL;
  g_autofree double *edges = NULL;
  g_autofree guint *rows = NULL;
  OgdenBlock *sketch;
  Chart chart;
  double pitch;

  if (word->length > MAX_DRAWN_LETTERS)
    return ogden_view_chart_table (spans);
  order = sort_bars (spans);
  edges = g_new0 (double, 2 * word->length + 2);
  rows = g_new0 (guint, spans->bars.length);
  chart = (Chart){ spans, 2 * word->length + 1, edges, rows };
  measure_slots (&chart, order);
  stack_bars (&chart, order);
  pitch = chart.n_rows > MAX_ROOMY_ROWS ? 1.45 : 2.0;
  sketch = ogden_block_new_sketch ();
  for (guint i = 0; i < word->length; i++)
    {
      OgdenSubject subject = OGDEN_SUBJECT (SPAN, 0, i, i + 1);

      ogden_sketch_add (sketch, OGDEN_STROKE_TEXT,
                        (OgdenLabel){ ogden_text_with_subject (ogden_text_subword (word, i, i + 1), subject),
                                      OGDEN_ROLE_PLAIN, subject },
                        1, (double[]){ (edges[2 * i + 1] + edges[2 * i + 2]) / 2, 1.5 - pitch });
    }
  for (guint32 bar = 0; bar < spans->bars.length; bar++)
    draw_bar (&chart, sketch, bar, pitch);
  return finish (spans, sketch);
}

OgdenBlock *
ogden_view_chart_table (const OgdenSpans *spans)
{
  g_autofree guint32 *order = sort_bars (spans);
  OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_RULED, 5, "lrrll");

  table->table.n_header_rows = 1;
  ogden_table_add_row (table, ogden_text_prose (_ ("Symbol")), ogden_text_prose (_ ("From")),
                       ogden_text_prose (_ ("Length")), ogden_text_prose (_ ("Derives")), NULL);
  for (guint32 i = spans->bars.length; i-- > 0;)
    {
      const OgdenBar *bar = &spans->bars.items[order[i]];
      OgdenSubject subject = get_subject (order[i]);

      ogden_table_add (
          table, (OgdenLabel){
                     ogden_text_with_subject (ogden_text_symbol (spans->forest->grammar, bar->place.symbol), subject),
                     bar->in_tree != OGDEN_NONE ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN, subject });
      ogden_table_add (table, OGDEN_LABEL (ogden_text_number (bar->place.start + 1)));
      ogden_table_add (table, OGDEN_LABEL (ogden_text_number (bar->place.end - bar->place.start)));
      ogden_table_add (table, OGDEN_LABEL (ogden_text_subword (spans->forest->word, bar->place.start, bar->place.end)));
      ogden_table_add (table, OGDEN_LABEL (spell_note (bar)));
      link_bar (spans, table, order[i]);
    }
  return finish (spans, table);
}
