/* A word cut into five parts u x z y v, of which x and y are pumped, and what the lemmas ask of them. */
#pragma once

#include "base/budget.h"
#include "model/word.h"

typedef enum
{
  OGDEN_PART_U,
  OGDEN_PART_X,
  OGDEN_PART_Z,
  OGDEN_PART_Y,
  OGDEN_PART_V,
  OGDEN_N_PARTS,
} OgdenPart;

/* Part i goes from cuts[i] up to cuts[i + 1]. */
typedef struct
{
  guint cuts[OGDEN_N_PARTS + 1];
} OgdenSplit;

typedef enum
{
  OGDEN_LEMMA_PLAIN,   /* xy is not empty, and |xzy| ≤ p */
  OGDEN_LEMMA_OGDEN,   /* xy has a mark, and xzy at most p */
  OGDEN_LEMMA_STRONG,  /* each of u, x, z has a mark, or each of z, y, v; and xzy at most p */
  OGDEN_LEMMA_REGULAR, /* x is not empty, |ux| ≤ p, and y and v are empty */
} OgdenLemma;

/* For each position up to @length, the number of marks before it. With @marked NULL, all letters are marked. */
guint *ogden_marks_count (const gboolean *marked, guint length);

/* The marks in the parts from @first to @last. */
static inline guint
ogden_split_count (const OgdenSplit *split, const guint *marks, OgdenPart first, OgdenPart last)
{
  return marks[split->cuts[last + 1]] - marks[split->cuts[first]];
}

static inline guint
ogden_split_get_length (const OgdenSplit *split, OgdenPart first, OgdenPart last)
{
  return split->cuts[last + 1] - split->cuts[first];
}

/* The lemma's first condition: that pumping changes something. */
gboolean ogden_split_is_proper (const OgdenSplit *split, OgdenLemma lemma, const guint *marks);
/* What its second condition bounds by p. */
guint ogden_split_get_size (const OgdenSplit *split, OgdenLemma lemma, const guint *marks);
/* u xᵏ z yᵏ v. @pumped, or NULL, gets its parts. */
OgdenWord *ogden_split_pump (const OgdenSplit *split, const OgdenWord *word, guint times, OgdenSplit *pumped);
