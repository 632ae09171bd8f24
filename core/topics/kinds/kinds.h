/* The table of the kinds of document. Operations ask the row of a document, and never test its members.
 * Documents must not be broken. An automaton with no start state fails with OGDEN_ERROR_INPUT. */
#pragma once

#include "request/operation.h"
#include "theory/language/language.h"

#define OGDEN_NEEDS_CONTEXT_FREE_LANGUAGE                                                                              \
  N_ ("This needs an automaton, a regular expression or a context-free grammar.")

typedef enum
{
  OGDEN_TRAIT_LANGUAGE = 1 << 0,     /* it defines a language */
  OGDEN_TRAIT_CONTEXT_FREE = 1 << 1, /* a context-free grammar can be made for it */
  OGDEN_TRAIT_REGULAR = 1 << 2,      /* every document of the kind has a finite automaton */
  OGDEN_TRAIT_GRAMMAR = 1 << 3,      /* its text is rules */
  OGDEN_TRAIT_AUTOMATON = 1 << 4,    /* it is a finite or a pushdown automaton */
  OGDEN_TRAIT_EXPRESSION = 1 << 5,   /* its text is a regular expression */
  OGDEN_TRAIT_TREE = 1 << 6,
  OGDEN_TRAIT_GRAPH = 1 << 7,
  OGDEN_TRAIT_TURING = 1 << 8,
} OgdenTraits;

typedef struct
{
  OgdenKind kind;
  gboolean (*matches) (const OgdenDocument *document); /* where rows share a kind; else NULL */
  OgdenTraits traits;
  const char *first_view; /* the operation that it opens in */
  const char *word_view;  /* the one that best shows a word, or NULL */

  /* How it is shown: as one panel, in `draw`, and in `check` or, in @brief, under the editor. */
  OgdenBlock *(*show) (const OgdenDocument *document, guint owner);
  gboolean (*draw) (OgdenRequest *request, OgdenReport *report, GError **error);
  gboolean (*check) (OgdenRequest *request, gboolean brief, OgdenReport *report, GError **error);
  void (*describe) (JsonObject *object, const OgdenDocument *document); /* the keys of `check` */

  /* What it can be turned into; NULL where it cannot. A language tests words and lists them. */
  OgdenLanguage *(*get_language) (const OgdenDocument *document, OgdenBudget *budget, GError **error);
  OgdenGrammar *(*get_grammar) (const OgdenDocument *document, OgdenBudget *budget, GError **error);
  OgdenAutomaton *(*get_nfa) (const OgdenDocument *document, OgdenBudget *budget, GError **error);
} OgdenKindRow;

const OgdenKindRow *ogden_document_get_row (const OgdenDocument *document);
/* Whether it has any of these. */
gboolean ogden_document_is (const OgdenDocument *document, OgdenTraits traits);
gboolean ogden_document_has_language (const OgdenDocument *document);
gboolean ogden_document_is_context_free (const OgdenDocument *document);
/* Whether it is of a regular kind, or a right- or left-linear grammar. */
gboolean ogden_document_is_regular (const OgdenDocument *document);

/* These fail with a message if the document has none. The letters keep their numbers. */
OgdenLanguage *ogden_language_new (const OgdenDocument *document, OgdenBudget *budget, GError **error);
OgdenGrammar *ogden_document_require_grammar (const OgdenDocument *document, OgdenBudget *budget, GError **error);

/* For a regular document: a finite automaton with the same letters, whose transitions each read one letter or none. */
OgdenAutomaton *ogden_document_get_nfa (const OgdenDocument *document, OgdenBudget *budget, GError **error);
/* The same, but deterministic and with no ε-moves. Where a transition is missing, the word is rejected. */
OgdenAutomaton *ogden_document_get_dfa (const OgdenDocument *document, OgdenBudget *budget, GError **error);

/* The operation that best shows a word of this document, or NULL. */
const char *ogden_view_for_word (const OgdenDocument *document);
/* For a pushdown automaton, the sentence that says how it accepts; else NULL. */
const char *ogden_explain_acceptance (const OgdenDocument *document);
