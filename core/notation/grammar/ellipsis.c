/* The dots of `0 | 1 | … | 9`, `1 | 2 | … 12` and `a | c | … | k`. They continue the letters or numbers before them,
 * by the step between the last two, and are replaced by the items of what they stand for. */
#include "notation/grammar/private.h"

#define MAX_LEFT_OUT 1000
#define MAX_DIGITS 6

typedef struct
{
  guint32 first; /* items */
  guint32 end;
} Stretch;

/* A letter or a number. */
typedef struct
{
  gboolean is_number;
  gboolean is_cut; /* a number whose digits are terminals of their own */
  guint32 value;
} Member;

guint32
ogden_skip_dots (const OgdenSource *source, guint32 i, guint32 to)
{
  guint32 end = i;

  if (ogden_source_at (source, i) == U'…' || ogden_source_at (source, i) == U'⋯')
    return i + 1;
  while (end < to && ogden_source_at (source, end) == '.')
    end++;
  return end > i + 1 ? end : 0;
}

/* The items from @at towards @limit, up to a bar. One bar directly at the start is passed. */
static Stretch
take_neighbour (const OgdenRulePart *items, guint32 at, guint32 limit)
{
  guint32 far;

  if (limit > at)
    {
      at += items[at].kind == OGDEN_RULE_PART_BAR;
      for (far = at; far < limit && items[far].kind != OGDEN_RULE_PART_BAR;)
        far++;
      return (Stretch){ at, far };
    }
  at -= at > limit && items[at - 1].kind == OGDEN_RULE_PART_BAR;
  for (far = at; far > limit && items[far - 1].kind != OGDEN_RULE_PART_BAR;)
    far--;
  return (Stretch){ far, at };
}

static gboolean
read_member (const OgdenRulePart *items, Stretch stretch, Member *member)
{
  guint n_digits = 0;

  if (stretch.first == stretch.end)
    return FALSE;
  *member = (Member){ .value = ogden_item_get_character (&items[stretch.first]) };
  if (stretch.end == stretch.first + 1 && g_unichar_isalpha (member->value))
    return TRUE;
  *member = (Member){ .is_number = TRUE, .is_cut = stretch.end > stretch.first + 1 };
  for (guint32 i = stretch.first; i < stretch.end; i++)
    for (const char *p = items[i].name; *p != '\0'; p++)
      {
        if (items[i].kind != OGDEN_RULE_PART_TERMINAL || !g_ascii_isdigit (*p) || ++n_digits > MAX_DIGITS)
          return FALSE;
        member->value = member->value * 10 + g_ascii_digit_value (*p);
      }
  return n_digits > 0;
}

static gboolean
comes_before (Member a, Member b)
{
  return a.is_number == b.is_number && a.value < b.value &&
         (a.is_number || (g_unichar_type (a.value) == g_unichar_type (b.value) && b.value - a.value <= 64));
}

static void
add_item (OgdenGrammarText *text, OgdenRulePartKind kind, OgdenRange dots, const char *name)
{
  OGDEN_PUSH (text->items) = (OgdenRulePart){
    .kind = kind, .range = dots, .name = g_string_chunk_insert_const (text->source->strings, name), .implied = TRUE
  };
}

static void
add_member (OgdenGrammarText *text, Member member, OgdenRange dots)
{
  char name[16] = { 0 };

  if (member.is_number)
    g_snprintf (name, sizeof name, "%u", member.value);
  else
    g_unichar_to_utf8 (member.value, name);
  for (const char *p = name; member.is_cut && *p != '\0'; p++)
    add_item (text, OGDEN_RULE_PART_TERMINAL, dots, (char[]){ *p, '\0' });
  if (!member.is_cut)
    add_item (text, OGDEN_RULE_PART_TERMINAL, dots, name);
}

static const char *
spell (OgdenSource *source, const OgdenRulePart *items, Stretch stretch)
{
  return ogden_source_string (source, OGDEN_RANGE (items[stretch.first].range.from, items[stretch.end - 1].range.to));
}

/* The dots are @dots of the old @items. Returns the item to go on from, or 0 if they continue nothing. */
static guint32
expand (OgdenGrammarText *text, const OgdenRulePart *items, const OgdenRuleText *rule, Stretch dots)
{
  OgdenSource *source = text->source;
  OgdenRange range = { items[dots.first].range.from, items[dots.end - 1].range.to };
  Stretch before = take_neighbour (items, dots.first, rule->right_item),
          after = take_neighbour (items, dots.end, rule->end_item);
  Member earlier, low, high;
  OgdenDiagnostic *hint;
  guint step = 1;

  if (!read_member (items, before, &low) || dots.end == rule->end_item || !read_member (items, after, &high) ||
      !comes_before (low, high))
    return 0;
  if (read_member (items, take_neighbour (items, before.first, rule->right_item), &earlier) &&
      comes_before (earlier, low) && (high.value - low.value) % (low.value - earlier.value) == 0)
    step = low.value - earlier.value;
  if ((high.value - low.value) / step > MAX_LEFT_OUT)
    return 0;
  if (before.end == dots.first)
    add_item (text, OGDEN_RULE_PART_BAR, range, "|");
  for (Member member = { high.is_number, high.is_cut, low.value + step }; member.value < high.value;
       member.value += step)
    {
      add_member (text, member, range);
      add_item (text, OGDEN_RULE_PART_BAR, range, "|");
    }
  hint = ogden_source_say (source, OGDEN_SEVERITY_HINT, range, _ ("If the dots are a terminal, put them in quotes."),
                           step == 1 ? _ ("The dots are read as all the terminals from “%s” to “%s”.")
                                     : _ ("The dots are read as the terminals from “%s” to “%s”, by the same step."),
                           spell (source, items, before), spell (source, items, after));
  ogden_source_offer_quotes (source, hint, range);
  ogden_source_add_token (source, OGDEN_TOKEN_OPERATOR, range, OGDEN_NO_SUBJECT);
  return after.first;
}

/* The items that are the dots at item @i; none if there are no dots. */
static Stretch
find_dots (const OgdenSource *source, const OgdenRulePart *items, guint32 i, const OgdenRuleText *rule)
{
  guint32 end = ogden_item_is_bare (&items[i]) && ogden_source_at (source, items[i].range.from - 1) != '.'
                    ? ogden_skip_dots (source, items[i].range.from, rule->right.to)
                    : 0;
  Stretch dots = { i, i };

  while (dots.end < rule->end_item && items[dots.end].range.to <= end)
    dots.end++;
  return dots;
}

void
ogden_expand_ellipses (OgdenGrammarText *text)
{
  g_autofree OgdenRulePart *items = g_steal_pointer (&text->items.items);

  text->items.length = text->items.capacity = 0;
  for (guint r = 0; items != NULL && r < text->rules.length; r++)
    {
      OgdenRuleText old = text->rules.items[r], *rule = &text->rules.items[r];

      rule->first_item = text->items.length;
      rule->right_item = rule->first_item + (old.right_item - old.first_item);
      for (guint32 i = old.first_item, next; i < old.end_item; i = next)
        {
          Stretch dots = find_dots (text->source, items, i, &old);

          next = i > old.right_item && dots.end > i && ogden_source_spend (text->source, 10 * MAX_LEFT_OUT)
                     ? expand (text, items, &old, dots)
                     : 0;
          if (next == 0)
            {
              OGDEN_PUSH (text->items) = items[i];
              next = i + 1;
            }
        }
      rule->end_item = text->items.length;
    }
}
