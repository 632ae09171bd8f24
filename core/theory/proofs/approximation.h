/* A regular language around each nonterminal. It is exact where no nonterminal is self-embedding. */
#pragma once

#include "base/budget.h"
#include "model/automaton.h"
#include "model/grammar.h"

typedef struct
{
  OgdenGrammar *grammar;
  GPtrArray *dfas; /* for each symbol a minimal DFA with no trap state, over the grammar's terminals */
  gboolean exact;
} OgdenApproximation;

/* Each rule of @grammar is useful. */
OgdenApproximation *ogden_approximation_new (const OgdenGrammar *grammar, OgdenBudget *budget, GError **error);
void ogden_approximation_free (OgdenApproximation *approximation);
/* The same for a sentential form. */
OgdenAutomaton *ogden_approximate_form (const OgdenApproximation *approximation, OgdenString form, OgdenBudget *budget,
                                        GError **error);

static inline const OgdenAutomaton *
ogden_approximation_get_dfa (const OgdenApproximation *approximation)
{
  return approximation->dfas->pdata[approximation->grammar->start];
}

/* A minimal DFA with no trap state. It fails with OGDEN_ERROR_LIMIT if that is too large to be of use in a proof. */
OgdenAutomaton *ogden_nfa_make_minimal (const OgdenAutomaton *nfa, OgdenBudget *budget, GError **error);
/* The useful rules of @grammar over @letters, which holds its terminals. Its nonterminals keep their names. */
OgdenGrammar *ogden_grammar_keep_useful (const OgdenGrammar *grammar, const OgdenAlphabet *letters);
/* Sets @word to a shortest word of @grammar that @dfa rejects, or to NULL. Both have the same letters. */
gboolean ogden_find_word_outside (const OgdenGrammar *grammar, const OgdenAutomaton *dfa, OgdenWord **word,
                                  OgdenBudget *budget, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenApproximation, ogden_approximation_free)
