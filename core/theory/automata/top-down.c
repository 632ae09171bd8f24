/* The stack holds what is left of the sentential form: a nonterminal on top is rewritten, and a terminal is read. */
#include "theory/automata/top-down.h"

#include <string.h>

OgdenAutomaton *
ogden_pda_new_for_grammar (const OgdenGrammar *grammar)
{
  OgdenAutomaton *pda = ogden_automaton_new (grammar->terminals);

  pda->pushdown = TRUE;
  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    ogden_automaton_add_fresh_symbol (pda, ogden_grammar_get_name (grammar, s));
  return pda;
}

static void
add_matches (OgdenAutomaton *pda, guint32 q)
{
  for (OgdenSymbol a = 0; a < ogden_alphabet_get_size (pda->letters); a++)
    ogden_automaton_add (pda, (OgdenTransition){ q, q, { &a, 1 }, { &a, 1 } });
}

static OgdenTransition
expansion (const OgdenRule *rule, guint32 q)
{
  return (OgdenTransition){ q, q, .pop = { &rule->head, 1 }, .push = { rule->right, rule->n_right } };
}

static void
build_with_three_states (OgdenAutomaton *pda, const OgdenGrammar *grammar)
{
  OgdenSymbol marker = ogden_automaton_add_fresh_symbol (pda, "Z");

  for (guint32 q = 0; q < 3; q++)
    ogden_automaton_add_fresh_state (pda, NULL);
  pda->states.items[2].final = TRUE;
  OGDEN_PUSH (pda->initial) = marker;
  ogden_automaton_add (
      pda, (OgdenTransition){ 0, 1, .pop = { &marker, 1 }, .push = { (OgdenSymbol[]){ grammar->start, marker }, 2 } });
  for (guint r = 0; r < grammar->n_rules; r++)
    ogden_automaton_add (pda, expansion (&grammar->rules[r], 1));
  add_matches (pda, 1);
  ogden_automaton_add (pda, (OgdenTransition){ 1, 2, .pop = { &marker, 1 }, .push = { &marker, 1 } });
}

OgdenAutomaton *
ogden_grammar_to_pda (const OgdenGrammar *grammar, gboolean three_states, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) pda = ogden_pda_new_for_grammar (grammar);

  pda->start = 0;
  if (three_states)
    {
      build_with_three_states (pda, grammar);
      return g_steal_pointer (&pda);
    }
  ogden_automaton_add_state (pda, "q");
  pda->acceptance = OGDEN_ACCEPT_COMMAND;
  OGDEN_PUSH (pda->initial) = grammar->start;
  for (guint r = 0; r < grammar->n_rules; r++)
    for (OgdenSymbol a = 0; a <= grammar->n_terminals; a++)
      {
        OgdenTransition t = expansion (&grammar->rules[r], 0);

        t.stays = a < grammar->n_terminals;
        t.at_end = !t.stays;
        t.read = OGDEN_STRING (&a, t.stays);
        ogden_automaton_add (pda, t);
        if (!ogden_budget_spend (budget, 30 + t.push.length, error))
          return NULL;
      }
  add_matches (pda, 0);
  ogden_automaton_add (pda, (OgdenTransition){ 0, OGDEN_NONE, .at_end = TRUE, .at_bottom = TRUE });
  return g_steal_pointer (&pda);
}

typedef enum
{
  UNUSED,
  MATCHED,
  REWRITTEN
} Use;

/* What a loop does with the symbol that it pops; UNUSED if it is neither a match nor a rewriting. */
static Use
classify (const OgdenAutomaton *pda, const OgdenTransition *t)
{
  if (t->pop.length != 1 || t->at_bottom)
    return UNUSED;
  if (t->read.length == 0 || t->stays)
    return REWRITTEN;
  return t->read.length == 1 && t->push.length == 0 &&
                 g_str_equal (ogden_alphabet_get_name (pda->letters, t->read.items[0]),
                              ogden_alphabet_get_name (pda->stack_symbols, t->pop.items[0]))
             ? MATCHED
             : UNUSED;
}

/* The start symbol, if all work is done in loops on @state, and at most one move leads there and none back. */
static OgdenSymbol
find_start (const OgdenAutomaton *pda, guint32 state, Use *uses)
{
  OgdenString stack = { pda->initial.items, pda->initial.length };

  if (state != pda->start)
    {
      const OgdenTransition *t = &pda->transitions.items[ogden_automaton_get_leaving (pda, pda->start)->items[0]];

      if (t->read.length > 0 || t->pop.length != stack.length)
        return OGDEN_NONE;
      stack = t->push;
    }
  for (guint k = 0; k < pda->transitions.length; k++)
    {
      const OgdenTransition *t = &pda->transitions.items[k];
      Use use = classify (pda, t);

      if (t->from == state && t->to == state && use != UNUSED && uses[t->pop.items[0]] + use != MATCHED + REWRITTEN)
        uses[t->pop.items[0]] = use;
      else if (t->read.length > 0 || t->to == pda->start || (t->to == state && t->from != pda->start))
        return OGDEN_NONE;
    }
  for (guint i = 1; i < stack.length; i++)
    if (uses[stack.items[i]] != UNUSED)
      return OGDEN_NONE;
  return stack.length > 0 && uses[stack.items[0]] == REWRITTEN ? stack.items[0] : OGDEN_NONE;
}

OgdenGrammar *
ogden_pda_find_followed_grammar (const OgdenAutomaton *pda, OgdenNumbers *rules)
{
  guint n_symbols = ogden_alphabet_get_size (pda->stack_symbols);
  const OgdenNumbers *first = ogden_automaton_get_leaving (pda, pda->start);
  guint32 state = first->length == 1 ? pda->transitions.items[first->items[0]].to : pda->start;
  g_autofree Use *uses = g_new0 (Use, n_symbols + 1);
  g_autofree OgdenSymbol *renamed = g_new0 (OgdenSymbol, n_symbols + 1);
  OgdenSymbol start = state != OGDEN_NONE && pda->pushdown ? find_start (pda, state, uses) : OGDEN_NONE;
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new_over (pda->letters);
  g_auto (OgdenNumbers) right = { 0 };

  if (start == OGDEN_NONE)
    return NULL;
  for (OgdenSymbol s = 0; s < n_symbols; s++)
    renamed[s] = (uses[s] == MATCHED ? ogden_grammar_builder_terminal : ogden_grammar_builder_nonterminal) (
        builder, ogden_alphabet_get_name (pda->stack_symbols, s));
  ogden_grammar_builder_set_start (builder, renamed[start]);
  for (guint k = 0; k < pda->transitions.length; k++)
    {
      const OgdenTransition *t = &pda->transitions.items[k];

      right.length = 0;
      for (guint i = 0; i < t->push.length; i++)
        OGDEN_PUSH (right) = renamed[t->push.items[i]];
      OGDEN_PUSH (*rules) =
          t->from == state && t->to == state && classify (pda, t) == REWRITTEN
              ? ogden_grammar_builder_add (builder, renamed[t->pop.items[0]], right.items, right.length)
              : OGDEN_NONE;
    }
  return ogden_grammar_builder_finish (builder);
}
