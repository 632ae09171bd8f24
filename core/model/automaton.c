/* Automata. */
#include "model/automaton.h"

static OgdenAutomaton *
automaton_new (OgdenAlphabet *letters, OgdenAlphabet *stack_symbols)
{
  OgdenAutomaton *automaton = g_atomic_rc_box_new0 (OgdenAutomaton);

  automaton->letters = letters;
  automaton->stack_symbols = stack_symbols;
  automaton->state_names = ogden_alphabet_new ();
  automaton->start = OGDEN_NONE;
  return automaton;
}

OgdenAutomaton *
ogden_automaton_new (const OgdenAlphabet *letters)
{
  return automaton_new (letters != NULL ? ogden_alphabet_copy (letters) : ogden_alphabet_new (), ogden_alphabet_new ());
}

OgdenAutomaton *
ogden_automaton_new_without_states (const OgdenAutomaton *automaton)
{
  OgdenAutomaton *copy =
      automaton_new (ogden_alphabet_copy (automaton->letters), ogden_alphabet_copy (automaton->stack_symbols));

  copy->pushdown = automaton->pushdown;
  copy->turing = automaton->turing;
  copy->acceptance = automaton->acceptance;
  for (guint i = 0; i < automaton->initial.length; i++)
    OGDEN_PUSH (copy->initial) = automaton->initial.items[i];
  return copy;
}

OgdenAutomaton *
ogden_automaton_new_like (const OgdenAutomaton *automaton)
{
  OgdenAutomaton *copy = ogden_automaton_new_without_states (automaton);

  copy->start = automaton->start;
  for (guint32 q = 0; q < automaton->states.length; q++)
    {
      ogden_automaton_add_state (copy, ogden_automaton_get_state_name (automaton, q));
      copy->states.items[q] = automaton->states.items[q];
    }
  for (guint i = 0; i < automaton->notes.length; i++)
    OGDEN_PUSH (copy->notes) =
        (OgdenNote){ g_strdup (automaton->notes.items[i].text), automaton->notes.items[i].position };
  for (guint i = 0; i < automaton->bends.length; i++)
    OGDEN_PUSH (copy->bends) = automaton->bends.items[i];
  return copy;
}

OgdenAutomaton *
ogden_automaton_copy (const OgdenAutomaton *automaton)
{
  OgdenAutomaton *copy = ogden_automaton_new_like (automaton);

  for (guint t = 0; t < automaton->transitions.length; t++)
    ogden_automaton_add (copy, automaton->transitions.items[t]);
  return copy;
}

OgdenAutomaton *
ogden_automaton_ref (const OgdenAutomaton *automaton)
{
  return g_atomic_rc_box_acquire ((gpointer) automaton);
}

static void
automaton_clear (gpointer data)
{
  OgdenAutomaton *automaton = data;

  ogden_alphabet_unref (automaton->letters);
  ogden_alphabet_unref (automaton->stack_symbols);
  ogden_alphabet_unref (automaton->state_names);
  for (guint t = 0; t < automaton->transitions.length; t++)
    g_free ((gpointer) automaton->transitions.items[t].read.items);
  for (guint q = 0; q < automaton->leaving.length; q++)
    g_free (automaton->leaving.items[q].items);
  for (guint i = 0; i < automaton->notes.length; i++)
    g_free (automaton->notes.items[i].text);
  g_free (automaton->initial.items);
  g_free (automaton->states.items);
  g_free (automaton->transitions.items);
  g_free (automaton->notes.items);
  g_free (automaton->bends.items);
  g_free (automaton->leaving.items);
}

void
ogden_automaton_unref (OgdenAutomaton *automaton)
{
  g_atomic_rc_box_release_full (automaton, automaton_clear);
}

guint32
ogden_automaton_add_state (OgdenAutomaton *automaton, const char *name)
{
  guint32 state = ogden_alphabet_add (automaton->state_names, name);

  if (state == automaton->states.length)
    {
      OGDEN_PUSH (automaton->states) = (OgdenState){ 0 };
      OGDEN_PUSH (automaton->leaving) = (OgdenNumbers){ 0 };
    }
  return state;
}

static char *
find_free_name (const OgdenAlphabet *names, const char *wish)
{
  GString *name = g_string_new (wish);

  for (guint n = ogden_alphabet_get_size (names);
       name->len == 0 || ogden_alphabet_find (names, name->str) != OGDEN_NONE; n++)
    if (wish != NULL)
      g_string_append_c (name, '\'');
    else
      g_string_printf (name, "q%u", n);
  return g_string_free (name, FALSE);
}

guint32
ogden_automaton_add_fresh_state (OgdenAutomaton *automaton, const char *wish)
{
  g_autofree char *name = find_free_name (automaton->state_names, wish);

  return ogden_automaton_add_state (automaton, name);
}

OgdenSymbol
ogden_automaton_add_fresh_symbol (OgdenAutomaton *automaton, const char *wish)
{
  g_autofree char *name = find_free_name (automaton->stack_symbols, wish);

  return ogden_alphabet_add (automaton->stack_symbols, name);
}

void
ogden_automaton_add (OgdenAutomaton *automaton, OgdenTransition transition)
{
  OgdenString *strings[] = { &transition.read, &transition.pop, &transition.push, &transition.moves };
  OgdenSymbol *symbols = g_new (OgdenSymbol, transition.read.length + transition.pop.length + transition.push.length +
                                                 transition.moves.length + 1);

  /* One allocation holds them all. */
  for (guint k = 0; k < G_N_ELEMENTS (strings); k++)
    {
      for (guint i = 0; i < strings[k]->length; i++)
        symbols[i] = strings[k]->items[i];
      strings[k]->items = symbols;
      symbols += strings[k]->length;
    }
  OGDEN_PUSH (automaton->leaving.items[transition.from]) = automaton->transitions.length;
  OGDEN_PUSH (automaton->transitions) = transition;
}

void
ogden_automaton_connect (OgdenAutomaton *automaton, guint32 from, OgdenSymbol letter, guint32 to)
{
  ogden_automaton_add (automaton, (OgdenTransition){ from, to, .read = { &letter, letter != OGDEN_NONE } });
}

gboolean
ogden_automaton_has_final_state (const OgdenAutomaton *automaton)
{
  for (guint32 q = 0; q < automaton->states.length; q++)
    if (automaton->states.items[q].final)
      return TRUE;
  return FALSE;
}

gboolean
ogden_automaton_looks_ahead (const OgdenAutomaton *automaton)
{
  for (guint t = 0; t < automaton->transitions.length; t++)
    if (automaton->transitions.items[t].stays || automaton->transitions.items[t].at_end)
      return TRUE;
  return FALSE;
}

static gboolean
holds (OgdenString string, OgdenSymbol symbol)
{
  for (guint i = 0; i < string.length; i++)
    if (string.items[i] == symbol)
      return TRUE;
  return FALSE;
}

OgdenSymbol
ogden_automaton_find_unpushed (const OgdenAutomaton *automaton, const char *name)
{
  OgdenSymbol symbol = ogden_alphabet_find (automaton->stack_symbols, name), found = OGDEN_NONE;

  for (guint t = 0; symbol != OGDEN_NONE && t < automaton->transitions.length; t++)
    if (holds (automaton->transitions.items[t].pop, symbol))
      found = symbol;
    else if (holds (automaton->transitions.items[t].push, symbol))
      return OGDEN_NONE;
  return found;
}

gboolean
ogden_automaton_require_start (const OgdenAutomaton *automaton, GError **error)
{
  return automaton->start != OGDEN_NONE ||
         ogden_fail (error, OGDEN_ERROR_INPUT,
                     _ ("The automaton has no start state. Choose one with a line such as “%s”."), "%start q0");
}

const char *
ogden_acceptance_get_name (OgdenAcceptance acceptance)
{
  static const char *const names[] = { "final-state", "empty-stack", "both", "command", "halting" };

  return names[acceptance];
}

const char *
ogden_move_get_name (OgdenHeadMove move)
{
  static const char *const names[] = { "L", "S", "R" };

  return names[move];
}

OgdenHeadMove
ogden_move_find (const char *name)
{
  static const char *const names[OGDEN_N_MOVES][6] = { { "l", "left", "←", "<", "Л" },
                                                       { "s", "stay", "n", "-", "Н" },
                                                       { "r", "right", "→", ">", "П" } };

  for (OgdenHeadMove move = 0; move < OGDEN_N_MOVES; move++)
    for (const char *const *spelling = names[move]; *spelling != NULL; spelling++)
      if (g_ascii_strcasecmp (name, *spelling) == 0)
        return move;
  return OGDEN_N_MOVES;
}
