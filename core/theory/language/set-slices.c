/* With every exponent read as a star and every condition dropped, the formula is a regular expression. Only its words
 * are tested: for aⁿbⁿcⁿ, those of a*b*c*. */
#include "theory/language/set-slices.h"

#include "theory/language/membership.h"

struct _OgdenSetSlices
{
  const OgdenSet *set;
  OgdenWordSets *sets;
  GPtrArray *rows;        /* for each length: the candidates of each node */
  OgdenWordSet all_words; /* of the last length */
};

OgdenSetSlices *
ogden_set_slices_new (const OgdenSet *set, OgdenWordSets *sets)
{
  return g_memdup2 (&(OgdenSetSlices){ set, sets, g_ptr_array_new_with_free_func (g_free), OGDEN_JUST_EMPTY_WORD },
                    sizeof (OgdenSetSlices));
}

void
ogden_set_slices_free (OgdenSetSlices *slices)
{
  g_ptr_array_unref (slices->rows);
  g_free (slices);
}

static OgdenWordSet
make_letter (const OgdenSetSlices *self, OgdenSymbol own)
{
  OgdenSymbol letter = ogden_alphabet_find (ogden_word_sets_get_alphabet (self->sets),
                                            ogden_alphabet_get_name (self->set->letters, own));

  return ogden_word_sets_single (self->sets, &letter, 1);
}

static OgdenWordSet get_candidates (const OgdenSetSlices *self, guint32 index, guint length);

/* The words of @a, at least @least letters long, followed by those of @b. */
static OgdenWordSet
concatenate (const OgdenSetSlices *self, guint32 a, guint32 b, guint least, guint length)
{
  OgdenWordSet total = OGDEN_NO_WORDS;

  for (guint first = least; first <= length && !ogden_word_sets_failed (self->sets); first++)
    {
      OgdenWordSet head = get_candidates (self, a, first);

      if (head != OGDEN_NO_WORDS)
        total = ogden_word_sets_union (
            self->sets, total, ogden_word_sets_product (self->sets, head, get_candidates (self, b, length - first)));
    }
  return total;
}

static OgdenWordSet
find_candidates (const OgdenSetSlices *self, guint32 index, guint length)
{
  const OgdenSetNode *node = &self->set->nodes.items[index];
  guint32 domain = node->kind == OGDEN_SET_WORD ? self->set->variables.items[node->value].domain : OGDEN_NONE;

  switch (node->kind)
    {
    case OGDEN_SET_EMPTY:
      return length == 0 ? OGDEN_JUST_EMPTY_WORD : OGDEN_NO_WORDS;
    case OGDEN_SET_LETTER:
      return length == 1 ? make_letter (self, node->value) : OGDEN_NO_WORDS;
    case OGDEN_SET_WORD:
    case OGDEN_SET_REVERSED:
      return domain != OGDEN_NONE ? get_candidates (self, domain, length) : self->all_words;
    case OGDEN_SET_CONCAT:
      return concatenate (self, node->a, node->b, 0, length);
    case OGDEN_SET_UNION:
    case OGDEN_SET_INTERSECTION:
      return (node->kind == OGDEN_SET_UNION ? ogden_word_sets_union : ogden_word_sets_intersection) (
          self->sets, get_candidates (self, node->a, length), get_candidates (self, node->b, length));
    case OGDEN_SET_POWER:
    case OGDEN_SET_STAR:
      return length == 0 ? OGDEN_JUST_EMPTY_WORD : concatenate (self, node->a, index, 1, length);
    case OGDEN_SET_DIFFERENCE:
    case OGDEN_SET_BUILDER:
      return get_candidates (self, node->a, length);
    default:
      return OGDEN_NO_WORDS;
    }
}

/* The rows of the shorter lengths are full. */
static OgdenWordSet
get_candidates (const OgdenSetSlices *self, guint32 index, guint length)
{
  OgdenWordSet *row = self->rows->pdata[length];

  if (row[index] == OGDEN_NONE)
    row[index] = find_candidates (self, index, length);
  return row[index];
}

static void
add_row (OgdenSetSlices *self)
{
  guint n_nodes = self->set->nodes.length, length = self->rows->len;
  OgdenWordSet letters = OGDEN_NO_WORDS, *row = g_new (OgdenWordSet, n_nodes);

  for (OgdenSymbol a = 0; length > 0 && a < ogden_alphabet_get_size (self->set->letters); a++)
    letters = ogden_word_sets_union (self->sets, letters, make_letter (self, a));
  if (length > 0)
    self->all_words = ogden_word_sets_product (self->sets, letters, self->all_words);
  g_ptr_array_add (self->rows, row);
  for (guint32 i = 0; i < n_nodes; i++)
    row[i] = OGDEN_NONE;
  for (guint32 i = 0; i < n_nodes; i++)
    get_candidates (self, i, length);
}

OgdenWordSet
ogden_set_slices_next (OgdenSetSlices *slices, OgdenBudget *budget, GError **error)
{
  g_autoptr (GPtrArray) words = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_word_unref);
  OgdenWordSet found = OGDEN_NO_WORDS;

  add_row (slices);
  if (!ogden_word_sets_failed (slices->sets) &&
      !ogden_word_sets_list (slices->sets, get_candidates (slices, slices->set->root, slices->rows->len - 1), words,
                             G_MAXINT, budget, error))
    return OGDEN_NONE;
  for (guint i = 0; i < words->len && !ogden_word_sets_failed (slices->sets); i++)
    {
      const OgdenWord *word = words->pdata[i];
      gboolean member;

      if (!ogden_set_contains (slices->set, word, &member, budget, error))
        return OGDEN_NONE;
      if (member)
        found = ogden_word_sets_union (slices->sets, found,
                                       ogden_word_sets_single (slices->sets, word->letters, word->length));
    }
  return found;
}
