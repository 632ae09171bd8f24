/* Signs of formulas in rules. A power such as a² is read as one. The others stay terminals, with a hint where they
 * look like a repetition, a set, a product, a choice or a rule's number. */
#include "notation/grammar/private.h"

#define AT(i) ogden_source_at (source, i)
#define MAX_DIGITS 3

guint32
ogden_skip_exponent (const OgdenSource *source, guint32 i, guint32 to, guint *count)
{
  gboolean raised = AT (i) != '^', braced = !raised && AT (i + 1) == '{';
  guint32 first = i + (raised ? 0 : braced ? 2 : 1), end = first;

  for (*count = 0; end < to && end - first <= MAX_DIGITS; end++)
    {
      int digit = raised ? ogden_raised_digit (AT (end)) : ogden_glyph_is_digit (AT (end)) ? (int) AT (end) - '0' : -1;

      /* In 0^21^3 the 1 is the next base. */
      if (digit < 0 || (!raised && end > first && AT (end + 1) == '^'))
        break;
      *count = *count * 10 + digit;
    }
  if (end == first || end - first > MAX_DIGITS || (braced && (end == to || AT (end) != '}')))
    return 0;
  return braced ? end + 1 : end;
}

gboolean
ogden_may_have_powers (const OgdenGrammarText *text)
{
  const OgdenSource *source = text->source;
  guint count;

  if (text->notation != OGDEN_NOTATION_GUESSED)
    return FALSE;
  for (guint r = 0; r < text->rules.length; r++)
    for (guint32 i = text->rules.items[r].right.from; i < text->rules.items[r].right.to; i++)
      if (ogden_glyph_is_one_of (AT (i), "+-*/=") ||
          (AT (i) == '^' && (!ogden_glyph_is_word (AT (i - 1)) ||
                             ogden_skip_exponent (source, i, text->rules.items[r].right.to, &count) == 0)))
        return FALSE;
  return TRUE;
}

/* The symbols of one alternative. */
typedef struct
{
  const OgdenRulePart *first;
  const OgdenRulePart *end;
} Alternative;

typedef OGDEN_VECTOR (Alternative) Alternatives;

static gboolean
is_one_of (const OgdenRulePart *item, const char *signs)
{
  gunichar c = ogden_item_get_character (item);

  return c != 0 && !item->quoted && g_utf8_strchr (signs, -1, c) != NULL;
}

static gboolean
is_letter (const OgdenRulePart *item)
{
  return ogden_item_is_bare (item) && g_unichar_isalnum (g_utf8_get_char (item->name));
}

static gboolean
touches_previous (Alternative a, const OgdenRulePart *item)
{
  return item > a.first && item < a.end && item[-1].range.to == item->range.from;
}

static OgdenDiagnostic *
hint (const OgdenGrammarText *text, const OgdenRulePart *item, const char *advice)
{
  return ogden_source_say (text->source, OGDEN_SEVERITY_HINT, item->range, advice, _ ("“%s” is read as a terminal."),
                           item->name);
}

/* The sign of a*, a+ or a?, if no operand follows it at once. */
static const OgdenRulePart *
find_repetition (Alternative a)
{
  for (const OgdenRulePart *item = a.first; item < a.end; item++)
    if (touches_previous (a, item) && !touches_previous (a, item + 1) && is_one_of (item, "*+?") &&
        is_letter (item - 1))
      return item;
  return NULL;
}

/* The bracket of {a, b}. */
static const OgdenRulePart *
find_set (Alternative a)
{
  for (const OgdenRulePart *open = a.first, *item; open < a.end; open = item + 1)
    {
      item = open;
      if (!is_one_of (open, "{"))
        continue;
      while (item + 2 < a.end && is_letter (item + 1) && is_one_of (item + 2, ","))
        item += 2;
      if (item > open && item + 2 < a.end && is_letter (item + 1) && is_one_of (item + 2, "}"))
        return open;
    }
  return NULL;
}

/* The bracket of a(b|c), which one alternative opens and a later one closes. */
static const OgdenRulePart *
find_group (const OgdenGrammarText *text, const OgdenRuleText *rule)
{
  const OgdenRulePart *first = text->items.items + rule->right_item, *end = text->items.items + rule->end_item;
  const OgdenRulePart *open = NULL;
  gboolean separated = FALSE;

  for (const OgdenRulePart *item = first; item < end; item++)
    {
      gboolean last = item + 1 == end || item[1].kind == OGDEN_RULE_PART_BAR;

      separated = !is_one_of (item, "(") && (separated || item->kind == OGDEN_RULE_PART_BAR);
      if (is_one_of (item, ")") && open != NULL && separated && item[-1].kind != OGDEN_RULE_PART_BAR)
        return open;
      if (is_one_of (item, "()"))
        open = is_one_of (item, "(") && !last ? item : NULL;
    }
  return NULL;
}

static void
hint_at_ebnf (const OgdenGrammarText *text, const Alternatives *all)
{
  const char *advice = _ ("For a choice in brackets or a repetition, put all the terminals in quotes.");
  const OgdenRulePart *sign = NULL, *set = NULL;

  for (guint r = 0; r < text->rules.length && sign == NULL; r++)
    sign = find_group (text, &text->rules.items[r]);
  for (guint i = 0; i < all->length && sign == NULL; i++)
    sign = find_repetition (all->items[i]);
  for (guint i = 0; i < all->length && set == NULL; i++)
    set = find_set (all->items[i]);
  if (sign == NULL && set == NULL)
    sign = ogden_find_bare_ebnf (text);
  if (sign != NULL)
    ogden_offer_ebnf (text, hint (text, sign, advice));
  else if (set != NULL)
    hint (text, set, advice);
}

/* Whether @item starts an exponent that was not read as a power: aⁿ, a^n, a^*, or a number after a bracket. */
static gboolean
is_exponent (const OgdenSource *source, Alternative a, const OgdenRulePart *item)
{
  const OgdenRulePart *next = item + 1 < a.end && is_one_of (item + 1, "{(") ? item + 2 : item + 1;

  if (!ogden_item_is_bare (item))
    return FALSE;
  for (guint32 i = item->range.from; i < item->range.to; i++)
    if (ogden_raised_digit (AT (i)) >= 0 || AT (i) == U'ⁿ' || AT (i) == U'ᵐ' || AT (i) == U'ⁱ' || AT (i) == U'ᵏ' ||
        AT (i) == U'⁺')
      return TRUE;
  return is_one_of (item, "^") && touches_previous (a, item) && touches_previous (a, next) &&
         ogden_item_is_bare (next) && strchr ("ijkmn*+0123456789", next->name[0]) != NULL &&
         !g_str_equal (next->name, "id") && !g_str_has_prefix (next->name, "num");
}

static void
hint_at_exponent (const OgdenGrammarText *text, const Alternatives *all)
{
  for (guint i = 0; i < all->length; i++)
    for (const OgdenRulePart *item = all->items[i].first; item < all->items[i].end; item++)
      if (is_exponent (text->source, all->items[i], item))
        {
          hint (text, item,
                _ ("In a rule only a symbol has a power, and only by a number. Otherwise use recursion, or write the "
                   "language as a set: { a^n b^n }."));
          return;
        }
}

/* A dot between every two symbols of the grammar, as in a·S·b, is hardly a terminal. E·E alone is a product. */
static void
hint_at_dots (const OgdenGrammarText *text, const Alternatives *all)
{
  const OgdenRulePart *dot = NULL;

  for (guint i = 0; i < all->length; i++)
    for (const OgdenRulePart *item = all->items[i].first + 1; item < all->items[i].end; item += 2)
      {
        if (!is_one_of (item, "·⋅∘•.") || item + 1 == all->items[i].end)
          return;
        if (dot == NULL && item[-1].kind != item[1].kind)
          dot = item;
      }
  if (dot != NULL)
    hint (text, dot, _ ("Symbols that follow each other need no sign between them."));
}

/* `a ∪ b`, `a or b`, and `aS + ε` or `aS, ε`. @item has a neighbour on each side. */
static gboolean
could_mean_or (const OgdenRulePart *item)
{
  if (is_one_of (item, "+,"))
    return ogden_name_is_empty_word (item[-1].name) || ogden_name_is_empty_word (item[1].name);
  return is_one_of (item, "∪∨") ||
         (ogden_item_is_bare (item) && (g_str_equal (item->name, "or") || g_str_equal (item->name, "или")));
}

/* With no choice a grammar has one word at most, so a sign that could mean “or” probably does. */
static void
hint_at_choice (const OgdenGrammarText *text, const Alternatives *all)
{
  if (all->length > text->rules.length || text->arrow == OGDEN_ARROW_BNF || ogden_repeats_left_side (text))
    return;
  for (guint i = 0; i < all->length; i++)
    for (const OgdenRulePart *item = all->items[i].first + 1; item + 1 < all->items[i].end; item++)
      if (could_mean_or (item))
        {
          ogden_source_offer (text->source, hint (text, item, _ ("Alternatives are separated by |.")),
                              _ ("Replace with a Bar"), item->range, "|");
          return;
        }
}

/* The first alternatives end in (1) and (2), with no space before. */
static void
hint_at_numbers (const OgdenGrammarText *text, const Alternatives *all)
{
  for (guint i = 0; i < 2; i++)
    if (i == all->length || all->items[i].end - all->items[i].first < 4 || !is_one_of (all->items[i].end - 3, "(") ||
        !is_one_of (all->items[i].end - 2, i == 0 ? "1" : "2") || !is_one_of (all->items[i].end - 1, ")"))
      return;
  hint (text, all->items[0].end - 3, _ ("If these are the numbers of the rules, put a space before each."));
}

void
ogden_hint_at_formulas (const OgdenGrammarText *text)
{
  Alternatives all = { 0 };

  if (text->items.length == 0 || text->notation != OGDEN_NOTATION_GUESSED)
    return;
  for (guint r = 0; r < text->rules.length; r++)
    for (guint32 from = text->rules.items[r].right_item, i = from; i <= text->rules.items[r].end_item; i++)
      if (i == text->rules.items[r].end_item || text->items.items[i].kind == OGDEN_RULE_PART_BAR)
        {
          OGDEN_PUSH (all) = (Alternative){ text->items.items + from, text->items.items + i };
          from = i + 1;
        }
  hint_at_ebnf (text, &all);
  hint_at_exponent (text, &all);
  hint_at_dots (text, &all);
  hint_at_choice (text, &all);
  hint_at_numbers (text, &all);
  g_free (all.items);
}
