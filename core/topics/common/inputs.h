/* What operations take from a request: its word, the trees of that word, and the tree with a given number. */
#pragma once

#include "request/operation.h"
#include "theory/language/language.h"
#include "theory/parsing/trees.h"

#define OGDEN_NEEDS_CONTEXT_FREE N_ ("This needs a context-free grammar.")
#define OGDEN_NEEDS_LANGUAGE N_ ("This needs a grammar, an automaton, a regular expression or a language.")

#define OGDEN_INDEX_OPTION                                                                                             \
  {                                                                                                                    \
    "index", OGDEN_OPTION_TEXT, "K", N_ ("take the K-th tree, from 1"), .transient = TRUE                              \
  }

gboolean ogden_applies_to_context_free (const OgdenDocument *document);

/* Cuts @text into letters of the language, in a way that is in it if there is one. */
OgdenWord *ogden_language_read_word (OgdenLanguage *language, const char *text, OgdenBudget *budget, GError **error);
/* The word of the request; else the document's %word; else, if the request is forgiving, a short one that shows much of
 * the language. It becomes the word of the report, which owns it. */
const OgdenWord *ogden_request_get_word (OgdenRequest *request, OgdenLanguage *language, OgdenReport *report,
                                         GError **error);

/* Parses that word by the first document's grammar, and gives the report its verdict and the keys "word", "accepted"
 * and "trees". If the word is rejected, *@trees is NULL and the report is complete: it says where and why. */
gboolean ogden_request_parse (OgdenRequest *request, OgdenReport *report, OgdenTrees **trees, GError **error);
/* The tree with this number, typed from 1; NULL is the first. The first call also sets the report's pager, on "index".
 */
OgdenTree *ogden_request_get_tree (OgdenRequest *request, OgdenReport *report, OgdenTrees *trees, const char *number,
                                   GError **error);

/* A number that takes the same plural form as this decimal one, which may be huge. */
gulong ogden_plural_of (const char *digits);
/* "2 trees" */
OgdenText *ogden_text_tree_count (const OgdenTrees *trees, gboolean every_digit);
/* The same for a number. NULL is infinitely many. */
OgdenText *ogden_text_count_of_trees (mpz_srcptr count, gboolean every_digit);
/* Sets "trees". */
void ogden_json_set_tree_count (JsonObject *object, const OgdenTrees *trees);
/* A word to click on, which shows it in @view or, with NULL, in this one. The link goes into @block. */
OgdenText *ogden_text_word_link (OgdenBlock *block, const OgdenWord *word, const char *view);

/* Makes a document of the text, which Ogden wrote, and makes that the result of the report. */
gboolean ogden_report_set_result (OgdenReport *report, const char *text, OgdenBudget *budget, GError **error);
/* The same for a grammar, with the JSON keys of `check`. */
gboolean ogden_report_set_result_grammar (OgdenReport *report, const OgdenRequest *request, const OgdenGrammar *grammar,
                                          GError **error);
