/* What can be said of a grammar without a word: its class, its symbols, and the extent of its language. */
#pragma once

#include "request/operation.h"
#include "theory/grammar/classify.h"
#include "theory/grammar/extent.h"
#include "theory/proofs/unambiguity.h"

OgdenBlock *ogden_show_grammar (const OgdenDocument *document, guint owner);
gboolean ogden_view_check_grammar (OgdenRequest *request, gboolean brief, OgdenReport *report, GError **error);
gboolean ogden_view_check_tree (OgdenRequest *request, gboolean brief, OgdenReport *report, GError **error);
gboolean ogden_view_draw_grammar (OgdenRequest *request, OgdenReport *report, GError **error);
void ogden_view_describe_grammar (JsonObject *object, const OgdenDocument *document);

/* The budget for facts that may be left out. */
OgdenBudget *ogden_request_allow_extras (const OgdenRequest *request);
/* Adds a row to a table of two columns, or only @fact to a group. NULL adds nothing. */
void ogden_add_fact (OgdenBlock *place, const char *title, OgdenText *fact);
OgdenText *ogden_sum_up_grammar (const OgdenGrammar *grammar);

/* "context-free grammar" */
const char *ogden_class_get_title (OgdenClass class);
/* "finite automaton" */
const char *ogden_class_get_machine (OgdenClass class);
/* As a clause. With no known reason, that the language is finite. */
const char *ogden_explain_unambiguity (OgdenUnambiguity reason, gboolean brief);
/* Why the grammar is in no narrower class; NULL if there is none. */
OgdenText *ogden_explain_class (const OgdenGrammar *grammar, OgdenClass class, guint32 obstacle);
/* Says whether the language of a context-free grammar, which has this @extent, is empty, finite (and how large) or
 * infinite. Sets "empty", "finite", "has_empty_word" and, if it could count them, "size" in @json. Unless the user has
 * @typed the grammar, its symbols are not named. */
OgdenText *ogden_explain_extent (const OgdenGrammar *grammar, OgdenExtent extent, gboolean typed, JsonObject *json,
                                 OgdenBudget *budget);
/* The first words of the document's language, as links in @block, and "shortest_words" in @json. NULL if it found none.
 */
OgdenText *ogden_list_shortest_words (const OgdenRequest *request, const OgdenDocument *document, OgdenBlock *block,
                                      JsonObject *json);
