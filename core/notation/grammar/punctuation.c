/* Decides whether a sign is punctuation or a terminal: a mark at the end of a rule, and a slash between alternatives.
 * In the examples, ⏎ is the end of a line. */
#include "notation/grammar/private.h"

#define AT(i) ogden_source_at (source, i)

/* How all the rules are punctuated. */
typedef struct
{
  guint n_rules;
  guint n_separated; /* rules that a mark separates from the next rule on their line */
  guint n_marked;    /* other rules that end in a mark */
  guint n_attached;  /* of those, the ones with no space or bar before it */
  guint n_commas;    /* and the ones whose mark is a comma */
  gboolean last_is_marked;
  gboolean has_quotes;
  gboolean plain_arrow;
} Punctuation;

/* The mark at the end of one rule. */
typedef struct
{
  gunichar c;
  OgdenRange place;
  OgdenRange rest;   /* the right side without it */
  gboolean alone;    /* it is a whole alternative */
  gboolean attached; /* it touches the symbol before it */
  gboolean repeated; /* it is a comma or a semicolon that also occurs earlier in the rule */
  gboolean starts_line;
  gboolean in_last_rule;
  gboolean after_separated_rule;
} Mark;

static gunichar
closing_mark (const OgdenSource *source, const OgdenRuleText *rule)
{
  gunichar c = rule->separated || ogden_range_is_empty (rule->right) ? 0 : AT (rule->right.to - 1);

  return ogden_glyph_is_one_of (c, ";,.") ? c : 0;
}

static Punctuation
survey_rules (const OgdenGrammarText *text)
{
  const OgdenSource *source = text->source;
  Punctuation all = { .n_rules = text->rules.length, .plain_arrow = text->arrow == OGDEN_ARROW_PLAIN };

  for (guint r = 0; r < all.n_rules; r++)
    {
      const OgdenRuleText *rule = &text->rules.items[r];
      gunichar mark = closing_mark (source, rule);

      all.n_separated += rule->separated ? 1 : 0;
      all.n_marked += mark != 0;
      all.n_attached += mark != 0 && !ogden_glyph_is_one_of (AT (rule->right.to - 2), " |");
      all.n_commas += mark == ',';
      all.last_is_marked = mark != 0;
      all.has_quotes |= ogden_source_find (source, rule->right, OGDEN_GLYPH_QUOTED) < rule->right.to;
    }
  return all;
}

/* Rule @r must end in a mark. */
static Mark
describe_mark (const OgdenGrammarText *text, guint r)
{
  const OgdenSource *source = text->source;
  OgdenRange right = text->rules.items[r].right;
  Mark mark = { AT (right.to - 1), { right.to - 1, right.to } };

  mark.rest = ogden_source_trim (source, OGDEN_RANGE (right.from, mark.place.from));
  mark.alone = ogden_range_is_empty (mark.rest) || AT (mark.rest.to - 1) == '|';
  mark.attached = !mark.alone && mark.rest.to == mark.place.from;
  mark.repeated = mark.c != '.' && ogden_source_find (source, mark.rest, mark.c) < mark.rest.to;
  mark.starts_line = AT (mark.place.from - 1) == '\n';
  mark.in_last_rule = r + 1 == text->rules.length;
  mark.after_separated_rule = r > 0 && text->rules.items[r - 1].separated;
  return mark;
}

/* S -> aA; ⏎ A -> b; */
static gboolean
every_rule_is_marked (const Punctuation *all)
{
  return all->n_marked + all->n_separated == all->n_rules;
}

/* S -> aA, ⏎ A -> b */
static gboolean
marks_are_between_rules (const Punctuation *all)
{
  gboolean all_but_last = all->n_marked + all->n_separated == all->n_rules - 1 && !all->last_is_marked;
  /* One semicolon in two rules is more likely the end of a statement. */
  gboolean convincing = all->n_separated > 0 || all->n_marked > 1 || all->n_commas > 0;

  return all_but_last && all->n_attached == all->n_marked && convincing;
}

/* list ::= item "," list ; */
static gboolean
is_bnf_with_quotes (const Punctuation *all)
{
  return all->has_quotes && !all->plain_arrow;
}

static gboolean
is_punctuated_as_list (const Punctuation *all)
{
  return every_rule_is_marked (all) || marks_are_between_rules (all) || is_bnf_with_quotes (all);
}

/* S -> aA, A -> b; */
static gboolean
ends_line_of_rules (const Mark *mark)
{
  return mark->attached && mark->after_separated_rule;
}

/* S -> aA ⏎ A -> b. */
static gboolean
is_final_period (const Mark *mark)
{
  return mark->c == '.' && mark->attached && mark->in_last_rule;
}

/* S -> aA, A -> b | . */
static gboolean
is_period_after_list (const Punctuation *all, const Mark *mark)
{
  return mark->c == '.' && all->n_rules > 1 && every_rule_is_marked (all);
}

/* `S -> aS | ;` and `S -> a;S | a;`, where there are no other lines whose ends could show a habit. */
static gboolean
is_used_as_terminal (const Punctuation *all, const Mark *mark)
{
  gboolean on_one_line = all->n_rules == 1 || all->n_separated > 0;

  if (!all->plain_arrow || !on_one_line || mark->starts_line || is_period_after_list (all, mark))
    return FALSE;
  return mark->alone || mark->repeated;
}

static gboolean
is_punctuation (const Punctuation *all, const Mark *mark)
{
  if (is_used_as_terminal (all, mark))
    return FALSE;
  return is_punctuated_as_list (all) || ends_line_of_rules (mark) || is_final_period (mark);
}

/* `s : a s ;` and `S -> aA; ⏎ A -> b;`, but not `S -> aS;` alone. */
static gboolean
is_clearly_punctuation (const Punctuation *all, const Mark *mark)
{
  if (!is_punctuated_as_list (all))
    return FALSE;
  return !all->plain_arrow || (all->n_rules > 1 && (mark->attached || mark->c == '.'));
}

/* Whether the other reading is likely enough to mention. Whoever uses quotes or separators has shown their intent. */
static gboolean
needs_hint (const Punctuation *all, const Mark *mark, gboolean dropped)
{
  if (all->n_separated > 0 || all->has_quotes)
    return FALSE;
  return dropped ? !is_clearly_punctuation (all, mark) : mark->attached;
}

static const char *
get_removal_title (gunichar mark)
{
  return mark == ',' ? _ ("Remove the Comma") : mark == ';' ? _ ("Remove the Semicolon") : _ ("Remove the Period");
}

static void
hint_at_mark (OgdenSource *source, const Mark *mark, gboolean dropped)
{
  OgdenDiagnostic *hint;

  if (dropped)
    {
      hint = ogden_source_say (source, OGDEN_SEVERITY_HINT, mark->place, _ ("If it is a terminal, put it in quotes."),
                               _ ("This “%c” is read as the end of the rule."), (char) mark->c);
      ogden_source_offer_quotes (source, hint, mark->place);
      return;
    }
  hint = ogden_source_say (source, OGDEN_SEVERITY_HINT, mark->place, _ ("If it only ends the rule, remove it."),
                           _ ("This “%c” is read as a terminal."), (char) mark->c);
  ogden_source_offer (source, hint, get_removal_title (mark->c), mark->place, "%s", "");
}

void
ogden_drop_closing_marks (OgdenGrammarText *text)
{
  OgdenSource *source = text->source;
  gboolean hinted = FALSE;
  Punctuation all;

  for (guint r = 0; r < text->rules.length; r++)
    text->rules.items[r].right = ogden_source_trim (source, text->rules.items[r].right);
  all = survey_rules (text);
  for (guint r = 0; r < text->rules.length; r++)
    {
      gboolean dropped;
      Mark mark;

      if (closing_mark (source, &text->rules.items[r]) == 0)
        continue;
      mark = describe_mark (text, r);
      dropped = is_punctuation (&all, &mark);
      if (dropped)
        {
          text->rules.items[r].right = mark.rest;
          ogden_source_add_token (source, OGDEN_TOKEN_OPERATOR, mark.place, OGDEN_NO_SUBJECT);
        }
      if (!hinted && needs_hint (&all, &mark, dropped))
        {
          hint_at_mark (source, &mark, dropped);
          hinted = TRUE;
        }
    }
}

/* Whether the slash at @i has something on both sides. */
static gboolean
is_inner_slash (const OgdenSource *source, OgdenRange right, guint32 i)
{
  return AT (i) == '/' && i > right.from && i + 1 < right.to && AT (i - 1) != '/' && AT (i + 1) != '/';
}

/* An empty range if there is none. */
static OgdenRange
find_inner_slash (const OgdenGrammarText *text)
{
  for (guint r = 0; r < text->rules.length; r++)
    for (guint32 i = text->rules.items[r].right.from; i < text->rules.items[r].right.to; i++)
      if (is_inner_slash (text->source, text->rules.items[r].right, i))
        return OGDEN_RANGE (i, i + 1);
  return OGDEN_RANGE (0, 0);
}

static gboolean
some_right_side_has (const OgdenGrammarText *text, const char *signs)
{
  for (guint r = 0; r < text->rules.length; r++)
    for (guint32 i = text->rules.items[r].right.from; i < text->rules.items[r].right.to; i++)
      if (ogden_source_at (text->source, i) == (gunichar) signs[0] && ogden_source_match (text->source, i, signs) != 0)
        return TRUE;
  return FALSE;
}

/* `S -> <b>S</b>` or `U -> x://H/P` */
static gboolean
has_tags_or_addresses (const OgdenGrammarText *text)
{
  return some_right_side_has (text, "<") || some_right_side_has (text, "//");
}

gboolean
ogden_repeats_left_side (const OgdenGrammarText *text)
{
  g_autoptr (GHashTable) left_sides = g_hash_table_new (NULL, NULL);

  for (guint r = 0; r < text->rules.length; r++)
    if (!g_hash_table_add (left_sides, (gpointer) ogden_source_string (text->source, text->rules.items[r].left)))
      return TRUE;
  return FALSE;
}

/* `S -> aSb / ab`: with the slash as a terminal the grammar would have no choice, and so one word at most. */
static gboolean
slashes_are_bars (const OgdenGrammarText *text)
{
  return text->arrow != OGDEN_ARROW_BNF && !has_tags_or_addresses (text) && !ogden_repeats_left_side (text);
}

/* E -> E*E ⏎ E -> E/E */
static gboolean
slashes_are_division (const OgdenGrammarText *text)
{
  return some_right_side_has (text, "*");
}

void
ogden_read_slashes (OgdenGrammarText *text)
{
  OgdenSource *source = text->source;
  OgdenRange first = find_inner_slash (text);
  OgdenDiagnostic *hint;

  if (ogden_range_is_empty (first) || some_right_side_has (text, "|"))
    return;
  if (slashes_are_bars (text))
    {
      hint = ogden_source_say (source, OGDEN_SEVERITY_HINT, first, _ ("If it is a terminal, put it in quotes."),
                               _ ("A slash is read as a bar, since the grammar has no other choice."));
      ogden_source_offer_quotes (source, hint, first);
      for (guint r = 0; r < text->rules.length; r++)
        for (guint32 i = text->rules.items[r].right.from; i < text->rules.items[r].right.to; i++)
          if (is_inner_slash (source, text->rules.items[r].right, i))
            source->glyphs.items[i].c = '|';
    }
  else if (!slashes_are_division (text))
    {
      hint = ogden_source_say (source, OGDEN_SEVERITY_HINT, first, _ ("Alternatives are separated by |."),
                               _ ("“%s” is read as a terminal."), "/");
      ogden_source_offer (source, hint, _ ("Replace with a Bar"), first, "|");
    }
}
