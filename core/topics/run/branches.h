/* The top of the tree of all configurations of a nondeterministic automaton, round one run. */
#pragma once

#include "report/link.h"
#include "theory/automata/run.h"

typedef struct _OgdenBranches OgdenBranches;

/* @moves is the run from its start, as OgdenMove. */
OgdenBranches *ogden_branches_new (OgdenMachine *machine, const GArray *moves);
void ogden_branches_free (OgdenBranches *branches);
/* Whether some configuration in it has several moves. */
gboolean ogden_branches_fork (const OgdenBranches *branches);
/* The run is highlighted up to move @n_moves. A click on a configuration sets the option "branch". */
OgdenBlock *ogden_view_branches (const OgdenBranches *branches, const OgdenMachine *machine, guint n_moves,
                                 guint owner);
