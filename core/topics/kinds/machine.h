/* What the operations check, facts, draw and convert do with automata and regular expressions. */
#pragma once

#include "request/operation.h"

#define OGDEN_NEEDS_REGULAR                                                                                            \
  N_ ("This needs a finite automaton, a regular expression, or a right- or left-linear grammar.")

/* The body of `check`, or the brief one of `facts`, by the name of the request's operation. */
gboolean ogden_machine_check (OgdenRequest *request, const OgdenDocument *document, OgdenReport *report,
                              GError **error);
/* Sets the keys of `check` for an automaton or a regular expression, "kind" included. */
void ogden_machine_describe_json (JsonObject *object, const OgdenDocument *document);
/* The diagram, or with the option "table" the table of commands. */
gboolean ogden_machine_draw (OgdenRequest *request, OgdenReport *report, GError **error);

/* For a pushdown automaton, the sentence that says how it accepts; else NULL. */
const char *ogden_automaton_explain_acceptance (const OgdenAutomaton *automaton);
/* For two transitions of the first document. */
OgdenText *ogden_explain_conflict (const OgdenAutomaton *automaton, const guint32 *pair);
/* NULL if there are none. */
OgdenText *ogden_list_letters (const OgdenAlphabet *alphabet);
/* As ogden_explain_extent, for a grammar that the user does not see. */
OgdenText *ogden_explain_machine_extent (const OgdenGrammar *grammar, JsonObject *json, OgdenBudget *budget);
/* The names of @symbols, or with NULL of the first ones. */
JsonArray *ogden_json_names (const OgdenAlphabet *alphabet, const OgdenSymbol *symbols, guint n_symbols);
/* OGDEN_NONE is null. */
void ogden_json_set_state (JsonObject *object, const char *key, const OgdenAutomaton *automaton, guint32 state);

/* These make it the result of the report, with its picture, its summary and its JSON. */
gboolean ogden_report_show_automaton (OgdenReport *report, const OgdenRequest *request, const OgdenAutomaton *automaton,
                                      GError **error);
gboolean ogden_report_show_regex (OgdenReport *report, const OgdenRequest *request, const OgdenRegex *regex,
                                  GError **error);
gboolean ogden_report_show_grammar (OgdenReport *report, const OgdenRequest *request, const OgdenGrammar *grammar,
                                    GError **error);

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
