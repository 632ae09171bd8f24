/* Reads a grammar: its settings, then rules from the symbols, with EBNF spelled out as plain rules. */
#include "notation/grammar/private.h"

#define SEPARATOR OGDEN_NONE

typedef struct
{
  OgdenSymbol head;
  guint32 first; /* in the symbols of helpers */
  guint32 length;
  OgdenRange range;
} HelperRule;

typedef struct
{
  OgdenGrammarText *text;
  OgdenSource *source;
  OgdenGrammarBuilder *builder;
  const OgdenRulePart *items;
  guint32 at;
  guint32 end;
  const char *head;  /* of the rule that is being read: helpers are named after it */
  gboolean too_deep; /* reading was given up inside brackets, so they seem to be open */
  GHashTable *n_helpers;
  OGDEN_VECTOR (HelperRule) helpers; /* the rules that EBNF stands for. They come after the user's own */
  OgdenNumbers helper_symbols;
  guint next_level; /* the first %prec that belongs to no rule yet */
} Reader;

static gboolean
is_ebnf_sign (const OgdenGrammarText *text, const OgdenRulePart *item)
{
  /* ISO's EBNF, whose arrow is =, puts commas between symbols. */
  return ogden_item_is_bare (item) && item->name[1] == '\0' &&
         (strchr ("()[]{}?*+", item->name[0]) != NULL || (item->name[0] == ',' && text->arrow == OGDEN_ARROW_EQUALS));
}

static void
find_ebnf (OgdenGrammarText *text)
{
  const OgdenRulePart *sign = NULL;
  gboolean quoted = FALSE, bare = FALSE, bare_signs = FALSE;

  for (guint i = 0; i < text->items.length; i++)
    {
      const OgdenRulePart *item = &text->items.items[i];

      quoted |= item->quoted && item->kind == OGDEN_RULE_PART_TERMINAL;
      if (is_ebnf_sign (text, item))
        sign = sign != NULL ? sign : item;
      else if (ogden_item_is_bare (item) && !ogden_name_is_empty_word (item->name))
        {
          bare = TRUE;
          bare_signs |= !g_unichar_isalpha (g_utf8_get_char (item->name));
        }
    }
  if (text->notation == OGDEN_NOTATION_GUESSED && sign != NULL && quoted && bare && !bare_signs)
    ogden_diagnostic_offer_edit (
        ogden_source_say (
            text->source, OGDEN_SEVERITY_HINT, sign->range, _ ("If this is EBNF, add the line %notation ebnf."),
            _ ("“%s” is read as a terminal, since not all the other terminals are in quotes."), sign->name),
        _ ("Read as EBNF"), (OgdenSpan){ 0, 0 }, "%notation ebnf\n");
  if (text->notation == OGDEN_NOTATION_GUESSED && sign != NULL && quoted && !bare)
    text->notation = OGDEN_NOTATION_EBNF;
  for (guint i = 0; text->notation == OGDEN_NOTATION_EBNF && i < text->items.length; i++)
    {
      OgdenRulePart *item = &text->items.items[i];

      if (is_ebnf_sign (text, item))
        item->kind = OGDEN_RULE_PART_OPERATOR;
      else if (ogden_item_is_bare (item) && ogden_name_is_empty_word (item->name))
        item->kind = OGDEN_RULE_PART_EMPTY;
    }
}

static OgdenSymbol
symbol_of (Reader *r, const OgdenRulePart *item)
{
  return item->kind == OGDEN_RULE_PART_TERMINAL ? ogden_grammar_builder_terminal (r->builder, item->name)
                                                : ogden_grammar_builder_nonterminal (r->builder, item->name);
}

static char
peek_operator (const Reader *r)
{
  return r->at < r->end && r->items[r->at].kind == OGDEN_RULE_PART_OPERATOR ? r->items[r->at].name[0] : '\0';
}

static void
add_helper_rule (Reader *r, OgdenSymbol head, const guint32 *symbols, guint length, gboolean again, OgdenRange range)
{
  OGDEN_PUSH (r->helpers) = (HelperRule){ head, r->helper_symbols.length, length + (again ? 1 : 0), range };
  for (guint i = 0; i < length; i++)
    OGDEN_PUSH (r->helper_symbols) = symbols[i];
  if (again)
    OGDEN_PUSH (r->helper_symbols) = head;
}

/* Puts a new nonterminal in place of the alternatives at the end of @out, from @first on. @sign is ?, *, + or |. */
static void
replace_by_helper (Reader *r, OgdenNumbers *out, guint32 first, char sign, OgdenRange range)
{
  guint number = GPOINTER_TO_UINT (g_hash_table_lookup (r->n_helpers, r->head)) + 1;
  g_autofree char *wish = g_strdup_printf ("%s_%u", r->head, number);
  OgdenSymbol head = ogden_grammar_builder_fresh (r->builder, wish);

  g_hash_table_insert (r->n_helpers, (gpointer) r->head, GUINT_TO_POINTER (number));
  OGDEN_PUSH (*out) = SEPARATOR;
  for (guint32 i = first, start = first; i < out->length; i++)
    if (out->items[i] == SEPARATOR)
      {
        if ((sign == '*' || sign == '+') && i > start)
          add_helper_rule (r, head, out->items + start, i - start, TRUE, range);
        if (sign != '*')
          add_helper_rule (r, head, out->items + start, i - start, FALSE, range);
        start = i + 1;
      }
  if (sign == '*' || sign == '?')
    add_helper_rule (r, head, NULL, 0, FALSE, range);
  out->length = first;
  OGDEN_PUSH (*out) = head;
}

/* Adds the letters of a class to @out as alternatives. Returns its last sign: ?, * or +, or else |. */
static char
read_class (Reader *r, const OgdenRulePart *item, OgdenNumbers *out)
{
  OgdenSource *source = r->source;
  OgdenRange range = item->range;
  gunichar last = ogden_source_at (source, range.to - 1);
  g_autoptr (GString) quoted = g_string_new (NULL);
  guint32 first = out->length;

  if (item->name[0] == '[')
    range = OGDEN_RANGE (range.from + 1, ogden_source_find (source, range, ']'));
  for (guint32 i = range.from, end; i < range.to; i = end)
    {
      end = MAX (ogden_source_skip_letter_range (source, i, range.to), i + 1);
      for (gunichar c = ogden_source_at (source, i); c <= ogden_source_at (source, end - 1); c++)
        {
          char name[8] = { 0 };

          g_unichar_to_utf8 (c, name);
          if (out->length > first)
            OGDEN_PUSH (*out) = SEPARATOR;
          OGDEN_PUSH (*out) = ogden_grammar_builder_terminal (r->builder, name);
        }
    }
  for (guint32 i = item->range.from; i < item->range.to; i++)
    ogden_append_quoted (quoted, ogden_source_string (source, OGDEN_RANGE (i, i + 1)));
  ogden_source_offer (source,
                      ogden_source_say (source, OGDEN_SEVERITY_HINT, item->range,
                                        _ ("If these signs are terminals, put them in quotes."),
                                        _ ("“%s” is read as a range of letters."), ogden_source_string (source, range)),
                      _ ("Add Quotes"), item->range, "%s", quoted->str);
  return ogden_glyph_is_one_of (last, "?*+") ? (char) last : '|';
}

/* Repeats the last symbol of @out. */
static void
read_power (Reader *r, const OgdenRulePart *item, OgdenNumbers *out)
{
  OgdenSymbol base = symbol_of (r, item - 1);
  guint count;

  ogden_skip_exponent (r->source, item->range.from, item->range.to, &count);
  for (guint i = 1; i < count && ogden_source_spend (r->source, 5); i++)
    OGDEN_PUSH (*out) = base;
}

static void read_sequence (Reader *r, OgdenNumbers *out, guint depth);

/* Reads alternatives up to the closing bracket. TRUE if there are several. */
static gboolean
read_group (Reader *r, OgdenNumbers *out, guint depth)
{
  const OgdenRulePart *open = &r->items[r->at++];
  char closer = open->name[0] == '(' ? ')' : open->name[0] == '[' ? ']' : '}';
  gboolean several = FALSE;

  if (depth >= OGDEN_MAX_NESTING)
    {
      ogden_source_say (r->source, OGDEN_SEVERITY_ERROR, open->range, _ ("Give the inner part a rule of its own."),
                        _ ("Brackets can be nested at most %d deep."), OGDEN_MAX_NESTING);
      r->at = r->end;
      r->too_deep = TRUE;
      return FALSE;
    }
  for (read_sequence (r, out, depth + 1); r->at < r->end && r->items[r->at].kind == OGDEN_RULE_PART_BAR;
       read_sequence (r, out, depth + 1))
    {
      OGDEN_PUSH (*out) = SEPARATOR;
      several = TRUE;
      r->at++;
    }
  if (peek_operator (r) == closer)
    r->at++;
  else if (!r->too_deep)
    ogden_source_offer_quotes (r->source,
                               ogden_source_say (r->source, OGDEN_SEVERITY_ERROR, open->range,
                                                 _ ("Close it, or put it in quotes if it is a terminal."),
                                                 _ ("The EBNF bracket “%s” is never closed."), open->name),
                               open->range);
  return several;
}

static void
read_sequence (Reader *r, OgdenNumbers *out, guint depth)
{
  while (r->at < r->end && r->items[r->at].kind != OGDEN_RULE_PART_BAR)
    {
      const OgdenRulePart *item = &r->items[r->at];
      char opener = peek_operator (r), sign = '\0';
      guint32 first = out->length;

      if (depth > 0 && ogden_glyph_is_one_of (opener, ")]}"))
        return;
      if (ogden_glyph_is_one_of (opener, "([{"))
        {
          gboolean several = read_group (r, out, depth);

          sign = opener == '[' ? '?' : opener == '{' ? '*' : several ? '|' : '\0';
        }
      else
        {
          r->at++;
          if (item->kind <= OGDEN_RULE_PART_NONTERMINAL)
            OGDEN_PUSH (*out) = symbol_of (r, item);
          else if (item->kind == OGDEN_RULE_PART_CLASS)
            sign = read_class (r, item, out);
          else if (item->kind == OGDEN_RULE_PART_POWER && item[-1].kind <= OGDEN_RULE_PART_NONTERMINAL)
            read_power (r, item, out);
          else if (opener != '\0' && opener != ',')
            ogden_source_offer_quotes (
                r->source,
                ogden_source_say (
                    r->source, OGDEN_SEVERITY_ERROR, item->range, _ ("If it is a terminal, put it in quotes."),
                    _ ("Unexpected EBNF operator “%s”. Expected a symbol or an opening bracket before it."),
                    item->name),
                item->range);
        }
      for (; ogden_glyph_is_one_of (peek_operator (r), "?*+"); r->at++)
        sign = sign == '\0' || sign == '|' || sign == peek_operator (r) ? peek_operator (r) : '*';
      if (sign != '\0')
        replace_by_helper (r, out, first, sign, OGDEN_RANGE (item->range.from, r->items[r->at - 1].range.to));
    }
}

static void
add_letter_rule (Reader *r, const OgdenNumbers *left, OgdenSymbol letter, OgdenRange range)
{
  guint32 number = ogden_grammar_builder_add_general (r->builder, left->items, left->length, &letter, 1);

  ogden_source_add_token (r->source, OGDEN_TOKEN_REGION, range, OGDEN_SUBJECT (RULE, 0, number, 0));
}

static void
hint_at_empty_word (Reader *r, guint32 first)
{
  static const char *const suspects[] = { "e", "$", "^",     "&",    "#",   "∅", "Ø", "є",
                                          "е", "€", "empty", "null", "nil", "?", NULL };

  for (guint32 i = first; i < r->at; i++)
    {
      const OgdenRulePart *item = &r->items[i];

      if (!ogden_item_is_bare (item))
        continue;
      if (r->at == first + 1 && r->text->notation == OGDEN_NOTATION_GUESSED && g_strv_contains (suspects, item->name))
        ogden_source_offer (r->source,
                            ogden_source_say (r->source, OGDEN_SEVERITY_HINT, item->range,
                                              _ ("For the empty word, write ε, λ or eps."),
                                              _ ("“%s” is read as a terminal."), item->name),
                            _ ("Replace with ε"), item->range, "ε");
      else if (g_str_equal (item->name, "ε") || g_str_equal (item->name, "λ"))
        ogden_source_offer (
            r->source,
            ogden_source_say (r->source, OGDEN_SEVERITY_HINT, item->range, _ ("If it is the empty word, leave it out."),
                              _ ("“%s” is read as a terminal, since it is not a whole alternative."), item->name),
            _ ("Remove the Symbol"), item->range, "%s", "");
      else if (g_str_equal (item->name, "\\") && g_unichar_isalpha (ogden_source_at (r->source, item->range.to)))
        ogden_source_say (r->source, OGDEN_SEVERITY_WARNING, item->range,
                          _ ("Type the character itself, or put the backslash in quotes."),
                          _ ("Ogden does not know this LaTeX command, so the backslash is read as a terminal."));
    }
}

/* A class that is a whole alternative gives the left side a rule for each letter. */
static gboolean
add_class (Reader *r, const OgdenNumbers *left, guint32 first)
{
  const OgdenRulePart *item = &r->items[first];
  g_auto (OgdenNumbers) letters = { 0 };

  if (r->at != first + 1 || item->kind != OGDEN_RULE_PART_CLASS ||
      ogden_glyph_is_one_of (ogden_source_at (r->source, item->range.to - 1), "?*+"))
    return FALSE;
  read_class (r, item, &letters);
  for (guint i = 0; i < letters.length; i += 2)
    add_letter_rule (r, left, letters.items[i], item->range);
  return TRUE;
}

static gboolean
read_left_side (Reader *r, const OgdenRuleText *rule, OgdenNumbers *left)
{
  gboolean clean = TRUE;

  r->head = NULL;
  for (guint32 i = rule->first_item; i < rule->right_item; i++)
    {
      clean &= r->items[i].kind <= OGDEN_RULE_PART_NONTERMINAL;
      if (r->items[i].kind <= OGDEN_RULE_PART_NONTERMINAL)
        OGDEN_PUSH (*left) = symbol_of (r, &r->items[i]);
      if (r->head == NULL && r->items[i].kind == OGDEN_RULE_PART_NONTERMINAL)
        r->head = r->items[i].name;
    }
  if (!clean)
    ogden_source_say (r->source, OGDEN_SEVERITY_ERROR, rule->left,
                      _ ("Give each left side a rule of its own, and put signs that are terminals in quotes."),
                      _ ("A left side can hold only symbols."));
  else if (r->head == NULL && !ogden_range_is_empty (rule->left))
    ogden_source_offer (r->source,
                        ogden_source_say (r->source, OGDEN_SEVERITY_ERROR, rule->left,
                                          _ ("If it is one name, put it in angle brackets wherever it appears."),
                                          _ ("This left side has no nonterminal.")),
                        _ ("Add Angle Brackets"), rule->left, "<%s>", ogden_source_string (r->source, rule->left));
  return clean && r->head != NULL;
}

/* A %prec belongs to the alternative that ends next, and the reader is at that end. */
static void
give_level (Reader *r, guint32 rule)
{
  const OgdenGrammarText *text = r->text;
  guint32 end = r->at < text->items.length ? ogden_source_span (r->source, r->items[r->at].range).start : G_MAXUINT32;

  for (; r->next_level < text->rule_levels.length && text->rule_levels.items[r->next_level].span.start < end;
       r->next_level++)
    ogden_grammar_builder_set_rule_precedence (r->builder, rule, text->rule_levels.items[r->next_level].name);
}

static void
read_rule (Reader *r, const OgdenRuleText *rule)
{
  g_auto (OgdenNumbers) left = { 0 }, right = { 0 };

  if (!read_left_side (r, rule, &left))
    return;
  r->end = rule->end_item;
  for (r->at = rule->right_item; r->at <= r->end && ogden_source_spend (r->source, 50); r->at++)
    {
      guint32 first = r->at, before = ogden_grammar_builder_get_n_rules (r->builder), number;
      guint32 place = first > rule->right_item ? r->items[first - 1].range.to : rule->right.from;
      OgdenRange range = { place, place };

      while (r->at < r->end && r->items[r->at].kind != OGDEN_RULE_PART_BAR)
        r->at++;
      if (r->at > first && add_class (r, &left, first))
        continue;
      r->at = first;
      right.length = 0;
      read_sequence (r, &right, 0);
      if (r->at > first)
        range = OGDEN_RANGE (r->items[first].range.from, r->items[r->at - 1].range.to);
      hint_at_empty_word (r, first);
      number = ogden_grammar_builder_add_general (r->builder, left.items, left.length, right.items, right.length);
      ogden_source_add_token (r->source, OGDEN_TOKEN_REGION, range, OGDEN_SUBJECT (RULE, 0, number, 0));
      give_level (r, number);
      if (number < before)
        {
          OgdenDiagnostic *diagnostic = ogden_source_say (r->source, OGDEN_SEVERITY_WARNING, range, _ ("Remove it."),
                                                          _ ("This rule is a duplicate, and is counted once."));

          if (first > rule->right_item)
            ogden_source_offer (r->source, diagnostic, _ ("Remove the Duplicate Rule"),
                                OGDEN_RANGE (r->items[first - 1].range.from, range.to), "%s", "");
        }
    }
}

static void
read_notation (OgdenGrammarText *text)
{
  static const char *const names[] = { "", "letters", "words", "ebnf" };
  const OgdenSetting *setting = ogden_source_take_setting (text->source, "notation");

  for (guint i = 1; setting != NULL && i < G_N_ELEMENTS (names); i++)
    if (g_ascii_strcasecmp (ogden_source_string (text->source, setting->value), names[i]) == 0)
      text->notation = i;
  if (setting != NULL && text->notation == OGDEN_NOTATION_GUESSED)
    ogden_source_say (text->source, OGDEN_SEVERITY_ERROR, setting->value, _ ("Write letters, words or ebnf."),
                      _ ("There is no such notation."));
}

static void
read_start (Reader *r, OgdenRange range, OgdenRange key)
{
  gboolean angled = !ogden_range_is_empty (range) && ogden_skip_angled (r->source, range.from, range.to) == range.to;
  const char *name = ogden_source_string (
      r->source, angled ? ogden_source_trim (r->source, OGDEN_RANGE (range.from + 1, range.to - 1)) : range);

  if (*name == '\0')
    {
      ogden_source_say (r->source, OGDEN_SEVERITY_ERROR, key, _ ("Write a nonterminal after it, as in %start S."),
                        _ ("The start symbol is missing."));
      return;
    }
  ogden_grammar_builder_set_start (r->builder, ogden_grammar_builder_nonterminal (r->builder, name));
  ogden_source_add_token (r->source, OGDEN_TOKEN_NONTERMINAL, range, ogden_subject_for_symbol (name, FALSE));
}

static void
add_tokens (const OgdenGrammarText *text)
{
  static const OgdenTokenKind kinds[] = { OGDEN_TOKEN_TERMINAL, OGDEN_TOKEN_NONTERMINAL, OGDEN_TOKEN_EMPTY };

  for (guint i = 0; i < text->items.length; i++)
    {
      const OgdenRulePart *item = &text->items.items[i];

      if (!item->implied)
        ogden_source_add_token (
            text->source, item->kind <= OGDEN_RULE_PART_EMPTY ? kinds[item->kind] : OGDEN_TOKEN_OPERATOR, item->range,
            item->kind <= OGDEN_RULE_PART_NONTERMINAL
                ? ogden_subject_for_symbol (item->name, item->kind == OGDEN_RULE_PART_TERMINAL)
                : OGDEN_NO_SUBJECT);
    }
}

void
ogden_read_grammar (OgdenSource *source)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new ();
  g_autoptr (GHashTable) n_helpers = g_hash_table_new (NULL, NULL);
  OgdenGrammarText text = { .source = source };
  Reader r = { .text = &text, .source = source, .builder = builder, .n_helpers = n_helpers };
  const OgdenSetting *start = ogden_source_take_setting (source, "start");
  gboolean helped = FALSE;

  read_notation (&text);
  ogden_take_rule_levels (&text);
  if (start != NULL)
    text.start = start->value;
  ogden_find_rules (&text);
  ogden_cut_symbols (&text);
  ogden_expand_ellipses (&text);
  find_ebnf (&text);
  ogden_hint_at_formulas (&text);
  r.items = text.items.items;
  /* The names of helpers must not take those that come later. */
  for (guint i = 0; i < text.items.length; i++)
    helped |= r.items[i].kind == OGDEN_RULE_PART_OPERATOR || r.items[i].kind == OGDEN_RULE_PART_CLASS;
  for (guint i = 0; helped && i < text.items.length; i++)
    if (r.items[i].kind <= OGDEN_RULE_PART_NONTERMINAL)
      symbol_of (&r, &r.items[i]);
  for (guint i = 0; i < text.rules.length; i++)
    read_rule (&r, &text.rules.items[i]);
  for (const HelperRule *rule = r.helpers.items; r.helpers.length > 0 && rule < r.helpers.items + r.helpers.length;
       rule++)
    ogden_source_add_token (
        source, OGDEN_TOKEN_REGION, rule->range,
        OGDEN_SUBJECT (RULE, 0,
                       ogden_grammar_builder_add (builder, rule->head,
                                                  rule->length > 0 ? r.helper_symbols.items + rule->first : NULL,
                                                  rule->length),
                       0));
  add_tokens (&text);
  ogden_read_levels (&text, builder);
  if (start != NULL || !ogden_range_is_empty (text.start))
    read_start (&r, text.start, start != NULL ? start->key : text.start);
  else if (text.rules.length == 0 && !ogden_document_is_broken (source->document))
    ogden_source_say (source, OGDEN_SEVERITY_ERROR,
                      source->lines.length > 0 ? source->lines.items[0].range : OGDEN_RANGE (0, 0),
                      _ ("Type a rule, such as S -> aSb | ε."), _ ("There are no rules here."));
  ogden_source_reject_settings (source, "%start, %word, %notation, %token, %left, %right, %nonassoc, %precedence");
  ogden_source_find_lookalikes (source);
  if (source->error == NULL && !ogden_document_is_broken (source->document))
    {
      source->document->grammar = ogden_grammar_builder_finish (builder);
      ogden_lint_grammar (&text, source->document->grammar, text.start);
    }
  g_free (text.rules.items);
  g_free (text.items.items);
  g_free (text.rule_levels.items);
  g_free (r.helpers.items);
  g_free (r.helper_symbols.items);
}
