/* Warns of what an automaton may have, but its author has seldom meant. */
#include "notation/automaton/private.h"

typedef struct
{
  OgdenSource *source;
  const OgdenAutomaton *automaton;
  const GArray *mentions;
  gboolean words;
} Lint;

const char *
ogden_flatten_subscript (OgdenSource *source, const char *name)
{
  GString *flat = g_string_truncate (source->scratch, 0);

  for (const char *p = name; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);

      if (c != '_' || p == name || !g_ascii_isdigit (p[1]))
        g_string_append_unichar (flat, c >= U'₀' && c <= U'₉' ? c - U'₀' + '0' : c);
    }
  return g_string_chunk_insert_const (source->strings, flat->str);
}

static void
warn_of_unreachable (const Lint *r)
{
  const OgdenAutomaton *automaton = r->automaton;
  g_autofree gboolean *reached = g_new0 (gboolean, automaton->states.length + 1);
  g_auto (OgdenNumbers) waiting = { 0 };

  for (OGDEN_PUSH (waiting) = automaton->start; waiting.length > 0;)
    {
      guint32 state = waiting.items[--waiting.length];

      if (state == OGDEN_NONE || reached[state])
        continue;
      reached[state] = TRUE;
      for (guint k = 0; k < ogden_automaton_get_leaving (automaton, state)->length; k++)
        OGDEN_PUSH (waiting) =
            automaton->transitions.items[ogden_automaton_get_leaving (automaton, state)->items[k]].to;
    }
  for (guint32 q = 0; q < automaton->states.length && automaton->start != OGDEN_NONE; q++)
    if (!reached[q] && ogden_automaton_get_leaving (automaton, q)->length > 0)
      ogden_source_say (r->source, OGDEN_SEVERITY_WARNING, g_array_index (r->mentions, OgdenRange, q),
                        _ ("Add a transition to it, or choose the start state with %start."),
                        _ ("“%s” cannot be reached from the start state “%s”."),
                        ogden_automaton_get_state_name (automaton, q),
                        ogden_automaton_get_state_name (automaton, automaton->start));
}

/* A start state that can only pop most often means that the text leaves out the initial stack. */
static void
warn_of_empty_stack (const Lint *r)
{
  const OgdenAutomaton *automaton = r->automaton;
  g_autoptr (GString) setting = g_string_new ("%stack ");
  const OgdenNumbers *first =
      automaton->start != OGDEN_NONE ? ogden_automaton_get_leaving (automaton, automaton->start) : NULL;

  if (first == NULL || first->length == 0 || automaton->initial.length > 0)
    return;
  for (guint k = 0; k < first->length; k++)
    if (automaton->transitions.items[first->items[k]].pop.length == 0)
      return;
  ogden_spell_stack (setting, &(OgdenSpeller){ automaton, "ε", r->words },
                     automaton->transitions.items[first->items[0]].pop, FALSE);
  ogden_diagnostic_offer_edit (
      ogden_source_say (r->source, OGDEN_SEVERITY_WARNING, g_array_index (r->mentions, OgdenRange, automaton->start),
                        _ ("Say what the stack starts with in a line such as %stack Z."),
                        _ ("The stack starts empty, so no transition of the start state applies.")),
      _ ("Set the Initial Stack"), (OgdenSpan){ 0, 0 }, g_string_append_c (setting, '\n')->str);
}

/* The lowest symbol stays for ever if each transition that can pop it puts it back. */
static void
warn_of_lasting_stack (const Lint *r)
{
  const OgdenAutomaton *automaton = r->automaton;
  OgdenSymbol lowest;

  if (automaton->acceptance != OGDEN_ACCEPT_EMPTY_STACK || automaton->initial.length == 0 ||
      automaton->transitions.length == 0)
    return;
  lowest = automaton->initial.items[automaton->initial.length - 1];
  for (guint k = 0; k < automaton->transitions.length; k++)
    {
      OgdenString pop = automaton->transitions.items[k].pop, push = automaton->transitions.items[k].push;

      if (pop.length > 0 && pop.items[pop.length - 1] == lowest &&
          (push.length == 0 || push.items[push.length - 1] != lowest))
        return;
    }
  ogden_source_say (r->source, OGDEN_SEVERITY_WARNING, g_array_index (r->mentions, OgdenRange, 0),
                    _ ("To accept by final state, list them in a line such as %final q1 q2."),
                    _ ("The automaton accepts by empty stack, but never removes “%s”, so no word is accepted."),
                    ogden_alphabet_get_name (automaton->stack_symbols, lowest));
}

static void
warn_of_twin_states (const Lint *r)
{
  g_autoptr (GHashTable) spellings = g_hash_table_new (NULL, NULL);

  for (guint32 q = 0; q < r->automaton->states.length; q++)
    {
      const char *name = ogden_automaton_get_state_name (r->automaton, q),
                 *flat = ogden_flatten_subscript (r->source, name), *twin = g_hash_table_lookup (spellings, flat);

      if (twin != NULL && ogden_name_is_one_letter (strlen (name) > strlen (twin) ? name : twin))
        ogden_source_say (r->source, OGDEN_SEVERITY_WARNING, g_array_index (r->mentions, OgdenRange, q),
                          _ ("Write each name in one way."), _ ("“%s” and “%s” are read as different names."), name,
                          twin);
      g_hash_table_insert (spellings, (gpointer) flat, (gpointer) name);
    }
}

void
ogden_lint_automaton (OgdenSource *source, const OgdenAutomaton *automaton, const GArray *mentions, gboolean words)
{
  Lint lint = { source, automaton, mentions, words };

  warn_of_unreachable (&lint);
  warn_of_empty_stack (&lint);
  warn_of_lasting_stack (&lint);
  warn_of_twin_states (&lint);
}
