/* What the proof for every p shares with the choice of its word. */
#pragma once

#include "theory/pumping/every-p.h"

typedef struct
{
  OgdenArithmetic *arithmetic;
  isl_set *exponents;     /* with which the blocks of the word are in the language */
  const GPtrArray *bound; /* blocks that hold the whole language, or NULL */
  OgdenLemma lemma;
  guint max_times;
} OgdenPumpingSetting;

gboolean ogden_prove_pumping_in (const OgdenPumpingSetting *setting, const OgdenFamily *family,
                                 OgdenPumpingProof *proof);
/* Blocks that hold the whole language, or NULL. */
GPtrArray *ogden_language_find_blocks (const OgdenLanguage *language, OgdenBudget *budget);
isl_set *ogden_language_find_exponents (const OgdenLanguage *language, const GPtrArray *blocks,
                                        OgdenArithmetic *arithmetic, OgdenBudget *budget);
