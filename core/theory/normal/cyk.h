/* The table of Cocke, Younger and Kasami: which nonterminals of a grammar in CNF derive each part of a word. */
#pragma once

#include "base/bits.h"
#include "base/budget.h"
#include "base/vector.h"
#include "model/tree.h"

/* It never changes once it is made. */
typedef struct
{
  OgdenGrammar *grammar;
  OgdenWord *word;
  gboolean accepted;

  /*< private >*/
  gsize width;
  OgdenBits *ends;
} OgdenCyk;

/* @word may be over any alphabet. */
OgdenCyk *ogden_cyk_new (const OgdenGrammar *grammar, const OgdenWord *word, OgdenBudget *budget, GError **error);
void ogden_cyk_free (OgdenCyk *table);

/* Whether the nonterminal derives the letters from @start up to @end, of which there is at least one. */
gboolean ogden_cyk_has (const OgdenCyk *table, OgdenSymbol symbol, guint start, guint end);
/* The number of nonterminals in all cells together. */
guint64 ogden_cyk_count (const OgdenCyk *table);
/* Whether @rule puts its head into that cell, with its first symbol ending at @middle. For A → a, that is @end. */
gboolean ogden_cyk_applies (const OgdenCyk *table, guint rule, guint start, guint middle, guint end);
/* The first tree of an entry: by rule, then by split. */
OgdenTree *ogden_cyk_get_tree (const OgdenCyk *table, OgdenSymbol symbol, guint start, guint end);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenCyk, ogden_cyk_free)
