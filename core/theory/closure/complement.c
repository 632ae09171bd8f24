/* A deterministic pushdown automaton rejects by stopping, or by moving for ever without reading. Both are found in
 * advance, and lead to a state that reads the rest and accepts. A situation is a state, the next letter and the top of
 * the stack; the number after the last letter is the end, and that after the last stack symbol the bottom. */
#include "theory/closure/complement.h"

#include <string.h>

#include "base/tuples.h"
#include "theory/automata/nfa.h"

OgdenAutomaton *
ogden_dfa_complement (const OgdenAutomaton *dfa)
{
  OgdenAutomaton *result = ogden_automaton_copy (dfa);

  for (guint32 q = 0; q < result->states.length; q++)
    result->states.items[q].final = !dfa->states.items[q].final;
  return result;
}

static guint
count_situations (const OgdenAutomaton *pda)
{
  return (ogden_alphabet_get_size (pda->letters) + 1) * (ogden_alphabet_get_size (pda->stack_symbols) + 1);
}

/* The command for situation @i of a state, which stays and pushes nothing. @seen gets its letter and its top. */
static OgdenTransition
get_situation (const OgdenAutomaton *pda, guint32 state, guint i, OgdenSymbol seen[2])
{
  guint n_symbols = ogden_alphabet_get_size (pda->stack_symbols);
  OgdenTransition t = { state, OGDEN_NONE };

  seen[0] = i / (n_symbols + 1);
  seen[1] = i % (n_symbols + 1);
  t.at_end = seen[0] == ogden_alphabet_get_size (pda->letters);
  t.at_bottom = seen[1] == n_symbols;
  t.stays = !t.at_end;
  t.read = OGDEN_STRING (seen, !t.at_end);
  t.pop = OGDEN_STRING (seen + 1, !t.at_bottom);
  return t;
}

/* A transition that reads or pops several symbols is followed one symbol at a time. So a new state is an old one with
 * the letters and the stack symbols that were taken in advance: the old state, the number of those letters, and then
 * both. */
typedef struct
{
  const OgdenAutomaton *old;
  OgdenAutomaton *result;
  OgdenTuples *keys;
  OgdenNumbers input; /* what is known of the old configuration: what was taken in advance, and what is seen now */
  OgdenNumbers stack;
} Stepper;

static void
append (OgdenNumbers *numbers, const guint32 *items, guint first, guint end)
{
  for (guint i = first; i < end; i++)
    OGDEN_PUSH (*numbers) = items[i];
}

static guint32
add_state (Stepper *s, guint32 old, guint first_letter, guint end_letter, guint n_symbols)
{
  g_auto (OgdenNumbers) key = { 0 };
  guint32 state;

  OGDEN_PUSH (key) = old;
  OGDEN_PUSH (key) = end_letter - first_letter;
  append (&key, s->input.items, first_letter, end_letter);
  append (&key, s->stack.items, 0, n_symbols);
  state = ogden_tuples_add (s->keys, key.items, key.length);
  if (state == s->result->states.length)
    ogden_automaton_add_fresh_state (s->result, ogden_automaton_get_state_name (s->old, old));
  return state;
}

typedef enum
{
  FITS,
  NEEDS_MORE,
  FAILS
} Fit;

static Fit
fit (OgdenString pattern, gboolean closed, const OgdenNumbers *known, gboolean all_known)
{
  for (guint i = 0; i < MIN (pattern.length, known->length); i++)
    if (pattern.items[i] != known->items[i])
      return FAILS;
  if (pattern.length < known->length)
    return closed ? FAILS : FITS;
  if (pattern.length > known->length)
    return all_known ? FAILS : NEEDS_MORE;
  return closed && !all_known ? NEEDS_MORE : FITS;
}

static void
add_move (Stepper *s, OgdenTransition t, const OgdenTransition *old)
{
  guint n_read = old->stays ? 0 : old->read.length, n_taken = s->input.length - t.read.length;
  g_auto (OgdenNumbers) push = { 0 };

  if (old->to != OGDEN_NONE)
    {
      append (&push, old->push.items, 0, old->push.length);
      append (&push, s->stack.items, old->pop.length, s->stack.length);
      t.stays &= n_read <= n_taken;
      t.to = add_state (s, old->to, MIN (n_read, n_taken), n_taken, 0);
      t.push = OGDEN_STRING (push.items, push.length);
    }
  ogden_automaton_add (s->result, t);
}

static void
add_situation (Stepper *s, guint32 state, guint situation)
{
  OgdenSymbol seen[2];
  OgdenTransition t = get_situation (s->result, state, situation, seen);
  guint length;
  const guint32 *key = ogden_tuples_get (s->keys, state, &length);
  guint32 q = key[0];
  const OgdenNumbers *leaving = ogden_automaton_get_leaving (s->old, q);
  OgdenAcceptance way = s->old->acceptance;
  gboolean needs_letter = FALSE, needs_symbol = FALSE;

  s->input.length = s->stack.length = 0;
  append (&s->input, key, 2, 2 + key[1]);
  append (&s->input, seen, 0, t.read.length);
  append (&s->stack, key, 2 + key[1], length);
  append (&s->stack, seen + 1, 0, t.pop.length);
  if (way != OGDEN_ACCEPT_COMMAND && s->input.length == 0 &&
      (way == OGDEN_ACCEPT_EMPTY_STACK || s->old->states.items[q].final) &&
      (way == OGDEN_ACCEPT_FINAL_STATE || s->stack.length == 0))
    {
      ogden_automaton_add (s->result, t);
      return;
    }
  for (guint k = 0; k < leaving->length; k++)
    {
      const OgdenTransition *old = &s->old->transitions.items[leaving->items[k]];
      Fit input = fit (old->read, old->at_end, &s->input, t.at_end),
          stack = fit (old->pop, old->at_bottom, &s->stack, t.at_bottom);

      if (input == FAILS || stack == FAILS || (old->to == OGDEN_NONE && way != OGDEN_ACCEPT_COMMAND))
        continue;
      if (input == FITS && stack == FITS)
        {
          add_move (s, t, old);
          return;
        }
      needs_letter |= input == NEEDS_MORE;
      needs_symbol |= stack == NEEDS_MORE;
    }
  if (!needs_letter && !needs_symbol)
    return;
  t.to = add_state (s, q, 0, s->input.length - (needs_letter ? 0 : t.read.length),
                    s->stack.length - (needs_symbol ? 0 : t.pop.length));
  t.stays &= !needs_letter;
  t.push = needs_symbol ? OGDEN_STRING (NULL, 0) : t.pop;
  ogden_automaton_add (s->result, t);
}

OgdenAutomaton *
ogden_dpda_make_stepwise (const OgdenAutomaton *dpda, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) result = ogden_automaton_new_without_states (dpda);
  g_autoptr (OgdenTuples) keys = ogden_tuples_new ();
  Stepper s = { dpda, result, keys };
  gboolean going = TRUE;

  result->acceptance = OGDEN_ACCEPT_COMMAND;
  result->start = add_state (&s, dpda->start, 0, 0, 0);
  for (guint32 state = 0; state < result->states.length && going; state++)
    for (guint i = 0; i < count_situations (result) && going; i++)
      {
        add_situation (&s, state, i);
        going = ogden_budget_spend (budget, 100 + dpda->transitions.length, error);
      }
  g_free (s.input.items);
  g_free (s.stack.items);
  return going ? g_steal_pointer (&result) : NULL;
}

/* The fate of a situation, while no letter is read and the stack stays at least as high: the state in which its top is
 * popped, or one of these. */
#define LOOPS OGDEN_NONE
#define HALTS (OGDEN_NONE - 1) /* it reads, accepts or stops */

static gsize
locate (const OgdenAutomaton *pda, guint32 state, const OgdenTransition *letter, OgdenSymbol top)
{
  return (gsize) state * count_situations (pda) +
         (gsize) (letter->at_end ? ogden_alphabet_get_size (pda->letters) : letter->read.items[0]) *
             (ogden_alphabet_get_size (pda->stack_symbols) + 1) +
         top;
}

static gsize
locate_command (const OgdenAutomaton *pda, const OgdenTransition *t)
{
  return locate (pda, t->from, t, t->at_bottom ? ogden_alphabet_get_size (pda->stack_symbols) : t->pop.items[0]);
}

static guint32
find_fate (const OgdenAutomaton *pda, const guint32 *fates, const OgdenTransition *t)
{
  guint32 state = t->to == OGDEN_NONE || (!t->stays && !t->at_end) ? HALTS : t->to;

  for (guint i = 0; i < t->push.length + t->at_bottom && state < HALTS; i++)
    state = fates[locate (pda, state, t,
                          i < t->push.length ? t->push.items[i] : ogden_alphabet_get_size (pda->stack_symbols))];
  return state;
}

/* The least fixed point: what is never settled loops. */
static gboolean
find_fates (const OgdenAutomaton *pda, guint32 *fates, OgdenBudget *budget, GError **error)
{
  for (gboolean changed = TRUE; changed;)
    {
      changed = FALSE;
      for (guint k = pda->transitions.length; k-- > 0;)
        {
          const OgdenTransition *t = &pda->transitions.items[k];
          guint32 *fate = &fates[locate_command (pda, t)];

          if (!ogden_budget_spend (budget, 10 + t->push.length, error))
            return FALSE;
          if (*fate == LOOPS && (*fate = find_fate (pda, fates, t)) != LOOPS)
            changed = TRUE;
        }
    }
  return TRUE;
}

OgdenAutomaton *
ogden_dpda_complement (const OgdenAutomaton *stepwise, guint *n_loops, OgdenBudget *budget, GError **error)
{
  guint per_state = count_situations (stepwise);
  gsize n = (gsize) per_state * stepwise->states.length;
  g_autofree guint32 *fates = NULL, *commands = NULL;
  g_autoptr (OgdenAutomaton) result = ogden_automaton_new_like (stepwise);
  guint32 sink = ogden_automaton_add_fresh_state (result, "r");

  if (!ogden_budget_allow (budget, n, 150, error))
    return NULL;
  fates = g_new0 (guint32, n + 1);
  commands = g_new0 (guint32, n + 1);
  for (gsize i = 0; i < n; i++)
    fates[i] = HALTS;
  for (guint k = 0; k < stepwise->transitions.length; k++)
    {
      fates[locate_command (stepwise, &stepwise->transitions.items[k])] = LOOPS;
      commands[locate_command (stepwise, &stepwise->transitions.items[k])] = k + 1;
    }
  if (!find_fates (stepwise, fates, budget, error))
    return NULL;
  *n_loops = 0;
  for (gsize i = 0; i < n; i++)
    {
      OgdenSymbol seen[2];
      OgdenTransition t = get_situation (stepwise, i / per_state, i % per_state, seen);

      *n_loops += fates[i] == LOOPS;
      t.to = t.at_end ? OGDEN_NONE : sink;
      t.stays = FALSE;
      if (commands[i] == 0 || fates[i] == LOOPS)
        ogden_automaton_add (result, t);
      else if (stepwise->transitions.items[commands[i] - 1].to != OGDEN_NONE)
        ogden_automaton_add (result, stepwise->transitions.items[commands[i] - 1]);
    }
  for (OgdenSymbol a = 0; a < ogden_alphabet_get_size (result->letters); a++)
    ogden_automaton_connect (result, sink, a, sink);
  ogden_automaton_add (result, (OgdenTransition){ sink, OGDEN_NONE, .at_end = TRUE });
  return ogden_automaton_trim (result, FALSE);
}
