/* Conversions between automata, regular expressions and grammars. */
#pragma once

#include "request/operation.h"

/* Converts an automaton, a regular expression or a context-free grammar by the options "to" (pda, nfa, dfa, min-dfa,
 * regex, grammar), "method" and "accept". Sets the result, the body, the steps and the JSON. */
gboolean ogden_machine_convert (OgdenRequest *request, OgdenReport *report, GError **error);
/* Whether ogden_machine_convert takes this document to that form, by that method unless it is NULL. */
gboolean ogden_machine_offers (const OgdenDocument *document, const char *to, const char *method_or_null);

/* As OgdenChoice. The default of each form comes first. */
/* clang-format off */
#define OGDEN_MACHINE_METHODS                                \
  { "one-state", N_("One state") },                          \
  { "three-state", N_("Three states") },                     \
  { "with-epsilon", N_("With ε-moves") },                    \
  { "without-epsilon", N_("Without ε-moves") },              \
  { "thompson", N_("Thompson") },                            \
  { "glushkov", N_("Glushkov") },                            \
  { "partial", N_("Without a trap state") },                 \
  { "complete", N_("With a trap state") },                   \
  { "table-filling", N_("Table filling") },                  \
  { "elimination", N_("Eliminating states") },               \
  { "right-linear", N_("Right-linear") },                    \
  { "left-linear", N_("Left-linear") },                      \
  { "as-written", N_("As written") },                        \
  { "triples", N_("Triples") }
/* clang-format on */
