/* Words for the steps between grammars and pushdown automata, and between the ways to accept. */
#include "topics/convert/pushdown.h"

#include "theory/automata/pushdown.h"
#include "theory/automata/top-down.h"
#include "theory/automata/triples.h"
#include "topics/common/spelling.h"

OgdenAutomaton *
ogden_tell_top_down (OgdenStory *story, const OgdenGrammar *grammar, gboolean three_states, OgdenBudget *budget,
                     GError **error)
{
  OgdenAutomaton *pda = ogden_grammar_to_pda (grammar, three_states, budget, error);
  guint end = three_states;

  if (pda == NULL || !ogden_story_begin (story, _ ("Rules become transitions"), grammar->n_rules + 3))
    return pda;
  ogden_story_build (story, pda, NULL, NULL);
  ogden_story_reveal (
      story,
      ogden_text_format (_ ("The stack holds what is left of the sentential form, so it starts with {1}."),
                         ogden_text_symbol (grammar, grammar->start), NULL),
      end, NULL, 0);
  for (guint r = 0; r < grammar->n_rules; r++)
    ogden_story_reveal (
        story,
        ogden_text_format (
            _ ("For {1}: replace the left side on top of the stack by the right side, and read nothing."),
            ogden_text_rule (grammar, r, 0), NULL),
        end += three_states ? 1 : grammar->n_terminals + 1, NULL, 0);
  ogden_story_reveal (
      story, ogden_text_prose (_ ("A terminal on top of the stack must be the next letter: read it, and pop it.")),
      end + grammar->n_terminals, NULL, 0);
  ogden_story_reveal (story, ogden_text_prose (_ ("Accept when the word and the sentential form are both used up.")),
                      pda->transitions.length, NULL, 0);
  return pda;
}

OgdenAutomaton *
ogden_tell_acceptance (OgdenStory *story, const OgdenAutomaton *pda, OgdenAcceptance target)
{
  static const char *const sentences[] = {
    [OGDEN_ACCEPT_FINAL_STATE] = N_ ("Wherever the old automaton would accept, move to the one new final state."),
    [OGDEN_ACCEPT_EMPTY_STACK] = N_ ("Wherever the old automaton would accept, move to a new state."),
    [OGDEN_ACCEPT_COMMAND] = N_ ("Wherever the old automaton would accept, add an accept command."),
  };
  OgdenAutomaton *result;
  guint ends[3];

  if (pda->acceptance == target)
    {
      result = ogden_automaton_copy (pda);
      result->pushdown = TRUE;
      return result;
    }
  result = ogden_pda_change_acceptance (pda, target, FALSE, ends);
  if (!ogden_story_begin (story, _ ("Change the way to accept"), 4))
    return result;
  ogden_story_build (story, result, NULL, NULL);
  if (ends[0] > 0)
    ogden_story_reveal (
        story,
        ogden_text_format (_ ("A new start state lays the stack on {1}. That symbol is on top just when the old "
                              "stack is empty."),
                           ogden_text_stack_symbol (result, result->initial.items[0]), NULL),
        ends[0], NULL, 0);
  ogden_story_reveal (story, ogden_text_prose (_ ("Keep the old transitions.")), ends[1], NULL, 0);
  ogden_story_reveal (story, ogden_text_prose (_ (sentences[target])), ends[2], NULL, 0);
  if (target == OGDEN_ACCEPT_EMPTY_STACK)
    ogden_story_reveal (story, ogden_text_prose (_ ("That state empties the stack.")), result->transitions.length, NULL,
                        0);
  return result;
}

void
ogden_tell_triple_rules (OgdenStory *story, const OgdenGrammar *grammar, const GArray *triples,
                         const OgdenAutomaton *names, const OgdenAutomaton *shown, const char *start_pattern,
                         const char *pattern)
{
  if (!ogden_story_begin (story, _ ("Useful triples"), MIN (grammar->n_rules, triples->len)))
    return;
  ogden_story_build (story, NULL, grammar, shown);
  for (guint r = 0, n; r < grammar->n_rules; r += n)
    {
      OgdenSymbol head = grammar->rules[r].head;
      OgdenTriple triple = g_array_index (triples, OgdenTriple, head - grammar->n_terminals);
      OgdenText *name = ogden_text_symbol (grammar, head);

      ogden_grammar_get_rules_of (grammar, head, &n);
      ogden_story_reveal (
          story,
          head == grammar->start ? ogden_text_format (start_pattern, name, NULL)
          : triple.symbol == OGDEN_NONE
              ? ogden_text_format (_ ("{1} stands for the first part of a long right side, which keeps the rules few."),
                                   name, NULL)
              : ogden_text_format (pattern, name, ogden_text_state (shown, triple.from, OGDEN_OWNER_SOURCE),
                                   ogden_text_stack_symbol (names, triple.symbol),
                                   ogden_text_state (shown, triple.to, OGDEN_OWNER_SOURCE), NULL),
          r + n, (guint32[]){ triple.from, triple.to }, head == grammar->start ? 1 : 2);
    }
}

OgdenGrammar *
ogden_tell_triples (OgdenStory *story, const OgdenAutomaton *pda, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) simple = ogden_pda_make_simple (pda, budget, error);
  g_autoptr (GArray) triples = g_array_new (FALSE, FALSE, sizeof (OgdenTriple));
  OgdenGrammar *grammar = simple != NULL ? ogden_pda_to_grammar (simple, FALSE, triples, budget, error) : NULL;

  if (grammar == NULL)
    return NULL;
  if (simple != pda)
    ogden_story_show (
        story, _ ("Prepare the automaton"),
        ogden_text_prose (_ ("Make it accept by empty stack, and pop exactly one symbol in each transition.")), simple,
        NULL);
  ogden_tell_triple_rules (story, grammar, triples, simple, simple,
                           _ ("{1} derives the words that empty the stack, in whatever state that ends."),
                           _ ("{1} derives the words that lead from {2} to {4} and just take {3} off the stack."));
  return grammar;
}
