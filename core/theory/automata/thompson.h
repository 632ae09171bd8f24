/* Thompson's and Glushkov's automata for a regular expression. Both go through its subexpressions from the inside out.
 */
#pragma once

#include "base/budget.h"
#include "model/automaton.h"
#include "model/regex.h"

/* One occurrence of a subexpression. */
typedef struct
{
  guint32 node;
  guint32 operands[2]; /* earlier parts, or OGDEN_NONE */
  guint32 end;         /* the transitions up to here belong to it and to the parts before it */

  /* In Thompson's automaton its states are those from @start to @final. */
  guint32 start;
  guint32 final;

  /* In Glushkov's, the letters of the expression are numbered from 1, and letter i is state i. */
  guint32 n_before;
  OgdenNumbers first; /* those that a word of the part can start with */
  OgdenNumbers last;
} OgdenRegexPart;

/* Operands come before their operator, and the left one first. So the last is the whole expression. */
typedef OGDEN_VECTOR (OgdenRegexPart) OgdenRegexParts;

void ogden_regex_parts_clear (OgdenRegexParts *parts);

/* As in the Dragon book, where a concatenation merges two states, and with its numbers for the states. */
OgdenAutomaton *ogden_regex_to_thompson (const OgdenRegex *regex, OgdenRegexParts *parts, OgdenBudget *budget,
                                         GError **error);
/* The transitions from the start state come last. */
OgdenAutomaton *ogden_regex_to_glushkov (const OgdenRegex *regex, OgdenRegexParts *parts, OgdenBudget *budget,
                                         GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenRegexParts, ogden_regex_parts_clear)
