/* The pumping game. The opponent (traditionally Abelard) names p, the prover (Eloise) a word and its marks, the
 * opponent a split, and the prover an exponent. The prover wins if the pumped word is not in the language. */
#pragma once

#include "base/vector.h"
#include "theory/language/language.h"
#include "theory/pumping/split.h"

#define OGDEN_MAX_TIMES 30

/* Exponent k is bit k. */
typedef struct
{
  OgdenSplit split;
  guint32 beaten_by;
  guint32 unknown;
} OgdenVerdict;

typedef enum
{
  OGDEN_SURVIVES,
  OGDEN_UNDECIDED,
  OGDEN_BEATEN,
} OgdenFate;

/* Splits that a written proof treats together. A block is a longest run of one letter. */
typedef struct
{
  OgdenFate fate;
  gboolean crosses; /* x or y runs over the end of block @first. Else they lie in @first and in @last */
  guint first;
  guint last;
  guint n_splits;
  guint32 example;   /* a verdict */
  guint32 exponents; /* one that beats them all, or else several that do together */
  guint32 common;    /* those that each beat them all */
} OgdenCase;

typedef struct
{
  OgdenLanguage *language; /* not owned */
  OgdenLemma lemma;
  guint p;
  guint max_times; /* the exponents 0 and 2 up to this are tried */
  OgdenBudget *budget;
} OgdenRules;

typedef struct
{
  OgdenWord *word;
  gboolean *marked; /* NULL if all are */
  OGDEN_VECTOR (OgdenVerdict) verdicts;
  OGDEN_VECTOR (OgdenCase) cases; /* survivors first */
  OgdenNumbers blocks;            /* where each starts, and the length of the word */
  guint counts[OGDEN_BEATEN + 1];
} OgdenGame;

/* Tries every split that the lemma allows. */
OgdenGame *ogden_game_play (const OgdenRules *rules, const OgdenWord *word, const gboolean *marked, GError **error);
/* The game with the prover's best move: the first that wins, or the one with the fewest survivors that was found in the
 * budget. She keeps to @word unless it is NULL. NULL with no error if the language has no word that she may name. */
OgdenGame *ogden_game_open (const OgdenRules *rules, const OgdenWord *word, GError **error);
void ogden_game_unref (OgdenGame *game);
/* The opponent's best move: a split that the fewest exponents beat. NULL if there is none. */
const OgdenVerdict *ogden_game_get_best_split (const OgdenGame *game);
/* NULL if the lemma does not allow it. */
const OgdenVerdict *ogden_game_find_split (const OgdenGame *game, const OgdenSplit *split);

static inline OgdenFate
ogden_verdict_get_fate (const OgdenVerdict *verdict)
{
  return verdict->beaten_by != 0 ? OGDEN_BEATEN : verdict->unknown != 0 ? OGDEN_UNDECIDED : OGDEN_SURVIVES;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenGame, ogden_game_unref)
