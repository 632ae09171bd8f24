/* The fields of a Turing machine's transitions: what each tape reads, what it writes, and how its head moves. */
#include "notation/automaton/private.h"

#define AT(i) ogden_source_at (source, i)
#define MAX_FIELDS 64

typedef struct
{
  OgdenRange items[MAX_FIELDS];
  guint length;
  guint before_arrow; /* how many come before the first arrow, / or ; */
} Fields;

OgdenHeadMove
ogden_source_get_move (OgdenSource *source, OgdenRange range)
{
  return AT (range.from) == OGDEN_GLYPH_QUOTED ? OGDEN_N_MOVES : ogden_move_find (ogden_source_string (source, range));
}

/* The glyph after an arrow, / or ; at @i that has something after it; or 0. */
static guint32
skip_arrow (const OgdenSource *source, guint32 i, guint32 to)
{
  guint32 end = i + 1;

  return (ogden_glyph_is_one_of (AT (i), "/;") || ogden_source_match_arrow (source, i, &end) == OGDEN_ARROW_PLAIN) &&
                 end < to
             ? end
             : 0;
}

/* With @grouped, round brackets only group, as in (a, b). Otherwise they can be symbols. */
static void
add_fields (const OgdenSource *source, OgdenRange range, gboolean grouped, Fields *fields)
{
  const char *separators = grouped ? " ,()" : " ,";

  for (guint32 i = range.from, end; i < range.to && fields->length < MAX_FIELDS; i = end)
    {
      end = skip_arrow (source, i, range.to);
      if (end != 0 && fields->length > 0)
        {
          fields->before_arrow = fields->before_arrow > 0 ? fields->before_arrow : fields->length;
          continue;
        }
      end = i + 1;
      if (ogden_glyph_is_one_of (AT (i), separators))
        continue;
      while (end < range.to && AT (i) < OGDEN_GLYPH_QUOTED && !ogden_glyph_is_one_of (AT (end), separators) &&
             skip_arrow (source, end, range.to) == 0)
        end++;
      fields->items[fields->length++] = OGDEN_RANGE (i, end);
    }
}

static gboolean
are_moves (OgdenSource *source, const OgdenRange *fields, guint n, guint stride)
{
  for (guint k = 0; k < n; k++)
    if (ogden_source_get_move (source, fields[(gsize) k * stride]) == OGDEN_N_MOVES)
      return FALSE;
  return TRUE;
}

/* Field k of each list is at k times its stride. */
static void
add_transition (OgdenAutomatonText *text, OgdenTransitionText t, const OgdenRange *lists[3], const guint strides[3])
{
  t.first_field = text->fields.length;
  for (guint list = 0; list < 3; list++)
    for (guint k = 0; k < text->n_tapes; k++)
      OGDEN_PUSH (text->fields) = lists[list][(gsize) k * strides[list]];
  OGDEN_PUSH (text->transitions) = t;
}

/* What follows the symbols that are read: `X, Y, R, L`, or `X, R, Y, L`, or just the moves, which writes nothing new.
 */
static gboolean
add_result (OgdenAutomatonText *text, OgdenTransitionText t, const OgdenRange *read, const OgdenRange *rest, guint n)
{
  guint k = text->n_tapes;

  if ((n == k || n == 2 * k) && are_moves (text->source, rest + n - k, k, 1))
    add_transition (text, t, (const OgdenRange *[]){ read, n == k ? read : rest, rest + n - k },
                    (const guint[]){ 1, 1, 1 });
  else if (n == 2 * k && are_moves (text->source, rest + 1, k, 2))
    add_transition (text, t, (const OgdenRange *[]){ read, rest, rest + 1 }, (const guint[]){ 1, 2, 2 });
  else
    return FALSE;
  return TRUE;
}

void
ogden_read_turing_label (OgdenAutomatonText *text, OgdenTransitionText t, OgdenRange label)
{
  guint k = text->n_tapes, n_read;
  Fields fields = { 0 };
  gboolean valid;

  t.item = label;
  add_fields (text->source, label, k > 1, &fields);
  n_read = k == 1 && fields.before_arrow > 0 ? fields.before_arrow : k;
  valid = fields.length > n_read;
  /* `a -> X, R; b -> Y, L` takes the tapes in turn, and on one tape `a, b -> R` reads either symbol. */
  if (k > 1 && fields.before_arrow == 1 && fields.length == 3 * k && are_moves (text->source, fields.items + 2, k, 3))
    add_transition (text, t, (const OgdenRange *[]){ fields.items, fields.items + 1, fields.items + 2 },
                    (const guint[]){ 3, 3, 3 });
  else
    for (guint i = 0; valid && i < n_read; i += k)
      valid = add_result (text, t, fields.items + i, fields.items + n_read, fields.length - n_read);
  if (!valid)
    ogden_report_shape (text->source, label, k == 1 ? "a -> X, R" : "a, b -> X, Y, R, L");
}

static OgdenRange
inside (OgdenRange tuple)
{
  return OGDEN_RANGE (tuple.from + 1, tuple.to - 1);
}

void
ogden_read_turing_result (OgdenAutomatonText *text, OgdenTransitionText t, OgdenRange left_side, OgdenRange item)
{
  Fields left = { 0 }, right = { 0 };

  add_fields (text->source, left_side, text->n_tapes > 1, &left);
  add_fields (text->source, inside (item), text->n_tapes > 1, &right);
  t.item = item;
  t.from = left.items[0];
  t.to = right.items[0];
  if (ogden_source_at (text->source, item.from) != '(' || left.length != 1 + text->n_tapes || right.length == 0 ||
      !add_result (text, t, left.items + 1, right.items + 1, right.length - 1))
    ogden_report_shape (text->source, item,
                        text->n_tapes == 1 ? "δ(p, a) = (q, X, R)" : "δ(p, a, b) = (q, X, Y, R, L)");
}

guint
ogden_count_tapes (OgdenSource *source, OgdenRange left_side, OgdenRange item)
{
  for (guint grouped = 0; grouped < 2 && ogden_source_at (source, item.from) == '('; grouped++)
    {
      Fields left = { 0 }, right = { 0 };

      add_fields (source, left_side, grouped, &left);
      add_fields (source, inside (item), grouped, &right);
      if (left.length >= 2 && left.length <= 1 + OGDEN_MAX_TAPES && right.length == 2 * left.length - 1 &&
          g_ascii_isalpha (*ogden_source_string (source, right.items[right.length - 1])) &&
          are_moves (source, &right.items[right.length - 1], 1, 1) && ogden_source_find (source, item, ',') < item.to)
        return left.length - 1;
    }
  return 0;
}
