/* Reads `%regex a(b+cc)*`, with a stack of open brackets in place of recursion. */
#include "notation/automaton/reader.h"

#define AT(i) ogden_source_at (source, i)

/* What has been read since a bracket: alternatives, then factors, then the last factor, which a * may still take. */
typedef struct
{
  guint32 bracket;
  guint32 alternatives;
  guint32 factors;
  guint32 last;
} Level;

typedef struct
{
  OgdenSource *source;
  OgdenRegex *regex;
  OgdenRange range;
  gboolean has_bars;
  gboolean has_repetition; /* a * or a ? */
  gboolean has_classes;    /* [ or \, as programmers write */
  gboolean told_of_plus;
  gboolean told_of_sign;
  OGDEN_VECTOR (Level) outer;
  Level level;
} Reader;

gboolean
ogden_looks_like_regex (const OgdenSource *source)
{
  for (guint i = 0; i < source->settings.length; i++)
    if (g_str_equal (source->settings.items[i].name, "regex"))
      return TRUE;
  return FALSE;
}

static guint32
join (Reader *r, OgdenRegexKind kind, guint32 a, guint32 b)
{
  return a == OGDEN_NONE ? b : b == OGDEN_NONE ? a : ogden_regex_add (r->regex, kind, a, b);
}

static void
add_factor (Reader *r, guint32 node)
{
  r->level.factors = join (r, OGDEN_REGEX_CONCAT, r->level.factors, r->level.last);
  r->level.last = node;
}

static guint32
end_alternative (Reader *r, guint32 i)
{
  add_factor (r, OGDEN_NONE);
  if (r->level.factors == OGDEN_NONE)
    {
      ogden_source_offer (r->source,
                          ogden_source_say (r->source, OGDEN_SEVERITY_HINT, OGDEN_RANGE (i, i),
                                            _ ("Write ε for the empty word, and ∅ for no word at all."),
                                            _ ("This part is empty, so it is read as the empty word.")),
                          _ ("Insert ε"), OGDEN_RANGE (i, i), "ε");
      r->level.factors = ogden_regex_add (r->regex, OGDEN_REGEX_EMPTY, 0, 0);
    }
  r->level.alternatives = join (r, OGDEN_REGEX_UNION, r->level.alternatives, r->level.factors);
  r->level.factors = OGDEN_NONE;
  return r->level.alternatives;
}

static void
complain (Reader *r, guint32 i, const char *format)
{
  OgdenRange range = { i, i + 1 };

  ogden_source_offer_quotes (r->source,
                             ogden_source_say (r->source, OGDEN_SEVERITY_ERROR, range,
                                               _ ("If it is a letter, put it in quotes."), format,
                                               ogden_source_string (r->source, range)),
                             range);
}

static guint32
add_letter (Reader *r, const char *name)
{
  return ogden_regex_add (r->regex, OGDEN_REGEX_LETTER, ogden_alphabet_add (r->regex->letters, name), 0);
}

static void
offer (Reader *r, OgdenRange range, const char *message, const char *advice, const char *replacement)
{
  g_autofree char *title = g_strdup_printf (_ ("Replace with %s"), replacement);

  ogden_source_offer (r->source, ogden_source_say (r->source, OGDEN_SEVERITY_HINT, range, advice, "%s", message), title,
                      range, "%s", replacement);
}

/* Some books group with square brackets: [a+b]*. */
static void
hint_at_grouping (Reader *r, guint32 open, guint32 close)
{
  OgdenSource *source = r->source;
  g_autofree char *group = NULL;

  for (guint32 i = open + 2; i < close && group == NULL; i++)
    if ((ogden_glyph_is_word (AT (i - 1)) || ogden_glyph_is_one_of (AT (i - 1), " )")) &&
        (AT (i) == '*' ||
         ((ogden_glyph_is_one_of (AT (i), "+|") || AT (i) == U'∪') && i + 1 < close && AT (i + 1) != '-')))
      group = g_strdup_printf ("(%s)", ogden_source_typed (source, OGDEN_RANGE (open + 1, close)));
  if (group != NULL)
    offer (r, OGDEN_RANGE (open, close + 1), _ ("Square brackets list letters, so the signs in these are letters too."),
           _ ("To group, use round brackets."), group);
}

/* [abc] and [a-z]. */
static guint32
read_class (Reader *r, guint32 open)
{
  OgdenSource *source = r->source;
  guint32 close = ogden_source_find (source, OGDEN_RANGE (open, r->range.to), ']'), node = OGDEN_NONE;

  if (close == r->range.to || close == open + 1 || AT (open + 1) == '^' ||
      ogden_source_find (source, OGDEN_RANGE (open, close), OGDEN_GLYPH_QUOTED) < close)
    {
      complain (r, open, _ ("This “%s” does not start a list of letters, such as [abc] or [0-9]."));
      return close == r->range.to ? close : close + 1;
    }
  for (guint32 i = open + 1; i < close; i++)
    {
      gboolean span = AT (i + 1) == '-' && i + 2 < close && AT (i + 2) > AT (i) && AT (i + 2) - AT (i) < 256;

      for (gunichar c = AT (i); c <= AT (i + (span ? 2 : 0)) && !ogden_glyph_is_blank (c) && g_unichar_validate (c);
           c++)
        {
          char name[8] = { 0 };

          g_unichar_to_utf8 (c, name);
          node = join (r, OGDEN_REGEX_UNION, node, add_letter (r, name));
        }
      i += span ? 2 : 0;
    }
  hint_at_grouping (r, open, close);
  ogden_source_add_token (source, OGDEN_TOKEN_TERMINAL, OGDEN_RANGE (open, close + 1), OGDEN_NO_SUBJECT);
  add_factor (r, node);
  return close + 1;
}

/* *, +, ?, and after ^ or in braces also a number. Returns the glyph after it, or 0 if there is none at @i. */
static guint32
read_postfix (Reader *r, guint32 i)
{
  OgdenSource *source = r->source;
  guint32 first = i + (AT (i) == '^'), end, count = 0, power = OGDEN_NONE;
  gboolean braced = AT (first) == '{';

  first += braced ? 1 : 0;
  for (end = first; first > i && ogden_glyph_is_digit (AT (end)); end++)
    count = MIN (count * 10 + AT (end) - '0', OGDEN_MAX_REGEX_SIZE + 1);
  for (; !ogden_glyph_is_digit (AT (first)) && ogden_raised_digit (AT (end)) >= 0; end++)
    count = MIN (count * 10 + ogden_raised_digit (AT (end)), OGDEN_MAX_REGEX_SIZE + 1);
  if (end == first && (ogden_glyph_is_one_of (AT (end), "*+?") || AT (end) == U'⁺'))
    end++;
  if (end == first || (braced && AT (end) != '}'))
    return 0;
  if (r->level.last == OGDEN_NONE)
    complain (r, i, _ ("Unexpected “%s”. Expected an expression before it."));
  else if (!ogden_glyph_is_digit (AT (first)) && ogden_raised_digit (AT (first)) < 0)
    r->level.last = ogden_regex_add (r->regex,
                                     AT (first) == '*'   ? OGDEN_REGEX_STAR
                                     : AT (first) == '?' ? OGDEN_REGEX_OPTION
                                                         : OGDEN_REGEX_PLUS,
                                     r->level.last, 0);
  else
    {
      for (guint32 square = r->level.last; count > 0; count /= 2, square = join (r, OGDEN_REGEX_CONCAT, square, square))
        if (count % 2 == 1)
          power = join (r, OGDEN_REGEX_CONCAT, power, square);
      r->level.last = power != OGDEN_NONE ? power : ogden_regex_add (r->regex, OGDEN_REGEX_EMPTY, 0, 0);
    }
  return end + (braced ? 1 : 0);
}

/* Whether the sign at @i has an operand on each side. */
static gboolean
is_infix (const Reader *r, guint32 i)
{
  const OgdenSource *source = r->source;
  gunichar next = AT (i + 1 + (AT (i + 1) == ' '));

  return r->level.last != OGDEN_NONE && i + 1 < r->range.to &&
         (ogden_glyph_is_word (next) || next == '(' || next == U'∅' || next == OGDEN_GLYPH_QUOTED);
}

/* The U of `a U b` and the dot of `a.b` stand in for signs that keyboards lack. */
static gboolean
is_stand_in (Reader *r, guint32 i)
{
  OgdenSource *source = r->source;
  gboolean unites = (AT (i) == 'U' || AT (i) == U'∨') && AT (i - 1) == ' ' && AT (i + 1) == ' ' && !r->has_bars;

  if (!(unites || (AT (i) == '.' && !r->has_classes)) || !is_infix (r, i))
    return FALSE;
  if (!r->told_of_sign)
    ogden_source_offer_quotes (
        source,
        ogden_source_say (source, OGDEN_SEVERITY_HINT, OGDEN_RANGE (i, i + 1),
                          _ ("If it is a letter, put it in quotes."),
                          unites ? _ ("“%s” is read as union.") : _ ("“%s” is read as concatenation."),
                          ogden_source_string (source, OGDEN_RANGE (i, i + 1))),
        OGDEN_RANGE (i, i + 1));
  r->told_of_sign = TRUE;
  return TRUE;
}

/* In ab+c*d a programmer sees “one or more”. Blanks, or brackets round it, show a union. */
static void
hint_at_union (Reader *r, guint32 i)
{
  const OgdenSource *source = r->source;

  if (r->told_of_plus || AT (i + 1) == ' ' || ogden_glyph_is_one_of (AT (i - 1), " *?") ||
      !(r->has_classes || (r->has_repetition && r->outer.length == 0)))
    return;
  offer (r, OGDEN_RANGE (i, i + 1), _ ("This + is read as union."),
         _ ("For “one or more” write ^+. For a union, put spaces round it or write |."), "^+");
  r->told_of_plus = TRUE;
}

/* As in textbooks, + is union between two operands, unless the expression has a bar for that. */
static gboolean
is_union (Reader *r, guint32 i)
{
  OgdenSource *source = r->source;
  OgdenRange rest = ogden_source_trim (source, OGDEN_RANGE (i + 1, r->range.to));

  if (AT (i) != '+')
    return AT (i) == '|' || AT (i) == U'∪' || (AT (i) != '.' && is_stand_in (r, i));
  if (r->level.last == OGDEN_NONE || ogden_range_is_empty (rest) || ogden_glyph_is_one_of (AT (rest.from), ")*+?|^") ||
      AT (rest.from) == U'∪')
    return FALSE;
  if (r->has_bars && !r->told_of_plus)
    ogden_source_offer (source,
                        ogden_source_say (source, OGDEN_SEVERITY_HINT, OGDEN_RANGE (i, i + 1),
                                          _ ("For a union, write | here too."),
                                          _ ("This + is read as “one or more”, since the expression has | for union.")),
                        _ ("Replace with a Bar"), OGDEN_RANGE (i, i + 1), "|");
  if (r->has_bars)
    r->told_of_plus = TRUE;
  else
    hint_at_union (r, i);
  return !r->has_bars;
}

/* Of a letter at its first use, where it could be meant as something else. */
static void
hint_at_letter (Reader *r, OgdenRange range, const char *name)
{
  static const char *const meanings[][2] = {
    { "\\d", "[0-9]" },   { "\\w", "[A-Za-z0-9_]" },
    { "\\s", "\" \"" },   { "\\n", "\"\\n\"" },
    { "\\t", "\"\\t\"" }, { "φ", "∅" },
    { "ϕ", "∅" },         { "Φ", "∅" },
    { "∨", "∪" },
  };
  OgdenSource *source = r->source;
  const char *typed = ogden_source_string (source, range);
  g_autofree char *message = g_strdup_printf (_ ("“%s” is read as a letter."), name);
  gunichar c = AT (range.from);

  for (guint i = 0; c != OGDEN_GLYPH_QUOTED && i < G_N_ELEMENTS (meanings); i++)
    if (g_str_equal (typed, meanings[i][0]))
      offer (r, range, message, _ ("If it is a letter, put it in quotes."), meanings[i][1]);
  if (ogden_alphabet_find (r->regex->letters, name) != OGDEN_NONE)
    return;
  if (c == 'U' && ogden_glyph_is_one_of (AT (range.from - 1), ")*") && is_infix (r, range.from))
    offer (r, range, message, _ ("If it is a letter, put it in quotes."), "∪");
  else if (c == '^' || c == '~' || c == U'∩' || c == U'¬')
    ogden_source_offer_quotes (
        source,
        ogden_source_say (source, OGDEN_SEVERITY_HINT, range,
                          _ ("An expression has no intersection, no complement, and only numbers as powers."), "%s",
                          message),
        range);
}

static guint32
read_operand (Reader *r, guint32 i)
{
  OgdenSource *source = r->source;
  gboolean escaped = AT (i) == '\\' && i + 1 < r->range.to, bare = AT (i) != OGDEN_GLYPH_QUOTED && !escaped;
  guint32 word_end = ogden_glyph_is_word (AT (i - 1)) ? i : ogden_source_skip_word (source, i, r->range.to),
          end = escaped ? i + 2
                : bare  ? ogden_source_skip_letter (source, i, r->range.to)
                        : i + 1;
  const char *name;

  if (word_end > end && ogden_name_is_empty_word (ogden_source_string (source, OGDEN_RANGE (i, word_end))))
    end = word_end;
  name = ogden_source_string (source, OGDEN_RANGE (escaped ? i + 1 : i, end));
  if (*name == '\0' || (bare && (ogden_name_is_empty_word (name) || AT (i) == U'∅' || AT (i) == U'Ø')))
    {
      add_factor (r, ogden_regex_add (
                         r->regex, AT (i) == U'∅' || AT (i) == U'Ø' ? OGDEN_REGEX_NOTHING : OGDEN_REGEX_EMPTY, 0, 0));
      ogden_source_add_token (source, OGDEN_TOKEN_EMPTY, OGDEN_RANGE (i, end), OGDEN_NO_SUBJECT);
      return end;
    }
  if ((AT (i) == '.' || AT (i) == U'Σ' || AT (i) == '{') && ogden_alphabet_find (r->regex->letters, name) == OGDEN_NONE)
    ogden_source_offer_quotes (source,
                               ogden_source_say (source, OGDEN_SEVERITY_HINT, OGDEN_RANGE (i, end),
                                                 _ ("For any of several letters, list them: [abc]."),
                                                 _ ("“%s” is read as a letter."), name),
                               OGDEN_RANGE (i, end));
  if (bare && ogden_name_is_like_epsilon (name))
    ogden_source_offer (source,
                        ogden_source_say (source, OGDEN_SEVERITY_HINT, OGDEN_RANGE (i, end),
                                          _ ("For the empty word, write ε, λ or eps."), _ ("“%s” is read as a letter."),
                                          name),
                        _ ("Replace with ε"), OGDEN_RANGE (i, end), "ε");
  hint_at_letter (r, OGDEN_RANGE (i, end), name);
  add_factor (r, add_letter (r, name));
  ogden_source_add_token (source, OGDEN_TOKEN_TERMINAL, OGDEN_RANGE (i, end), ogden_subject_for_symbol (name, TRUE));
  return end;
}

/* Returns the glyph after the sign at @i, or 0 if it is no sign. */
static guint32
read_sign (Reader *r, guint32 i)
{
  gunichar c = ogden_source_at (r->source, i);

  if (is_union (r, i))
    end_alternative (r, i);
  else if (c == '(')
    {
      OGDEN_PUSH (r->outer) = r->level;
      r->level = (Level){ i, OGDEN_NONE, OGDEN_NONE, OGDEN_NONE };
    }
  else if (c == ')' && r->outer.length == 0)
    complain (r, i, _ ("This “%s” has no matching opening bracket."));
  else if (c == ')')
    {
      guint32 node = end_alternative (r, i);

      r->level = r->outer.items[--r->outer.length];
      add_factor (r, node);
    }
  else if (c == OGDEN_GLYPH_OPEN_QUOTE)
    ogden_source_report_open_quote (r->source, i);
  else if (c != U'·' && c != U'∘' && c != U'⋅' && c != U'•' && !(c == '.' && is_stand_in (r, i)))
    return read_postfix (r, i);
  return i + 1;
}

static void
skip_frame (Reader *r, guint32 from, guint32 to)
{
  ogden_source_offer_quotes (r->source,
                             ogden_source_say (r->source, OGDEN_SEVERITY_HINT, OGDEN_RANGE (r->range.from, from),
                                               _ ("If it is a letter, put it in quotes."),
                                               _ ("“%s” is not read as part of the expression."),
                                               ogden_source_string (r->source, OGDEN_RANGE (r->range.from, from))),
                             OGDEN_RANGE (r->range.from, from));
  r->range = ogden_source_trim (r->source, OGDEN_RANGE (from, to));
}

/* Takes off LaTeX's $…$, a name as in `r = `, and the anchors ^…$ of programmers. */
static void
strip_frames (Reader *r)
{
  OgdenSource *source = r->source;
  guint32 n_dollars = ogden_source_match (source, r->range.from, "$$") != 0 ? 2 : AT (r->range.from) == '$', end;

  if (n_dollars > 0 && r->range.to > r->range.from + 2 * n_dollars && AT (r->range.to - 1) == '$' &&
      ogden_source_find (source, OGDEN_RANGE (r->range.from + n_dollars, r->range.to), '$') == r->range.to - n_dollars)
    skip_frame (r, r->range.from + n_dollars, r->range.to - n_dollars);
  end = ogden_source_skip_word (source, r->range.from, r->range.to);
  if (end > r->range.from && end + 3 < r->range.to && ogden_source_match (source, end, " = ") != 0)
    skip_frame (r, end + 2, r->range.to);
  if (r->range.to > r->range.from + 2 && AT (r->range.from) == '^' && AT (r->range.to - 1) == '$')
    skip_frame (r, r->range.from + 1, r->range.to - 1);
}

static gboolean
has_sign (const Reader *r, gunichar c)
{
  return ogden_source_find (r->source, r->range, c) < r->range.to;
}

void
ogden_read_regex (OgdenSource *source)
{
  g_autoptr (OgdenRegex) regex = ogden_regex_new (NULL);
  const OgdenSetting *setting = ogden_source_take_setting (source, "regex");
  Reader r = { source, regex, setting->value, .level = { 0, OGDEN_NONE, OGDEN_NONE, OGDEN_NONE } };

  /* The expression may go on in the lines directly below. */
  for (guint l = 0; l < source->lines.length; l++)
    {
      OgdenRange line = source->lines.items[l].range;

      if (line.from < r.range.to)
        ogden_source_skip_title (source, line, FALSE);
      else if (ogden_range_is_empty (ogden_source_trim (source, OGDEN_RANGE (r.range.to, line.from))) &&
               (source->lines.items[l].indent > 0 || ogden_range_is_empty (r.range)))
        r.range.to = line.to;
      else
        ogden_source_say (source, OGDEN_SEVERITY_ERROR, line,
                          _ ("Indent it to continue the expression, or start it with // for a comment."),
                          _ ("This line is not part of the expression."));
    }
  strip_frames (&r);
  r.has_bars = has_sign (&r, '|');
  r.has_repetition = has_sign (&r, '*') || has_sign (&r, '?');
  r.has_classes = has_sign (&r, '[') || has_sign (&r, '\\');
  for (guint32 i = r.range.from, end; i < r.range.to && ogden_source_spend (source, 40); i = end)
    if (ogden_glyph_is_blank (AT (i)))
      end = i + 1;
    else if ((end = read_sign (&r, i)) != 0)
      ogden_source_add_token (source, OGDEN_TOKEN_OPERATOR, OGDEN_RANGE (i, end), OGDEN_NO_SUBJECT);
    else
      end = AT (i) == '[' ? read_class (&r, i) : read_operand (&r, i);
  if (r.outer.length > 0)
    complain (&r, r.level.bracket, _ ("This “%s” is never closed."));
  g_free (r.outer.items);
  regex->root = end_alternative (&r, r.range.to);
  if (regex->nodes.items[regex->root].size > OGDEN_MAX_REGEX_SIZE)
    ogden_source_say (source, OGDEN_SEVERITY_ERROR, setting->key, _ ("Make its powers smaller."),
                      _ ("Written out, the expression has more than %d parts."), OGDEN_MAX_REGEX_SIZE);
  ogden_source_reject_settings (source, "%regex, %word");
  ogden_source_find_lookalikes (source);
  if (!ogden_document_is_broken (source->document))
    source->document->regex = g_steal_pointer (&regex);
}
