/* What proofs need of a language in set notation: a grammar around it, and its exponents. */
#pragma once

#include "model/set.h"
#include "theory/proofs/blocks.h"

/* A context-free grammar whose language holds the set. @exact gets whether it has no other words. */
OgdenGrammar *ogden_set_to_grammar (const OgdenSet *set, gboolean *exact);

/* All the ways to write a word of @grammar, or where that is NULL of @set, as w₁^e₁ … wₖ^eₖ. NULL if the notation says
 * more than Presburger arithmetic can, or if the budget ends. For a grammar, @parts gets them too, unless it is NULL.
 */
isl_set *ogden_find_exponents (const OgdenGrammar *grammar, const OgdenSet *set, const GPtrArray *blocks,
                               OgdenSemilinear *parts, OgdenArithmetic *arithmetic, OgdenBudget *budget);

/* For the two files of this header. Node i becomes the nonterminal n_terminals + i, and exact[i] is set if that has
 * just the words of the node. The builder is the caller's. */
OgdenGrammarBuilder *ogden_set_write_rules (const OgdenSet *set, gboolean *exact);
/* The value of a number without variables, if it is small. */
gboolean ogden_set_get_constant (const OgdenSet *set, guint32 node, int *value);
/* For a pattern such as {a,b}* or {a,b}+: marks its letters in @letters. */
gboolean ogden_set_is_star_of_letters (const OgdenSet *set, guint32 node, gboolean *letters);
