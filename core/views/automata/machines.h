/* What the operations check, facts, draw and convert do with automata and regular expressions. */
#pragma once

#include "ops/operation.h"

/* The body of `check`, or the brief one of `facts`, by the name of the request's operation. */
gboolean ogden_machine_check (OgdenRequest *request, const OgdenDocument *document, OgdenReport *report,
                              GError **error);
/* Sets the keys of `check` for an automaton or a regular expression, "kind" included. */
void ogden_machine_describe_json (JsonObject *object, const OgdenDocument *document);
/* The diagram, or with the option "table" the table of commands. */
gboolean ogden_machine_draw (OgdenRequest *request, OgdenReport *report, GError **error);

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
  { "partial", N_("Without a trap state") },                 \
  { "complete", N_("With a trap state") },                   \
  { "elimination", N_("Eliminating states") },               \
  { "right-linear", N_("Right-linear") },                    \
  { "left-linear", N_("Left-linear") },                      \
  { "triples", N_("Triples") }
/* clang-format on */
