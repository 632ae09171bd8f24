/* Limits on time and memory. Memory is what the kernel counts for the process, looked at every few milliseconds. */
#include "base/budget.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#define WORK_BETWEEN_CHECKS 32768
#define MICROSECONDS_BETWEEN_SLOW_CHECKS 5000

typedef struct
{
  gsize mapped;
  gsize resident;
} Usage;

/* Zeros where the system has no /proc: only the large allocations that ask first are limited then. */
static Usage
measure (void)
{
  char line[128] = "";
  char *rest = NULL;
  gsize page = (gsize) sysconf (_SC_PAGESIZE);
  int file = open ("/proc/self/statm", O_RDONLY | O_CLOEXEC);
  Usage usage = { 0, 0 };

  if (file < 0)
    return usage;
  if (read (file, line, sizeof line - 1) > 0)
    {
      usage.mapped = g_ascii_strtoull (line, &rest, 10) * page;
      usage.resident = g_ascii_strtoull (rest, NULL, 10) * page;
    }
  close (file);
  return usage;
}

gboolean
ogden_memory_is_capped (gsize *cap)
{
  struct rlimit limit;

  if (getrlimit (RLIMIT_AS, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
    return FALSE;
  if (cap != NULL)
    *cap = limit.rlim_cur;
  return TRUE;
}

static void
start_clock (OgdenBudget *budget, double seconds, GCancellable *cancellable)
{
  budget->credit = 0;
  budget->seconds = seconds;
  budget->deadline = g_get_monotonic_time () + (gint64) (MIN (seconds, 1e9) * G_USEC_PER_SEC);
  budget->fraction = -1;
  budget->cancellable = cancellable != NULL ? g_object_ref (cancellable) : NULL;
}

OgdenBudget *
ogden_budget_new (double seconds, gsize bytes, GCancellable *cancellable)
{
  OgdenBudget *budget = g_new0 (OgdenBudget, 1);
  Usage usage = measure ();
  gsize cap;

  /* Under a cap on memory a failed allocation ends the process. An array that doubles needs its size three times. */
  budget->bytes = ogden_memory_is_capped (&cap) ? MIN (bytes, (cap - MIN (cap, usage.mapped)) / 4) : bytes;
  budget->resident_at_start = usage.resident;
  budget->out_of_memory = g_atomic_rc_box_new0 (gboolean);
  start_clock (budget, seconds, cancellable);
  return budget;
}

OgdenBudget *
ogden_budget_new_part (const OgdenBudget *whole, double seconds)
{
  OgdenBudget *part;

  if (whole == NULL)
    return ogden_budget_new (seconds, OGDEN_DEFAULT_BYTES, NULL);
  part = g_memdup2 (whole, sizeof *whole);
  g_atomic_rc_box_acquire (part->out_of_memory);
  start_clock (part, seconds, whole->cancellable);
  if (whole->deadline < part->deadline)
    {
      part->deadline = whole->deadline;
      part->seconds = whole->seconds;
    }
  return part;
}

OgdenBudget *
ogden_budget_new_for_thread (const OgdenBudget *whole)
{
  OgdenBudget *part = whole != NULL ? ogden_budget_new_part (whole, G_MAXINT) : NULL;

  if (part != NULL)
    part->progress = NULL;
  return part;
}

void
ogden_budget_free (OgdenBudget *budget)
{
  if (budget == NULL)
    return;
  g_clear_object (&budget->cancellable);
  g_atomic_rc_box_release (budget->out_of_memory);
  g_free (budget);
}

static gboolean
check_memory (const OgdenBudget *budget, double more, GError **error)
{
  g_autofree char *size = NULL;

  if ((double) measure ().resident + more <= (double) budget->resident_at_start + (double) budget->bytes)
    return TRUE;
  g_atomic_int_set (budget->out_of_memory, TRUE);
  size = g_format_size_full (budget->bytes, G_FORMAT_SIZE_IEC_UNITS);
  return ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("This needs more than the limit of %s of memory."), size);
}

gboolean
ogden_budget_check (OgdenBudget *budget, GError **error)
{
  gint64 now;

  if (budget == NULL)
    return TRUE;
  budget->credit = 0;
  if (g_cancellable_is_cancelled (budget->cancellable))
    return ogden_fail (error, OGDEN_ERROR_CANCELLED, _ ("The work was stopped."));
  now = g_get_monotonic_time ();
  if (now >= budget->deadline)
    return ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("The time limit of %g s was reached."), budget->seconds);
  if (now >= budget->next_slow_check)
    {
      if (!check_memory (budget, 0, error))
        return FALSE;
      budget->next_slow_check = now + MICROSECONDS_BETWEEN_SLOW_CHECKS;
      if (budget->progress != NULL)
        budget->progress (budget->fraction, budget->progress_data);
    }
  budget->credit = WORK_BETWEEN_CHECKS;
  return TRUE;
}

gboolean
ogden_budget_allow (OgdenBudget *budget, guint64 count, gsize item_size, GError **error)
{
  double bytes = (double) count * (double) item_size;

  if (budget == NULL)
    return TRUE;
  if (bytes > 1e6 && !check_memory (budget, bytes, error))
    return FALSE;
  return ogden_budget_spend (budget, (guint64) (bytes / 16) + 1, error);
}

gboolean
ogden_budget_has_memory (const OgdenBudget *budget)
{
  return !g_atomic_int_get (budget->out_of_memory);
}

void
ogden_budget_set_fraction (OgdenBudget *budget, double fraction)
{
  if (budget != NULL)
    budget->fraction = fraction;
}
