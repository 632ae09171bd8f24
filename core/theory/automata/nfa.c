/* Constructions on finite automata that keep the states. */
#include "theory/automata/nfa.h"

#include "base/tuples.h"

guint
ogden_automaton_get_longest_read (const OgdenAutomaton *automaton)
{
  guint longest = 0;

  for (guint t = 0; t < automaton->transitions.length; t++)
    longest = MAX (longest, automaton->transitions.items[t].read.length);
  return longest;
}

gboolean
ogden_automaton_has_empty_moves (const OgdenAutomaton *automaton)
{
  for (guint t = 0; t < automaton->transitions.length; t++)
    if (automaton->transitions.items[t].read.length == 0 && !automaton->transitions.items[t].at_end)
      return TRUE;
  return FALSE;
}

OgdenAutomaton *
ogden_automaton_split_reads (const OgdenAutomaton *automaton)
{
  OgdenAutomaton *result = ogden_automaton_new_like (automaton);

  for (guint k = 0; k < automaton->transitions.length; k++)
    {
      OgdenTransition t = automaton->transitions.items[k];

      for (; t.read.length > 1; t.read = OGDEN_STRING (t.read.items + 1, t.read.length - 1))
        {
          guint32 next = ogden_automaton_add_fresh_state (result, NULL);

          ogden_automaton_connect (result, t.from, t.read.items[0], next);
          t.from = next;
        }
      ogden_automaton_add (result, t);
    }
  return result;
}

/* For each state, the transitions that enter it. */
static GArray *
list_entering (const OgdenAutomaton *automaton)
{
  GArray *entering = g_array_new (FALSE, TRUE, sizeof (OgdenNumbers));

  g_array_set_clear_func (entering, (GDestroyNotify) ogden_numbers_clear);
  g_array_set_size (entering, automaton->states.length);
  for (guint t = 0; t < automaton->transitions.length; t++)
    if (automaton->transitions.items[t].to != OGDEN_NONE)
      OGDEN_PUSH (g_array_index (entering, OgdenNumbers, automaton->transitions.items[t].to)) = t;
  return entering;
}

/* What the start state reaches, or @backwards what reaches a final state. */
static gboolean *
find_reached (const OgdenAutomaton *automaton, gboolean backwards)
{
  g_autoptr (GArray) entering = backwards ? list_entering (automaton) : NULL;
  gboolean *reached = g_new0 (gboolean, automaton->states.length);
  g_auto (OgdenNumbers) waiting = { 0 };

  for (guint32 q = 0; q < automaton->states.length; q++)
    if (backwards ? automaton->states.items[q].final : q == automaton->start)
      OGDEN_PUSH (waiting) = q;
  while (waiting.length > 0)
    {
      guint32 q = waiting.items[--waiting.length];
      const OgdenNumbers *next;

      if (q == OGDEN_NONE || reached[q])
        continue;
      reached[q] = TRUE;
      next = backwards ? &g_array_index (entering, OgdenNumbers, q) : ogden_automaton_get_leaving (automaton, q);
      for (guint k = 0; k < next->length; k++)
        OGDEN_PUSH (waiting) = backwards ? automaton->transitions.items[next->items[k]].from
                                         : automaton->transitions.items[next->items[k]].to;
    }
  return reached;
}

OgdenAutomaton *
ogden_automaton_trim (const OgdenAutomaton *automaton, gboolean live)
{
  g_autofree gboolean *kept = find_reached (automaton, FALSE), *useful = live ? find_reached (automaton, TRUE) : NULL;
  g_autofree guint32 *renamed = g_new0 (guint32, automaton->states.length);
  OgdenAutomaton *result = ogden_automaton_new_without_states (automaton);

  for (guint32 q = 0; q < automaton->states.length; q++)
    {
      kept[q] &= !live || useful[q];
      if (!kept[q] && q != automaton->start)
        continue;
      renamed[q] = ogden_automaton_add_state (result, ogden_automaton_get_state_name (automaton, q));
      result->states.items[renamed[q]] = automaton->states.items[q];
    }
  result->start = renamed[automaton->start];
  for (guint k = 0; k < automaton->transitions.length; k++)
    {
      OgdenTransition t = automaton->transitions.items[k];

      if (!kept[t.from] || (t.to != OGDEN_NONE && !kept[t.to]))
        continue;
      t.from = renamed[t.from];
      t.to = t.to != OGDEN_NONE ? renamed[t.to] : OGDEN_NONE;
      ogden_automaton_add (result, t);
    }
  return result;
}

void
ogden_nfa_close (const OgdenAutomaton *nfa, OgdenNumbers *states, gboolean *seen)
{
  for (guint i = 0; i < states->length; i++)
    seen[states->items[i]] = TRUE;
  for (guint i = 0; i < states->length; i++)
    {
      const OgdenNumbers *leaving = ogden_automaton_get_leaving (nfa, states->items[i]);

      for (guint k = 0; k < leaving->length; k++)
        {
          const OgdenTransition *t = &nfa->transitions.items[leaving->items[k]];

          if (t->read.length == 0 && !seen[t->to])
            {
              seen[t->to] = TRUE;
              OGDEN_PUSH (*states) = t->to;
            }
        }
    }
  for (guint i = 0; i < states->length; i++)
    seen[states->items[i]] = FALSE;
  ogden_numbers_make_set (states);
}

OgdenAutomaton *
ogden_nfa_remove_empty_moves (const OgdenAutomaton *nfa, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) result = ogden_automaton_new_like (nfa);
  g_autofree gboolean *seen = g_new0 (gboolean, nfa->states.length);
  g_auto (OgdenNumbers) closure = { 0 };

  for (guint32 q = 0; q < nfa->states.length; q++)
    {
      g_autoptr (OgdenTuples) made = ogden_tuples_new ();

      closure.length = 0;
      OGDEN_PUSH (closure) = q;
      ogden_nfa_close (nfa, &closure, seen);
      for (guint i = 0; i < closure.length; i++)
        {
          const OgdenNumbers *leaving = ogden_automaton_get_leaving (nfa, closure.items[i]);

          result->states.items[q].final |= nfa->states.items[closure.items[i]].final;
          for (guint k = 0; k < leaving->length; k++)
            {
              const OgdenTransition *t = &nfa->transitions.items[leaving->items[k]];
              guint before = ogden_tuples_get_size (made);

              if (t->read.length > 0 && ogden_tuples_add (made, (guint32[]){ t->read.items[0], t->to }, 2) == before)
                ogden_automaton_connect (result, q, t->read.items[0], t->to);
            }
          if (!ogden_budget_spend (budget, 30 * ((guint64) leaving->length + 1), error))
            return NULL;
        }
    }
  return g_steal_pointer (&result);
}

OgdenAutomaton *
ogden_nfa_from_grammar (const OgdenGrammar *grammar, gboolean left)
{
  OgdenAutomaton *nfa = ogden_automaton_new (grammar->terminals);
  guint32 outer, start = grammar->start - grammar->n_terminals;

  for (OgdenSymbol s = grammar->n_terminals; s < grammar->n_symbols; s++)
    ogden_automaton_add_state (nfa, ogden_grammar_get_name (grammar, s));
  outer = ogden_automaton_add_fresh_state (nfa, left ? "q0" : "f");
  nfa->start = left ? outer : start;
  nfa->states.items[left ? start : outer].final = TRUE;
  for (guint r = 0; r < grammar->n_rules; r++)
    {
      const OgdenRule *rule = &grammar->rules[r];
      OgdenSymbol edge = rule->n_right > 0 ? rule->right[left ? 0 : rule->n_right - 1] : 0;
      gboolean goes_on = rule->n_right > 0 && !ogden_grammar_is_terminal (grammar, edge);
      guint32 head = rule->head - grammar->n_terminals, other = goes_on ? edge - grammar->n_terminals : outer;

      ogden_automaton_add (nfa, (OgdenTransition){ left ? other : head,
                                                   left ? head : other,
                                                   { rule->right + (left && goes_on), rule->n_right - goes_on } });
    }
  return nfa;
}

/* States that are named by capitals keep their names. The others get S, A, B, … as far as those go. */
static void
name_states (const OgdenAutomaton *nfa, OgdenGrammarBuilder *builder, gboolean left)
{
  static const char capitals[] = "ABCDEFGHIJKLMNOPQRTUVWXYZ";
  gboolean keep = TRUE;
  guint next = 0;

  for (guint32 q = 0; q < nfa->states.length; q++)
    keep &= g_ascii_isupper (*ogden_automaton_get_state_name (nfa, q));
  for (guint32 q = 0; q < nfa->states.length; q++)
    {
      g_autofree char *wish = keep                       ? g_strdup (ogden_automaton_get_state_name (nfa, q))
                              : q == nfa->start && !left ? g_strdup ("S")
                              : nfa->states.length < sizeof capitals ? g_strndup (capitals + next++, 1)
                                                                     : g_strdup_printf ("A%u", q);

      ogden_grammar_builder_fresh (builder, wish);
    }
}

static void
add_rules_of (const OgdenAutomaton *nfa, OgdenGrammarBuilder *builder, guint32 q, const GArray *entering)
{
  guint first = ogden_alphabet_get_size (nfa->letters);
  gboolean left = entering != NULL;
  const OgdenNumbers *own = left ? &g_array_index (entering, OgdenNumbers, q) : ogden_automaton_get_leaving (nfa, q);
  g_auto (OgdenNumbers) right = { 0 };

  for (guint k = 0; k < own->length; k++)
    {
      const OgdenTransition *t = &nfa->transitions.items[own->items[k]];

      right.length = 0;
      if (left)
        OGDEN_PUSH (right) = first + t->from;
      for (guint i = 0; i < t->read.length; i++)
        OGDEN_PUSH (right) = t->read.items[i];
      if (!left)
        OGDEN_PUSH (right) = first + t->to;
      ogden_grammar_builder_add (builder, first + q, right.items, right.length);
    }
  if (left ? q == nfa->start : nfa->states.items[q].final)
    ogden_grammar_builder_add (builder, first + q, NULL, 0);
}

OgdenGrammar *
ogden_nfa_to_grammar (const OgdenAutomaton *nfa, gboolean left)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new_over (nfa->letters);
  g_autoptr (GArray) entering = left ? list_entering (nfa) : NULL;
  guint first = ogden_alphabet_get_size (nfa->letters);
  OgdenSymbol start;

  name_states (nfa, builder, left);
  start = left ? ogden_grammar_builder_fresh (builder, "S") : first + nfa->start;
  ogden_grammar_builder_set_start (builder, start);
  for (guint32 q = 0; left && q < nfa->states.length; q++)
    if (nfa->states.items[q].final)
      ogden_grammar_builder_add (builder, start, (OgdenSymbol[]){ first + q }, 1);
  add_rules_of (nfa, builder, nfa->start, entering);
  for (guint32 q = 0; q < nfa->states.length; q++)
    if (q != nfa->start)
      add_rules_of (nfa, builder, q, entering);
  return ogden_grammar_builder_finish (builder);
}
