/* Says where and why a word is not in a context-free language. */
#pragma once

#include "request/operation.h"
#include "theory/language/language.h"

/* Also sets "position", "expected" and "could_end" in @json. */
OgdenText *ogden_explain_rejection (const OgdenGrammar *grammar, const OgdenWord *word, const OgdenParse *parse,
                                    JsonObject *json);
/* The sentence on a nearest word, with a link in @block, and "nearest" and "distance" in @json. NULL if none was found
 * within @budget. */
OgdenText *ogden_explain_nearest (const OgdenGrammar *grammar, const OgdenWord *word, OgdenBlock *block,
                                  JsonObject *json, OgdenBudget *budget);
/* Why the language of a grammar is empty. */
OgdenText *ogden_explain_emptiness (const OgdenGrammar *grammar);
/* Makes the report that of its word, which @parse rejected. */
void ogden_report_reject (OgdenReport *report, const OgdenRequest *request, OgdenLanguage *language,
                          const OgdenParse *parse);
