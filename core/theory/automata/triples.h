/* The grammar of a pushdown automaton. [p,B,q] derives the words that lead from p to q and just take B off the stack.
 */
#pragma once

#include "base/budget.h"
#include "model/automaton.h"
#include "model/grammar.h"

typedef struct
{
  guint32 from;
  OgdenSymbol symbol; /* OGDEN_NONE for the start symbol, and for a part of a long right side */
  guint32 to;
} OgdenTriple;

/* @pda is as ogden_pda_make_simple leaves it. With @only_final it must also end in a final state. Only useful triples
 * are made, and the rules of each stand together. Where a transition would give very many rules, the first part of
 * their right sides gets nonterminals of its own, so the size is polynomial. @triples, unless NULL, gets an OgdenTriple
 * for each nonterminal. */
OgdenGrammar *ogden_pda_to_grammar (const OgdenAutomaton *pda, gboolean only_final, GArray *triples,
                                    OgdenBudget *budget, GError **error);
