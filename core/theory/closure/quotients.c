/* On an automaton these operations keep the states. On a grammar they are an intersection with a transducer. */
#include "theory/closure/quotients.h"

#include "theory/closure/intersection.h"

static gboolean
read_the_same (const OgdenAutomaton *first, const OgdenTransition *a, const OgdenAutomaton *second,
               const OgdenTransition *b)
{
  return g_str_equal (ogden_alphabet_get_name (first->letters, a->read.items[0]),
                      ogden_alphabet_get_name (second->letters, b->read.items[0]));
}

static OgdenAutomaton *
turn_round (const OgdenAutomaton *nfa)
{
  OgdenAutomaton *turned = ogden_automaton_new_like (nfa);

  for (guint k = 0; k < nfa->transitions.length; k++)
    ogden_automaton_connect (turned, nfa->transitions.items[k].to, nfa->transitions.items[k].read.items[0],
                             nfa->transitions.items[k].from);
  return turned;
}

/* Adds the pairs of states that the two automata reach from @pairs by reading the same word. */
static gboolean
walk_together (const OgdenAutomaton *first, const OgdenAutomaton *second, OgdenTuples *pairs, OgdenBudget *budget,
               GError **error)
{
  for (guint32 k = 0; k < ogden_tuples_get_size (pairs); k++)
    {
      const guint32 *pair = ogden_tuples_get (pairs, k, NULL);
      const OgdenNumbers *these = ogden_automaton_get_leaving (first, pair[0]),
                         *those = ogden_automaton_get_leaving (second, pair[1]);

      if (!ogden_budget_spend (budget, 20 + 10 * (guint64) these->length * those->length, error))
        return FALSE;
      for (guint i = 0; i < these->length; i++)
        for (guint j = 0; j < those->length; j++)
          {
            const OgdenTransition *a = &first->transitions.items[these->items[i]],
                                  *b = &second->transitions.items[those->items[j]];

            if (read_the_same (first, a, second, b))
              ogden_tuples_add (pairs, (guint32[]){ a->to, b->to }, 2);
          }
    }
  return TRUE;
}

/* Whether a word starts in the state or, with @start FALSE, ends there. */
static gboolean
is_end (const OgdenAutomaton *nfa, guint32 state, gboolean start)
{
  return start ? state == nfa->start : nfa->states.items[state].final;
}

OgdenAutomaton *
ogden_nfa_divide (const OgdenAutomaton *nfa, const OgdenAutomaton *divisor, gboolean left, OgdenNumbers *states,
                  OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) first = left ? ogden_automaton_ref (nfa) : turn_round (nfa),
                             second = left ? ogden_automaton_ref (divisor) : turn_round (divisor);
  g_autoptr (OgdenTuples) pairs = ogden_tuples_new ();
  g_autofree gboolean *reached = g_new0 (gboolean, nfa->states.length);
  OgdenAutomaton *result;

  for (guint32 p = 0; p < nfa->states.length; p++)
    for (guint32 q = 0; is_end (nfa, p, left) && q < divisor->states.length && ogden_budget_spend (budget, 20, NULL);
         q++)
      if (is_end (divisor, q, left))
        ogden_tuples_add (pairs, (guint32[]){ p, q }, 2);
  if (!ogden_budget_check (budget, error) || !walk_together (first, second, pairs, budget, error))
    return NULL;
  for (guint32 k = 0; k < ogden_tuples_get_size (pairs); k++)
    reached[ogden_tuples_get (pairs, k, NULL)[0]] |= is_end (divisor, ogden_tuples_get (pairs, k, NULL)[1], !left);
  result = ogden_automaton_copy (nfa);
  if (left)
    result->start = ogden_automaton_add_fresh_state (result, "s");
  for (guint32 q = 0; q < nfa->states.length; q++)
    {
      if (reached[q])
        OGDEN_PUSH (*states) = q;
      if (!left)
        result->states.items[q].final = reached[q];
      else if (reached[q])
        ogden_automaton_connect (result, result->start, OGDEN_NONE, q);
    }
  return result;
}

/* The states that @word leads to from @state, each as a tuple of one number. */
static OgdenTuples *
follow_word (const OgdenAutomaton *nfa, guint32 state, const OgdenWord *word, OgdenBudget *budget)
{
  OgdenTuples *states = ogden_tuples_new ();

  ogden_tuples_add (states, &state, 1);
  for (guint i = 0; i < word->length; i++)
    {
      g_autoptr (OgdenTuples) before = states;
      OgdenSymbol letter = ogden_alphabet_find (nfa->letters, ogden_word_get_name (word, i));

      states = ogden_tuples_new ();
      for (guint32 k = 0; k < ogden_tuples_get_size (before) && ogden_budget_spend (budget, 50, NULL); k++)
        {
          const OgdenNumbers *leaving = ogden_automaton_get_leaving (nfa, *ogden_tuples_get (before, k, NULL));

          for (guint j = 0; j < leaving->length; j++)
            if (nfa->transitions.items[leaving->items[j]].read.items[0] == letter)
              ogden_tuples_add (states, &nfa->transitions.items[leaving->items[j]].to, 1);
        }
    }
  return states;
}

OgdenAutomaton *
ogden_nfa_map_back (const OgdenAutomaton *nfa, const OgdenAlphabet *letters, const OgdenImage *images,
                    OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) result = ogden_automaton_new (letters);

  for (guint32 q = 0; q < nfa->states.length; q++)
    {
      ogden_automaton_add_state (result, ogden_automaton_get_state_name (nfa, q));
      result->states.items[q] = nfa->states.items[q];
    }
  result->start = nfa->start;
  for (guint32 q = 0; q < nfa->states.length; q++)
    for (OgdenSymbol a = 0; a < ogden_alphabet_get_size (letters); a++)
      {
        g_autoptr (OgdenTuples) targets = follow_word (nfa, q, images[a].word, budget);

        if (!ogden_budget_check (budget, error))
          return NULL;
        for (guint32 k = 0; k < ogden_tuples_get_size (targets); k++)
          ogden_automaton_connect (result, q, a, *ogden_tuples_get (targets, k, NULL));
      }
  return g_steal_pointer (&result);
}

void
ogden_transducer_clear (OgdenTransducer *transducer)
{
  g_clear_pointer (&transducer->nfa, ogden_automaton_unref);
  g_clear_pointer (&transducer->letters, ogden_alphabet_unref);
  ogden_numbers_clear (&transducer->written);
  ogden_numbers_clear (&transducer->anywhere);
}

static void
add_move (OgdenTransducer *transducer, guint32 from, const char *read, OgdenSymbol written, guint32 to)
{
  ogden_automaton_connect (transducer->nfa, from, ogden_alphabet_add (transducer->nfa->letters, read), to);
  OGDEN_PUSH (transducer->written) = written;
}

OgdenTransducer
ogden_transducer_for_quotient (const OgdenAutomaton *divisor, const OgdenAlphabet *letters, gboolean left)
{
  OgdenTransducer made = { ogden_automaton_new_like (divisor), ogden_alphabet_ref (letters) };
  guint32 copying = ogden_automaton_add_fresh_state (made.nfa, "c");

  made.nfa->start = left ? divisor->start : copying;
  made.nfa->states.items[copying].final = left || divisor->states.items[divisor->start].final;
  for (guint k = 0; k < divisor->transitions.length; k++)
    {
      const OgdenTransition *t = &divisor->transitions.items[k];
      const char *read = ogden_alphabet_get_name (divisor->letters, t->read.items[0]);

      add_move (&made, t->from, read, OGDEN_NONE, t->to);
      if (!left && t->from == divisor->start)
        add_move (&made, copying, read, OGDEN_NONE, t->to);
    }
  for (guint32 q = left ? 0 : copying; q <= copying; q++)
    for (OgdenSymbol a = 0; (q == copying || made.nfa->states.items[q].final) && a < ogden_alphabet_get_size (letters);
         a++)
      add_move (&made, q, ogden_alphabet_get_name (letters, a), a, copying);
  return made;
}

OgdenTransducer
ogden_transducer_for_images (const OgdenAlphabet *letters, const OgdenImage *images)
{
  OgdenTransducer made = { ogden_automaton_new (NULL), ogden_alphabet_ref (letters) };
  guint32 home = made.nfa->start = ogden_automaton_add_fresh_state (made.nfa, NULL);

  made.nfa->states.items[home].final = TRUE;
  for (OgdenSymbol a = 0; a < ogden_alphabet_get_size (letters); a++)
    {
      const OgdenWord *image = images[a].word;

      if (image->length == 0)
        OGDEN_PUSH (made.anywhere) = a;
      for (guint32 i = 0, from = home; i < image->length; i++)
        {
          guint32 to = i + 1 < image->length ? ogden_automaton_add_fresh_state (made.nfa, NULL) : home;

          add_move (&made, from, ogden_word_get_name (image, i), to == home ? a : OGDEN_NONE, to);
          from = to;
        }
    }
  return made;
}

/* [p,a,q] → a gives way to a rule for what each such transition writes, with @filler, unless it is none, after it. */
static void
add_outputs (OgdenGrammarBuilder *builder, const OgdenTransducer *transducer, OgdenSymbol head, OgdenTriple triple,
             const char *read, OgdenSymbol filler)
{
  const OgdenNumbers *leaving = ogden_automaton_get_leaving (transducer->nfa, triple.from);

  for (guint i = 0; i < leaving->length; i++)
    {
      const OgdenTransition *t = &transducer->nfa->transitions.items[leaving->items[i]];
      OgdenSymbol right[] = { transducer->written.items[leaving->items[i]], filler };

      if (t->to == triple.to && t->read.items[0] == ogden_alphabet_find (transducer->nfa->letters, read))
        ogden_grammar_builder_add (builder, head, right, right[0] == OGDEN_NONE ? 0 : filler == OGDEN_NONE ? 1 : 2);
    }
}

static OgdenSymbol
add_filler (OgdenGrammarBuilder *builder, const OgdenNumbers *letters)
{
  OgdenSymbol filler = ogden_grammar_builder_fresh (builder, "E");

  for (guint i = 0; i < letters->length; i++)
    ogden_grammar_builder_add (builder, filler, (OgdenSymbol[]){ letters->items[i], filler }, 2);
  ogden_grammar_builder_add (builder, filler, NULL, 0);
  return filler;
}

OgdenGrammar *
ogden_transducer_translate (const OgdenTransducer *transducer, const OgdenGrammar *grammar, OgdenBudget *budget,
                            GError **error)
{
  g_autoptr (GArray) triples = g_array_new (FALSE, FALSE, sizeof (OgdenTriple));
  g_autoptr (OgdenGrammar) product = ogden_grammar_intersect (grammar, transducer->nfa, triples, budget, error),
                           whole = NULL;
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new_over (transducer->letters);
  g_auto (OgdenNumbers) renamed = { 0 }, right = { 0 };
  OgdenSymbol filler = OGDEN_NONE;

  if (product == NULL)
    return NULL;
  for (OgdenSymbol s = 0; s < product->n_symbols; s++)
    OGDEN_PUSH (renamed) = s < product->n_terminals
                               ? OGDEN_NONE
                               : ogden_grammar_builder_fresh (builder, ogden_grammar_get_name (product, s));
  if (transducer->anywhere.length > 0)
    filler = add_filler (builder, &transducer->anywhere);
  g_assert (renamed.items != NULL);
  ogden_grammar_builder_set_start (builder, renamed.items[product->start]);
  for (guint r = 0; r < product->n_rules; r++)
    {
      const OgdenRule *rule = &product->rules[r];

      right.length = 0;
      if (rule->head == product->start && filler != OGDEN_NONE)
        OGDEN_PUSH (right) = filler;
      for (guint i = 0; i < rule->n_right; i++)
        OGDEN_PUSH (right) = renamed.items[rule->right[i]];
      if (rule->n_right == 1 && ogden_grammar_is_terminal (product, rule->right[0]))
        add_outputs (builder, transducer, renamed.items[rule->head],
                     g_array_index (triples, OgdenTriple, rule->head - product->n_terminals),
                     ogden_grammar_get_name (product, rule->right[0]), filler);
      else
        ogden_grammar_builder_add (builder, renamed.items[rule->head], right.items, right.length);
    }
  whole = ogden_grammar_builder_finish (builder);
  return ogden_grammar_compact (whole);
}
