/* Finds the rules in the lines of a grammar, and sets aside what is around them: titles, numbers, and the braces of a
 * set. */
#include "notation/grammar/private.h"

#define AT(i) ogden_source_at (source, i)

typedef struct
{
  OgdenRange line;
  gboolean suspect; /* it starts with a nonterminal */
} Title;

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
  OGDEN_VECTOR (Title) titles;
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

/* Whether @arrow beats @best, which comes before it in OgdenArrow. */
static gboolean
wins_vote (const guint *votes, OgdenArrow arrow, OgdenArrow best)
{
  if (arrow <= OGDEN_ARROW_ASSIGN)
    return votes[arrow] > votes[best];
  return votes[best] == 0 || (best >= OGDEN_ARROW_COLON && votes[arrow] >= votes[best]);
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
    if (wins_vote (votes, arrow, best))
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

/* The colon of `Exercise 3: S -> a`, and before the first rule the `=` or `{` of `P = { S -> a`. */
static gboolean
ends_lead (const Finder *f, guint32 i)
{
  const OgdenSource *source = f->source;

  if (ogden_source_match (source, i, ": ") != 0)
    return TRUE;
  return f->text->rules.length == 0 && (AT (i) == '{' || ogden_source_match (source, i, "= ") != 0);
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
    if (ends_lead (f, i))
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
      OgdenDiagnostic *diagnostic = ogden_source_say (
          f->source, OGDEN_SEVERITY_ERROR, arrow,
          _ ("Write a nonterminal before the arrow, or replace the arrow with | to continue the rule above."),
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

/* What a further arrow on the line of a rule has before it. */
typedef struct
{
  OgdenRange name;   /* the left side, if the arrow starts a rule */
  OgdenRange before; /* the rest of the rule before that name. Neither range is empty */
} Lead;

static gboolean
find_lead (const OgdenSource *source, OgdenRange range, Lead *lead)
{
  range = ogden_source_trim (source, range);
  if (ogden_range_is_empty (range))
    return FALSE;
  lead->name = find_name_before (source, range.from, range.to);
  lead->before = ogden_source_trim (source, OGDEN_RANGE (range.from, lead->name.from));
  return !ogden_range_is_empty (lead->name) && !ogden_range_is_empty (lead->before);
}

/* `:=`, `:` and `=` are common terminals too. */
static gboolean
has_weak_arrow (const Finder *f)
{
  return f->text->arrow >= OGDEN_ARROW_ASSIGN;
}

static gboolean
looks_like_nonterminal (const OgdenSource *source, OgdenRange name)
{
  return g_unichar_isupper (AT (name.from)) || AT (name.from) == '<';
}

/* `S -> aA; A -> b`. With a weak arrow and a small name, the line must end alike: `s = a t; t = b;` */
static gboolean
follows_separator (const Finder *f, const Lead *lead, guint32 line_end)
{
  const OgdenSource *source = f->source;
  gunichar mark = AT (lead->before.to - 1);

  if (!ogden_glyph_is_one_of (mark, ";,."))
    return FALSE;
  return !has_weak_arrow (f) || looks_like_nonterminal (source, lead->name) ||
         (mark != ',' && AT (line_end - 1) == mark);
}

/* S -> aA      A -> b */
static gboolean
starts_column (const Finder *f, const Lead *lead)
{
  const OgdenSource *source = f->source;

  return !has_weak_arrow (f) && AT (lead->before.to - 1) != '|' &&
         ogden_source_is_wide_gap (source, lead->name.from - 1);
}

/* `S -> aA A -> b`, where a line break was lost, but not `T -> ( T -> T )` */
static gboolean
follows_lost_line_break (const Finder *f, const Lead *lead)
{
  OgdenSource *source = f->source;
  gboolean after_space = AT (lead->before.to - 1) != '|' && lead->before.to < lead->name.from;

  return !has_weak_arrow (f) && after_space && looks_like_nonterminal (source, lead->name) &&
         ogden_source_string (source, lead->name) != ogden_source_string (source, last_rule (f)->left);
}

static void
hint_at_arrow (OgdenSource *source, OgdenRange arrow, gboolean starts_rule)
{
  OgdenDiagnostic *hint = ogden_source_say (
      source, OGDEN_SEVERITY_HINT, arrow,
      _ ("Put each rule on a line of its own, and an arrow that is a terminal in quotes."), "%s",
      starts_rule ? _ ("This arrow is read as the start of another rule.") : _ ("This arrow is read as a terminal."));

  ogden_source_offer_quotes (source, hint, arrow);
}

/* Each further arrow on the line of the last rule starts a new rule, or is a terminal. */
static void
split_rules (Finder *f, guint32 from)
{
  OgdenSource *source = f->source;
  guint32 end = last_rule (f)->right.to;

  for (;;)
    {
      OgdenRange arrow = find_arrow (source, OGDEN_RANGE (from, end), f->text->arrow);
      gboolean separated = FALSE, certain = FALSE, starts_rule = FALSE;
      Lead lead = { 0 };

      if (ogden_range_is_empty (arrow))
        return;
      if (find_lead (source, OGDEN_RANGE (from, arrow.from), &lead))
        {
          separated = follows_separator (f, &lead, end);
          certain = separated || starts_column (f, &lead);
          starts_rule = certain || follows_lost_line_break (f, &lead);
        }
      if (!certain && !has_weak_arrow (f))
        hint_at_arrow (source, arrow, starts_rule);
      if (starts_rule)
        {
          last_rule (f)->right.to = separated ? lead.before.to - 1 : lead.before.to;
          last_rule (f)->separated = separated;
          add_rule (f, lead.name, arrow, end);
        }
      from = arrow.to;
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

/* Where an arrow of another style at @i ends, or a damaged one: `- >`, or a lone `-`, `>` or `?`. Else 0. */
static guint32
skip_wrong_arrow (const OgdenSource *source, guint32 i, guint32 to)
{
  guint32 end;

  if (ogden_source_match_arrow (source, i, &end) != OGDEN_ARROW_NONE)
    return end;
  end = ogden_source_match (source, i, "- >");
  if (end != 0)
    return end;
  return ogden_glyph_is_one_of (AT (i), "->?") && i + 1 < to && AT (i + 1) == ' ' ? i + 1 : 0;
}

static void
report_missing_arrow (Finder *f, OgdenRange line, guint32 name_end)
{
  OgdenSource *source = f->source;
  const char *arrow = ogden_range_is_empty (f->arrow) ? "->" : ogden_source_typed (source, f->arrow);
  g_autofree char *advice = g_strdup_printf (_ ("Write “%s” after the left side, or start the line with | to continue "
                                                "the rule above, or with // for a comment."),
                                             arrow);
  OgdenDiagnostic *diagnostic;
  guint32 next, end;

  if (name_end == 0)
    name_end = ogden_source_find (source, line, ' ');
  next = ogden_source_trim (source, OGDEN_RANGE (name_end, line.to)).from;
  end = skip_wrong_arrow (source, next, line.to);
  if (end != 0)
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

static gboolean
has_glyph (const OgdenSource *source, OgdenRange range, gunichar c)
{
  return ogden_source_find (source, range, c) < range.to;
}

/* `aS | b`, but not `L = { w | … }` */
static gboolean
has_alternatives (const OgdenSource *source, OgdenRange line)
{
  return has_glyph (source, line, '|') && !has_glyph (source, line, '{');
}

/* `-----`, `}` or the `|---|---|` of a table, but not a short `( | )` */
static gboolean
is_decoration (const OgdenSource *source, OgdenRange line)
{
  for (guint32 i = line.from; i < line.to; i++)
    if (g_unichar_isalnum (AT (i)) || AT (i) == OGDEN_GLYPH_QUOTED)
      return FALSE;
  return !has_alternatives (source, line) || line.to - line.from >= 8;
}

/* `S aS | b`, but not `Sums | products` */
static gboolean
starts_with_one_letter (const OgdenSource *source, OgdenRange line)
{
  return ogden_source_skip_letter (source, line.from, line.to) >= ogden_source_skip_word (source, line.from, line.to);
}

/* `A = b` among rules with `->`, but not `N = {S, A}` */
static gboolean
has_other_arrow (const OgdenSource *source, OgdenRange line, guint32 name_end)
{
  guint32 end;

  if (name_end == 0 || has_glyph (source, line, '{'))
    return FALSE;
  return ogden_source_match_arrow (source, ogden_source_trim (source, OGDEN_RANGE (name_end, line.to)).from, &end) !=
         OGDEN_ARROW_NONE;
}

/* `Now the terms` or `Terms:` */
static gboolean
is_subheading (const OgdenSource *source, OgdenRange line, guint32 name_end)
{
  return is_prose (source, line) && (name_end == 0 || AT (line.to - 1) == ':');
}

/* Whether line @l, whose @body may start with a nonterminal up to @name_end, was meant as a rule. */
static gboolean
is_broken_rule (const Finder *f, guint l, OgdenRange body, guint32 name_end)
{
  const OgdenSource *source = f->source;
  OgdenRange line = source->lines.items[l].range;
  gboolean after_rule = f->text->rules.length > 0;
  gboolean between_rules = after_rule && l < f->last_rule_line;

  if (has_alternatives (source, line) && (between_rules || name_end != 0 || starts_with_one_letter (source, body)))
    return TRUE;
  if (after_rule && has_other_arrow (source, line, name_end))
    return TRUE;
  return between_rules && !is_subheading (source, line, name_end);
}

/* A line that is neither a rule nor the rest of one is a title, unless it looks like a rule that went wrong. */
static void
read_stray_line (Finder *f, guint l)
{
  OgdenSource *source = f->source;
  OgdenRange line = source->lines.items[l].range, body = { skip_number (f, line), line.to };
  guint32 name_end = skip_leading_name (f, body);

  if (f->text->rules.length == 0 && AT (line.to - 1) == '{')
    f->in_set = TRUE;
  if (is_decoration (source, line))
    ogden_source_add_token (source, OGDEN_TOKEN_COMMENT, line, OGDEN_NO_SUBJECT);
  else if (is_broken_rule (f, l, body, name_end))
    report_missing_arrow (f, body, name_end);
  else
    OGDEN_PUSH (f->titles) = (Title){ line, name_end != 0 };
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

/* `sum` with `: sum '+' term` on the next line, as in yacc */
static gboolean
is_lone_left_side (const Finder *f, guint l)
{
  const OgdenSource *source = f->source;
  const OgdenLine *line = &source->lines.items[l];

  if (l + 1 == source->lines.length || !is_one_name (source, line->range) || AT (line->range.from) == '|')
    return FALSE;
  return find_first_arrow (source, line[1].range, f->text->arrow).from == line[1].range.from;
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

      if (ogden_range_is_empty (arrow) && is_lone_left_side (f, l))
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
                          _ ("This bar continues a rule, but there is no rule directly above it."));
      else
        read_stray_line (f, l);
    }
}

/* A title may state the start symbol, which shows only when all the left sides are known. */
static void
read_titles (Finder *f)
{
  OgdenGrammarText *text = f->text;
  g_autoptr (GHashTable) left_sides = g_hash_table_new (NULL, NULL);

  for (guint r = 0; r < text->rules.length && f->titles.length > 0; r++)
    g_hash_table_add (left_sides, (gpointer) ogden_source_string (f->source, text->rules.items[r].left));
  for (guint t = 0; t < f->titles.length; t++)
    if (text->rules.length == 0 || !ogden_read_stated_start (text, f->titles.items[t].line, left_sides))
      ogden_source_skip_title (f->source, f->titles.items[t].line, f->titles.items[t].suspect);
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
  read_titles (&f);
  g_free (f.titles.items);
  if (text->rules.length > 0)
    ogden_drop_closing_marks (text);
  if (text->notation == OGDEN_NOTATION_GUESSED)
    ogden_read_slashes (text);
  g_clear_pointer (&f.names, g_hash_table_unref);
}
