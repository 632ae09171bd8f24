/* The layout of words: cut into parts, joined by arcs, as a tape, or as a stack.
 *
 *        ╭───╮          arcs
 *        •   •   ▼      marks and the head
 *      a a b b   c
 *      ╰┬╯ ╰┬╯          segments, a level lower for each that overlaps an earlier one
 *       u   x                                                                          */
#include "figure/layout/layout.h"

#define CELL (1.55 * OGDEN_EM)
#define TOP (-CELL / 2)
#define BASELINE (OGDEN_AXIS * OGDEN_EM)
#define SEGMENT_HEIGHT (1.9 * OGDEN_EM)

typedef struct
{
  double width;
  double before; /* room that the segments which start here need */
  double after;
  double empty; /* room for the empty segments before it */
  double x;
  guint depth; /* the levels of segments under it */
} Slot;

static const OgdenLabel *
letter_at (const OgdenWordBlock *word, guint i)
{
  return &g_array_index (word->letters, OgdenLabel, i);
}

static guint
count (const GArray *array)
{
  return array != NULL ? array->len : 0;
}

static OgdenStretch
stretch_at (const OgdenWordBlock *word, const GArray *stretches, guint i)
{
  OgdenStretch stretch = g_array_index (stretches, OgdenStretch, i);

  stretch.end = MIN (stretch.end, word->letters->len);
  stretch.start = MIN (stretch.start, stretch.end);
  return stretch;
}

static double
segment_room (OgdenPen *pen, const OgdenStretch *segment)
{
  double width = ogden_pen_measure (pen, segment->label.text, OGDEN_EM);

  return MAX (width + 0.3 * OGDEN_EM, 1.1 * OGDEN_EM);
}

static void
draw_letter (OgdenPen *pen, const OgdenWordBlock *word, guint i, OgdenBox box)
{
  const OgdenLabel *letter = letter_at (word, i);
  OgdenPoint centre = ogden_box_centre (box);
  guint paint = word->boxed || word->upright ? OGDEN_PAINT_LINE | OGDEN_PAINT_THIN : 0;

  if (paint != 0 && letter->role >= OGDEN_ROLE_CURRENT)
    ogden_pen_shape (pen, OGDEN_SCENE_ITEM_RECTANGLE, ogden_box_grow (box, -0.2, -0.2), letter->role, OGDEN_PAINT_TINT);
  ogden_pen_shape (pen, OGDEN_SCENE_ITEM_RECTANGLE, box,
                   word->upright && letter->role == OGDEN_ROLE_HIDDEN ? OGDEN_ROLE_HIDDEN : OGDEN_ROLE_PLAIN, paint)
      ->subject = letter->subject;
  ogden_pen_label (pen, letter, centre.x, centre.y + BASELINE, OGDEN_ANCHOR_MIDDLE, OGDEN_EM);
  if (word->marked != NULL || word->marks_option != NULL)
    {
      OgdenPoint dot = word->upright ? OGDEN_POINT (box.x0 - 4, centre.y) : OGDEN_POINT (centre.x, TOP - 3);

      ogden_pen_shape (pen, OGDEN_SCENE_ITEM_ELLIPSE, ogden_box_around (dot, 3.2, 3.2),
                       word->marked != NULL && word->marked[i] ? OGDEN_ROLE_PLAIN : OGDEN_ROLE_HIDDEN, OGDEN_PAINT_INK);
    }
}

/* A triangle whose tip points along @angle. */
static void
draw_head (OgdenPen *pen, OgdenPoint tip, double angle, guint paint)
{
  OgdenPoint corners[] = { tip, ogden_point_towards (tip, angle + 0.55, -7),
                           ogden_point_towards (tip, angle - 0.55, -7) };

  ogden_pen_lines (pen, corners, 3, OGDEN_ROLE_CURRENT, OGDEN_PAINT_INK | OGDEN_PAINT_CLOSED | paint);
}

static void
layout_stack (OgdenPen *pen, const OgdenWordBlock *word)
{
  guint n = word->letters->len;
  double width = CELL * 1.2, height = CELL * 0.9;

  for (guint i = 0; i < n; i++)
    {
      double needed = ogden_pen_measure (pen, letter_at (word, i)->text, OGDEN_EM) + 0.8 * OGDEN_EM;

      width = MAX (width, needed);
    }
  for (guint i = 0; i < count (word->segments); i++)
    {
      OgdenStretch segment = stretch_at (word, word->segments, i);
      OgdenBox box = { 0, segment.start * height, width, segment.end * height };
      OgdenPoint point = ogden_pen_brace (pen, OGDEN_POINT (width + 3, box.y1 - 1),
                                          OGDEN_POINT (width + 3, MIN (box.y0 + 1, box.y1 - 2)), segment.label.role);

      ogden_pen_shape (pen, OGDEN_SCENE_ITEM_RECTANGLE, box, segment.label.role, OGDEN_PAINT_TINT);
      ogden_pen_label (pen, &segment.label, point.x + 3, point.y + BASELINE, OGDEN_ANCHOR_START, OGDEN_EM);
    }
  for (guint i = 0; i < n && ogden_pen_spend (pen, 50); i++)
    draw_letter (pen, word, i, OGDEN_BOX (0, i * height, width, (i + 1) * height));
  ogden_pen_lines (
      pen, (OgdenPoint[]){ { 0, -height / 3 }, { 0, n * height }, { width, n * height }, { width, -height / 3 } }, 4,
      OGDEN_ROLE_PLAIN, OGDEN_PAINT_LINE);
  if (word->head != OGDEN_NONE)
    draw_head (pen, OGDEN_POINT (-2, (MIN (word->head, n) + 0.5) * height), 0, 0);
}

static void
place_letters (OgdenPen *pen, const OgdenWordBlock *word, Slot *slots)
{
  guint n = word->letters->len;
  double x = 0;

  for (guint i = 0; i < n; i++)
    {
      double width = ogden_pen_measure (pen, letter_at (word, i)->text, OGDEN_EM);

      slots[i].width = word->boxed || word->steady ? MAX (width + 0.6 * OGDEN_EM, CELL) : width + 0.45 * OGDEN_EM;
    }
  for (guint i = 0; i < count (word->segments); i++)
    {
      OgdenStretch segment = stretch_at (word, word->segments, i);
      double lack = segment_room (pen, &segment);

      if (segment.start == segment.end)
        {
          slots[segment.start].empty += lack + 2;
          continue;
        }
      for (guint k = segment.start; k < segment.end && lack > 0; k++)
        lack -= slots[k].width;
      lack = MAX (lack / 2, 0) + (word->boxed || word->steady ? 0 : 1);
      slots[segment.start].before = MAX (slots[segment.start].before, lack);
      slots[segment.end - 1].after = MAX (slots[segment.end - 1].after, lack);
    }
  for (guint i = 0; i <= n; i++)
    {
      slots[i].x = x + slots[i].empty + slots[i].before;
      x = slots[i].x + slots[i].width + slots[i].after;
    }
}

static void
draw_segment (OgdenPen *pen, const OgdenWordBlock *word, Slot *slots, const OgdenStretch *segment)
{
  Slot *first = &slots[segment->start];
  OgdenBox box = { first->x - first->before + 1, TOP, 0, -TOP };
  guint level = 0;
  OgdenPoint point;

  if (segment->start == segment->end)
    {
      box.x0 -= first->empty;
      box.x1 = box.x0 + segment_room (pen, segment);
      first->empty -= box.x1 - box.x0 + 2;
    }
  else
    box.x1 = slots[segment->end - 1].x + slots[segment->end - 1].width + slots[segment->end - 1].after - 1;
  for (guint i = segment->start; i < segment->end && ogden_pen_spend (pen, 2); i++)
    level = MAX (level, slots[i].depth);
  for (guint i = segment->start; i < segment->end; i++)
    slots[i].depth = level + 1;
  if (level == 0 && segment->label.role != OGDEN_ROLE_PLAIN)
    ogden_pen_shape (pen, OGDEN_SCENE_ITEM_RECTANGLE, ogden_box_grow (box, word->boxed ? 1 : 0, 0), segment->label.role,
                     OGDEN_PAINT_TINT)
        ->size = word->boxed ? 0 : 2.5F;
  if (segment->start == segment->end)
    {
      g_autoptr (OgdenText) empty = ogden_text_empty_word ();

      ogden_pen_label (pen, &(OgdenLabel){ empty, segment->label.role }, ogden_box_centre (box).x, BASELINE,
                       OGDEN_ANCHOR_MIDDLE, OGDEN_EM);
    }
  if (segment->label.text == NULL)
    return;
  box.y1 += 2 + level * SEGMENT_HEIGHT;
  point = ogden_pen_brace (pen, OGDEN_POINT (box.x0 + 0.5, box.y1), OGDEN_POINT (box.x1 - 0.5, box.y1),
                           segment->label.role);
  ogden_pen_label (pen, &segment->label, point.x, point.y + 0.9 * OGDEN_EM, OGDEN_ANCHOR_MIDDLE, OGDEN_EM);
}

static int
compare_arcs (gconstpointer a, gconstpointer b)
{
  const OgdenStretch *x = a, *y = b;

  return x->end != y->end ? (x->end > y->end) - (x->end < y->end) : (x->start < y->start) - (x->start > y->start);
}

typedef struct
{
  guint start;
  double height;
} Arch;

/* Arcs are taken by their right ends, so those that an arc spans are on top of the stack when its turn comes. */
static void
draw_arcs (OgdenPen *pen, const OgdenWordBlock *word, const Slot *slots, double y)
{
  g_autoptr (GArray) arcs = g_array_new (FALSE, FALSE, sizeof (OgdenStretch));
  g_autofree Arch *stack = g_new (Arch, word->arcs->len);
  guint depth = 0;

  for (guint i = 0; i < word->arcs->len; i++)
    g_array_append_vals (arcs, (OgdenStretch[]){ stretch_at (word, word->arcs, i) }, 1);
  g_array_sort (arcs, compare_arcs);
  for (guint i = 0; i < arcs->len && ogden_pen_spend (pen, 100); i++)
    {
      const OgdenStretch *arc = &g_array_index (arcs, OgdenStretch, i);
      double x0 = slots[arc->start].x + slots[arc->start].width / 2, x1 = slots[arc->end].x + slots[arc->end].width / 2;
      double height = 0, r;

      for (; depth > 0 && stack[depth - 1].start >= arc->start; depth--)
        height = MAX (height, stack[depth - 1].height);
      height += height > 0 ? 0.42 * OGDEN_EM : 0.55 * OGDEN_EM;
      r = MIN ((x1 - x0) / 2, height * 1.3);
      ogden_pen_curves (pen,
                        (OgdenPoint[]){ { x0, y },
                                        { x0, y - height * 0.55 },
                                        { x0 + r * 0.45, y - height },
                                        { x0 + r, y - height },
                                        { x0 + r, y - height },
                                        { x1 - r, y - height },
                                        { x1 - r, y - height },
                                        { x1 - r * 0.45, y - height },
                                        { x1, y - height * 0.55 },
                                        { x1, y } },
                        10, arc->label.role, ogden_paint_for_line (arc->label.role))
          ->subject = arc->label.subject;
      ogden_pen_label (pen, &arc->label, (x0 + x1) / 2, y - height - 3, OGDEN_ANCHOR_MIDDLE, OGDEN_SMALL);
      stack[depth++] = (Arch){ arc->start, height + (arc->label.text != NULL ? OGDEN_SMALL : 0) };
    }
}

void
ogden_layout_word (OgdenPen *pen, const OgdenWordBlock *word)
{
  guint n = word->letters->len;
  g_autofree Slot *slots = g_new0 (Slot, n + 1);
  double top = word->marked != NULL || word->marks_option != NULL ? TOP - 6.5 : word->boxed ? TOP - 1.5 : TOP + 1;

  if (word->upright)
    {
      layout_stack (pen, word);
      return;
    }
  place_letters (pen, word, slots);
  for (guint i = 0; i < count (word->segments) && ogden_pen_spend (pen, 100); i++)
    draw_segment (pen, word, slots, (OgdenStretch[]){ stretch_at (word, word->segments, i) });
  for (guint i = 0; i < n && ogden_pen_spend (pen, 50); i++)
    draw_letter (pen, word, i, OGDEN_BOX (slots[i].x, TOP, slots[i].x + slots[i].width, -TOP));
  if (n == 0 && count (word->segments) == 0)
    {
      g_autoptr (OgdenText) empty = ogden_text_empty_word ();

      ogden_pen_label (pen, &OGDEN_LABEL (empty), CELL / 2, BASELINE, OGDEN_ANCHOR_MIDDLE, OGDEN_EM);
    }
  if (count (word->arcs) > 0)
    draw_arcs (pen, word, slots, top);
  if (word->head != OGDEN_NONE)
    {
      const Slot *slot = &slots[MIN (word->head, n)];

      ogden_pen_strut (pen, OGDEN_BOX (0, top - 7, slots[n].x + CELL * 0.75, 0));
      draw_head (pen, OGDEN_POINT (slot->x + (word->head < n ? slot->width : CELL) / 2, top), G_PI / 2,
                 OGDEN_PAINT_LOOSE);
    }
}
