/* Splits. */
#include "theory/pumping/split.h"

guint *
ogden_marks_count (const gboolean *marked, guint length)
{
  guint *marks = g_new0 (guint, length + 1);

  for (guint i = 0; i < length; i++)
    marks[i + 1] = marks[i] + (marked == NULL || marked[i]);
  return marks;
}

static gboolean
has_mark (const OgdenSplit *split, const guint *marks, OgdenPart part)
{
  return ogden_split_count (split, marks, part, part) > 0;
}

gboolean
ogden_split_is_proper (const OgdenSplit *split, OgdenLemma lemma, const guint *marks)
{
  const guint *cuts = split->cuts;

  switch (lemma)
    {
    case OGDEN_LEMMA_PLAIN:
      return cuts[1] < cuts[2] || cuts[3] < cuts[4];
    case OGDEN_LEMMA_OGDEN:
      return has_mark (split, marks, OGDEN_PART_X) || has_mark (split, marks, OGDEN_PART_Y);
    case OGDEN_LEMMA_STRONG:
      return has_mark (split, marks, OGDEN_PART_Z) &&
             ((has_mark (split, marks, OGDEN_PART_U) && has_mark (split, marks, OGDEN_PART_X)) ||
              (has_mark (split, marks, OGDEN_PART_Y) && has_mark (split, marks, OGDEN_PART_V)));
    default:
      return cuts[1] < cuts[2] && cuts[3] == cuts[5];
    }
}

guint
ogden_split_get_size (const OgdenSplit *split, OgdenLemma lemma, const guint *marks)
{
  if (lemma == OGDEN_LEMMA_REGULAR)
    return ogden_split_get_length (split, OGDEN_PART_U, OGDEN_PART_X);
  return lemma == OGDEN_LEMMA_PLAIN ? ogden_split_get_length (split, OGDEN_PART_X, OGDEN_PART_Y)
                                    : ogden_split_count (split, marks, OGDEN_PART_X, OGDEN_PART_Y);
}

OgdenWord *
ogden_split_pump (const OgdenSplit *split, const OgdenWord *word, guint times, OgdenSplit *pumped)
{
  gsize grown = ogden_split_get_length (split, OGDEN_PART_X, OGDEN_PART_X) +
                ogden_split_get_length (split, OGDEN_PART_Y, OGDEN_PART_Y);
  OgdenSymbol *letters = g_new (OgdenSymbol, word->length + grown * times + 1);
  OgdenSplit parts = { { 0 } };
  guint length = 0;

  for (OgdenPart part = 0; part < OGDEN_N_PARTS; part++)
    {
      for (guint copy = 0; copy < (part % 2 == 1 ? times : 1); copy++)
        for (guint i = split->cuts[part]; i < split->cuts[part + 1]; i++)
          letters[length++] = word->letters[i];
      parts.cuts[part + 1] = length;
    }
  if (pumped != NULL)
    *pumped = parts;
  return ogden_word_new_take (word->alphabet, letters, length);
}
