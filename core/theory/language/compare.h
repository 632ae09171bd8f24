/* Searches by length: for a word that tells two languages apart, and for a word with two trees. */
#pragma once

#include "theory/language/language.h"

typedef struct
{
  OgdenWord *word;   /* the first of the shortest, or NULL */
  gboolean in_first; /* in a comparison: which language has it */
  gboolean proved;   /* there is none of any length */
  guint searched;    /* otherwise there is none below this length */
  GError *stopped;   /* the limit that ended the search early, or NULL */
} OgdenSearch;

/* These fail only if they are cancelled. */
gboolean ogden_compare_languages (OgdenLanguage *first, OgdenLanguage *second, guint max_length, OgdenSearch *search,
                                  OgdenBudget *budget, GError **error);
gboolean ogden_find_ambiguous_word (const OgdenGrammar *grammar, guint max_length, OgdenSearch *search,
                                    OgdenBudget *budget, GError **error);
void ogden_search_clear (OgdenSearch *search);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenSearch, ogden_search_clear)
