/* Between expand.c and terminals.c. */
#pragma once

#include "formats/ebnf/ebnf.h"

/* What the terms of one text say about its terminals. */
typedef struct
{
  OgdenEbnf *ebnf;
  GHashTable *definitions; /* from a name to a GPtrArray of its definitions */
  GHashTable *tokens;      /* the names of the terminals that have no quotes */
  OgdenAlphabet *all;      /* the tokens and literals */
  OgdenNumbers letters;    /* the characters that a wide range chooses from */
} OgdenVocabulary;

void ogden_vocabulary_init (OgdenVocabulary *vocabulary, OgdenEbnf *ebnf);
void ogden_vocabulary_clear (OgdenVocabulary *vocabulary);
/* NULL if the text does not define the name. */
const GPtrArray *ogden_vocabulary_find (const OgdenVocabulary *vocabulary, const char *name);
/* The terminal that a token, a literal or a name without a definition stands for. */
const char *ogden_vocabulary_get_terminal (const OgdenVocabulary *vocabulary, const OgdenTerm *term);
/* Adds the terminals of which @term is any one. FALSE if it may be something else, such as a longer word. */
gboolean ogden_vocabulary_list (const OgdenVocabulary *vocabulary, const OgdenTerm *term, OgdenAlphabet *terminals);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenVocabulary, ogden_vocabulary_clear)
