/* Alphabets and words. */
#include "model/word.h"

#include <string.h>

struct _OgdenAlphabet
{
  GPtrArray *names;
  GHashTable *numbers; /* a name to its number plus 1 */
  gboolean needs_spaces;
  gpointer index;
};

OgdenAlphabet *
ogden_alphabet_new (void)
{
  OgdenAlphabet *alphabet = g_atomic_rc_box_new0 (OgdenAlphabet);

  alphabet->names = g_ptr_array_new_with_free_func (g_free);
  alphabet->numbers = g_hash_table_new (g_str_hash, g_str_equal);
  return alphabet;
}

OgdenAlphabet *
ogden_alphabet_copy (const OgdenAlphabet *alphabet)
{
  OgdenAlphabet *copy = ogden_alphabet_new ();

  for (guint i = 0; i < alphabet->names->len; i++)
    ogden_alphabet_add (copy, alphabet->names->pdata[i]);
  return copy;
}

OgdenAlphabet *
ogden_alphabet_ref (const OgdenAlphabet *alphabet)
{
  return g_atomic_rc_box_acquire ((gpointer) alphabet);
}

static void
alphabet_clear (gpointer data)
{
  OgdenAlphabet *alphabet = data;

  g_hash_table_unref (alphabet->numbers);
  g_ptr_array_unref (alphabet->names);
  g_free (alphabet->index);
}

void
ogden_alphabet_unref (OgdenAlphabet *alphabet)
{
  g_atomic_rc_box_release_full (alphabet, alphabet_clear);
}

OgdenSymbol
ogden_alphabet_find (const OgdenAlphabet *alphabet, const char *name)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (alphabet->numbers, name)) - 1;
}

OgdenSymbol
ogden_alphabet_add (OgdenAlphabet *alphabet, const char *name)
{
  OgdenSymbol letter = ogden_alphabet_find (alphabet, name);
  char *copy;

  if (letter != OGDEN_NONE)
    return letter;
  g_clear_pointer (&alphabet->index, g_free);
  copy = g_strdup (name);
  g_ptr_array_add (alphabet->names, copy);
  g_hash_table_insert (alphabet->numbers, copy, GUINT_TO_POINTER (alphabet->names->len));
  alphabet->needs_spaces |= g_utf8_strlen (name, -1) > 1;
  return alphabet->names->len - 1;
}

guint
ogden_alphabet_get_size (const OgdenAlphabet *alphabet)
{
  return alphabet->names->len;
}

const char *
ogden_alphabet_get_name (const OgdenAlphabet *alphabet, OgdenSymbol letter)
{
  return alphabet->names->pdata[letter];
}

gboolean
ogden_alphabet_needs_spaces (const OgdenAlphabet *alphabet)
{
  return alphabet->needs_spaces;
}

gconstpointer
ogden_alphabet_get_index (const OgdenAlphabet *alphabet, gpointer (*build) (const OgdenAlphabet *))
{
  gpointer *index = &((OgdenAlphabet *) alphabet)->index;

  if (g_once_init_enter (index))
    g_once_init_leave (index, build (alphabet));
  return *index;
}

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return strcmp (*(const char *const *) a, *(const char *const *) b);
}

OgdenAlphabet *
ogden_alphabet_new_sorted (const OgdenAlphabet *first, const OgdenAlphabet *second_or_null)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  OgdenAlphabet *sorted = ogden_alphabet_new ();

  g_ptr_array_extend (names, first->names, NULL, NULL);
  if (second_or_null != NULL)
    g_ptr_array_extend (names, second_or_null->names, NULL, NULL);
  g_ptr_array_sort (names, compare_names);
  for (guint i = 0; i < names->len; i++)
    ogden_alphabet_add (sorted, names->pdata[i]);
  return sorted;
}

OgdenWord *
ogden_word_new_take (const OgdenAlphabet *alphabet, OgdenSymbol *letters, guint length)
{
  OgdenWord *word = g_atomic_rc_box_new0 (OgdenWord);

  word->alphabet = ogden_alphabet_ref (alphabet);
  word->length = length;
  word->letters = letters != NULL ? letters : g_new0 (OgdenSymbol, 1);
  return word;
}

OgdenWord *
ogden_word_new (const OgdenAlphabet *alphabet, const OgdenSymbol *letters, guint length)
{
  return ogden_word_new_take (alphabet, g_memdup2 (letters, length * sizeof *letters), length);
}

OgdenWord *
ogden_word_ref (const OgdenWord *word)
{
  return g_atomic_rc_box_acquire ((gpointer) word);
}

static void
word_clear (gpointer data)
{
  OgdenWord *word = data;

  ogden_alphabet_unref (word->alphabet);
  g_free (word->letters);
}

void
ogden_word_unref (OgdenWord *word)
{
  g_atomic_rc_box_release_full (word, word_clear);
}

OgdenWord *
ogden_word_over (const OgdenWord *word, const OgdenAlphabet *alphabet)
{
  g_autoptr (OgdenAlphabet) wider = NULL;
  g_autofree OgdenSymbol *known = NULL;
  OgdenSymbol *letters;

  if (word->alphabet == alphabet)
    return ogden_word_ref (word);
  known = word->length >= word->alphabet->names->len / 16 ? g_new0 (OgdenSymbol, word->alphabet->names->len + 1) : NULL;
  letters = g_new (OgdenSymbol, word->length + 1);
  for (guint i = 0; i < word->length; i++)
    {
      OgdenSymbol own = 0, *entry = known != NULL ? &known[word->letters[i]] : &own; /* the new number plus 1 */

      if (*entry == 0)
        *entry = ogden_alphabet_find (alphabet, ogden_word_get_name (word, i)) + 1;
      if (*entry == 0)
        {
          if (wider == NULL)
            wider = ogden_alphabet_copy (alphabet);
          *entry = ogden_alphabet_add (wider, ogden_word_get_name (word, i)) + 1;
        }
      letters[i] = *entry - 1;
    }
  return ogden_word_new_take (wider != NULL ? wider : alphabet, letters, word->length);
}

const char *
ogden_word_get_name (const OgdenWord *word, guint position)
{
  return ogden_alphabet_get_name (word->alphabet, word->letters[position]);
}

char *
ogden_word_to_string (const OgdenWord *word)
{
  GString *out = g_string_new (NULL);

  for (guint i = 0; i < word->length; i++)
    {
      if (i > 0 && word->alphabet->needs_spaces)
        g_string_append_c (out, ' ');
      g_string_append (out, ogden_word_get_name (word, i));
    }
  return g_string_free (out, FALSE);
}
