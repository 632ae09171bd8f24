/* The right sides of each nonterminal as a tree, in which rules that start alike share their prefixes. */
#pragma once

#include "base/tuples.h"
#include "base/vector.h"
#include "model/grammar.h"

typedef struct
{
  OgdenSymbol head;
  OgdenSymbol last;
  gboolean whole;         /* it is a right side */
  guint32 by_terminal;    /* the first prefix that is longer by a terminal, or OGDEN_NONE */
  guint32 by_nonterminal; /* the same for a nonterminal */
  guint32 sibling;        /* the next one of its kind */
  guint32 n_by_terminal;
} OgdenPrefix;

/* The empty prefix of a nonterminal has that symbol's number. */
typedef struct
{
  OGDEN_VECTOR (OgdenPrefix) all;
  OgdenTuples *keys; /* a prefix and a symbol */
  guint n_symbols;
} OgdenPrefixes;

/* Of the useful rules, reversed if @backwards. */
OgdenPrefixes ogden_prefixes_new (const OgdenGrammar *grammar, gboolean backwards);
void ogden_prefixes_clear (OgdenPrefixes *prefixes);
/* The prefix that is longer by @symbol, or OGDEN_NONE. */
guint32 ogden_prefixes_find (const OgdenPrefixes *prefixes, guint32 prefix, OgdenSymbol symbol);
