/* How far the language of a context-free grammar reaches: whether it is empty, finite or infinite. */
#pragma once

#include "model/grammar.h"

typedef struct
{
  gboolean empty;
  gboolean has_empty_word;
  OgdenSymbol pumping; /* a useful A with A ⇒* xAy and xy not empty, or OGDEN_NONE: then the language is finite */
  guint32 longest;     /* the length of the longest word of a finite language, or OGDEN_NONE if it is more than that */
} OgdenExtent;

OgdenExtent ogden_grammar_find_extent (const OgdenGrammar *grammar);
