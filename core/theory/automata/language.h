/* The language of an automaton or a regular expression, and exact answers about regular languages.
 * Documents must not be broken. An automaton with no start state fails with OGDEN_ERROR_INPUT. */
#pragma once

#include "base/budget.h"
#include "model/document.h"

/* A context-free grammar for an automaton or a regular expression, with the same letters under the same numbers. */
OgdenGrammar *ogden_machine_get_grammar (const OgdenDocument *document, OgdenBudget *budget, GError **error);

/* Whether it is a finite automaton, a regular expression, or a right- or left-linear grammar. */
gboolean ogden_document_is_regular (const OgdenDocument *document);
/* For such a document: a finite automaton with the same letters, whose transitions each read one letter or none. */
OgdenAutomaton *ogden_document_get_nfa (const OgdenDocument *document, OgdenBudget *budget, GError **error);
/* The same, but deterministic and with no ε-moves. Where a transition is missing, the word is rejected. */
OgdenAutomaton *ogden_document_get_dfa (const OgdenDocument *document, OgdenBudget *budget, GError **error);

/* Sets @word to the first of the shortest words that only one of two DFAs takes, and @only_in to 1 or 2; or @word to
 * NULL, which proves them equal. Letters are matched by name. */
gboolean ogden_dfa_find_difference (const OgdenAutomaton *first, const OgdenAutomaton *second, OgdenWord **word,
                                    guint *only_in, OgdenBudget *budget, GError **error);
