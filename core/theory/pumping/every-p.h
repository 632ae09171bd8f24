/* The pumping game for every p at once. The word is given as a pattern in p, such as a^p b^(p+1). */
#pragma once

#include "theory/language/language.h"
#include "theory/proofs/blocks.h"
#include "theory/pumping/split.h"

#define OGDEN_MAX_PUMPED_BLOCKS 6
#define OGDEN_MAX_SEGMENTS 10

typedef struct
{
  int per_p;
  int constant;
} OgdenAffine;

/* A stretch of a block that is all marked, or all not. */
typedef struct
{
  guint block;
  OgdenAffine length;
  gboolean marked;
} OgdenSegment;

/* A word for each p. Neighbouring blocks differ, and for large p no segment is empty. */
typedef struct
{
  GPtrArray *blocks;
  guint n_segments;
  OgdenSegment segments[OGDEN_MAX_SEGMENTS];
} OgdenFamily;

OgdenAffine ogden_family_get_exponent (const OgdenFamily *family, guint block);
/* The runs of equal letters and marks in the words for @p and the next p. FALSE if they do not correspond. */
gboolean ogden_family_fit (OgdenFamily *family, guint p, const OgdenWord *const words[2],
                           const gboolean *const marked[2]);
gboolean ogden_family_equal (const OgdenFamily *a, const OgdenFamily *b);
void ogden_family_clear (OgdenFamily *family);

typedef struct
{
  gboolean crosses; /* x or y runs from block @first into the next. Else they have letters of just @first and @last */
  guint first;
  guint last;
  guint32 exponents; /* as bits: for each split, one of them leads out of the language */
  gboolean disorder; /* because the letters are then out of order */
  guint32 broken;    /* or because this one of the conditions fails; or OGDEN_NONE */
} OgdenPumpingCase;

typedef struct
{
  guint least_p;
  OgdenConditions conditions; /* for the word's own blocks to be in the language; or none */
  OGDEN_VECTOR (OgdenPumpingCase) cases;
} OgdenPumpingProof;

/* Whether the word beats every split for all large p, with exponents up to @max_times. Its blocks must be letters.
 * FALSE also where that is unknown. */
gboolean ogden_prove_pumping (const OgdenLanguage *language, const OgdenFamily *family, OgdenLemma lemma,
                              guint max_times, OgdenPumpingProof *proof, OgdenBudget *budget);
/* Finds a word that is in the language for all large p: if it can, one that wins, and then it sets @wins. */
gboolean ogden_choose_family (const OgdenLanguage *language, OgdenLemma lemma, guint max_times, OgdenFamily *family,
                              gboolean *wins, OgdenBudget *budget);
void ogden_pumping_proof_clear (OgdenPumpingProof *proof);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenFamily, ogden_family_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenPumpingProof, ogden_pumping_proof_clear)
