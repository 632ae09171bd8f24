/* The ways to accept, lookahead, and popping one symbol at a time. */
#include "theory/automata/pushdown.h"

#include "base/tuples.h"
#include "theory/automata/nfa.h"

/* What a state knows of the next letter, besides a letter. */
#define UNSEEN OGDEN_NONE
#define AT_END (OGDEN_NONE - 1)

gboolean
ogden_pda_tests_bottom (const OgdenAutomaton *pda)
{
  for (guint t = 0; t < pda->transitions.length; t++)
    if (pda->transitions.items[t].at_bottom)
      return TRUE;
  return FALSE;
}

static OgdenString
append (OgdenNumbers *buffer, OgdenString string, OgdenSymbol last)
{
  for (guint i = 0; i < string.length; i++)
    OGDEN_PUSH (*buffer) = string.items[i];
  OGDEN_PUSH (*buffer) = last;
  return OGDEN_STRING (buffer->items, buffer->length);
}

/* Adds @t, with @marker for the bottom unless that is OGDEN_NONE. */
static void
add_marked (OgdenAutomaton *pda, OgdenTransition t, OgdenSymbol marker)
{
  g_auto (OgdenNumbers) pop = { 0 }, push = { 0 };

  if (t.at_bottom && marker != OGDEN_NONE)
    {
      t.pop = append (&pop, t.pop, marker);
      t.push = t.to != OGDEN_NONE ? append (&push, t.push, marker) : t.push;
      t.at_bottom = FALSE;
    }
  ogden_automaton_add (pda, t);
}

static OgdenSymbol
mark_bottom (OgdenAutomaton *pda)
{
  OgdenSymbol marker = ogden_automaton_add_fresh_symbol (pda, "Z");
  guint32 start = ogden_automaton_add_fresh_state (pda, "s");

  add_marked (
      pda,
      (OgdenTransition){ start, pda->start, .push = { pda->initial.items, pda->initial.length }, .at_bottom = TRUE },
      marker);
  pda->start = start;
  pda->initial.length = 0;
  OGDEN_PUSH (pda->initial) = marker;
  return marker;
}

OgdenAutomaton *
ogden_pda_change_acceptance (const OgdenAutomaton *pda, OgdenAcceptance target, gboolean mark, guint ends[3])
{
  OgdenAutomaton *result = ogden_automaton_new_like (pda);
  gboolean by_stack = pda->acceptance == OGDEN_ACCEPT_EMPTY_STACK || pda->acceptance == OGDEN_ACCEPT_BOTH,
           by_command = pda->acceptance == OGDEN_ACCEPT_COMMAND, commands = target == OGDEN_ACCEPT_COMMAND;
  gboolean same = pda->acceptance == target && !by_stack;
  OgdenSymbol marker =
      mark || target == OGDEN_ACCEPT_EMPTY_STACK || (!commands && (by_stack || ogden_pda_tests_bottom (pda)))
          ? mark_bottom (result)
          : OGDEN_NONE;
  guint32 goal = commands || same
                     ? OGDEN_NONE
                     : ogden_automaton_add_fresh_state (result, target == OGDEN_ACCEPT_FINAL_STATE ? "f" : "e");
  guint unused[3];

  ends = ends != NULL ? ends : unused;
  result->pushdown = TRUE;
  result->acceptance = target;
  ends[0] = result->transitions.length;
  for (guint k = 0; k < pda->transitions.length; k++)
    if (pda->transitions.items[k].to != OGDEN_NONE)
      add_marked (result, pda->transitions.items[k], marker);
  ends[1] = result->transitions.length;
  /* The goal reads nothing, so a move to it need not test for the end of the word. */
  for (guint k = 0; by_command && k < pda->transitions.length; k++)
    {
      const OgdenTransition *t = &pda->transitions.items[k];

      if (t->to == OGDEN_NONE)
        add_marked (result,
                    (OgdenTransition){ t->from, goal, .pop = t->pop, .at_end = commands, .at_bottom = t->at_bottom },
                    marker);
    }
  for (guint32 q = 0; !by_command && !same && q < pda->states.length; q++)
    if (pda->states.items[q].final || pda->acceptance == OGDEN_ACCEPT_EMPTY_STACK)
      add_marked (result, (OgdenTransition){ q, goal, .at_end = commands, .at_bottom = by_stack }, marker);
  ends[2] = result->transitions.length;
  for (guint32 q = 0; !same && q < result->states.length; q++)
    result->states.items[q].final = q == goal && target == OGDEN_ACCEPT_FINAL_STATE;
  for (OgdenSymbol s = 0; target == OGDEN_ACCEPT_EMPTY_STACK && s < ogden_alphabet_get_size (result->stack_symbols);
       s++)
    ogden_automaton_add (result, (OgdenTransition){ goal, goal, .pop = { &s, 1 } });
  return result;
}

static guint32
add_seeing_state (const OgdenAutomaton *pda, OgdenAutomaton *result, OgdenTuples *pairs, guint32 q, guint32 seen)
{
  guint32 state = ogden_tuples_add (pairs, (guint32[]){ q, seen }, 2);
  const char *own = ogden_automaton_get_state_name (pda, q);
  g_autofree char *name = NULL;

  if (state < result->states.length)
    return state;
  name = seen == UNSEEN
             ? g_strdup (own)
             : g_strconcat (own, "_", seen == AT_END ? "end" : ogden_alphabet_get_name (pda->letters, seen), NULL);
  ogden_automaton_add_fresh_state (result, name);
  result->states.items[state].final = pda->states.items[q].final && seen >= AT_END;
  return state;
}

/* A letter is read as soon as the head sees it. The end is guessed, and nothing is read after that. */
OgdenAutomaton *
ogden_pda_remove_lookahead (const OgdenAutomaton *pda, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) result = ogden_automaton_new_without_states (pda);
  g_autoptr (OgdenTuples) pairs = ogden_tuples_new ();

  result->start = add_seeing_state (pda, result, pairs, pda->start, UNSEEN);
  for (guint32 state = 0; state < result->states.length; state++)
    {
      guint32 seen = ogden_tuples_get (pairs, state, NULL)[1];
      const OgdenNumbers *leaving = ogden_automaton_get_leaving (pda, *ogden_tuples_get (pairs, state, NULL));

      if (!ogden_budget_spend (budget, 40 * (guint64) leaving->length, error))
        return NULL;
      for (guint k = 0; k < leaving->length; k++)
        {
          OgdenTransition t = pda->transitions.items[leaving->items[k]];
          guint32 needed = t.at_end ? AT_END : ogden_transition_get_letter (&t);

          if (t.to == OGDEN_NONE || (needed != UNSEEN && seen != UNSEEN && needed != seen))
            continue;
          t.from = state;
          t.to = add_seeing_state (pda, result, pairs, t.to,
                                   needed == UNSEEN      ? seen
                                   : t.stays || t.at_end ? needed
                                                         : UNSEEN);
          if (seen != UNSEEN && t.read.length > 0)
            t.read = OGDEN_STRING (t.read.items + 1, t.read.length - 1);
          t.stays = t.at_end = FALSE;
          ogden_automaton_add (result, t);
        }
    }
  return g_steal_pointer (&result);
}

OgdenAutomaton *
ogden_pda_make_plain (const OgdenAutomaton *pda, gboolean mark, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) by_state = ogden_pda_change_acceptance (pda, OGDEN_ACCEPT_FINAL_STATE, mark, NULL);

  return ogden_automaton_looks_ahead (by_state) ? ogden_pda_remove_lookahead (by_state, budget, error)
                                                : g_steal_pointer (&by_state);
}

/* The stack of @pda is never empty before it accepts, and a marker is the last that it pops. */
static OgdenAutomaton *
pop_singly (const OgdenAutomaton *pda, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) result = ogden_automaton_new_like (pda);

  for (guint k = 0; k < pda->transitions.length; k++)
    {
      OgdenTransition t = pda->transitions.items[k];

      for (; t.pop.length > 1; t.pop = OGDEN_STRING (t.pop.items + 1, t.pop.length - 1))
        {
          guint32 next = ogden_automaton_add_fresh_state (result, NULL);

          ogden_automaton_add (result, (OgdenTransition){ t.from, next, .pop = { t.pop.items, 1 } });
          t.from = next;
        }
      if (t.pop.length == 1)
        ogden_automaton_add (result, t);
      for (OgdenSymbol s = 0; t.pop.length == 0 && s < ogden_alphabet_get_size (pda->stack_symbols); s++)
        {
          g_auto (OgdenNumbers) push = { 0 };

          if (!ogden_budget_spend (budget, 40 + t.push.length, error))
            return NULL;
          ogden_automaton_add (result, (OgdenTransition){ t.from, t.to, t.read, { &s, 1 }, append (&push, t.push, s) });
        }
    }
  return g_steal_pointer (&result);
}

OgdenAutomaton *
ogden_pda_make_simple (const OgdenAutomaton *pda, OgdenBudget *budget, GError **error)
{
  gboolean looks_ahead = ogden_automaton_looks_ahead (pda);
  gboolean simple = pda->acceptance == OGDEN_ACCEPT_EMPTY_STACK && pda->initial.length == 1 && !looks_ahead &&
                    !ogden_pda_tests_bottom (pda);
  g_autoptr (OgdenAutomaton) plain = NULL, emptying = NULL;

  for (guint t = 0; t < pda->transitions.length; t++)
    simple &= pda->transitions.items[t].pop.length == 1;
  if (simple)
    return ogden_automaton_ref (pda);
  plain = looks_ahead ? ogden_pda_make_plain (pda, FALSE, budget, error) : ogden_automaton_ref (pda);
  if (plain == NULL)
    return NULL;
  emptying = ogden_pda_change_acceptance (plain, OGDEN_ACCEPT_EMPTY_STACK, TRUE, NULL);
  return pop_singly (emptying, budget, error);
}
