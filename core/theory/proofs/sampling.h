/* Random trees of a grammar, for the words that are too long for a search by length. The same grammar always gives the
 * same trees. */
#pragma once

#include "base/budget.h"
#include "model/tree.h"

typedef struct _OgdenSampler OgdenSampler;

/* Whether a word is one of those that are sought. Where that is unknown, it is not. */
typedef gboolean (*OgdenWordTest) (const OgdenWord *word, gpointer data);

OgdenSampler *ogden_sampler_new (const OgdenGrammar *grammar);
void ogden_sampler_free (OgdenSampler *sampler);
/* The tree of a shortest word; NULL if there is none, or if it is huge. */
OgdenTree *ogden_sampler_get_shortest (OgdenSampler *sampler);
/* Draws up to @n_words of at most @max_length letters until one passes the test, and shrinks that for as long as it
 * passes. NULL if none was found within the budget. */
OgdenWord *ogden_sampler_find (OgdenSampler *sampler, OgdenWordTest test, gpointer data, guint n_words,
                               guint max_length, OgdenBudget *budget);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenSampler, ogden_sampler_free)
