/* EBNF as textbooks print it, with no quotes to tell its brackets from terminals. They stay terminals, since
 * `F -> ( E )` is as common, and where they look like EBNF a hint offers that reading. */
#include "notation/grammar/private.h"

typedef struct
{
  const OgdenGrammarText *text;
  const OgdenRulePart *first; /* of a right side */
  const OgdenRulePart *end;
} Side;

static Side
get_side (const OgdenGrammarText *text, guint r)
{
  return (Side){ text, text->items.items + text->rules.items[r].right_item,
                 text->items.items + text->rules.items[r].end_item };
}

static gboolean
is_sign (Side side, const OgdenRulePart *item, const char *signs)
{
  return item >= side.first && item < side.end && !item->quoted &&
         ogden_glyph_is_one_of (ogden_item_get_character (item), signs);
}

static gboolean
is_edge (Side side, const OgdenRulePart *item)
{
  return item < side.first || item >= side.end || item->kind == OGDEN_RULE_PART_BAR;
}

/* The bracket that closes @open before any other of its kind opens, or NULL. */
static const OgdenRulePart *
find_closer (Side side, const OgdenRulePart *open)
{
  const char *closer = open->name[0] == '(' ? ")" : open->name[0] == '[' ? "]" : "}";

  for (const OgdenRulePart *item = open + 1; !is_edge (side, item) && !is_sign (side, item, open->name); item++)
    if (is_sign (side, item, closer))
      return item > open + 1 ? item : NULL;
  return NULL;
}

/* The star of `(ab)*` or `A* b`: it touches what it repeats, and no operand. */
static gboolean
is_repetition (Side side, const OgdenRulePart *item)
{
  if (!is_sign (side, item, "*+?") || is_edge (side, item - 1) || is_sign (side, item - 1, "([{"))
    return FALSE;
  if (is_edge (side, item + 1) || is_sign (side, item + 1, ")]}"))
    return TRUE;
  return item[-1].range.to == item->range.from && item->range.to < item[1].range.from;
}

/* `(ab)*`, but not `(E)*`, which a grammar of regular expressions has */
static gboolean
is_repeated_group (Side side, const OgdenRulePart *open, const OgdenRulePart *close)
{
  return is_repetition (side, close + 1) && close->range.to == close[1].range.from &&
         !(close == open + 2 && is_edge (side, open - 1) && is_edge (side, close + 2));
}

/* `x { , x }` */
static gboolean
is_list_tail (Side side, const OgdenRulePart *open, const OgdenRulePart *close)
{
  return is_sign (side, open, "{[") && !is_edge (side, open - 1) && close > open + 2 && close[-1].name == open[-1].name;
}

/* `<call> ::= name [ <args> ]`: books that write ::= use these brackets for EBNF. */
static gboolean
is_bnf_bracket (Side side, const OgdenRulePart *open)
{
  return side.text->arrow == OGDEN_ARROW_BNF && is_sign (side, open, "{[");
}

/* Whether the grammar is made of words and round brackets, as those of linguists are. */
static gboolean
has_only_phrase_rules (const OgdenGrammarText *text)
{
  guint n_long_names = 0;

  for (guint i = 0; i < text->items.length; i++)
    {
      const OgdenRulePart *item = &text->items.items[i];

      if (ogden_item_is_bare (item) && !g_unichar_isalpha (g_utf8_get_char (item->name)) &&
          strchr ("()*+", item->name[0]) == NULL)
        return FALSE;
      n_long_names += item->kind == OGDEN_RULE_PART_NONTERMINAL && !ogden_name_is_one_letter (item->name);
    }
  return n_long_names > 1;
}

/* `NP -> (Det) N`, but not `Atom -> (List)` or `Call -> id(Args)` */
static gboolean
is_optional_phrase (Side side, const OgdenRulePart *open, const OgdenRulePart *close)
{
  gboolean tight = open->range.to == open[1].range.from && close[-1].range.to == close->range.from;
  gboolean apart = is_edge (side, open - 1) ? !is_edge (side, close + 1) : open[-1].range.to < open->range.from;

  return is_sign (side, open, "(") && tight && apart && open[1].kind == OGDEN_RULE_PART_NONTERMINAL &&
         g_unichar_isupper (g_utf8_get_char (open[1].name)) && !ogden_name_is_one_letter (open[1].name);
}

const OgdenRulePart *
ogden_find_bare_ebnf (const OgdenGrammarText *text)
{
  gboolean phrases = has_only_phrase_rules (text);

  for (guint r = 0; r < text->rules.length; r++)
    {
      Side side = get_side (text, r);

      for (const OgdenRulePart *open = side.first; open < side.end; open++)
        {
          const OgdenRulePart *close = is_sign (side, open, "([{") ? find_closer (side, open) : NULL;

          if (close != NULL && (is_repeated_group (side, open, close) || is_list_tail (side, open, close) ||
                                is_bnf_bracket (side, open) || (phrases && is_optional_phrase (side, open, close))))
            return open;
        }
    }
  return NULL;
}

/* Round brackets are EBNF if they hold a choice or are repeated, and an option in a phrase rule. Else 0: a terminal. */
static char
respell_round_bracket (Side side, const OgdenRulePart *open, gboolean phrases)
{
  gboolean has_choice = FALSE;
  guint depth = 0;

  for (const OgdenRulePart *item = open; item < side.end && ogden_source_spend (side.text->source, 5); item++)
    {
      depth += is_sign (side, item, "(") - is_sign (side, item, ")");
      has_choice |= depth == 1 && item->kind == OGDEN_RULE_PART_BAR;
      if (depth == 0)
        return has_choice || is_repetition (side, item + 1)       ? '('
               : phrases && is_optional_phrase (side, open, item) ? '['
                                                                  : 0;
    }
  return 0;
}

/* Copies the text from *@copied to the end of @side, with a space between all items and its signs made plain. */
static void
respell_side (GString *out, Side side, gboolean phrases, guint32 *copied)
{
  OgdenSource *source = side.text->source;
  g_autoptr (GString) opened = g_string_new (NULL);

  for (const OgdenRulePart *item = side.first; item < side.end; item++)
    {
      OgdenSpan span = ogden_source_span (source, item->range);
      gboolean is_operator = is_sign (side, item, "[]{}") || is_repetition (side, item);
      char bracket = 0;

      if (span.start < *copied)
        continue;
      g_string_append_len (out, source->document->text + *copied, span.start - *copied);
      if (span.start == *copied && item > side.first && !is_repetition (side, item))
        g_string_append_c (out, ' ');
      *copied = span.end;
      if (is_sign (side, item, "("))
        g_string_append_c (opened, bracket = respell_round_bracket (side, item, phrases));
      else if (is_sign (side, item, ")") && opened->len > 0)
        {
          bracket = opened->str[opened->len - 1] == '(' ? ')' : opened->str[opened->len - 1] == '[' ? ']' : 0;
          g_string_truncate (opened, opened->len - 1);
        }
      if (bracket != 0)
        g_string_append_c (out, bracket);
      else if (ogden_item_is_bare (item) && !is_operator && !item->implied)
        ogden_append_quoted (out, item->name);
      else
        g_string_append_len (out, source->document->text + span.start, span.end - span.start);
    }
}

void
ogden_offer_ebnf (const OgdenGrammarText *text, OgdenDiagnostic *hint)
{
  g_autoptr (GString) out = g_string_new ("%notation ebnf\n");
  gboolean phrases = has_only_phrase_rules (text);
  guint32 copied = 0;

  for (guint r = 0; r < text->rules.length; r++)
    respell_side (out, get_side (text, r), phrases, &copied);
  ogden_diagnostic_offer_edit (hint, _ ("Read as EBNF"), (OgdenSpan){ 0, copied }, out->str);
}
