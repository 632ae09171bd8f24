/* Reports as JSON, and the JSON of the models that many operations share. */
#pragma once

#include "report/report.h"

/* A list of names. */
JsonArray *ogden_json_subword (const OgdenWord *word, guint start, guint end);
JsonArray *ogden_json_word (const OgdenWord *word);
JsonArray *ogden_json_symbols (const OgdenGrammar *grammar, const OgdenSymbol *symbols, guint n_symbols);
/* Each symbol as a string of JSON, with its quotes. */
GPtrArray *ogden_json_quote_symbols (const OgdenGrammar *grammar);
/* Sets start, nonterminals, terminals and rules. */
void ogden_json_describe_grammar (JsonObject *object, const OgdenGrammar *grammar);

/* Each with severity, line, column, message and perhaps advice. Lines and columns count from 1, as in an editor. */
JsonArray *ogden_json_diagnostics (const OgdenDocument *document, const GPtrArray *diagnostics);

/* One object on one line. With @all_steps it has the sentences under "steps". */
char *ogden_report_to_json (const OgdenReport *report, gboolean all_steps, const char *empty, OgdenBudget *budget,
                            GError **error);
/* The object that stands for an answer where there is none. @broken, a document with errors, may be NULL. */
char *ogden_error_to_json (const GError *error, const OgdenDocument *broken);
