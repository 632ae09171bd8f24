/* Finds the transitions in the lines of an automaton, in any of the three spellings, and splits them into fields. */
#include "notation/automaton/private.h"

#define AT(i) ogden_source_at (source, i)
#define TRIM(from, to) ogden_source_trim (source, OGDEN_RANGE (from, to))
#define MAX_FIELDS 5

typedef struct
{
  OgdenRange items[MAX_FIELDS];
  guint length;    /* may be past MAX_FIELDS, and the items are then only the first */
  gboolean marked; /* an arrow, / or ; parts two of them */
} Fields;

guint32
ogden_skip_state (const OgdenSource *source, guint32 i, guint32 to)
{
  int depth = 0;

  if (i < to && AT (i) >= OGDEN_GLYPH_QUOTED)
    return i + 1;
  for (guint32 end; i < to; i++)
    {
      if (depth == 0 &&
          (ogden_glyph_is_one_of (AT (i), " ,;|)]}") || (AT (i) == '-' && !ogden_glyph_is_word (AT (i + 1))) ||
           ogden_source_match_arrow (source, i, &end) != OGDEN_ARROW_NONE))
        break;
      depth += ogden_glyph_is_one_of (AT (i), "([{") - ogden_glyph_is_one_of (AT (i), ")]}");
    }
  return i;
}

const char *
ogden_get_state_name (OgdenSource *source, OgdenRange range)
{
  const char *name = ogden_source_string (source, range);

  if (AT (range.from) == OGDEN_GLYPH_QUOTED || strchr (name, ' ') == NULL)
    return name;
  g_string_replace (g_string_assign (source->scratch, name), " ", "", 0);
  return g_string_chunk_insert_const (source->strings, source->scratch->str);
}

static gboolean
is_text (const OgdenSource *source, OgdenRange range, const char *text)
{
  return !ogden_range_is_empty (range) && ogden_source_match (source, range.from, text) == range.to;
}

static gboolean
is_accept (const OgdenSource *source, OgdenRange range)
{
  return is_text (source, range, "√") || is_text (source, range, "✓") || is_text (source, range, "accept") ||
         is_text (source, range, "√{}");
}

static gboolean
is_stay (const OgdenSource *source, OgdenRange range)
{
  return is_text (source, range, "_") || is_text (source, range, "↓");
}

static gboolean
is_move (const OgdenSource *source, OgdenRange range)
{
  return is_stay (source, range) || is_text (source, range, "→") || is_text (source, range, "->");
}

static guint32
skip_blank (const OgdenSource *source, guint32 i)
{
  return i + (AT (i) == ' ');
}

/* The glyph after the arrow at @i, or 0. */
static guint32
skip_arrow (const OgdenSource *source, guint32 i)
{
  guint32 end;
  OgdenArrow arrow = ogden_source_match_arrow (source, i, &end);

  return arrow == OGDEN_ARROW_PLAIN || arrow == OGDEN_ARROW_DOUBLE ? end : 0;
}

/* Finds the states and the label of `p -> q : label`, or of `p -label-> q`. */
static gboolean
match_arrows (const OgdenSource *source, OgdenRange line, OgdenTransitionText *t, OgdenRange *label)
{
  guint32 i, end;

  t->from = OGDEN_RANGE (line.from, ogden_skip_state (source, line.from, line.to));
  i = skip_blank (source, t->from.to);
  end = skip_arrow (source, i);
  if (end == 0 && AT (i) == '-')
    {
      guint32 first = i + (AT (i + 1) == '-' ? 2 : 1);

      for (i = line.to; i > first && skip_arrow (source, i) == 0;)
        i--;
      if (i == first || (end = skip_arrow (source, i)) == 0)
        return FALSE;
      *label = TRIM (first, i - (AT (i - 1) == '-' && i > first + 1));
      t->to = TRIM (end, line.to);
      return !ogden_range_is_empty (t->from) && !ogden_range_is_empty (t->to) &&
             ogden_skip_state (source, t->to.from, line.to) == line.to;
    }
  if (end == 0 || ogden_range_is_empty (t->from))
    return FALSE;
  t->to.from = skip_blank (source, end);
  t->to.to = ogden_skip_state (source, t->to.from, line.to);
  i = skip_blank (source, t->to.to);
  *label = TRIM (MIN (i + 1, line.to), line.to);
  return !ogden_range_is_empty (t->to) && AT (i) == ':' && AT (i + 1) != '=';
}

/* Finds the two sides of `δ(left) = right`, or of `(left) -> right`. */
static gboolean
match_tuple (const OgdenSource *source, OgdenRange line, OgdenTransitionText *t, OgdenRange *left, OgdenRange *right)
{
  guint32 open = line.from, end;

  if (ogden_source_match (source, open, "delta") != 0)
    open += 5;
  else if (AT (open) == U'δ' || AT (open) == U'Δ' || AT (open) == U'∂' || ogden_glyph_is_one_of (AT (open), "df"))
    open++;
  t->spelling = open > line.from ? OGDEN_SPELLING_DELTA : OGDEN_SPELLING_COMMANDS;
  open = skip_blank (source, open);
  for (guint32 i = ogden_source_find (source, line, ','); AT (open) == '(' && i < line.to; i++)
    if (AT (i) == ')' && (ogden_source_match_arrow (source, skip_blank (source, i + 1), &end) != OGDEN_ARROW_NONE ||
                          AT (end - 1) == U'∋' || AT (end - 1) == U'⊢'))
      {
        *left = TRIM (open + 1, i);
        *right = TRIM (end, line.to);
        return ogden_source_find (source, *left, U'→') == left->to;
      }
  return FALSE;
}

/* Where `— push it` starts after the bracket that ends a transition, or else the end of the line. */
static guint32
find_remark (const OgdenSource *source, OgdenRange line)
{
  for (guint32 i = ogden_source_find (source, line, ')') + 2; i + 4 < line.to; i++)
    if (ogden_glyph_is_one_of (AT (i - 1), ")}") &&
        (ogden_source_match (source, i, " - ") != 0 || ogden_source_match (source, i, " -- ") != 0) &&
        ogden_glyph_is_word (AT (skip_blank (source, i + 3) + 1)) &&
        g_unichar_isalpha (AT (skip_blank (source, i + 3))))
      return i;
  return line.to;
}

/* Without a number or a bullet before it, and a remark or the punctuation of a list after it. */
static OgdenRange
strip_line (const OgdenSource *source, OgdenRange line)
{
  guint32 i = line.from + (AT (line.from) == '('), first = i;

  line.to = find_remark (source, line);
  while (ogden_glyph_is_digit (AT (i)))
    i++;
  if (i > first && ogden_glyph_is_one_of (AT (i), ".)") && AT (i + 1) == ' ')
    line.from = i + 2;
  else if (line.to > line.from + 2 && ogden_source_is_bullet (source, line.from) &&
           skip_arrow (source, line.from + 2) == 0 && AT (line.from + 2) != '-')
    line.from = skip_blank (source, line.from + 1);
  if (line.to > line.from + 1 && ogden_glyph_is_one_of (AT (line.to - 1), ";,.") &&
      (ogden_glyph_is_one_of (AT (line.to - 2), ")}") ||
       (ogden_glyph_is_word (AT (line.to - 2)) &&
        (AT (line.to - 1) != ';' || ogden_source_find (source, line, ';') < line.to - 1 ||
         ogden_source_find (source, line, ',') == line.to))))
    line.to--;
  return line;
}

/* It has a setting that only automata have, or most of its lines with arrows are transitions. */
gboolean
ogden_looks_like_automaton (const OgdenSource *source)
{
  static const char *const settings[] = { "final", "stack", "accept", "states", "position", "end", NULL };
  int balance = 0;

  for (guint i = 0; i < source->settings.length; i++)
    if (g_strv_contains (settings, source->settings.items[i].name) ||
        ogden_is_turing_setting (source->settings.items[i].name))
      return TRUE;
  for (guint l = 0; l < source->lines.length; l++)
    {
      OgdenRange line = strip_line (source, source->lines.items[l].range), left, right;
      OgdenTransitionText t;
      gboolean arrow = FALSE;

      for (guint32 i = line.from, end; i < line.to && !arrow; i++)
        arrow = skip_arrow (source, i) != 0 || ogden_source_match_arrow (source, i, &end) == OGDEN_ARROW_BNF;
      if (match_tuple (source, line, &t, &left, &right) ||
          (match_arrows (source, line, &t, &left) && ogden_source_find (source, line, '|') == line.to))
        balance++;
      else if (arrow)
        balance--;
    }
  return balance > 0;
}

/* Parts at commas, and in a @label also at an arrow, / or ;, unless that sign is a whole field. With @state the first
 * field may have commas in its brackets. */
static Fields
split_fields (const OgdenSource *source, OgdenRange range, gboolean label, gboolean state)
{
  Fields fields = { 0 };
  guint32 start = range.from;

  for (guint32 i = state && ogden_glyph_is_one_of (AT (start), "[{") && ogden_glyph_is_word (AT (start + 1))
                       ? ogden_skip_state (source, start, range.to)
                       : start;
       i <= range.to; i++)
    {
      guint32 end = i == range.to || AT (i) == ','         ? i + 1
                    : !label                               ? 0
                    : ogden_glyph_is_one_of (AT (i), "/;") ? i + 1
                                                           : skip_arrow (source, i);

      if (end != 0 && i < range.to && AT (i) != ',')
        {
          if (ogden_range_is_empty (TRIM (start, i)) && (end >= range.to || AT (skip_blank (source, end)) == ','))
            continue;
          fields.marked = TRUE;
        }
      if (end == 0)
        continue;
      if (fields.length < MAX_FIELDS)
        fields.items[fields.length] = TRIM (start, i);
      fields.length++;
      start = end;
      i = end - 1;
    }
  return fields;
}

void
ogden_report_shape (OgdenSource *source, OgdenRange range, const char *example)
{
  g_autofree char *advice =
      g_strdup_printf (_ ("Write it like “%s”. A sign that is a symbol goes in quotes."), example);

  ogden_source_say (source, OGDEN_SEVERITY_ERROR, range, advice, _ ("This is not a valid transition."));
}

static void
read_label (OgdenAutomatonText *text, OgdenTransitionText t, OgdenRange label)
{
  OgdenSource *source = text->source;
  Fields fields = split_fields (source, label, TRUE, FALSE);

  t.item = label;
  t.accepts = !is_text (source, t.to, "accept") && is_accept (source, t.to);
  if (!fields.marked && !t.accepts && (!text->pushdown || fields.length == 1))
    {
      for (guint32 i = label.from, end; i <= label.to; i = end + 1)
        {
          end = ogden_source_find (source, OGDEN_RANGE (i, label.to), ',');
          t.item = t.read = TRIM (i, end);
          if (ogden_range_is_empty (t.item) && !ogden_range_is_empty (label))
            ogden_source_say (source, OGDEN_SEVERITY_WARNING, label, _ ("For a comma that is a letter, write \",\"."),
                              _ ("A missing letter in this list is read as ε."));
          OGDEN_PUSH (text->transitions) = t;
        }
      return;
    }
  if (t.accepts ? fields.length != 2 : fields.length != 3 && !(fields.length == 4 && is_move (source, fields.items[3])))
    {
      ogden_report_shape (source, label, t.accepts ? "⊣, Z" : "a, Z -> AZ");
      return;
    }
  t.stacked = TRUE;
  t.read = fields.items[0];
  t.pop = fields.items[1];
  t.push = fields.items[2];
  t.stays = is_stay (source, fields.items[3]);
  OGDEN_PUSH (text->transitions) = t;
}

/* Bars part labels, but for those in -| and _|_. */
static void
read_labels (OgdenAutomatonText *text, OgdenTransitionText t, OgdenRange labels)
{
  OgdenSource *source = text->source;

  for (guint32 i = labels.from, start = i; i <= labels.to; i++)
    if (i == labels.to || (AT (i) == '|' && AT (i - 1) != '-' && ogden_source_match (source, i - 1, "_|_") == 0))
      {
        (text->n_tapes > 0 ? ogden_read_turing_label : read_label) (text, t, TRIM (start, i));
        start = i + 1;
      }
}

/* One of the results on the right of a tuple: a state, √, or a tuple in which a move may stand anywhere. */
static void
read_result (OgdenAutomatonText *text, OgdenTransitionText t, const Fields *left, OgdenRange item, gboolean tuple)
{
  OgdenSource *source = text->source;
  Fields right =
      tuple ? split_fields (source, TRIM (item.from + 1, item.to - 1), FALSE, TRUE) : (Fields){ { item }, 1 };
  gboolean stateless, moved = FALSE;

  for (guint k = MIN (right.length, 3); k-- > 0 && !moved && right.length == left->length;)
    {
      /* In (q, →, _) the first is the move, and the second the empty word. */
      moved = is_move (source, right.items[k]) && !(k == 2 && is_move (source, right.items[1]));
      t.stays = moved && is_stay (source, right.items[k]);
      if (moved)
        memmove (right.items + k, right.items + k + 1, (--right.length - k) * sizeof (OgdenRange));
    }
  t.item = item;
  t.accepts = t.spelling == OGDEN_SPELLING_COMMANDS ? is_accept (source, item) : is_text (source, item, "√");
  stateless = left->length == 2 && (moved || t.accepts);
  t.stacked = stateless || left->length == 3;
  if (left->length > 3 || (!t.accepts && right.length != left->length - 1))
    {
      ogden_report_shape (source, item,
                          left->length == 2                    ? "δ(p, a) = {q, r}"
                          : t.spelling == OGDEN_SPELLING_DELTA ? "δ(p, a, Z) = (q, AZ)"
                                                               : "(p, a, Z) -> (q, →, AZ)");
      return;
    }
  t.from = stateless ? OGDEN_RANGE (0, 0) : left->items[0];
  t.to = stateless || t.accepts ? OGDEN_RANGE (0, 0) : right.items[0];
  t.read = left->items[stateless ? 0 : 1];
  t.pop = left->items[stateless ? 1 : 2];
  t.push = t.stacked && !t.accepts ? right.items[stateless ? 0 : 1] : OGDEN_RANGE (0, 0);
  if (!stateless && (ogden_range_is_empty (t.from) || (!t.accepts && ogden_range_is_empty (t.to))))
    ogden_source_say (source, OGDEN_SEVERITY_ERROR, t.line, _ ("Write its name first in the brackets."),
                      _ ("A state is missing here."));
  else
    OGDEN_PUSH (text->transitions) = t;
}

/* Brackets may be symbols, so a tuple ends only where another one starts, or at the end. */
static guint32
skip_tuple (const OgdenSource *source, OgdenRange range)
{
  for (guint32 i = ogden_source_find (source, range, ','); i + 1 < range.to; i++)
    {
      guint32 next = skip_blank (source, i + 1);

      if (AT (i) == ')' && ogden_glyph_is_one_of (AT (next), ",|;") && AT (skip_blank (source, next + 1)) == '(' &&
          ogden_source_find (source, OGDEN_RANGE (next + 1, range.to), ',') < range.to)
        return i + 1;
    }
  return range.to;
}

static void
read_results (OgdenAutomatonText *text, OgdenTransitionText t, OgdenRange left_side, OgdenRange right,
              GHashTable *sources)
{
  OgdenSource *source = text->source;
  Fields left = split_fields (source, left_side, FALSE, TRUE);

  if (ogden_range_is_empty (right) || left.length < 2)
    {
      ogden_report_shape (source, t.line, "δ(p, a) = q");
      return;
    }
  /* A set is one state if it also stands on a left side. */
  if (AT (right.from) == '{' && AT (right.to - 1) == '}' &&
      !g_hash_table_contains (sources, ogden_get_state_name (source, right)))
    right = TRIM (right.from + 1, right.to - 1);
  else if (is_text (source, right, "∅") && !g_hash_table_contains (sources, ogden_source_string (source, right)))
    return;
  while (!ogden_range_is_empty (right) && ogden_source_spend (source, right.to - right.from))
    {
      gboolean tuple = AT (right.from) == '(' && AT (right.to - 1) == ')' && right.to > right.from + 1;
      guint32 end = tuple ? (text->n_tapes > 1 ? ogden_skip_state (source, right.from, right.to)
                                               : skip_tuple (source, right))
                          : ogden_skip_state (source, right.from, right.to),
              next = skip_blank (source, end);

      if (end == right.from || (next < right.to && !ogden_glyph_is_one_of (AT (next), ",|;")))
        {
          ogden_report_shape (source, right, left.length == 2 ? "{q, r}" : "(q, AZ)");
          return;
        }
      if (text->n_tapes > 0)
        ogden_read_turing_result (text, t, left_side, OGDEN_RANGE (right.from, end));
      else
        read_result (text, t, &left, OGDEN_RANGE (right.from, end), tuple);
      right = TRIM (MIN (next + 1, right.to), right.to);
    }
}

/* The setting that `final q1`, `F = {q1}` or `Start: q0` is meant as, or NULL. */
static const char *
guess_setting (OgdenSource *source, OgdenRange first_word, gboolean assigned)
{
  g_autofree char *word = g_utf8_strdown (ogden_source_string (source, first_word), -1);

  if (g_str_has_prefix (word, "final") || g_str_has_prefix (word, "accept") || (assigned && g_str_equal (word, "f")))
    return "%final";
  return g_str_equal (word, "start") || g_str_equal (word, "initial") ? "%start" : NULL;
}

/* p -> q */
static gboolean
lacks_label (const OgdenSource *source, OgdenRange line, guint32 first_end)
{
  return skip_arrow (source, skip_blank (source, first_end)) != 0 && ogden_source_find (source, line, ':') == line.to;
}

/* `δ(p a) = q`, and after a transition also `p a q`, but not the heading `M = (Q, Σ, δ, q0, F)` */
static gboolean
is_broken_transition (const OgdenSource *source, OgdenRange line, guint32 first_end, gboolean arrow, gboolean started)
{
  if (arrow)
    return started || ogden_source_find (source, line, '=') > first_end + 1;
  return started && !ogden_source_is_wordlike (source, line) && first_end > line.from && AT (line.from) != '-';
}

static void
read_stray_line (OgdenSource *source, OgdenRange line, gboolean started)
{
  guint32 first_end = ogden_skip_state (source, line.from, line.to), end;
  gboolean assigned = ogden_source_match_arrow (source, skip_blank (source, first_end), &end) >= OGDEN_ARROW_COLON;
  const char *setting = guess_setting (source, OGDEN_RANGE (line.from, first_end), assigned);
  gboolean arrow = FALSE;

  for (guint32 i = line.from; i < line.to; i++)
    arrow |= skip_arrow (source, i) != 0 || AT (i) == U'δ';
  if (setting != NULL && !arrow && (assigned || line.to - first_end < 8))
    ogden_source_offer (source,
                        ogden_source_say (source, OGDEN_SEVERITY_ERROR, line,
                                          _ ("Settings start with %, as in %start q0 and %final q1 q2."),
                                          _ ("This looks like a setting.")),
                        _ ("Make It a Setting"), OGDEN_RANGE (line.from, assigned ? end : first_end), "%s", setting);
  else if (arrow && lacks_label (source, line, first_end))
    ogden_source_offer (source,
                        ogden_source_say (source, OGDEN_SEVERITY_ERROR, line,
                                          _ ("Write it after a colon, as in p -> q : a."),
                                          _ ("This transition has no label.")),
                        _ ("Add the Label ε"), OGDEN_RANGE (line.to, line.to), " : ε");
  else if (is_broken_transition (source, line, first_end, arrow, started))
    ogden_report_shape (source, line, "p -> q : a");
  else
    ogden_source_skip_title (source, line, FALSE);
}

/* Positive for a field that looks like a stack symbol, and negative for one that looks like input. */
static int
score_as_stack (OgdenSource *source, OgdenRange field)
{
  int bottom = is_text (source, field, "∇") || is_text (source, field, "_|_");
  int end_marker = is_text (source, field, "⊣") || is_text (source, field, "-|");

  return (g_unichar_isupper (AT (field.from)) ? 1 : 0) + 8 * (bottom - end_marker);
}

/* (S, a) → … has the stack symbol first, if capitals, ∇ and ⊣ say so. */
static void
order_stateless_fields (OgdenAutomatonText *text)
{
  int stack_first = 0;

  for (guint k = 0; k < text->transitions.length; k++)
    {
      const OgdenTransitionText *t = &text->transitions.items[k];

      if (ogden_range_is_empty (t->from))
        stack_first += score_as_stack (text->source, t->read) - score_as_stack (text->source, t->pop);
    }
  for (guint k = 0; stack_first > 0 && k < text->transitions.length; k++)
    {
      OgdenTransitionText *t = &text->transitions.items[k];
      OgdenRange first = t->read;

      if (!ogden_range_is_empty (t->from))
        continue;
      t->read = t->pop;
      t->pop = first;
    }
}

/* δ(p, a) = (q, X, R) can only be a Turing machine. */
static void
count_tapes (OgdenAutomatonText *text, OgdenRange left, OgdenRange right)
{
  OgdenSource *source = text->source;
  OgdenRange results = AT (right.from) == '{' ? TRIM (right.from + 1, right.to - 1) : right;
  guint n_tapes = ogden_count_tapes (source, left, OGDEN_RANGE (results.from, skip_tuple (source, results)));

  if (n_tapes <= 1)
    n_tapes = MAX (n_tapes,
                   ogden_count_tapes (source, left,
                                      OGDEN_RANGE (results.from, ogden_skip_state (source, results.from, results.to))));
  text->n_tapes = MAX (text->n_tapes, n_tapes);
}

void
ogden_find_transitions (OgdenAutomatonText *text)
{
  OgdenSource *source = text->source;
  g_autoptr (GHashTable) sources = g_hash_table_new (NULL, NULL);

  /* The first pass finds what the second must know: whether there is a stack, and which sets are states. */
  for (guint pass = 0; pass < 2; pass++)
    for (guint l = 0; l < source->lines.length && ogden_source_spend (source, 100); l++)
      {
        OgdenRange line = strip_line (source, source->lines.items[l].range), left, right;
        OgdenTransitionText t = { .line = source->lines.items[l].range };

        if (pass == 1 && find_remark (source, t.line) < t.line.to)
          ogden_source_add_token (source, OGDEN_TOKEN_COMMENT, TRIM (find_remark (source, t.line), t.line.to),
                                  OGDEN_NO_SUBJECT);
        if (match_arrows (source, line, &t, &right))
          {
            if (pass == 0)
              text->pushdown |= split_fields (source, right, TRUE, FALSE).marked;
            else
              read_labels (text, t, right);
          }
        else if (match_tuple (source, line, &t, &left, &right))
          {
            if (pass == 0 && t.spelling == OGDEN_SPELLING_DELTA && !text->pushdown)
              count_tapes (text, left, right);
            if (pass == 0)
              g_hash_table_add (
                  sources, (gpointer) ogden_get_state_name (source, split_fields (source, left, FALSE, TRUE).items[0]));
            else
              read_results (text, t, left, right, sources);
          }
        else if (pass == 1)
          read_stray_line (source, line, text->transitions.length > 0);
      }
  if (text->n_tapes > 0)
    {
      text->pushdown = FALSE;
      return;
    }
  order_stateless_fields (text);
  for (guint k = 0; k < text->transitions.length; k++)
    text->pushdown |= text->transitions.items[k].stacked;
}
