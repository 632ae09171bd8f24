/* Lists the subexpressions, and gives each its transitions. */
#include "theory/automata/thompson.h"

#include "base/tuples.h"

void
ogden_regex_parts_clear (OgdenRegexParts *parts)
{
  for (guint i = 0; i < parts->length; i++)
    {
      ogden_numbers_clear (&parts->items[i].first);
      ogden_numbers_clear (&parts->items[i].last);
    }
  g_free (parts->items);
}

static guint
count_operands (OgdenRegexKind kind)
{
  return kind >= OGDEN_REGEX_CONCAT ? 2 : kind >= OGDEN_REGEX_STAR;
}

static gboolean
list_parts (const OgdenRegex *regex, OgdenRegexParts *parts, OgdenBudget *budget, GError **error)
{
  g_auto (OgdenNumbers) stack = { 0 }, backwards = { 0 };

  OGDEN_PUSH (stack) = regex->root;
  while (stack.length > 0)
    {
      guint32 number = stack.items[--stack.length];
      OgdenRegexNode node = regex->nodes.items[number];

      if (!ogden_budget_spend (budget, 20, error))
        return FALSE;
      OGDEN_PUSH (backwards) = number;
      for (guint i = 0; i < count_operands (node.kind); i++)
        OGDEN_PUSH (stack) = i == 0 ? node.a : node.b;
    }
  while (backwards.length > 0)
    {
      OgdenRegexPart part = { backwards.items[--backwards.length], { OGDEN_NONE, OGDEN_NONE } };

      for (guint i = count_operands (regex->nodes.items[part.node].kind); i-- > 0;)
        part.operands[i] = stack.items[--stack.length];
      OGDEN_PUSH (stack) = parts->length;
      OGDEN_PUSH (*parts) = part;
    }
  return TRUE;
}

/* Each part first counts its states from 0, and is then moved to its place in the part around it. */
static void
number_states (const OgdenRegex *regex, OgdenRegexParts *parts)
{
  for (OgdenRegexPart *part = parts->items; part < parts->items + parts->length; part++)
    {
      gboolean merges = regex->nodes.items[part->node].kind == OGDEN_REGEX_CONCAT;

      part->final = !merges;
      for (guint i = 0; i < 2 && part->operands[i] != OGDEN_NONE; i++)
        part->final += parts->items[part->operands[i]].final + !merges;
    }
  for (guint k = parts->length; k-- > 0;)
    {
      const OgdenRegexPart *part = &parts->items[k];
      gboolean merges = regex->nodes.items[part->node].kind == OGDEN_REGEX_CONCAT;

      for (guint32 i = 0, previous = part->start; i < 2 && part->operands[i] != OGDEN_NONE; i++)
        {
          OgdenRegexPart *operand = &parts->items[part->operands[i]];

          operand->start = previous + !merges;
          previous = operand->final += operand->start;
        }
    }
}

static void
connect_part (OgdenAutomaton *nfa, OgdenRegexNode node, const OgdenRegexPart *part, const OgdenRegexParts *parts)
{
  for (guint i = 0; i < 2 && part->operands[i] != OGDEN_NONE && node.kind != OGDEN_REGEX_CONCAT; i++)
    {
      const OgdenRegexPart *operand = &parts->items[part->operands[i]];

      ogden_automaton_connect (nfa, part->start, OGDEN_NONE, operand->start);
      ogden_automaton_connect (nfa, operand->final, OGDEN_NONE, part->final);
      if (node.kind == OGDEN_REGEX_STAR || node.kind == OGDEN_REGEX_PLUS)
        ogden_automaton_connect (nfa, operand->final, OGDEN_NONE, operand->start);
    }
  if (node.kind == OGDEN_REGEX_LETTER)
    ogden_automaton_connect (nfa, part->start, node.a, part->final);
  else if (node.kind == OGDEN_REGEX_EMPTY || node.kind == OGDEN_REGEX_STAR || node.kind == OGDEN_REGEX_OPTION)
    ogden_automaton_connect (nfa, part->start, OGDEN_NONE, part->final);
}

OgdenAutomaton *
ogden_regex_to_thompson (const OgdenRegex *regex, OgdenRegexParts *parts, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) nfa = ogden_automaton_new (regex->letters);

  if (!list_parts (regex, parts, budget, error))
    return NULL;
  number_states (regex, parts);
  for (guint32 q = 0; q <= parts->items[parts->length - 1].final; q++)
    {
      if (!ogden_budget_spend (budget, 200, error))
        return NULL;
      ogden_automaton_add_fresh_state (nfa, NULL);
    }
  nfa->start = 0;
  nfa->states.items[nfa->states.length - 1].final = TRUE;
  for (OgdenRegexPart *part = parts->items; part < parts->items + parts->length; part++)
    {
      connect_part (nfa, regex->nodes.items[part->node], part, parts);
      part->end = nfa->transitions.length;
    }
  return g_steal_pointer (&nfa);
}

typedef struct
{
  OgdenAutomaton *nfa;
  OgdenNumbers letters; /* the one that leads to each state */
  OgdenTuples *joined;
  OgdenBudget *budget;
} Glushkov;

static void
append (OgdenNumbers *set, const OgdenNumbers *more)
{
  for (guint i = 0; i < more->length; i++)
    OGDEN_PUSH (*set) = more->items[i];
}

static gboolean
let_follow (Glushkov *g, const OgdenNumbers *from, const OgdenNumbers *to, GError **error)
{
  for (const guint32 *p = from->items; from->length > 0 && p < from->items + from->length; p++)
    for (guint i = 0; i < to->length; i++)
      {
        if (!ogden_budget_spend (g->budget, 50, error))
          return FALSE;
        if (ogden_tuples_add (g->joined, (guint32[]){ *p, to->items[i] }, 2) == g->nfa->transitions.length)
          ogden_automaton_connect (g->nfa, *p, g->letters.items[to->items[i]], to->items[i]);
      }
  return TRUE;
}

static gboolean
add_operator (Glushkov *g, const OgdenRegex *regex, OgdenRegexPart *part, const OgdenRegexParts *parts, GError **error)
{
  const OgdenRegexNode *nodes = regex->nodes.items;
  OgdenRegexKind kind = nodes[part->node].kind;
  const OgdenRegexPart *left = &parts->items[part->operands[0]],
                       *right = &parts->items[part->operands[count_operands (kind) - 1]];

  part->n_before = left->n_before;
  append (&part->first, &left->first);
  if (kind == OGDEN_REGEX_UNION || (kind == OGDEN_REGEX_CONCAT && nodes[left->node].nullable))
    append (&part->first, &right->first);
  if (kind == OGDEN_REGEX_UNION || (kind == OGDEN_REGEX_CONCAT && nodes[right->node].nullable))
    append (&part->last, &left->last);
  append (&part->last, &right->last);
  return kind == OGDEN_REGEX_UNION || kind == OGDEN_REGEX_OPTION || let_follow (g, &left->last, &right->first, error);
}

static gboolean
add_parts (Glushkov *g, const OgdenRegex *regex, OgdenRegexParts *parts, GError **error)
{
  for (OgdenRegexPart *part = parts->items; part < parts->items + parts->length; part++)
    {
      OgdenRegexNode node = regex->nodes.items[part->node];

      part->n_before = g->letters.length - 1;
      if (node.kind == OGDEN_REGEX_LETTER)
        {
          OGDEN_PUSH (part->first) = OGDEN_PUSH (part->last) = ogden_automaton_add_fresh_state (g->nfa, NULL);
          OGDEN_PUSH (g->letters) = node.a;
        }
      if ((count_operands (node.kind) > 0 && !add_operator (g, regex, part, parts, error)) ||
          !ogden_budget_spend (g->budget, 100 + 4 * ((guint64) part->first.length + part->last.length), error))
        return FALSE;
      part->end = g->nfa->transitions.length;
    }
  return TRUE;
}

OgdenAutomaton *
ogden_regex_to_glushkov (const OgdenRegex *regex, OgdenRegexParts *parts, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) nfa = ogden_automaton_new (regex->letters);
  g_autoptr (OgdenTuples) joined = ogden_tuples_new ();
  g_auto (OgdenNumbers) start = { 0 };
  Glushkov g = { nfa, .joined = joined, .budget = budget };
  gboolean done;

  OGDEN_PUSH (start) = nfa->start = ogden_automaton_add_fresh_state (nfa, NULL);
  OGDEN_PUSH (g.letters) = OGDEN_NONE;
  done = list_parts (regex, parts, budget, error) && add_parts (&g, regex, parts, error) &&
         let_follow (&g, &start, &parts->items[parts->length - 1].first, error);
  ogden_numbers_clear (&g.letters);
  if (!done)
    return NULL;
  nfa->states.items[nfa->start].final = regex->nodes.items[regex->root].nullable;
  for (guint i = 0; i < parts->items[parts->length - 1].last.length; i++)
    nfa->states.items[parts->items[parts->length - 1].last.items[i]].final = TRUE;
  return g_steal_pointer (&nfa);
}
