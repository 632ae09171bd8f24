/* Regular expressions. */
#include "model/regex.h"

OgdenRegex *
ogden_regex_new (const OgdenAlphabet *letters)
{
  OgdenRegex *regex = g_atomic_rc_box_new0 (OgdenRegex);

  regex->letters = letters != NULL ? ogden_alphabet_copy (letters) : ogden_alphabet_new ();
  return regex;
}

static void
regex_clear (gpointer data)
{
  OgdenRegex *regex = data;

  ogden_alphabet_unref (regex->letters);
  g_free (regex->nodes.items);
}

void
ogden_regex_unref (OgdenRegex *regex)
{
  g_atomic_rc_box_release_full (regex, regex_clear);
}

guint32
ogden_regex_add (OgdenRegex *regex, OgdenRegexKind kind, guint32 a, guint32 b)
{
  OgdenRegexNode none = { 0 }, x = kind >= OGDEN_REGEX_STAR ? regex->nodes.items[a] : none,
                 y = kind >= OGDEN_REGEX_CONCAT ? regex->nodes.items[b] : none;
  gboolean nullable = kind == OGDEN_REGEX_CONCAT ? x.nullable && y.nullable
                                                 : x.nullable || y.nullable || kind == OGDEN_REGEX_EMPTY ||
                                                       kind == OGDEN_REGEX_STAR || kind == OGDEN_REGEX_OPTION;

  OGDEN_PUSH (regex->nodes) =
      (OgdenRegexNode){ kind, a, b, MIN (x.size + y.size + 1, OGDEN_MAX_REGEX_SIZE + 1), nullable };
  return regex->nodes.length - 1;
}

/* What is left to spell is a stack of pairs: a sign and 0, or 0 and a node. */
static void
push_sign (OgdenNumbers *todo, gunichar sign)
{
  OGDEN_PUSH (*todo) = sign;
  OGDEN_PUSH (*todo) = 0;
}

static void
push_operand (OgdenNumbers *todo, guint32 node, gboolean bracketed)
{
  if (bracketed)
    push_sign (todo, ')');
  OGDEN_PUSH (*todo) = 0;
  OGDEN_PUSH (*todo) = node;
  if (bracketed)
    push_sign (todo, '(');
}

static void
push_parts (const OgdenRegex *regex, OgdenRegexNode node, gboolean basic, OgdenNumbers *todo)
{
  OgdenRegexKind first = regex->nodes.items[node.a].kind;

  if (node.kind >= OGDEN_REGEX_CONCAT)
    {
      push_operand (todo, node.b, regex->nodes.items[node.b].kind > node.kind);
      if (node.kind == OGDEN_REGEX_UNION)
        push_sign (todo, '|');
      push_operand (todo, node.a, first > node.kind);
    }
  else if (node.kind == OGDEN_REGEX_OPTION && basic)
    {
      push_sign (todo, ')');
      push_sign (todo, U'ε');
      push_sign (todo, '|');
      push_operand (todo, node.a, FALSE);
      push_sign (todo, '(');
    }
  else
    {
      push_sign (todo, node.kind == OGDEN_REGEX_STAR || basic ? '*' : node.kind == OGDEN_REGEX_PLUS ? '+' : '?');
      push_operand (todo, node.a, first > OGDEN_REGEX_LETTER);
      if (node.kind == OGDEN_REGEX_PLUS && basic)
        push_operand (todo, node.a, first == OGDEN_REGEX_UNION);
    }
}

void
ogden_regex_spell (const OgdenRegex *regex, guint32 node, gboolean basic, OgdenRegexFunc func, gpointer user_data)
{
  g_auto (OgdenNumbers) todo = { 0 };
  gboolean going = TRUE;

  push_operand (&todo, node, FALSE);
  while (going && todo.length > 0)
    {
      OgdenRegexNode part = regex->nodes.items[todo.items[--todo.length]];
      gunichar sign = todo.items[--todo.length];

      if (sign != 0)
        going = func (sign, 0, user_data);
      else if (part.kind <= OGDEN_REGEX_LETTER)
        going = func (part.kind == OGDEN_REGEX_LETTER  ? 0
                      : part.kind == OGDEN_REGEX_EMPTY ? U'ε'
                                                       : U'∅',
                      part.a, user_data);
      else
        push_parts (regex, part, basic, &todo);
    }
}
