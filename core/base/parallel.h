/* Work that divides into independent pieces, on all cores. */
#pragma once

#include "base/budget.h"

/* @worker is below ogden_count_workers (), and no two calls with the same one overlap. */
typedef void (*OgdenPieceFunc) (guint piece, guint worker, gpointer data);

/* 1 under a cap on memory, since each thread maps some of its own. */
guint ogden_count_workers (void);
/* Calls @func for each piece, in order of starting, and returns when all are done. The calling thread is worker 0, and
 * reports the progress to @budget. Once that is cancelled, no further piece is started. */
void ogden_do_in_parallel (guint n_pieces, OgdenPieceFunc func, gpointer data, OgdenBudget *budget);
