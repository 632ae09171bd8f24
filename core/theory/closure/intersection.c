/* The product of automata, and the two methods of triples. */
#include "theory/closure/intersection.h"

#include "theory/automata/nfa.h"
#include "theory/automata/top-down.h"
#include "theory/grammar/sets.h"

/* The letter of @letters that a transition of @nfa reads, or OGDEN_NONE. */
static OgdenSymbol
match_letter (const OgdenAutomaton *nfa, guint32 transition, const OgdenAlphabet *letters)
{
  return ogden_alphabet_find (letters,
                              ogden_alphabet_get_name (nfa->letters, nfa->transitions.items[transition].read.items[0]));
}

static guint32
add_pair (OgdenAutomaton *result, OgdenTuples *pairs, const OgdenAutomaton *first, guint32 p,
          const OgdenAutomaton *second, guint32 q)
{
  guint32 state = ogden_tuples_add (pairs, (guint32[]){ p, q }, 2);
  g_autofree char *name = NULL;

  if (state < result->states.length)
    return state;
  name = g_strdup_printf ("(%s,%s)", ogden_automaton_get_state_name (first, p),
                          ogden_automaton_get_state_name (second, q));
  ogden_automaton_add_fresh_state (result, name);
  result->states.items[state].final = first->states.items[p].final && second->states.items[q].final;
  return state;
}

OgdenAutomaton *
ogden_automaton_intersect (const OgdenAutomaton *first, const OgdenAutomaton *nfa, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) split = ogden_automaton_split_reads (first),
                             result = ogden_automaton_new_without_states (first);
  g_autoptr (OgdenTuples) pairs = ogden_tuples_new ();

  result->start = add_pair (result, pairs, split, split->start, nfa, nfa->start);
  for (guint32 state = 0; state < result->states.length; state++)
    {
      guint32 q = ogden_tuples_get (pairs, state, NULL)[1];
      const OgdenNumbers *own = ogden_automaton_get_leaving (split, *ogden_tuples_get (pairs, state, NULL)),
                         *other = ogden_automaton_get_leaving (nfa, q);

      for (guint i = 0; i < own->length; i++)
        for (guint k = 0; k < (split->transitions.items[own->items[i]].read.length > 0 ? other->length : 1); k++)
          {
            OgdenTransition t = split->transitions.items[own->items[i]];

            if (!ogden_budget_spend (budget, 40, error))
              return NULL;
            if (t.read.length > 0 && match_letter (nfa, other->items[k], split->letters) != t.read.items[0])
              continue;
            t.from = state;
            t.to = add_pair (result, pairs, split, t.to, nfa,
                             t.read.length > 0 ? nfa->transitions.items[other->items[k]].to : q);
            ogden_automaton_add (result, t);
          }
    }
  return g_steal_pointer (&result);
}

/* These are the triples of the automaton that rewrites nonterminals in any state, and follows @nfa on terminals. */
OgdenGrammar *
ogden_grammar_intersect (const OgdenGrammar *grammar, const OgdenAutomaton *nfa, GArray *triples, OgdenBudget *budget,
                         GError **error)
{
  g_autoptr (OgdenAutomaton) pda = ogden_pda_new_for_grammar (grammar);

  pda->start = nfa->start;
  OGDEN_PUSH (pda->initial) = grammar->start;
  for (guint32 q = 0; q < nfa->states.length; q++)
    {
      ogden_automaton_add_state (pda, ogden_automaton_get_state_name (nfa, q));
      pda->states.items[q].final = nfa->states.items[q].final;
      for (const OgdenRule *rule = grammar->rules; rule < grammar->rules + grammar->n_rules; rule++)
        ogden_automaton_add (
            pda, (OgdenTransition){ q, q, .pop = { &rule->head, 1 }, .push = { rule->right, rule->n_right } });
      if (!ogden_budget_spend (budget, 40 * (guint64) grammar->n_rules, error))
        return NULL;
    }
  for (guint k = 0; k < nfa->transitions.length; k++)
    {
      OgdenSymbol a = match_letter (nfa, k, grammar->terminals);

      if (a != OGDEN_NONE)
        ogden_automaton_add (
            pda,
            (OgdenTransition){ nfa->transitions.items[k].from, nfa->transitions.items[k].to, { &a, 1 }, { &a, 1 } });
    }
  return ogden_pda_to_grammar (pda, TRUE, triples, budget, error);
}

typedef struct
{
  OgdenWorklist *worklist;
  OgdenNumbers lasts; /* for each triple: its latest inference */
  OgdenTuples *keys;  /* (side, nonterminal, state): the triples taken so far that start there (0), or end there (1) */
  GArray *taken;      /* OgdenNumbers, for each key */
} Work;

static void
infer (Work *work, guint32 from, guint32 rule, guint32 to, guint32 first, guint32 second)
{
  OgdenWorklist *w = work->worklist;
  guint32 triple = ogden_tuples_add (w->triples, (guint32[]){ from, w->grammar->rules[rule].head, to }, 3),
          number = w->inferences.length;

  OGDEN_PUSH (w->inferences) = (OgdenInference){ triple, rule, { first, second }, OGDEN_NONE };
  if (triple >= work->lasts.length)
    OGDEN_PUSH (w->firsts) = OGDEN_PUSH (work->lasts) = number;
  else
    work->lasts.items[triple] = w->inferences.items[work->lasts.items[triple]].next = number;
}

static OgdenNumbers *
get_taken (Work *work, guint side, OgdenSymbol symbol, guint32 state)
{
  guint32 key = ogden_tuples_add (work->keys, (guint32[]){ side, symbol, state }, 3);

  g_array_set_size (work->taken, ogden_tuples_get_size (work->keys));
  return &g_array_index (work->taken, OgdenNumbers, key);
}

/* Combines a triple, as the left part (@side 0) or the right one of a rule, with those taken so far. Returns the work.
 */
static guint
combine (Work *work, guint32 triple, guint32 rule, guint side)
{
  const OgdenWorklist *w = work->worklist;
  const OgdenNumbers *others = get_taken (work, side, w->grammar->rules[rule].right[1 - side],
                                          ogden_tuples_get (w->triples, triple, NULL)[side == 0 ? 2 : 0]);

  for (guint k = 0; k < others->length; k++)
    {
      guint32 left = side == 0 ? triple : others->items[k], right = side == 0 ? others->items[k] : triple;

      if (side == 0 || left != right)
        infer (work, ogden_tuples_get (w->triples, left, NULL)[0], rule, ogden_tuples_get (w->triples, right, NULL)[2],
               left, right);
    }
  return others->length + 1;
}

static gboolean
fill (Work *work, OgdenBudget *budget, GError **error)
{
  const OgdenWorklist *w = work->worklist;
  const OgdenGrammar *grammar = w->grammar;
  g_auto (OgdenOccurrences) uses = ogden_grammar_find_occurrences (grammar);

  for (guint k = 0; k < w->nfa->transitions.length; k++)
    {
      OgdenSymbol a = match_letter (w->nfa, k, grammar->terminals);

      for (guint i = a != OGDEN_NONE ? uses.starts[a] : 0; a != OGDEN_NONE && i < uses.starts[a + 1]; i++)
        infer (work, w->nfa->transitions.items[k].from, uses.rules[i], w->nfa->transitions.items[k].to, k, OGDEN_NONE);
    }
  for (guint r = 0; r < grammar->n_rules; r++)
    for (guint32 q = 0; grammar->rules[r].n_right == 0 && q < w->nfa->states.length; q++)
      infer (work, q, r, q, OGDEN_NONE, OGDEN_NONE);
  for (guint32 triple = 0; triple < w->firsts.length; triple++)
    {
      OgdenSymbol symbol = ogden_tuples_get (w->triples, triple, NULL)[1];

      for (guint side = 0; side < 2; side++)
        {
          OgdenNumbers *taken = get_taken (work, side, symbol, ogden_tuples_get (w->triples, triple, NULL)[2 * side]);

          OGDEN_PUSH (*taken) = triple;
        }
      for (guint i = uses.starts[symbol]; i < uses.starts[symbol + 1]; i++)
        for (guint side = 0; side < 2 && (i == uses.starts[symbol] || uses.rules[i - 1] != uses.rules[i]); side++)
          if (grammar->rules[uses.rules[i]].right[side] == symbol &&
              !ogden_budget_spend (budget, 20 * (guint64) combine (work, triple, uses.rules[i], side), error))
            return FALSE;
    }
  return TRUE;
}

OgdenWorklist *
ogden_worklist_new (const OgdenGrammar *grammar, const OgdenAutomaton *nfa, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenWorklist) worklist = g_atomic_rc_box_new0 (OgdenWorklist);
  g_autoptr (OgdenTuples) keys = ogden_tuples_new ();
  g_autoptr (GArray) taken = g_array_new (FALSE, TRUE, sizeof (OgdenNumbers));
  Work work = { worklist, .keys = keys, taken };
  gboolean done;

  *worklist = (OgdenWorklist){ ogden_grammar_ref (grammar), ogden_automaton_ref (nfa), ogden_tuples_new () };
  g_array_set_clear_func (taken, (GDestroyNotify) ogden_numbers_clear);
  done = fill (&work, budget, error);
  g_free (work.lasts.items);
  return done ? g_steal_pointer (&worklist) : NULL;
}

OgdenWorklist *
ogden_worklist_ref (const OgdenWorklist *worklist)
{
  return g_atomic_rc_box_acquire ((gpointer) worklist);
}

static void
worklist_clear (gpointer data)
{
  OgdenWorklist *worklist = data;

  ogden_grammar_unref (worklist->grammar);
  ogden_automaton_unref (worklist->nfa);
  ogden_tuples_free (worklist->triples);
  g_free (worklist->inferences.items);
  g_free (worklist->firsts.items);
}

void
ogden_worklist_unref (OgdenWorklist *worklist)
{
  g_atomic_rc_box_release_full (worklist, worklist_clear);
}

/* @met numbers the useful triples as the nonterminals after the start symbol are numbered. */
static OgdenSymbol
name_triple (const OgdenWorklist *w, OgdenGrammarBuilder *builder, OgdenTuples *met, GArray *triples, guint32 triple)
{
  const guint32 *key = ogden_tuples_get (w->triples, triple, NULL);
  guint32 number = ogden_tuples_add (met, &triple, 1) + 1;

  if (number == triples->len)
    {
      g_autofree char *name = g_strdup_printf ("[%s,%s,%s]", ogden_automaton_get_state_name (w->nfa, key[0]),
                                               ogden_grammar_get_name (w->grammar, key[1]),
                                               ogden_automaton_get_state_name (w->nfa, key[2]));

      ogden_grammar_builder_fresh (builder, name);
      g_array_append_vals (triples, &(OgdenTriple){ key[0], key[1], key[2] }, 1);
    }
  return w->grammar->n_terminals + number;
}

OgdenGrammar *
ogden_worklist_get_grammar (const OgdenWorklist *worklist, GArray *triples, OgdenBudget *budget, GError **error)
{
  const OgdenWorklist *w = worklist;
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new_over (w->grammar->terminals);
  g_autoptr (OgdenTuples) met = ogden_tuples_new ();
  OgdenSymbol start = ogden_grammar_builder_fresh (builder, "S"), right[2];

  ogden_grammar_builder_set_start (builder, start);
  g_array_append_vals (triples, &(OgdenTriple){ w->nfa->start, OGDEN_NONE, OGDEN_NONE }, 1);
  for (guint32 q = 0; q < w->nfa->states.length; q++)
    {
      guint32 triple = ogden_tuples_find (w->triples, (guint32[]){ w->nfa->start, w->grammar->start, q }, 3);

      if (triple != OGDEN_NONE && w->nfa->states.items[q].final)
        ogden_grammar_builder_add (builder, start, (OgdenSymbol[]){ name_triple (w, builder, met, triples, triple) },
                                   1);
    }
  for (guint32 n = 0; n < ogden_tuples_get_size (met); n++)
    for (guint32 i = w->firsts.items[*ogden_tuples_get (met, n, NULL)]; i != OGDEN_NONE;
         i = w->inferences.items[i].next)
      {
        const OgdenRule *rule = &w->grammar->rules[w->inferences.items[i].rule];

        for (guint k = 0; k < MIN (rule->n_right, 2); k++)
          right[k] = rule->n_right == 1 ? rule->right[0]
                                        : name_triple (w, builder, met, triples, w->inferences.items[i].parts[k]);
        ogden_grammar_builder_add (builder, start + 1 + n, right, rule->n_right);
        if (!ogden_budget_spend (budget, 80, error))
          return NULL;
      }
  return ogden_grammar_builder_finish (builder);
}
