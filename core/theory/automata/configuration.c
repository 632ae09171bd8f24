/* What one move does. */
#include "theory/automata/configuration.h"

OgdenMachine *
ogden_machine_new (const OgdenAutomaton *automaton, const OgdenWord *word)
{
  OgdenMachine machine = { ogden_automaton_ref (automaton), ogden_word_over (word, automaton->letters),
                           ogden_tuples_new () };

  return g_memdup2 (&machine, sizeof machine);
}

void
ogden_machine_free (OgdenMachine *machine)
{
  ogden_automaton_unref (machine->automaton);
  ogden_word_unref (machine->word);
  ogden_tuples_free (machine->stacks);
  g_clear_pointer (&machine->numbers, g_array_unref);
  g_free (machine);
}

guint32
ogden_machine_push (OgdenMachine *machine, guint32 stack, OgdenSymbol symbol)
{
  return ogden_tuples_add (machine->stacks, (guint32[]){ symbol, stack }, 2);
}

static guint32
push_all (OgdenMachine *machine, guint32 stack, OgdenString symbols)
{
  for (guint i = symbols.length; i-- > 0;)
    stack = ogden_machine_push (machine, stack, symbols.items[i]);
  return stack;
}

OgdenConfiguration
ogden_machine_start (OgdenMachine *machine)
{
  const OgdenNumbers *initial = &machine->automaton->initial;

  return (OgdenConfiguration){ machine->automaton->start, 0,
                               push_all (machine, OGDEN_EMPTY_STACK, OGDEN_STRING (initial->items, initial->length)) };
}

static guint32
get_below (const OgdenMachine *machine, guint32 stack)
{
  return ogden_tuples_get (machine->stacks, stack, NULL)[1];
}

void
ogden_machine_list_stack (const OgdenMachine *machine, guint32 stack, guint limit, OgdenNumbers *symbols)
{
  for (symbols->length = 0; stack != OGDEN_EMPTY_STACK && symbols->length < limit; stack = get_below (machine, stack))
    OGDEN_PUSH (*symbols) = *ogden_tuples_get (machine->stacks, stack, NULL);
}

gboolean
ogden_machine_sees (const OgdenMachine *machine, guint32 position, const OgdenTransition *transition)
{
  guint rest = machine->word->length - position;

  if (transition->read.length > rest || (transition->at_end && rest > 0) ||
      (transition->to == OGDEN_NONE && machine->automaton->acceptance != OGDEN_ACCEPT_COMMAND))
    return FALSE;
  for (guint i = 0; i < transition->read.length; i++)
    if (transition->read.items[i] != machine->word->letters[position + i])
      return FALSE;
  return TRUE;
}

gboolean
ogden_machine_can_move (const OgdenMachine *machine, OgdenConfiguration from, guint32 transition)
{
  const OgdenTransition *t = &machine->automaton->transitions.items[transition];

  if (t->from != from.state || !ogden_machine_sees (machine, from.position, t))
    return FALSE;
  for (guint i = 0; i < t->pop.length; i++, from.stack = get_below (machine, from.stack))
    if (from.stack == OGDEN_EMPTY_STACK || *ogden_tuples_get (machine->stacks, from.stack, NULL) != t->pop.items[i])
      return FALSE;
  return !t->at_bottom || from.stack == OGDEN_EMPTY_STACK;
}

void
ogden_machine_list_moves (const OgdenMachine *machine, OgdenConfiguration from, OgdenNumbers *transitions)
{
  const OgdenNumbers *leaving =
      from.state != OGDEN_NONE ? ogden_automaton_get_leaving (machine->automaton, from.state) : NULL;

  transitions->length = 0;
  for (guint k = 0; leaving != NULL && k < leaving->length; k++)
    if (ogden_machine_can_move (machine, from, leaving->items[k]))
      OGDEN_PUSH (*transitions) = leaving->items[k];
}

OgdenConfiguration
ogden_machine_move (OgdenMachine *machine, OgdenConfiguration from, guint32 transition)
{
  const OgdenTransition *t = &machine->automaton->transitions.items[transition];

  for (guint i = 0; t->to != OGDEN_NONE && i < t->pop.length; i++)
    from.stack = get_below (machine, from.stack);
  return (OgdenConfiguration){ t->to, from.position + (t->stays ? 0 : t->read.length),
                               push_all (machine, from.stack, t->push) };
}

gboolean
ogden_machine_is_accepting (const OgdenMachine *machine, OgdenConfiguration configuration)
{
  OgdenAcceptance acceptance = machine->automaton->acceptance;

  if (configuration.state == OGDEN_NONE || acceptance == OGDEN_ACCEPT_COMMAND)
    return configuration.state == OGDEN_NONE;
  return configuration.position == machine->word->length &&
         (acceptance == OGDEN_ACCEPT_EMPTY_STACK || machine->automaton->states.items[configuration.state].final) &&
         (acceptance == OGDEN_ACCEPT_FINAL_STATE || configuration.stack == OGDEN_EMPTY_STACK);
}
