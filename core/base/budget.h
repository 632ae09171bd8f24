/* What a piece of work may use: time and memory. It also carries cancellation and progress.
 * A budget belongs to one thread. NULL is the budget without limits. */
#pragma once

#include <gio/gio.h>

#include "base/error.h"

#define OGDEN_DEFAULT_SECONDS 30.0
#define OGDEN_DEFAULT_BYTES ((gsize) 2048 * 1024 * 1024)

/* @fraction is from 0 to 1, or negative while it is not known. */
typedef void (*OgdenProgressFunc) (double fraction, gpointer user_data);

typedef struct _OgdenBudget OgdenBudget;
struct _OgdenBudget
{
  gint64 credit; /* units of work left before the next look at the clock */
  gint64 deadline;
  double seconds;
  gsize bytes;
  gsize resident_at_start;
  gint64 next_slow_check;
  double fraction;
  gboolean *out_of_memory; /* shared with its parts, and reference-counted */
  GCancellable *cancellable;
  OgdenProgressFunc progress;
  gpointer progress_data;
};

/* @bytes bounds how far the process may grow from now on. It is measured, so algorithms keep no accounts. */
OgdenBudget *ogden_budget_new (double seconds, gsize bytes, GCancellable *cancellable);
/* For optional work: ends after @seconds, or when @whole does. */
OgdenBudget *ogden_budget_new_part (const OgdenBudget *whole, double seconds);
/* The same limits for another thread, which reports no progress. NULL for NULL. */
OgdenBudget *ogden_budget_new_for_thread (const OgdenBudget *whole);
void ogden_budget_free (OgdenBudget *budget);
/* Whether `ulimit -v` caps the address space. @cap, unless NULL, gets that size. */
gboolean ogden_memory_is_capped (gsize *cap);

/* Fails with OGDEN_ERROR_LIMIT or OGDEN_ERROR_CANCELLED. */
gboolean ogden_budget_check (OgdenBudget *budget, GError **error);
/* Asks before one large allocation of @count items. Nothing is given back afterwards. */
gboolean ogden_budget_allow (OgdenBudget *budget, guint64 count, gsize item_size, GError **error);
/* Whether no check has found the memory used up, in it or in a part of it. */
gboolean ogden_budget_has_memory (const OgdenBudget *budget);
void ogden_budget_set_fraction (OgdenBudget *budget, double fraction);

/* Call it in every loop that can grow. A unit of @work is a few nanoseconds; a hash lookup or a malloc is about 10. */
static inline gboolean
ogden_budget_spend (OgdenBudget *budget, guint64 work, GError **error)
{
  if (budget == NULL)
    return TRUE;
  budget->credit -= (gint64) work;
  return G_LIKELY (budget->credit > 0) || ogden_budget_check (budget, error);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenBudget, ogden_budget_free)
