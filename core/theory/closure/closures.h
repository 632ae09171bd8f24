/* The operations under which the context-free and the regular languages are closed. Letters are matched by name.
 * Nonterminals and states of different operands are kept apart by primes. */
#pragma once

#include "model/automaton.h"
#include "model/grammar.h"

typedef enum
{
  OGDEN_CLOSURE_UNION,
  OGDEN_CLOSURE_CONCAT,
  OGDEN_CLOSURE_STAR, /* these two have no second operand */
  OGDEN_CLOSURE_REVERSE,
} OgdenClosure;

/* The rules of the new start symbol, if there is one, then those of @first, and those of @second or NULL. */
OgdenGrammar *ogden_grammar_combine (OgdenClosure closure, const OgdenGrammar *first, const OgdenGrammar *second);
/* For finite automata with start states. The transitions of @first, then those of @second or NULL, then new ε-moves. */
OgdenAutomaton *ogden_nfa_combine (OgdenClosure closure, const OgdenAutomaton *first, const OgdenAutomaton *second);

/* What takes the place of a letter: a word, or the words of a context-free grammar, or with two NULL the letter itself.
 */
typedef struct
{
  OgdenWord *word;
  OgdenGrammar *grammar;
} OgdenImage;

/* There is an image for each terminal. The rules of @grammar come first, then those of each image. */
OgdenGrammar *ogden_grammar_substitute (const OgdenGrammar *grammar, const OgdenImage *images);
/* No image is a grammar. */
OgdenAutomaton *ogden_nfa_map (const OgdenAutomaton *nfa, const OgdenImage *images);
