/* Any language, behind two questions: is this word in it, and what are its words of this
 * length. A language keeps what it has worked out, so it belongs to one thread. */
#pragma once

#include "model/document.h"
#include "theory/language/word-sets.h"
#include "theory/parsing/parser.h"

typedef struct _OgdenLanguage OgdenLanguage;

/* Of any grammar, context-free or not. */
OgdenLanguage *ogden_language_new_for_grammar (const OgdenGrammar *grammar);
/* Of a document in set notation. */
OgdenLanguage *ogden_language_new_for_set (const OgdenDocument *document);
/* Of a document with a Turing machine, which has a start state. */
OgdenLanguage *ogden_language_new_for_machine (const OgdenDocument *document);
void ogden_language_free (OgdenLanguage *language);

const OgdenAlphabet *ogden_language_get_alphabet (const OgdenLanguage *language);
/* A context-free grammar for it, or NULL if none is known. */
const OgdenGrammar *ogden_language_get_grammar (const OgdenLanguage *language);
/* Its set notation, or NULL. */
const OgdenSet *ogden_language_get_set (const OgdenLanguage *language);
/* @word may be over any alphabet. Fails with OGDEN_ERROR_LIMIT where the answer is unknown. */
gboolean ogden_language_contains (OgdenLanguage *language, const OgdenWord *word, gboolean *member, OgdenBudget *budget,
                                  GError **error);

/* Parses by its grammar, which it must have. */
OgdenParse *ogden_language_parse (OgdenLanguage *language, const OgdenWord *word, OgdenBudget *budget, GError **error);
/* See ogden_parser_outline. */
OgdenParse *ogden_language_outline (OgdenLanguage *language, const OgdenWord *word, OgdenBudget *budget,
                                    GError **error);

/* The words of a language, one length after the other. */
typedef struct _OgdenSlices OgdenSlices;

/* The alphabet of @sets holds that of @language. Both outlive the result. */
OgdenSlices *ogden_slices_new (OgdenLanguage *language, OgdenWordSets *sets);
void ogden_slices_free (OgdenSlices *slices);
/* The words of length 0 at the first call, then of length 1, and so on. After a failure it must not be called again. */
gboolean ogden_slices_next (OgdenSlices *slices, OgdenWordSet *set, OgdenBudget *budget, GError **error);

/* Adds the first words to @words, as OgdenWord: at most @per_length of each length up to @max_length, and @limit in
 * all. On failure @words keeps what was found. */
gboolean ogden_language_list_first (OgdenLanguage *language, GPtrArray *words, guint limit, guint per_length,
                                    guint max_length, OgdenBudget *budget, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenLanguage, ogden_language_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenSlices, ogden_slices_free)
