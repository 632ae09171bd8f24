/* Sets of words of one length, as the states of one minimal acyclic automaton. Equal sets have the same number, and a
 * set of billions of words is often a few hundred states, so languages are compared and counted without listing them.
 */
#pragma once

#include "base/budget.h"
#include "base/number.h"
#include "model/word.h"

/* The operations recurse on the length of the words, which is at most this. */
#define OGDEN_MAX_LISTED_LENGTH 2000

typedef guint32 OgdenWordSet;

#define OGDEN_NO_WORDS 0
#define OGDEN_JUST_EMPTY_WORD 1

typedef struct _OgdenWordSets OgdenWordSets;

/* Words are ordered as the letters of @alphabet are. With @twice, a set also knows which words it got more than once.
 */
OgdenWordSets *ogden_word_sets_new (const OgdenAlphabet *alphabet, gboolean twice);
void ogden_word_sets_free (OgdenWordSets *sets);
const OgdenAlphabet *ogden_word_sets_get_alphabet (const OgdenWordSets *sets);

/* Unions and products draw on the budget between these two. If it ends, their results mean nothing, and this says so.
 */
void ogden_word_sets_begin (OgdenWordSets *sets, OgdenBudget *budget);
gboolean ogden_word_sets_end (OgdenWordSets *sets, GError **error);
gboolean ogden_word_sets_failed (const OgdenWordSets *sets);

OgdenWordSet ogden_word_sets_single (OgdenWordSets *sets, const OgdenSymbol *letters, guint length);
OgdenWordSet ogden_word_sets_union (OgdenWordSets *sets, OgdenWordSet a, OgdenWordSet b);
/* It overwrites @parts. */
OgdenWordSet ogden_word_sets_unite (OgdenWordSets *sets, OgdenWordSet *parts, guint n_parts);
OgdenWordSet ogden_word_sets_intersection (OgdenWordSets *sets, OgdenWordSet a, OgdenWordSet b);
OgdenWordSet ogden_word_sets_product (OgdenWordSets *sets, OgdenWordSet a, OgdenWordSet b);

/* The number of distinct words. It lasts until the next call. */
mpz_srcptr ogden_word_sets_count (OgdenWordSets *sets, OgdenWordSet set);
/* Adds the first words of @set to @words, as OgdenWord, until that holds @limit. */
gboolean ogden_word_sets_list (const OgdenWordSets *sets, OgdenWordSet set, GPtrArray *words, guint limit,
                               OgdenBudget *budget, GError **error);
/* The first word that is in just one of two different sets. */
OgdenWord *ogden_word_sets_find_difference (const OgdenWordSets *sets, OgdenWordSet a, OgdenWordSet b,
                                            gboolean *in_first);
/* The first word that the set got more than once, or NULL. */
OgdenWord *ogden_word_sets_find_repeated (const OgdenWordSets *sets, OgdenWordSet set);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenWordSets, ogden_word_sets_free)
