/* Quotients by a regular language, and inverse homomorphisms. Letters are matched by name. Each automaton that is given
 * has a start state, and each of its transitions reads one letter. */
#pragma once

#include "base/budget.h"
#include "theory/closure/closures.h"

/* The right quotient has the words u with uv in the language for some v of @divisor; the left one those v for some u.
 * @states gets the states of @nfa that become final, or for the left quotient those that the new start leads to. */
OgdenAutomaton *ogden_nfa_divide (const OgdenAutomaton *nfa, const OgdenAutomaton *divisor, gboolean left,
                                  OgdenNumbers *states, OgdenBudget *budget, GError **error);
/* The words over @letters whose image is in the language. Each letter has an image, which is a word. The states stay,
 * and the transitions come in their order. */
OgdenAutomaton *ogden_nfa_map_back (const OgdenAutomaton *nfa, const OgdenAlphabet *letters, const OgdenImage *images,
                                    OgdenBudget *budget, GError **error);

/* A finite automaton that writes at most one letter for each that it reads. */
typedef struct
{
  OgdenAutomaton *nfa;
  OgdenAlphabet *letters; /* those that it writes */
  OgdenNumbers written;   /* for each transition: a letter, or OGDEN_NONE */
  OgdenNumbers anywhere;  /* letters that it may write at any time, without reading */
} OgdenTransducer;

void ogden_transducer_clear (OgdenTransducer *transducer);
/* It drops a word of @divisor at one end, and copies the rest, which is over @letters. */
OgdenTransducer ogden_transducer_for_quotient (const OgdenAutomaton *divisor, const OgdenAlphabet *letters,
                                               gboolean left);
/* It writes a letter each time that it has read the letter's image. */
OgdenTransducer ogden_transducer_for_images (const OgdenAlphabet *letters, const OgdenImage *images);
/* What it writes for the words of a context-free grammar. [p,A,q] derives what it writes from p to q for those of A. */
OgdenGrammar *ogden_transducer_translate (const OgdenTransducer *transducer, const OgdenGrammar *grammar,
                                          OgdenBudget *budget, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenTransducer, ogden_transducer_clear)
