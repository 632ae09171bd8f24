/* Rules that stand for many. A terminal such as call_i that is no label of the graph stands for the labels call_1,
 * call_2 and so on, and so do those that end in _j and _k. Within a rule each of the three letters has one value. */
#pragma once

#include "base/budget.h"
#include "model/grammar.h"
#include "model/graph.h"

/* The grammar with such rules written out for the values on the edges, or @grammar itself if it has none. */
OgdenGrammar *ogden_grammar_fill_indices (const OgdenGrammar *grammar, const OgdenGraph *graph, OgdenBudget *budget,
                                          GError **error);
/* Whether the grammar has a terminal such as call_i for @label. */
gboolean ogden_grammar_has_indexed (const OgdenGrammar *grammar, const char *label);

/* A terminal such as call_i that is a label too, beside labels such as call_1; or OGDEN_NONE. */
OgdenSymbol ogden_grammar_find_literal_index (const OgdenGrammar *grammar, const OgdenGraph *graph);
/* Whether a nonterminal is named like B_i. */
gboolean ogden_grammar_has_index_on_nonterminal (const OgdenGrammar *grammar);
