/* The theorem of Chomsky and Schützenberger: L = h(D ∩ R), with D the balanced strings of brackets and R regular. */
#pragma once

#include "model/automaton.h"
#include "model/tree.h"

/* Each rule but S → ε has four brackets: letter 4n + k is kind k of the n-th of those rules. */
typedef enum
{
  OGDEN_BRACKET_OPEN_SQUARE,
  OGDEN_BRACKET_CLOSE_SQUARE,
  OGDEN_BRACKET_OPEN_ROUND,
  OGDEN_BRACKET_CLOSE_ROUND,
  OGDEN_N_BRACKETS,
} OgdenBracketKind;

typedef struct
{
  OgdenGrammar *cnf;
  OgdenGrammar *grammar;      /* of D ∩ R; its rules have the numbers of those of @cnf */
  OgdenAutomaton *neighbours; /* R */
  OgdenNumbers images;        /* h: for each bracket a terminal of @cnf, or OGDEN_NONE for ε */
} OgdenBrackets;

OgdenBrackets *ogden_brackets_new (const OgdenGrammar *cnf);
void ogden_brackets_free (OgdenBrackets *brackets);
/* The tree of the bracket grammar with the rules of a tree of the CNF. Its leaves spell the bracket string. */
OgdenTree *ogden_brackets_get_tree (const OgdenBrackets *brackets, const OgdenTree *tree);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenBrackets, ogden_brackets_free)
