/* A stretch of a run: as a chain of configurations, and as steps with the diagram, the tape and the stack. */
#pragma once

#include "request/operation.h"
#include "theory/automata/run.h"

typedef struct
{
  OgdenMachine *machine;
  GArray *moves;     /* OgdenMove */
  guint owner;       /* of the automaton */
  gboolean at_start; /* whether the stretch begins the run */
  OgdenText *ending; /* how the run ends, or NULL if it goes on after the stretch */
  gboolean accepts;
  gboolean with_branches; /* the tree of configurations, if it forks */
} OgdenStretchOfRun;

/* Why the run that ends here accepts, or does not. */
OgdenText *ogden_explain_ending (const OgdenMachine *machine, OgdenConfiguration end, guint owner);
/* Sets the body and the steps. It takes the machine, the moves and the ending. */
void ogden_report_show_run (OgdenReport *report, const OgdenRequest *request, OgdenStretchOfRun stretch);
