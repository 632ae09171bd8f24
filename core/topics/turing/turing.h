/* The reports on Turing machines. */
#pragma once

#include "request/operation.h"
#include "theory/turing/run.h"

/* pictures.c */

/* u q v, with the far ends of a long tape left out. Several tapes stand side by side. */
OgdenText *ogden_text_turing_configuration (const OgdenTuringConfiguration *c);
/* The cells round each head. */
OgdenBlock *ogden_view_tapes (const OgdenTuringConfiguration *c);
/* The first tape in @rows, an array of configurations, from the top down. An arrow marks the move @now, if it is one.
 */
OgdenBlock *ogden_view_space_time (const GArray *rows, guint64 now);
/* The first configurations of a search, as a tree in which those of the run up to this move stand out. */
OgdenBlock *ogden_view_turing_branches (const OgdenTuringRun *run, guint64 moves);

/* run.c */

gboolean ogden_view_turing_run (OgdenRequest *request, OgdenReport *report, GError **error);

/* convert.c */

/* Whether @to is a conversion between machines and grammars that this document has. */
gboolean ogden_turing_offers (const OgdenDocument *document, const char *to);
gboolean ogden_turing_convert (OgdenRequest *request, OgdenReport *report, GError **error);
