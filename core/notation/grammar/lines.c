/* Finds the rules in the lines of a grammar, and sets aside what stands round them: titles, numbers, the braces of a
 * set, and the punctuation of a list. */
#include "notation/grammar/private.h"

#define AT(i) ogden_source_at (source, i)

typedef struct
{
  OgdenGrammarText *text;
  OgdenSource *source;
  OgdenRange arrow;  /* the first one, for its spelling */
  gboolean numbered; /* every rule starts with a bare number */
  gboolean in_set;   /* a brace before the rules is still open */
  GHashTable *names; /* the words that stand in rules; made when a line is in doubt */
  guint indent;      /* of the last rule */
  guint32 last_end;  /* of the last line that was part of a rule */
  guint last_rule_line;
} Finder;

guint32
ogden_skip_angled (const OgdenSource *source, guint32 i, guint32 to)
{
  gunichar closer = AT (i) == '<' ? '>' : U'⟩';

  if (AT (i) != '<' && AT (i) != U'⟨')
    return 0;
  for (guint32 k = i + 1; k < to && AT (k) != AT (i) && AT (k) != '|' && AT (k) != '\n'; k++)
    if (AT (k) == closer)
      return ogden_range_is_empty (ogden_source_trim (source, OGDEN_RANGE (i + 1, k))) ? 0 : k + 1;
  return 0;
}

/* The first arrow of the style, or an empty range at the end. */
static OgdenRange
find_arrow (const OgdenSource *source, OgdenRange range, OgdenArrow style)
{
  for (guint32 i = range.from, end; i < range.to; i = end)
    if (ogden_source_match_arrow (source, i, &end) == style)
      return OGDEN_RANGE (i, end);
  return OGDEN_RANGE (range.to, range.to);
}

static OgdenRange
find_first_arrow (const OgdenSource *source, OgdenRange line, OgdenArrow style)
{
  guint32 name_end = ogden_skip_angled (source, line.from, line.to);

  if (AT (line.from) == '|')
    return OGDEN_RANGE (line.to, line.to);
  return find_arrow (source, OGDEN_RANGE (name_end != 0 && AT (name_end - 2) != '-' ? name_end : line.from, line.to),
                     style);
}

/* Each line votes for its first arrow. Colons and equals signs count only where there is no real arrow. */
static OgdenArrow
choose_arrow (const OgdenSource *source)
{
  guint votes[OGDEN_N_ARROWS] = { 0 };
  OgdenArrow best = OGDEN_ARROW_PLAIN;

  for (guint l = 0; l < source->lines.length; l++)
    {
      OgdenRange line = source->lines.items[l].range;
      OgdenArrow vote = OGDEN_ARROW_NONE;

      for (guint32 i = line.from, end; i < line.to && AT (i) != '|'; i = end)
        {
          OgdenArrow arrow = ogden_source_match_arrow (source, i, &end);

          if (arrow != OGDEN_ARROW_NONE &&
              (vote == OGDEN_ARROW_NONE || (vote > OGDEN_ARROW_ASSIGN && arrow <= OGDEN_ARROW_DOUBLE)))
            vote = arrow;
        }
      votes[vote]++;
    }
  for (OgdenArrow arrow = OGDEN_ARROW_BNF; arrow < OGDEN_N_ARROWS; arrow++)
    if (arrow <= OGDEN_ARROW_ASSIGN ? votes[arrow] > votes[best]
                                    : votes[best] == 0 || (best >= OGDEN_ARROW_COLON && votes[arrow] >= votes[best]))
      best = arrow;
  return votes[best] > 0 ? best : OGDEN_ARROW_PLAIN;
}

static guint32
skip_digits (const OgdenSource *source, guint32 i)
{
  while (ogden_glyph_is_digit (AT (i)))
    i++;
  return i;
}

/* Where a rule starts after `1.`, `(2)`, `c)` or a bullet. */
static guint32
skip_number (const Finder *f, OgdenRange range)
{
  const OgdenSource *source = f->source;
  guint32 first = range.from + (ogden_glyph_is_one_of (AT (range.from), "([") ? 1 : 0), i = skip_digits (source, first),
          end = range.from;

  if (i == first && AT (i) >= 'a' && AT (i) <= 'z' && ogden_source_match (source, i + 1, ") "))
    i++;
  if (i > first && ogden_glyph_is_one_of (AT (i), ".)]:"))
    end = i + 1;
  else if (i > first && first == range.from && f->numbered)
    end = i;
  else if (ogden_source_is_bullet (source, end))
    end++;
  end = ogden_source_trim (source, OGDEN_RANGE (end, range.to)).from;
  return end < range.to ? end : range.from;
}

static gboolean
is_one_name (const OgdenSource *source, OgdenRange range)
{
  return !ogden_range_is_empty (range) &&
         (ogden_skip_angled (source, range.from, range.to) == range.to ||
          (AT (range.from) == '[' && AT (range.to - 1) == ']') || ogden_source_find (source, range, ' ') == range.to);
}

/* Takes `P = {`, `Exercise 3:` and numbers off the front of a left side. */
static OgdenRange
skip_lead (Finder *f, OgdenRange left)
{
  OgdenSource *source = f->source;
  guint32 start, title_end = 0;

  left = ogden_source_trim (source, left);
  if (ogden_range_is_empty (left))
    return left;
  start = left.from;
  left.from = skip_number (f, left);
  for (guint32 i = left.from; i + 1 < left.to; i = MAX (i + 1, ogden_skip_angled (source, i, left.to)))
    if ((AT (i) == '{' && f->text->rules.length == 0) || (AT (i) == ':' && AT (i + 1) == ' ') ||
        (AT (i) == '=' && AT (i + 1) == ' ' && f->text->rules.length == 0))
      {
        title_end = i + 1;
        f->in_set |= AT (i) == '{';
      }
  if (title_end != 0)
    left = ogden_source_trim (source, OGDEN_RANGE (title_end, left.to));
  if (left.from > start)
    ogden_source_add_token (source, title_end != 0 && !f->in_set ? OGDEN_TOKEN_TITLE : OGDEN_TOKEN_COMMENT,
                            ogden_source_trim (source, OGDEN_RANGE (start, left.from)), OGDEN_NO_SUBJECT);
  if (title_end != 0 && !f->in_set)
    ogden_source_say (source, OGDEN_SEVERITY_HINT, OGDEN_RANGE (start, title_end),
                      _ ("If it is part of the rule, put it in quotes."), _ ("This is skipped as a title."));
  return left;
}

static OgdenRuleText *
last_rule (const Finder *f)
{
  return &f->text->rules.items[f->text->rules.length - 1];
}

static void
add_rule (Finder *f, OgdenRange left, OgdenRange arrow, guint32 end)
{
  if (ogden_range_is_empty (left))
    {
      OgdenDiagnostic *diagnostic =
          ogden_source_say (f->source, OGDEN_SEVERITY_ERROR, arrow,
                            _ ("Write a nonterminal before the arrow, or | in its place to go on with the rule above."),
                            _ ("This rule has no left side."));

      if (f->text->rules.length > 0)
        ogden_source_offer (f->source, diagnostic, _ ("Replace with a Bar"), arrow, "|");
    }
  ogden_source_add_token (f->source, OGDEN_TOKEN_OPERATOR, arrow, OGDEN_NO_SUBJECT);
  OGDEN_PUSH (f->text->rules) = (OgdenRuleText){ .left = left, .right = { arrow.to, end } };
}

/* The name that ends at @to and starts after @from. */
static OgdenRange
find_name_before (const OgdenSource *source, guint32 from, guint32 to)
{
  gunichar opener = AT (to - 1) == '>' ? '<' : AT (to - 1) == U'⟩' ? U'⟨' : AT (to - 1) == ']' ? '[' : 0;
  guint32 i = to;

  while (i > from && (opener != 0 ? AT (i) != opener : !ogden_glyph_is_one_of (AT (i - 1), " \n;,.|")))
    i--;
  return OGDEN_RANGE (i, to);
}

/* A further arrow starts a new rule where a name and a separator stand before it. Else it is a terminal. */
static void
split_rules (Finder *f, guint32 from)
{
  OgdenSource *source = f->source;
  guint32 end = last_rule (f)->right.to;
  gboolean weak = f->text->arrow >= OGDEN_ARROW_ASSIGN;

  for (OgdenRange arrow; !ogden_range_is_empty (arrow = find_arrow (source, OGDEN_RANGE (from, end), f->text->arrow));
       from = arrow.to)
    {
      OgdenRuleText *rule = last_rule (f);
      OgdenRange between = ogden_source_trim (source, OGDEN_RANGE (from, arrow.from));
      OgdenRange name = ogden_range_is_empty (between) ? between : find_name_before (source, between.from, between.to);
      OgdenRange before = ogden_source_trim (source, OGDEN_RANGE (between.from, name.from));
      gboolean named = !ogden_range_is_empty (name) && !ogden_range_is_empty (before);
      gboolean capital = named && (g_unichar_isupper (AT (name.from)) || AT (name.from) == '<');
      gboolean marked = named && ogden_glyph_is_one_of (AT (before.to - 1), ";,.") &&
                        (!weak || capital || (AT (before.to - 1) != ',' && AT (end - 1) == AT (before.to - 1)));
      gboolean wide = named && !weak && AT (before.to - 1) != '|' && ogden_source_is_wide_gap (source, name.from - 1);
      gboolean guessed = capital && !weak && !wide && !marked && AT (before.to - 1) != '|' && before.to < name.from &&
                         ogden_source_string (source, name) != ogden_source_string (source, rule->left);

      if (!weak && !marked && !wide)
        ogden_source_offer_quotes (
            source,
            ogden_source_say (source, OGDEN_SEVERITY_HINT, arrow,
                              _ ("Put each rule on a line of its own, and an arrow that is a terminal in quotes."),
                              "%s",
                              guessed ? _ ("This arrow is read as the start of another rule.")
                                      : _ ("This arrow is read as a terminal.")),
            arrow);
      if (!marked && !wide && !guessed)
        continue;
      rule->right.to = marked ? before.to - 1 : before.to;
      rule->separated = marked;
      add_rule (f, name, arrow, end);
    }
}

/* Where the rules of a line end: before the brace that closes their set. */
static guint32
find_end (Finder *f, OgdenRange range)
{
  OgdenSource *source = f->source;
  guint32 end = range.to;
  guint depth = 0;

  for (guint32 i = range.from; f->in_set && i < range.to; i++)
    if (AT (i) == '{')
      depth++;
    else if (AT (i) == '}' && depth-- == 0)
      {
        f->in_set = FALSE;
        end = i;
      }
  if (end < range.to)
    ogden_source_add_token (source, OGDEN_TOKEN_COMMENT, OGDEN_RANGE (end, range.to), OGDEN_NO_SUBJECT);
  return end;
}

static void
collect_names (Finder *f)
{
  OgdenSource *source = f->source;

  f->names = g_hash_table_new (NULL, NULL);
  for (guint l = 0; l < source->lines.length; l++)
    {
      OgdenRange line = source->lines.items[l].range, arrow = find_first_arrow (source, line, f->text->arrow);

      for (guint32 i = line.from, end; !ogden_range_is_empty (arrow) && i < line.to; i = MAX (end, i + 1))
        {
          end = ogden_source_skip_word (source, i, line.to);
          if (end > i)
            g_hash_table_add (f->names, (gpointer) ogden_source_string (source, OGDEN_RANGE (i, end)));
          for (guint32 k = i; k < end; k++)
            if (g_unichar_isupper (AT (k)))
              g_hash_table_add (f->names, (gpointer) ogden_source_string (
                                              source, OGDEN_RANGE (k, ogden_source_skip_letter (source, k, end))));
        }
    }
}

/* Where the nonterminal that starts the line ends, or 0. */
static guint32
skip_leading_name (Finder *f, OgdenRange line)
{
  OgdenSource *source = f->source;
  guint32 end = ogden_source_skip_word (source, line.from, line.to);

  if (end == line.from)
    return ogden_skip_angled (source, line.from, line.to);
  if (f->names == NULL)
    collect_names (f);
  return g_hash_table_contains (f->names, ogden_source_string (source, OGDEN_RANGE (line.from, end))) &&
                 !ogden_glyph_is_digit (AT (line.from))
             ? end
             : 0;
}

/* Whether it has a word of three small letters, or a colon at its end. */
static gboolean
is_prose (const OgdenSource *source, OgdenRange line)
{
  guint run = 0;

  for (guint32 i = line.from; i < line.to && run < 3; i++)
    run = g_unichar_isalpha (AT (i)) && !g_unichar_isupper (AT (i)) && AT (i) != AT (i - 1) ? run + 1 : 0;
  return run == 3 || AT (line.to - 1) == ':';
}

static void
report_missing_arrow (Finder *f, OgdenRange line, guint32 name_end)
{
  OgdenSource *source = f->source;
  const char *arrow = ogden_range_is_empty (f->arrow) ? "->" : ogden_source_typed (source, f->arrow);
  g_autofree char *advice = g_strdup_printf (_ ("Write “%s” after the left side, or start the line with | to go on "
                                                "with the rule above, or with // for a comment."),
                                             arrow);
  OgdenDiagnostic *diagnostic;
  guint32 next, end;

  if (name_end == 0)
    name_end = ogden_source_find (source, line, ' ');
  next = ogden_source_trim (source, OGDEN_RANGE (name_end, line.to)).from;
  if (ogden_source_match_arrow (source, next, &end) != OGDEN_ARROW_NONE ||
      (end = ogden_source_match (source, next, "- >")) != 0 ||
      (ogden_glyph_is_one_of (AT (next), "->?") && (end = next + 1) < line.to && AT (end) == ' '))
    {
      diagnostic = ogden_source_say (source, OGDEN_SEVERITY_ERROR, OGDEN_RANGE (next, end), advice,
                                     _ ("The arrow of this grammar is “%s”, not “%s”."), arrow,
                                     ogden_source_typed (source, OGDEN_RANGE (next, end)));
      ogden_source_offer (source, diagnostic, _ ("Replace the Arrow"), OGDEN_RANGE (next, end), "%s", arrow);
      return;
    }
  diagnostic = ogden_source_say (source, OGDEN_SEVERITY_ERROR, line, advice, _ ("This line has no arrow."));
  if (next < line.to)
    ogden_source_offer (source, diagnostic, _ ("Insert an Arrow"), OGDEN_RANGE (name_end, name_end), " %s", arrow);
}

/* A line that is neither a rule nor the rest of one is a title, unless it looks like a rule that went wrong. */
static void
read_stray_line (Finder *f, guint l)
{
  OgdenSource *source = f->source;
  OgdenRange line = source->lines.items[l].range, body = { skip_number (f, line), line.to };
  guint32 name_end = skip_leading_name (f, body), end;
  gboolean braces = ogden_source_find (source, line, '{') < line.to,
           bar = ogden_source_find (source, line, '|') < line.to && !braces;
  gboolean started = f->text->rules.length > 0, inside = started && l < f->last_rule_line, letters = FALSE;
  gboolean lone =
      ogden_source_skip_letter (source, body.from, line.to) >= ogden_source_skip_word (source, body.from, line.to);
  gboolean other_arrow =
      name_end != 0 && !braces &&
      ogden_source_match_arrow (source, ogden_source_trim (source, OGDEN_RANGE (name_end, line.to)).from, &end) !=
          OGDEN_ARROW_NONE;

  for (guint32 i = line.from; i < line.to; i++)
    letters |= g_unichar_isalnum (AT (i)) || AT (i) == OGDEN_GLYPH_QUOTED;
  if (!started && AT (line.to - 1) == '{')
    f->in_set = TRUE;
  if (!letters && !(bar && line.to - line.from < 8))
    ogden_source_add_token (source, OGDEN_TOKEN_COMMENT, line, OGDEN_NO_SUBJECT);
  else if ((bar && (inside || name_end != 0 || lone)) || (started && other_arrow) ||
           (inside && (is_prose (source, line) ? name_end != 0 && AT (line.to - 1) != ':' : TRUE)))
    report_missing_arrow (f, body, name_end);
  else
    ogden_source_skip_title (source, line, name_end != 0);
}

static gboolean
continues_rule (Finder *f, const OgdenLine *line)
{
  OgdenSource *source = f->source;
  OgdenRange right, range = line->range;
  OgdenDiagnostic *diagnostic;

  if (f->text->rules.length == 0 ||
      !ogden_range_is_empty (ogden_source_trim (source, OGDEN_RANGE (f->last_end, range.from))))
    return FALSE;
  right = ogden_source_trim (source, last_rule (f)->right);
  if (AT (range.from) == '|' || (range.to - range.from == 1 && ogden_glyph_is_one_of (AT (range.from), ";.")))
    return TRUE;
  if (ogden_range_is_empty (right))
    return line->indent > f->indent;
  if (AT (right.to - 1) == '|')
    return line->indent > f->indent || !is_prose (source, range) || skip_leading_name (f, range) != 0;
  if (line->indent <= f->indent + 1 || ogden_glyph_is_one_of (AT (right.to - 1), ";."))
    return FALSE;
  diagnostic =
      ogden_source_say (source, f->text->arrow == OGDEN_ARROW_PLAIN ? OGDEN_SEVERITY_WARNING : OGDEN_SEVERITY_HINT,
                        range, _ ("If it is another alternative, start it with |."),
                        _ ("This line is read as the rest of the alternative above."));
  ogden_source_offer (source, diagnostic, _ ("Insert a Bar"), OGDEN_RANGE (range.from, range.from), "| ");
  return TRUE;
}

/* Whether a line with an arrow is prose that comes before the rules: `Exercise 3: sums`, where the arrow is a colon. */
static gboolean
is_heading (Finder *f, guint l, OgdenRange arrow)
{
  OgdenSource *source = f->source;
  OgdenRange line = source->lines.items[l].range;
  OgdenRange left = ogden_source_trim (source, OGDEN_RANGE (line.from, arrow.from));

  if (f->text->rules.length > 0 || l >= f->last_rule_line || f->text->arrow < OGDEN_ARROW_COLON ||
      ogden_range_is_empty (left))
    return FALSE;
  left.from = skip_number (f, left);
  return is_prose (source, left) &&
         (!is_one_name (source, left) ||
          (arrow.to == line.to && source->lines.items[l + 1].indent <= source->lines.items[l].indent));
}

static void
read_lines (Finder *f)
{
  OgdenSource *source = f->source;

  for (guint l = 0; l < source->lines.length && ogden_source_spend (source, 20); l++)
    {
      const OgdenLine *line = &source->lines.items[l];
      OgdenRange range = line->range, arrow = find_first_arrow (source, range, f->text->arrow),
                 left = { range.from, arrow.from };

      /* As in yacc, the left side may have a line to itself. */
      if (ogden_range_is_empty (arrow) && l + 1 < source->lines.length && is_one_name (source, range) &&
          AT (range.from) != '|' && find_first_arrow (source, line[1].range, f->text->arrow).from == line[1].range.from)
        {
          range = source->lines.items[++l].range;
          arrow = find_first_arrow (source, range, f->text->arrow);
        }
      if (!ogden_range_is_empty (arrow) && is_heading (f, l, arrow))
        ogden_source_skip_title (source, range, FALSE);
      else if (!ogden_range_is_empty (arrow))
        {
          left = skip_lead (f, left);
          add_rule (f, left, arrow, find_end (f, OGDEN_RANGE (arrow.to, range.to)));
          split_rules (f, arrow.to);
          f->indent = line->indent;
          f->last_end = range.to;
        }
      else if (continues_rule (f, line))
        {
          last_rule (f)->right.to = find_end (f, range);
          split_rules (f, range.from);
          f->last_end = range.to;
        }
      else if (AT (range.from) == '|')
        ogden_source_say (source, OGDEN_SEVERITY_ERROR, OGDEN_RANGE (range.from, range.from + 1),
                          _ ("Write a left side and an arrow in its place."),
                          _ ("There is no rule directly above for this bar to go on with."));
      else
        read_stray_line (f, l);
    }
}

static gunichar
closing_mark (const OgdenSource *source, const OgdenRuleText *rule)
{
  gunichar c = rule->separated || ogden_range_is_empty (rule->right) ? 0 : AT (rule->right.to - 1);

  return ogden_glyph_is_one_of (c, ";,.") ? c : 0;
}

static const char *
get_removal_title (gunichar mark)
{
  return mark == ',' ? _ ("Remove the Comma") : mark == ';' ? _ ("Remove the Semicolon") : _ ("Remove the Period");
}

/* A mark at the end of a rule is punctuation if the rules are punctuated as a list. Else it is a terminal. */
static void
drop_closing_marks (OgdenGrammarText *text)
{
  OgdenSource *source = text->source;
  guint n = text->rules.length, marked = 0, separated = 0, attached = 0, commas = 0, quoted = 0;
  gboolean list, told = FALSE;

  for (guint r = 0; r < n; r++)
    {
      OgdenRuleText *rule = &text->rules.items[r];

      rule->right = ogden_source_trim (source, rule->right);
      separated += rule->separated ? 1 : 0;
      marked += closing_mark (source, rule) != 0;
      commas += closing_mark (source, rule) == ',';
      attached += closing_mark (source, rule) != 0 && !ogden_glyph_is_one_of (AT (rule->right.to - 2), " |");
      quoted += ogden_source_find (source, rule->right, OGDEN_GLYPH_QUOTED) < rule->right.to;
    }
  list = marked + separated == n || (quoted > 0 && text->arrow != OGDEN_ARROW_PLAIN) ||
         (marked + separated == n - 1 && closing_mark (source, &text->rules.items[n - 1]) == 0 && attached == marked &&
          (separated > 0 || marked > 1 || commas > 0));
  for (guint r = 0; r < n; r++)
    {
      OgdenRuleText *rule = &text->rules.items[r];
      gunichar mark = closing_mark (source, rule);
      OgdenRange place = { rule->right.to - 1, rule->right.to },
                 rest = ogden_source_trim (source, OGDEN_RANGE (rule->right.from, place.from));
      gboolean tight = !ogden_range_is_empty (rest) && rest.to == place.from && AT (rest.to - 1) != '|';
      gboolean alone = ogden_range_is_empty (rest) || AT (rest.to - 1) == '|';
      gboolean inside = ogden_source_find (source, rest, mark) < rest.to && mark != '.';
      gboolean drop = list || (tight && r > 0 && rule[-1].separated) || (tight && r == n - 1 && mark == '.');

      if (mark == 0)
        continue;
      if (text->arrow == OGDEN_ARROW_PLAIN && (n == 1 || separated > 0) && (alone || inside) &&
          AT (place.from - 1) != '\n' && !(mark == '.' && marked + separated == n && n > 1))
        drop = FALSE;
      if (drop)
        {
          rule->right = rest;
          ogden_source_add_token (source, OGDEN_TOKEN_OPERATOR, place, OGDEN_NO_SUBJECT);
        }
      if (told || separated > 0 || quoted > 0 ||
          (drop ? list && (text->arrow != OGDEN_ARROW_PLAIN || (n > 1 && (tight || mark == '.'))) : !tight))
        continue;
      told = TRUE;
      if (drop)
        ogden_source_offer_quotes (source,
                                   ogden_source_say (source, OGDEN_SEVERITY_HINT, place,
                                                     _ ("If it is a terminal, put it in quotes."),
                                                     _ ("This “%c” is read as the end of the rule."), (char) mark),
                                   place);
      else
        ogden_source_offer (source,
                            ogden_source_say (source, OGDEN_SEVERITY_HINT, place,
                                              _ ("If it only ends the rule, remove it."),
                                              _ ("This “%c” is read as a terminal."), (char) mark),
                            get_removal_title (mark), place, "%s", "");
    }
}

/* Whether the slash at @i has something on both sides. */
static gboolean
is_inner_slash (const OgdenSource *source, OgdenRange right, guint32 i)
{
  return AT (i) == '/' && i > right.from && i + 1 < right.to && AT (i - 1) != '/' && AT (i + 1) != '/';
}

/* With no bar, a slash may stand for one. It does if the grammar would else have no choice, and so one word at most,
 * unless it is BNF or has the signs of tags and addresses. */
static void
read_slashes (OgdenGrammarText *text)
{
  OgdenSource *source = text->source;
  g_autoptr (GHashTable) lefts = g_hash_table_new (NULL, NULL);
  gboolean meant = text->arrow == OGDEN_ARROW_BNF, arithmetic = FALSE;
  OgdenRange first = { 0, 0 };

  for (guint r = 0; r < text->rules.length; r++)
    for (guint32 i = text->rules.items[r].right.from; i < text->rules.items[r].right.to; i++)
      {
        if (AT (i) == '|')
          return;
        arithmetic |= ogden_glyph_is_one_of (AT (i), "*");
        meant |= AT (i) == '<' || (AT (i) == '/' && AT (i + 1) == '/');
        if (first.to == 0 && is_inner_slash (source, text->rules.items[r].right, i))
          first = OGDEN_RANGE (i, i + 1);
      }
  if (first.to == 0)
    return;
  for (guint r = 0; r < text->rules.length; r++)
    meant |= !g_hash_table_add (lefts, (gpointer) ogden_source_string (source, text->rules.items[r].left));
  if (meant)
    {
      if (!arithmetic)
        ogden_source_offer (source,
                            ogden_source_say (source, OGDEN_SEVERITY_HINT, first, _ ("Alternatives are parted by |."),
                                              _ ("“%s” is read as a terminal."), "/"),
                            _ ("Replace with a Bar"), first, "|");
      return;
    }
  ogden_source_offer_quotes (source,
                             ogden_source_say (source, OGDEN_SEVERITY_HINT, first,
                                               _ ("If it is a terminal, put it in quotes."),
                                               _ ("A slash is read as a bar, since the grammar has no other choice.")),
                             first);
  for (guint r = 0; r < text->rules.length; r++)
    for (guint32 i = text->rules.items[r].right.from; i < text->rules.items[r].right.to; i++)
      if (is_inner_slash (source, text->rules.items[r].right, i))
        source->glyphs.items[i].c = '|';
}

void
ogden_find_rules (OgdenGrammarText *text)
{
  OgdenSource *source = text->source;
  Finder f = { .text = text, .source = source, .numbered = TRUE };

  text->arrow = choose_arrow (source);
  for (guint l = 0; l < source->lines.length; l++)
    {
      OgdenRange line = source->lines.items[l].range, arrow = find_first_arrow (source, line, text->arrow);

      if (ogden_range_is_empty (arrow))
        continue;
      if (ogden_range_is_empty (f.arrow))
        f.arrow = arrow;
      f.last_rule_line = l;
      f.numbered &= ogden_glyph_is_digit (AT (line.from)) && AT (skip_digits (source, line.from)) == ' ';
    }
  read_lines (&f);
  if (text->rules.length > 0)
    drop_closing_marks (text);
  if (text->notation == OGDEN_NOTATION_GUESSED)
    read_slashes (text);
  g_clear_pointer (&f.names, g_hash_table_unref);
}
