/* A language is bounded if it lies in w₁* … wₖ* for some words, its blocks. A word of it is then told by its
 * exponents. A list of blocks is a GPtrArray of OgdenWord, none of them empty. */
#pragma once

#include "model/automaton.h"
#include "theory/proofs/presburger.h"

#define OGDEN_MAX_BLOCKS 8

GPtrArray *ogden_blocks_new (void);
/* Few blocks that hold the language of a minimal DFA with no trap state; NULL if none were found. */
GPtrArray *ogden_dfa_find_blocks (const OgdenAutomaton *dfa, OgdenBudget *budget);
OgdenWord *ogden_blocks_spell (const GPtrArray *blocks, const OgdenAlphabet *letters, const OgdenPowers *exponents);

/* Sets @exponents to all the ways to write a word of @grammar as w₁^e₁ … wₖ^eₖ. Letters are matched by name. Unless
 * @counters is NULL, each rule also adds its vector there, whose first k coordinates are 0. */
gboolean ogden_grammar_find_exponents (const OgdenGrammar *grammar, const GPtrArray *blocks,
                                       const OgdenPowers *counters, OgdenSemilinear *exponents, OgdenBudget *budget,
                                       GError **error);
