/* The pen's text: measuring, breaking into lines, and the marks that show a role where there is no colour. */
#include <string.h>

#include "figure/layout/pen.h"

/* A longer run is shaped in parts, so that Pango's sums stay in range and a line can break inside it. */
#define MAX_PIECE_BYTES 48

/* Flags that share a byte with the role of a run while its line is being set. */
enum
{
  ROLE_MASK = 0x1f,
  IS_PROSE = 0x20,
  IS_BREAK = 0x40,
  IS_LINK = 0x80,
};

static int
compare_subjects (gconstpointer a, gconstpointer b)
{
  return memcmp (a, b, sizeof (OgdenSubject));
}

void
ogden_pen_add_links (OgdenPen *pen, const OgdenBlock *block)
{
  if (block->links == NULL)
    return;
  if (pen->clickable == NULL)
    pen->clickable = g_array_new (FALSE, FALSE, sizeof (OgdenSubject));
  for (guint i = 0; i < block->links->len; i++)
    if (g_array_index (block->links, OgdenLink, i).kind == OGDEN_LINK_CLICK)
      g_array_append_val (pen->clickable, g_array_index (block->links, OgdenLink, i).subject);
  g_array_sort (pen->clickable, compare_subjects);
}

static gboolean
is_clickable (const OgdenPen *pen, OgdenSubject subject)
{
  return pen->clickable != NULL && subject.kind != OGDEN_SUBJECT_NONE &&
         g_array_binary_search (pen->clickable, &subject, compare_subjects, NULL);
}

static OgdenTypeStyle
style_of (OgdenFace face)
{
  if (face == OGDEN_FACE_NONTERMINAL || face == OGDEN_FACE_VARIABLE)
    return OGDEN_STYLE_ITALIC;
  return face == OGDEN_FACE_STRONG ? OGDEN_STYLE_BOLD : OGDEN_STYLE_UPRIGHT;
}

/* The first word or space of @string. */
static gsize
piece_length (const char *string)
{
  const char *end = string;

  if (*string == ' ' || *string == '\n')
    return 1;
  while (*end != '\0' && *end != ' ' && *end != '\n' && end - string < MAX_PIECE_BYTES)
    end = g_utf8_find_next_char (end, NULL);
  return MIN ((gsize) (end - string), MAX_PIECE_BYTES + 4);
}

static gboolean
is_prime (const OgdenSetRun *run)
{
  return run->script == OGDEN_SCRIPT_NONE && g_str_has_prefix (run->piece->string, "′");
}

/* A terminal * or - is the operator, on the axis of the line. */
static const char *
spell_run (const OgdenPen *pen, const OgdenRun *run)
{
  if (pen->options->empty != NULL && ogden_run_is_empty_word (run))
    return pen->options->empty;
  if (run->face != OGDEN_FACE_TERMINAL)
    return run->string;
  return g_str_equal (run->string, "*") ? "∗" : g_str_equal (run->string, "-") ? "−" : run->string;
}

static void
add_piece (OgdenPen *pen, OgdenSetRun run, double size)
{
  OgdenSetRun *last = pen->line.length > 0 ? &pen->line.items[pen->line.length - 1] : NULL;

  g_assert (pen->line.items != NULL || pen->line.capacity == 0);
  g_assert (pen->line.length <= pen->line.capacity);
  run.advance = run.piece->width * ogden_set_run_get_size (&run, size);
  /* A prime stands over its subscript, whichever comes first. A leaning letter needs room before anything but a
   * subscript. */
  if (last != NULL &&
      (run.script == OGDEN_SCRIPT_SUB ? is_prime (last) : is_prime (&run) && last->script == OGDEN_SCRIPT_SUB))
    {
      double lean = is_prime (&run) ? 0.1 * size : 0;

      run.advance = MAX (run.advance, last->advance - lean);
      last->advance = lean;
    }
  else if (last != NULL && run.script != OGDEN_SCRIPT_SUB)
    last->advance += last->piece->overhang * ogden_set_run_get_size (last, size);
  OGDEN_PUSH (pen->line) = run;
}

/* Fills the pen's line with the pieces of the label. */
static void
set_line (OgdenPen *pen, const OgdenLabel *label, double size)
{
  pen->line.length = 0;
  for (guint i = 0; label->text != NULL && i < label->text->n_runs; i++)
    {
      const OgdenRun *run = &label->text->runs[i];
      const char *p = spell_run (pen, run);
      gboolean prose = run->face == OGDEN_FACE_PROSE || run->face == OGDEN_FACE_STRONG;
      guint role = run->role == OGDEN_ROLE_PLAIN || label->role == OGDEN_ROLE_HIDDEN ? label->role : run->role;

      if (is_clickable (pen, run->subject) || is_clickable (pen, label->subject))
        role |= IS_LINK;
      for (gsize length; *p != '\0' && ogden_pen_spend (pen, 30); p += length)
        {
          char word[MAX_PIECE_BYTES + 5] = { 0 };
          gboolean breaks = prose && *p == '\n';

          length = piece_length (p);
          memcpy (word, breaks ? " " : p, length);
          add_piece (pen,
                     (OgdenSetRun){ .piece = ogden_type_shape (pen->scene->type, style_of (run->face), word),
                                    .subject = run->subject,
                                    .script = run->script,
                                    .role = role | (prose ? IS_PROSE : 0) | (breaks ? IS_BREAK : 0) },
                     size);
        }
    }
  if (pen->line.length > 0)
    pen->line.items[pen->line.length - 1].advance += pen->line.items[pen->line.length - 1].piece->overhang * size;
}

static double
width_of (const OgdenPen *pen, guint from, guint to)
{
  double width = 0;

  for (guint i = from; i < to; i++)
    width += pen->line.items[i].advance;
  return width;
}

static void
add_rule (OgdenPen *pen, OgdenBox box, double y, OgdenRole role, guint paint)
{
  ogden_pen_line (pen, OGDEN_POINT (box.x0, y), OGDEN_POINT (box.x1, y), role, paint | OGDEN_PAINT_LOOSE);
}

static void
add_mark (OgdenPen *pen, OgdenBox box, double baseline, OgdenRole role, gboolean formula)
{
  if (role == OGDEN_ROLE_CURRENT || (role == OGDEN_ROLE_CHANGED && pen->quiet))
    ogden_pen_shape (pen, OGDEN_SCENE_ITEM_RECTANGLE, ogden_box_grow (box, 1.6, 0.4), role,
                     OGDEN_PAINT_TINT | OGDEN_PAINT_LOOSE)
        ->size = 2.5F;
  else if (role == OGDEN_ROLE_REMOVED)
    add_rule (pen, ogden_box_grow (box, 0.8, 0), baseline - (baseline - box.y0) * 0.33, role, 0);
  else if (role == OGDEN_ROLE_WRONG && formula)
    ogden_pen_shape (pen, OGDEN_SCENE_ITEM_RECTANGLE, ogden_box_grow (box, 1.6, 0.4), role,
                     OGDEN_PAINT_LINE | OGDEN_PAINT_THIN | OGDEN_PAINT_LOOSE)
        ->size = 2.5F;
  else if ((role == OGDEN_ROLE_ADDED || role == OGDEN_ROLE_CHANGED) && formula && !pen->quiet)
    add_rule (pen, box, box.y1, role, role == OGDEN_ROLE_CHANGED ? OGDEN_PAINT_DASHED : 0);
}

/* Pieces @from up to @to have one role. */
static void
add_item (OgdenPen *pen, guint from, guint to, OgdenPoint origin, OgdenAnchor anchor, double size, OgdenSubject subject)
{
  OgdenBox box = { origin.x, origin.y - OGDEN_ASCENT * size, origin.x + width_of (pen, from, to),
                   origin.y + OGDEN_DESCENT * size };
  OgdenRole role = pen->line.items[from].role & ROLE_MASK;
  gboolean formula = TRUE;
  OgdenSceneItem *item;
  double x = 0;

  for (guint i = from; i < to; i++)
    formula &= (pen->line.items[i].role & IS_PROSE) == 0 ||
               !g_unichar_isalpha (g_utf8_get_char (pen->line.items[i].piece->string));
  add_mark (pen, box, origin.y, role,
            formula && g_strcmp0 (pen->line.items[from].piece->string, "✓") != 0 &&
                g_strcmp0 (pen->line.items[from].piece->string, "✗") != 0);
  if (role == OGDEN_ROLE_PLAIN && (pen->line.items[from].role & IS_LINK) != 0)
    {
      role = OGDEN_ROLE_CURRENT;
      add_rule (pen, box, box.y1, role, OGDEN_PAINT_THIN);
    }
  item = ogden_pen_shape (pen, OGDEN_SCENE_ITEM_TEXT, box, role, OGDEN_PAINT_INK);
  item->origin = origin;
  item->anchor = anchor;
  item->size = size;
  item->subject = subject;
  item->first = pen->scene->runs.length;
  item->count = to - from;
  for (guint i = from; i < to; i++)
    {
      OgdenSetRun *run = &OGDEN_PUSH (pen->scene->runs);

      *run = pen->line.items[i];
      run->role = role;
      run->x = x;
      x += run->advance;
    }
}

/* An item for each stretch of one role. */
static void
add_line (OgdenPen *pen, guint from, guint to, OgdenPoint origin, OgdenAnchor anchor, double size, OgdenSubject subject)
{
  for (guint start = from, end = from; start < to; start = end)
    {
      while (end < to && ((pen->line.items[end].role ^ pen->line.items[start].role) & (ROLE_MASK | IS_LINK)) == 0)
        end++;
      add_item (pen, start, end, origin, start == from && end == to ? anchor : OGDEN_ANCHOR_START, size, subject);
      origin.x += width_of (pen, start, end);
    }
}

double
ogden_pen_measure (OgdenPen *pen, const OgdenText *text, double size)
{
  set_line (pen, &OGDEN_LABEL ((OgdenText *) text), size);
  return width_of (pen, 0, pen->line.length);
}

static void
add_wave (OgdenPen *pen, double x, double y, double width)
{
  guint n = CLAMP ((guint) (width / 1.6), 3, 400);
  g_autofree OgdenPoint *points = g_new (OgdenPoint, n + 1);

  for (guint i = 0; i <= n; i++)
    points[i] = OGDEN_POINT (x + width * i / n, y + (i % 2 == 0 ? 0.6 : -0.6));
  ogden_pen_lines (pen, points, n + 1, OGDEN_ROLE_WRONG, OGDEN_PAINT_LINE | OGDEN_PAINT_THIN | OGDEN_PAINT_LOOSE);
}

double
ogden_pen_label (OgdenPen *pen, const OgdenLabel *label, double x, double y, OgdenAnchor anchor, double size)
{
  double width;

  set_line (pen, label, size);
  width = width_of (pen, 0, pen->line.length);
  add_line (pen, 0, pen->line.length, OGDEN_POINT (x - width * anchor / 2, y), anchor, size, label->subject);
  if (label->flawed)
    add_wave (pen, x - width * anchor / 2, y + (OGDEN_DESCENT + 0.13) * size, width);
  return width;
}

static gboolean
is_space (const OgdenSetRun *run)
{
  return run->piece->string[0] == ' ';
}

/* A line ends at a space in prose if that leaves it a third full; else at a space in a formula; else anywhere. */
static guint
find_line_end (const OgdenPen *pen, guint from, double measure)
{
  guint in_prose = 0, in_formula = 0;
  double width = 0;

  for (guint i = from; i < pen->line.length; i++)
    {
      const OgdenSetRun *run = &pen->line.items[i];

      if ((run->role & IS_BREAK) != 0)
        return i;
      if (is_space (run) && i > from)
        *((run->role & IS_PROSE) != 0 && width > measure / 3 ? &in_prose : &in_formula) = i;
      width += run->advance;
      if (width > measure && i > from && run->script == OGDEN_SCRIPT_NONE)
        return in_prose > 0 ? in_prose : in_formula > 0 ? in_formula : i;
    }
  return pen->line.length;
}

static OgdenPoint
break_lines (OgdenPen *pen, const OgdenLabel *label, const OgdenPoint *origin, double measure)
{
  OgdenPoint size = { 0, 0 };

  set_line (pen, label, OGDEN_EM);
  for (guint from = 0, to; from < pen->line.length; from = to)
    {
      to = find_line_end (pen, from, measure);
      size.x = MAX (size.x, width_of (pen, from, to));
      if (origin != NULL)
        add_line (pen, from, to, OGDEN_POINT (origin->x, origin->y + size.y), OGDEN_ANCHOR_START, OGDEN_EM,
                  label->subject);
      if (to < pen->line.length && is_space (&pen->line.items[to]))
        to++;
      while (to < pen->line.length && is_space (&pen->line.items[to]) && (pen->line.items[to].role & IS_BREAK) == 0)
        to++;
      if (to < pen->line.length)
        size.y += OGDEN_LEADING;
    }
  return size;
}

OgdenPoint
ogden_pen_paragraph (OgdenPen *pen, const OgdenLabel *label, double x, double y, double measure)
{
  return break_lines (pen, label, &OGDEN_POINT (x, y), measure);
}

OgdenPoint
ogden_pen_measure_paragraph (OgdenPen *pen, const OgdenText *text, double measure)
{
  return break_lines (pen, &OGDEN_LABEL ((OgdenText *) text), NULL, measure);
}
