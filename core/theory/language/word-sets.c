/* A set is the list of its edges, each a letter and the set of what may follow, by letter. */
#include "theory/language/word-sets.h"

#include "base/tuples.h"
#include "base/vector.h"

/* The empty word, got more than once. */
#define REPEATED 2

typedef enum
{
  UNION,
  INTERSECTION,
  PRODUCT
} Operation;

struct _OgdenWordSets
{
  OgdenAlphabet *alphabet;
  gboolean twice;
  OgdenTuples *sets;
  OgdenNumbers repeats; /* for each set, whether it got some word twice */
  OgdenTuples *questions;
  OgdenNumbers answers;
  OgdenNumbers edges; /* of the sets being made, the innermost last */
  GPtrArray *counts;
  OgdenBudget *budget;
  GError *error;
};

static void
count_free (gpointer count)
{
  if (count != NULL)
    ogden_number_array_free (count, 1);
}

OgdenWordSets *
ogden_word_sets_new (const OgdenAlphabet *alphabet, gboolean twice)
{
  OgdenWordSets *self = g_new0 (OgdenWordSets, 1);

  self->alphabet = ogden_alphabet_ref (alphabet);
  self->twice = twice;
  self->sets = ogden_tuples_new ();
  self->questions = ogden_tuples_new ();
  self->counts = g_ptr_array_new_with_free_func (count_free);
  /* The three sets of length 0 are tuples too short to hold an edge. */
  for (guint32 set = 0; set <= REPEATED; set++)
    {
      ogden_tuples_add (self->sets, &set, set > 0);
      OGDEN_PUSH (self->repeats) = set == REPEATED;
    }
  return self;
}

void
ogden_word_sets_free (OgdenWordSets *sets)
{
  if (sets == NULL)
    return;
  ogden_alphabet_unref (sets->alphabet);
  ogden_tuples_free (sets->sets);
  ogden_tuples_free (sets->questions);
  ogden_numbers_clear (&sets->repeats);
  ogden_numbers_clear (&sets->answers);
  ogden_numbers_clear (&sets->edges);
  g_ptr_array_unref (sets->counts);
  g_clear_error (&sets->error);
  g_free (sets);
}

const OgdenAlphabet *
ogden_word_sets_get_alphabet (const OgdenWordSets *sets)
{
  return sets->alphabet;
}

void
ogden_word_sets_begin (OgdenWordSets *sets, OgdenBudget *budget)
{
  sets->budget = budget;
}

gboolean
ogden_word_sets_failed (const OgdenWordSets *sets)
{
  return sets->error != NULL;
}

gboolean
ogden_word_sets_end (OgdenWordSets *sets, GError **error)
{
  sets->budget = NULL;
  if (sets->error == NULL)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&sets->error));
  return FALSE;
}

typedef struct
{
  OgdenSymbol letter;
  OgdenWordSet rest;
} Edge;

/* Past the last edge the letter is OGDEN_NONE. */
static Edge
get_edge (const OgdenWordSets *self, OgdenWordSet set, guint i)
{
  guint length;
  const guint32 *items = ogden_tuples_get (self->sets, set, &length);

  return 2 * i + 1 < length ? (Edge){ items[2 * i], items[2 * i + 1] } : (Edge){ OGDEN_NONE, OGDEN_NO_WORDS };
}

static void
add_edge (OgdenWordSets *self, OgdenSymbol letter, OgdenWordSet rest)
{
  if (rest == OGDEN_NO_WORDS)
    return;
  OGDEN_PUSH (self->edges) = letter;
  OGDEN_PUSH (self->edges) = rest;
}

/* The set of the edges from @first on, which it takes away. */
static OgdenWordSet
finish_set (OgdenWordSets *self, guint first)
{
  OgdenWordSet set = first < self->edges.length
                         ? ogden_tuples_add (self->sets, self->edges.items + first, self->edges.length - first)
                         : OGDEN_NO_WORDS;
  gboolean repeats = FALSE;

  if (set == self->repeats.length)
    {
      for (guint i = first + 1; i < self->edges.length; i += 2)
        repeats |= self->repeats.items[self->edges.items[i]];
      OGDEN_PUSH (self->repeats) = repeats;
    }
  self->edges.length = first;
  return set;
}

OgdenWordSet
ogden_word_sets_single (OgdenWordSets *sets, const OgdenSymbol *letters, guint length)
{
  OgdenWordSet set = OGDEN_JUST_EMPTY_WORD;

  while (length-- > 0)
    {
      add_edge (sets, letters[length], set);
      set = finish_set (sets, 0);
    }
  return set;
}

/* The result where it needs no edges, else OGDEN_NONE. */
static OgdenWordSet
settle (const OgdenWordSets *self, Operation operation, OgdenWordSet a, OgdenWordSet b)
{
  if (a == OGDEN_NO_WORDS || b == OGDEN_NO_WORDS)
    return operation == UNION ? a + b : OGDEN_NO_WORDS;
  if (operation != PRODUCT)
    return a == b && !self->twice ? a : a <= REPEATED ? REPEATED : OGDEN_NONE;
  return a == OGDEN_JUST_EMPTY_WORD ? b : b == OGDEN_JUST_EMPTY_WORD ? a : OGDEN_NONE;
}

static OgdenWordSet
apply (OgdenWordSets *self, Operation operation, OgdenWordSet a, OgdenWordSet b)
{
  guint32 question[] = { operation, operation == PRODUCT ? a : MIN (a, b), operation == PRODUCT ? b : MAX (a, b) };
  OgdenWordSet result = settle (self, operation, a, b);
  guint first = self->edges.length;
  guint32 asked;

  if (result != OGDEN_NONE)
    return result;
  if (a == REPEATED)
    return apply (self, UNION, b, b);
  if (self->error != NULL || !ogden_budget_spend (self->budget, 40, &self->error))
    return OGDEN_NO_WORDS;
  asked = ogden_tuples_find (self->questions, question, 3);
  if (asked != OGDEN_NONE)
    return self->answers.items[asked];

  for (guint i = 0, j = 0;;)
    {
      Edge x = get_edge (self, a, i), y = operation == PRODUCT ? (Edge){ x.letter, b } : get_edge (self, b, j);
      OgdenSymbol letter = MIN (x.letter, y.letter);

      if (letter == OGDEN_NONE)
        break;
      i += x.letter == letter;
      j += y.letter == letter;
      add_edge (self, letter,
                apply (self, operation, x.letter == letter ? x.rest : OGDEN_NO_WORDS,
                       y.letter == letter ? y.rest : OGDEN_NO_WORDS));
    }
  result = finish_set (self, first);
  if (self->error == NULL)
    {
      ogden_tuples_add (self->questions, question, 3);
      OGDEN_PUSH (self->answers) = result;
    }
  return result;
}

OgdenWordSet
ogden_word_sets_union (OgdenWordSets *sets, OgdenWordSet a, OgdenWordSet b)
{
  return apply (sets, UNION, a, b);
}

/* In pairs, since adding one set after another would copy the growing union each time. */
OgdenWordSet
ogden_word_sets_unite (OgdenWordSets *sets, OgdenWordSet *parts, guint n_parts)
{
  for (gsize gap = 1; gap < n_parts; gap *= 2)
    for (gsize i = 0; i + gap < n_parts; i += 2 * gap)
      parts[i] = apply (sets, UNION, parts[i], parts[i + gap]);
  return n_parts > 0 ? parts[0] : OGDEN_NO_WORDS;
}

OgdenWordSet
ogden_word_sets_intersection (OgdenWordSets *sets, OgdenWordSet a, OgdenWordSet b)
{
  return apply (sets, INTERSECTION, a, b);
}

OgdenWordSet
ogden_word_sets_product (OgdenWordSets *sets, OgdenWordSet a, OgdenWordSet b)
{
  return apply (sets, PRODUCT, a, b);
}

mpz_srcptr
ogden_word_sets_count (OgdenWordSets *sets, OgdenWordSet set)
{
  mpz_ptr count;

  if (set >= sets->counts->len)
    g_ptr_array_set_size (sets->counts, (int) set + 1);
  if (sets->counts->pdata[set] != NULL)
    return sets->counts->pdata[set];
  count = sets->counts->pdata[set] = ogden_number_array_new (1);
  mpz_set_ui (count, set == OGDEN_JUST_EMPTY_WORD || set == REPEATED);
  for (guint i = 0; get_edge (sets, set, i).letter != OGDEN_NONE; i++)
    mpz_add (count, count, ogden_word_sets_count (sets, get_edge (sets, set, i).rest));
  return count;
}

typedef struct
{
  const OgdenWordSets *sets;
  OgdenNumbers prefix;
  GPtrArray *words;
  guint limit;
  OgdenBudget *budget;
} Listing;

static gboolean
list_words (Listing *l, OgdenWordSet set, GError **error)
{
  if (set <= REPEATED)
    {
      if (set != OGDEN_NO_WORDS && l->words->len < l->limit)
        g_ptr_array_add (l->words, ogden_word_new (l->sets->alphabet, l->prefix.items, l->prefix.length));
      return ogden_budget_spend (l->budget, l->prefix.length + 30, error);
    }
  for (guint i = 0; get_edge (l->sets, set, i).letter != OGDEN_NONE && l->words->len < l->limit; i++)
    {
      OGDEN_PUSH (l->prefix) = get_edge (l->sets, set, i).letter;
      if (!list_words (l, get_edge (l->sets, set, i).rest, error))
        return FALSE;
      l->prefix.length--;
    }
  return TRUE;
}

gboolean
ogden_word_sets_list (const OgdenWordSets *sets, OgdenWordSet set, GPtrArray *words, guint limit, OgdenBudget *budget,
                      GError **error)
{
  Listing listing = { sets, { 0 }, words, limit, budget };
  gboolean finished = list_words (&listing, set, error);

  ogden_numbers_clear (&listing.prefix);
  return finished;
}

OgdenWord *
ogden_word_sets_find_difference (const OgdenWordSets *sets, OgdenWordSet a, OgdenWordSet b, gboolean *in_first)
{
  OgdenNumbers letters = { 0 };

  while (MAX (a, b) > REPEATED)
    {
      Edge x = get_edge (sets, a, 0), y = get_edge (sets, b, 0);

      for (guint i = 1; x.letter == y.letter && x.rest == y.rest; i++)
        {
          x = get_edge (sets, a, i);
          y = get_edge (sets, b, i);
        }
      OGDEN_PUSH (letters) = MIN (x.letter, y.letter);
      a = x.letter <= y.letter ? x.rest : OGDEN_NO_WORDS;
      b = y.letter <= x.letter ? y.rest : OGDEN_NO_WORDS;
    }
  *in_first = a != OGDEN_NO_WORDS;
  return ogden_word_new_take (sets->alphabet, letters.items, letters.length);
}

OgdenWord *
ogden_word_sets_find_repeated (const OgdenWordSets *sets, OgdenWordSet set)
{
  OgdenNumbers letters = { 0 };

  if (!sets->repeats.items[set])
    return NULL;
  while (set != REPEATED)
    {
      guint i = 0;

      while (!sets->repeats.items[get_edge (sets, set, i).rest])
        i++;
      OGDEN_PUSH (letters) = get_edge (sets, set, i).letter;
      set = get_edge (sets, set, i).rest;
    }
  return ogden_word_new_take (sets->alphabet, letters.items, letters.length);
}
