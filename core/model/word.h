/* Alphabets, and words over them. A letter is its index in the alphabet. */
#pragma once

#include "base/error.h"

typedef guint32 OgdenSymbol;

/* Names numbered in the order in which they were added. Add to it only before it is shared. */
typedef struct _OgdenAlphabet OgdenAlphabet;

OgdenAlphabet *ogden_alphabet_new (void);
OgdenAlphabet *ogden_alphabet_copy (const OgdenAlphabet *alphabet);
OgdenAlphabet *ogden_alphabet_ref (const OgdenAlphabet *alphabet);
void ogden_alphabet_unref (OgdenAlphabet *alphabet);
/* The number of @name, which is added if it is new. */
OgdenSymbol ogden_alphabet_add (OgdenAlphabet *alphabet, const char *name);
/* The number of @name, or OGDEN_NONE. */
OgdenSymbol ogden_alphabet_find (const OgdenAlphabet *alphabet, const char *name);
guint ogden_alphabet_get_size (const OgdenAlphabet *alphabet);
const char *ogden_alphabet_get_name (const OgdenAlphabet *alphabet, OgdenSymbol letter);
/* Whether words need spaces between their letters to be read: some name is longer than one character. */
gboolean ogden_alphabet_needs_spaces (const OgdenAlphabet *alphabet);
/* The reader's index of the names, which @build makes the first time, as one block for g_free. Any thread may ask. */
gconstpointer ogden_alphabet_get_index (const OgdenAlphabet *alphabet, gpointer (*build) (const OgdenAlphabet *));
/* The letters of both, in the order of their names, which is the order in which words are listed. */
OgdenAlphabet *ogden_alphabet_new_sorted (const OgdenAlphabet *first, const OgdenAlphabet *second_or_null);

typedef struct
{
  OgdenAlphabet *alphabet;
  guint length;
  OgdenSymbol *letters;
} OgdenWord;

OgdenWord *ogden_word_new (const OgdenAlphabet *alphabet, const OgdenSymbol *letters, guint length);
/* The same, but takes @letters, which came from g_malloc. */
OgdenWord *ogden_word_new_take (const OgdenAlphabet *alphabet, OgdenSymbol *letters, guint length);
OgdenWord *ogden_word_ref (const OgdenWord *word);
void ogden_word_unref (OgdenWord *word);
/* The same word, numbered as in @alphabet. Letters that @alphabet lacks are foreign: they are numbered from its size
 * up. */
OgdenWord *ogden_word_over (const OgdenWord *word, const OgdenAlphabet *alphabet);
const char *ogden_word_get_name (const OgdenWord *word, guint position);
/* The letters, with spaces if the alphabet needs them; "" for the empty word. */
char *ogden_word_to_string (const OgdenWord *word);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenAlphabet, ogden_alphabet_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenWord, ogden_word_unref)
