/* Automata and regular expressions, as inputs and as results. */
#pragma once

#include "request/operation.h"

#define OGDEN_NEEDS_REGULAR                                                                                            \
  N_ ("This needs a finite automaton, a regular expression, or a right- or left-linear grammar.")

OgdenBlock *ogden_show_automaton (const OgdenDocument *document, guint owner);
gboolean ogden_view_check_automaton (OgdenRequest *request, gboolean brief, OgdenReport *report, GError **error);
gboolean ogden_view_draw_automaton (OgdenRequest *request, OgdenReport *report, GError **error);
void ogden_view_describe_automaton (JsonObject *object, const OgdenDocument *document);

OgdenBlock *ogden_show_regex (const OgdenDocument *document, guint owner);
gboolean ogden_view_check_regex (OgdenRequest *request, gboolean brief, OgdenReport *report, GError **error);
gboolean ogden_view_draw_regex (OgdenRequest *request, OgdenReport *report, GError **error);
void ogden_view_describe_regex (JsonObject *object, const OgdenDocument *document);

/* For a pushdown automaton, the sentence that says how it accepts; else NULL. */
const char *ogden_automaton_explain_acceptance (const OgdenAutomaton *automaton);
/* For two transitions of the first document. */
OgdenText *ogden_explain_conflict (const OgdenAutomaton *automaton, const guint32 *pair);
/* NULL if there are none. */
OgdenText *ogden_list_letters (const OgdenAlphabet *alphabet);

/* The names of @symbols, or with NULL of the first ones. */
JsonArray *ogden_json_names (const OgdenAlphabet *alphabet, const OgdenSymbol *symbols, guint n_symbols);
/* OGDEN_NONE is null. */
void ogden_json_set_state (JsonObject *object, const char *key, const OgdenAutomaton *automaton, guint32 state);

/* These make it the result of the report, with its picture, its summary and its JSON. */
gboolean ogden_report_show_automaton (OgdenReport *report, const OgdenRequest *request, const OgdenAutomaton *automaton,
                                      GError **error);
gboolean ogden_report_show_automaton_as (OgdenReport *report, const OgdenRequest *request,
                                         const OgdenAutomaton *automaton, OgdenBlock *picture, GError **error);
gboolean ogden_report_show_regex (OgdenReport *report, const OgdenRequest *request, const OgdenRegex *regex,
                                  GError **error);
gboolean ogden_report_show_grammar (OgdenReport *report, const OgdenRequest *request, const OgdenGrammar *grammar,
                                    GError **error);
