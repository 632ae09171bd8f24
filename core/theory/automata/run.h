/* Finds a shortest accepting run, or else a run that reads most, in time polynomial in the word and the automaton.
 * A run can be exponentially long, so it is kept folded, and any stretch of it is listed on demand. */
#pragma once

#include "base/budget.h"
#include "base/number.h"
#include "theory/automata/configuration.h"

typedef struct _OgdenFoldedRun OgdenFoldedRun;

typedef struct
{
  guint32 transition; /* the one that led here, or OGDEN_NONE for the first of a list */
  OgdenConfiguration configuration;
} OgdenMove;

/* The best run that starts with the transitions in @forced, which apply one after the other, and may be NULL. A run
 * that does not accept goes on to a configuration with no move, if one is near. @machine outlives the result. */
OgdenFoldedRun *ogden_find_run (OgdenMachine *machine, const OgdenNumbers *forced, OgdenBudget *budget, GError **error);
void ogden_run_free (OgdenFoldedRun *run);
gboolean ogden_run_accepts (const OgdenFoldedRun *run);
/* The number of moves. */
mpz_srcptr ogden_run_get_length (const OgdenFoldedRun *run);
OgdenConfiguration ogden_run_get_end (const OgdenFoldedRun *run);
/* As OgdenMove: the configuration after @skip moves, which is at most the length, and up to @limit moves from there. */
GArray *ogden_run_list (OgdenFoldedRun *run, mpz_srcptr skip, guint limit, OgdenBudget *budget, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenFoldedRun, ogden_run_free)
