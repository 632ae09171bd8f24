/* Runs a Turing machine, which has a start state, on an input. */
#pragma once

#include "base/tuples.h"
#include "theory/turing/tape.h"

typedef enum
{
  OGDEN_TURING_UNKNOWN, /* the budget ran out */
  OGDEN_TURING_ACCEPTS,
  OGDEN_TURING_REJECTS, /* it halts; or with a choice, every branch halts or comes to a configuration that was seen */
  OGDEN_TURING_REPEATS, /* it is back in the configuration that it had after @repeated moves */
  OGDEN_TURING_DRIFTS,  /* the same, but @shift cells further along the blank tape */
} OgdenTuringEnd;

typedef struct
{
  guint32 parent; /* OGDEN_NONE for the first */
  guint32 transition;
} OgdenTuringBranch;

/* It never changes once it is made. */
typedef struct
{
  OgdenAutomaton *machine;
  OgdenTuringConfiguration first;
  OgdenTuringConfiguration last;
  OgdenTuringEnd end;
  GError *stopped; /* with an unknown end */
  guint64 repeated;
  gint64 shift;

  /* Of a machine with a choice. Its run is a shortest accepting one, or else a longest. */
  OgdenTuples *configurations; /* packed, breadth first; NULL for a deterministic machine */
  OGDEN_VECTOR (OgdenTuringBranch) branches;
  OgdenNumbers path; /* the configurations of the run after the first */
} OgdenTuringRun;

/* Two transitions of one state that read the same symbols, or FALSE. @pair may be NULL. */
gboolean ogden_turing_find_choice (const OgdenAutomaton *machine, guint32 *pair);
/* It fails only if it is cancelled. */
OgdenTuringRun *ogden_turing_run_new (const OgdenAutomaton *machine, OgdenString input, OgdenBudget *budget,
                                      GError **error);
OgdenTuringRun *ogden_turing_run_ref (const OgdenTuringRun *run);
void ogden_turing_run_unref (OgdenTuringRun *run);
/* The transition that the run takes from @c, one of its configurations; OGDEN_NONE at its end. */
guint32 ogden_turing_run_get_next (const OgdenTuringRun *run, const OgdenTuringConfiguration *c);
/* Takes @c on to the configuration after this many moves in all. */
gboolean ogden_turing_run_advance (const OgdenTuringRun *run, OgdenTuringConfiguration *c, guint64 moves,
                                   OgdenBudget *budget, GError **error);

/* For a word over any alphabet. Fails with OGDEN_ERROR_LIMIT where the answer is unknown. */
gboolean ogden_turing_decide (const OgdenAutomaton *machine, const OgdenWord *word, gboolean *accepted,
                              OgdenBudget *budget, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenTuringRun, ogden_turing_run_unref)
