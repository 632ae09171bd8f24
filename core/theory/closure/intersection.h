/* Intersection with a finite automaton, which has a start state, and whose transitions each read one letter.
 * Letters are matched by name. In a grammar of triples, [p,A,q] derives the words of A that lead from p to q. */
#pragma once

#include "base/tuples.h"
#include "theory/automata/triples.h"

/* The pairs of states that are reached. @first does not look ahead, and accepts by final state. The transitions come in
 * the order of their states. */
OgdenAutomaton *ogden_automaton_intersect (const OgdenAutomaton *first, const OgdenAutomaton *nfa, OgdenBudget *budget,
                                           GError **error);

/* The direct method, for any context-free rules. @triples is as in ogden_pda_to_grammar, with symbols of @grammar. */
OgdenGrammar *ogden_grammar_intersect (const OgdenGrammar *grammar, const OgdenAutomaton *nfa, GArray *triples,
                                       OgdenBudget *budget, GError **error);

/* One way to get a triple. */
typedef struct
{
  guint32 triple;
  guint32 rule;
  guint32 parts[2]; /* for A → BC the two triples; for A → a the transition; else OGDEN_NONE */
  guint32 next;     /* the next way to the same triple, or OGDEN_NONE */
} OgdenInference;

/* The worklist method, for weak CNF. Triples are taken in the order in which they were found. It never changes. */
typedef struct
{
  OgdenGrammar *grammar;
  OgdenAutomaton *nfa;
  OgdenTuples *triples;                     /* (p, A, q) */
  OGDEN_VECTOR (OgdenInference) inferences; /* in the order in which they were made */
  OgdenNumbers firsts;                      /* for each triple: the inference that found it */
} OgdenWorklist;

/* The automaton needs no start state here. */
OgdenWorklist *ogden_worklist_new (const OgdenGrammar *grammar, const OgdenAutomaton *nfa, OgdenBudget *budget,
                                   GError **error);
OgdenWorklist *ogden_worklist_ref (const OgdenWorklist *worklist);
void ogden_worklist_unref (OgdenWorklist *worklist);
/* The grammar of its useful triples. @triples is as above. */
OgdenGrammar *ogden_worklist_get_grammar (const OgdenWorklist *worklist, GArray *triples, OgdenBudget *budget,
                                          GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenWorklist, ogden_worklist_unref)
