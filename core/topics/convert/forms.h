/* The forms in words, and how a grammar fails to be in one. */
#pragma once

#include "request/operation.h"
#include "theory/normal/forms.h"

/* As OgdenChoice. */
/* clang-format off */
#define OGDEN_GRAMMAR_FORMS                               \
  { "cnf", N_ ("Chomsky normal form") },                  \
  { "gnf", N_ ("Greibach normal form") },                 \
  { "reduced", N_ ("Reduced") },                          \
  { "epsilon-free", N_ ("Without ε-rules") },             \
  { "acyclic", N_ ("Without cycles") },                   \
  { "unit-free", N_ ("Without unit rules") },             \
  { "weak-cnf", N_ ("Weak Chomsky normal form") },        \
  { "no-left-recursion", N_ ("Without left recursion") }, \
  { "left-factored", N_ ("Left-factored") },              \
  { "ll1", N_ ("LL(1)") },                                \
  { "new-start", N_ ("With a new start symbol") },        \
  { "short-rules", N_ ("Without long rules") },           \
  { "wrapped", N_ ("With terminals wrapped") }

#define OGDEN_MACHINE_FORMS                               \
  { "grammar", N_ ("Grammar") },                          \
  { "pda", N_ ("Pushdown automaton") },                   \
  { "nfa", N_ ("Finite automaton") },                     \
  { "dfa", N_ ("Deterministic automaton") },              \
  { "min-dfa", N_ ("Minimal automaton") },                \
  { "regex", N_ ("Regular expression") }
/* clang-format on */

/* The title of a form of either list. */
const char *ogden_form_get_title (const char *name);
/* What the form asks for. */
OgdenText *ogden_form_explain (OgdenForm form);
/* A sentence about the rule. */
const char *ogden_flaw_explain (OgdenFlaw flaw);
/* "A, B, C". The end of a long list is left out. */
OgdenText *ogden_text_symbol_list (const OgdenGrammar *grammar, const OgdenNumbers *symbols);
