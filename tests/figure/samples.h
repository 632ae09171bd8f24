/* A report for each kind of block, with every field in use. */
#pragma once

#include "figure/output/export.h"
#include "oracle.h"

/* A symbol with every character that some format treats specially. */
#define SAMPLE_AWKWARD "<&\"\\%_{#$^~"

/* Up to NULL. */
extern const char *const sample_names[];

OgdenReport *sample_report (const char *name);
/* With transitions between random states, loops and stacked labels included. */
OgdenBlock *sample_automaton (GRand *random, guint n_states, guint n_transitions);
