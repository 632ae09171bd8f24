/* Nonterminals that call one another share an automaton, with a state to enter each and one to leave it. It forgets
 * who has called, so it may return to any caller (Mohri and Nederhof, 2001). Nothing is lost by that if all the calls
 * come last in their rules, or all come first. Other nonterminals are done earlier, and copied in. */
#include "theory/proofs/approximation.h"

#include "theory/automata/dfa.h"
#include "theory/automata/nfa.h"
#include "theory/closure/complement.h"
#include "theory/closure/intersection.h"
#include "theory/grammar/sets.h"
#include "theory/proofs/sampling.h"

#define MAX_STATES 2000

OgdenAutomaton *
ogden_nfa_make_minimal (const OgdenAutomaton *nfa, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) dfa = ogden_nfa_determinize (nfa, NULL, budget, error);
  g_autoptr (OgdenAutomaton) complete = dfa != NULL ? ogden_dfa_complete (dfa, budget, error) : NULL;
  g_autoptr (OgdenAutomaton) minimal = complete != NULL ? ogden_dfa_minimize (complete, NULL, budget, error) : NULL;
  g_autoptr (OgdenAutomaton) live = minimal != NULL ? ogden_automaton_trim (minimal, TRUE) : NULL;
  OgdenAutomaton *renamed;

  if (live == NULL)
    return NULL;
  if (live->states.length > MAX_STATES)
    {
      g_set_error_literal (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT, _ ("The proof would be too large."));
      return NULL;
    }
  renamed = ogden_automaton_new (live->letters);
  for (guint32 q = 0; q < live->states.length; q++)
    {
      ogden_automaton_add_fresh_state (renamed, NULL);
      renamed->states.items[q].final = live->states.items[q].final;
    }
  for (guint t = 0; t < live->transitions.length; t++)
    ogden_automaton_add (renamed, live->transitions.items[t]);
  renamed->start = live->start;
  return renamed;
}

/* Leads from @from through a copy of @dfa to a new state, which it returns. */
static guint32
append_copy (OgdenAutomaton *nfa, guint32 from, const OgdenAutomaton *dfa)
{
  guint32 end = ogden_automaton_add_fresh_state (nfa, NULL), first = end + 1;

  for (guint32 q = 0; q < dfa->states.length; q++)
    {
      ogden_automaton_add_fresh_state (nfa, NULL);
      if (dfa->states.items[q].final)
        ogden_automaton_connect (nfa, first + q, OGDEN_NONE, end);
    }
  for (guint k = 0; k < dfa->transitions.length; k++)
    {
      const OgdenTransition *t = &dfa->transitions.items[k];

      ogden_automaton_connect (nfa, first + t->from, t->read.items[0], first + t->to);
    }
  ogden_automaton_connect (nfa, from, OGDEN_NONE, first + dfa->start);
  return end;
}

static guint32
append_symbol (const OgdenApproximation *self, OgdenAutomaton *nfa, guint32 from, OgdenSymbol symbol)
{
  guint32 end;

  if (!ogden_grammar_is_terminal (self->grammar, symbol))
    return append_copy (nfa, from, self->dfas->pdata[symbol]);
  end = ogden_automaton_add_fresh_state (nfa, NULL);
  ogden_automaton_connect (nfa, from, symbol, end);
  return end;
}

OgdenAutomaton *
ogden_approximate_form (const OgdenApproximation *approximation, OgdenString form, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) nfa = ogden_automaton_new (approximation->grammar->terminals);
  guint32 end = nfa->start = ogden_automaton_add_fresh_state (nfa, NULL);

  for (guint i = 0; i < form.length; i++)
    {
      end = append_symbol (approximation, nfa, end, form.items[i]);
      if (!ogden_budget_spend (budget, 100 * (guint64) (nfa->states.length - end), error))
        return NULL;
    }
  nfa->states.items[end].final = TRUE;
  return ogden_nfa_make_minimal (nfa, budget, error);
}

/* Member i is entered in state 2i and left from 2i + 1. @place has the i of each member, and else OGDEN_NONE. */
static gboolean
approximate_component (OgdenApproximation *self, OgdenString members, const guint32 *place, OgdenBudget *budget,
                       GError **error)
{
  g_autoptr (OgdenAutomaton) nfa = ogden_automaton_new (self->grammar->terminals);
  gboolean all_first = TRUE, all_last = TRUE;

  for (guint i = 0; i < 2 * members.length; i++)
    ogden_automaton_add_fresh_state (nfa, NULL);
  for (guint i = 0; i < members.length; i++)
    {
      guint n_rules;
      const guint32 *rules = ogden_grammar_get_rules_of (self->grammar, members.items[i], &n_rules);

      for (guint r = 0; r < n_rules; r++)
        {
          const OgdenRule *rule = &self->grammar->rules[rules[r]];
          guint32 state = 2 * i, before = nfa->transitions.length;

          for (guint k = 0; k < rule->n_right; k++)
            if (place[rule->right[k]] == OGDEN_NONE)
              state = append_symbol (self, nfa, state, rule->right[k]);
            else
              {
                ogden_automaton_connect (nfa, state, OGDEN_NONE, 2 * place[rule->right[k]]);
                state = 2 * place[rule->right[k]] + 1;
                all_first &= k == 0;
                all_last &= k + 1 == rule->n_right;
              }
          ogden_automaton_connect (nfa, state, OGDEN_NONE, 2 * i + 1);
          if (!ogden_budget_spend (budget, 200 * (guint64) (nfa->transitions.length - before), error))
            return FALSE;
        }
    }
  self->exact &= all_first || all_last;
  for (guint i = 0; i < members.length; i++)
    {
      nfa->start = 2 * i;
      nfa->states.items[2 * i + 1].final = TRUE;
      self->dfas->pdata[members.items[i]] = ogden_nfa_make_minimal (nfa, budget, error);
      nfa->states.items[2 * i + 1].final = FALSE;
      if (self->dfas->pdata[members.items[i]] == NULL)
        return FALSE;
    }
  return TRUE;
}

static void
drop_dfa (gpointer dfa)
{
  if (dfa != NULL)
    ogden_automaton_unref (dfa);
}

OgdenApproximation *
ogden_approximation_new (const OgdenGrammar *grammar, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenApproximation) self = g_new (OgdenApproximation, 1);
  g_auto (OgdenGroups) components = ogden_grammar_group_recursive (grammar);
  g_autofree guint32 *place = g_new (guint32, grammar->n_symbols);

  *self = (OgdenApproximation){ ogden_grammar_ref (grammar), g_ptr_array_new_with_free_func (drop_dfa), TRUE };
  g_ptr_array_set_size (self->dfas, (int) grammar->n_symbols);
  memset (place, 0xFF, grammar->n_symbols * sizeof *place);
  for (guint c = 0; c < grammar->n_symbols; c++)
    {
      OgdenString members = { components.items + components.starts[c],
                              components.starts[c + 1] - components.starts[c] };

      if (members.length == 0 || ogden_grammar_is_terminal (grammar, members.items[0]))
        continue;
      for (guint i = 0; i < members.length; i++)
        place[members.items[i]] = i;
      if (!approximate_component (self, members, place, budget, error))
        return NULL;
      for (guint i = 0; i < members.length; i++)
        place[members.items[i]] = OGDEN_NONE;
    }
  return g_steal_pointer (&self);
}

void
ogden_approximation_free (OgdenApproximation *approximation)
{
  ogden_grammar_unref (approximation->grammar);
  g_ptr_array_unref (approximation->dfas);
  g_free (approximation);
}

OgdenGrammar *
ogden_grammar_keep_useful (const OgdenGrammar *grammar, const OgdenAlphabet *letters)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new_over (letters);
  g_autofree gboolean *useful = ogden_grammar_find_useful_rules (grammar);
  g_auto (OgdenNumbers) symbols = { 0 };

  ogden_grammar_builder_set_start (
      builder, ogden_grammar_builder_nonterminal (builder, ogden_grammar_get_name (grammar, grammar->start)));
  for (guint r = 0; r < grammar->n_rules; r++)
    {
      const OgdenRule *rule = &grammar->rules[r];

      symbols.length = 0;
      for (guint i = 0; useful[r] && i <= rule->n_right; i++)
        OGDEN_PUSH (symbols) =
            (ogden_grammar_is_terminal (grammar, rule->left[i])
                 ? ogden_grammar_builder_terminal
                 : ogden_grammar_builder_nonterminal) (builder, ogden_grammar_get_name (grammar, rule->left[i]));
      if (symbols.length > 0)
        ogden_grammar_builder_add (builder, symbols.items[0], symbols.items + 1, rule->n_right);
    }
  return ogden_grammar_builder_finish (builder);
}

gboolean
ogden_find_word_outside (const OgdenGrammar *grammar, const OgdenAutomaton *dfa, OgdenWord **word, OgdenBudget *budget,
                         GError **error)
{
  g_autoptr (OgdenAutomaton) complete = ogden_dfa_complete (dfa, budget, error);
  g_autoptr (OgdenAutomaton) others = complete != NULL ? ogden_dfa_complement (complete) : NULL;
  g_autoptr (OgdenGrammar) outside =
      others != NULL ? ogden_grammar_intersect (grammar, others, NULL, budget, error) : NULL;
  g_autoptr (OgdenSampler) sampler = outside != NULL ? ogden_sampler_new (outside) : NULL;
  g_autoptr (OgdenTree) tree = NULL;

  *word = NULL;
  if (outside == NULL || outside->n_rules == 0)
    return outside != NULL;
  tree = ogden_sampler_get_shortest (sampler);
  if (tree == NULL)
    return ogden_fail (error, OGDEN_ERROR_LIMIT, "%s", _ ("The proof would be too large."));
  *word = ogden_tree_get_word (tree);
  return TRUE;
}
