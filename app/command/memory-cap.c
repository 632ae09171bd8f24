/* Keeps the command within `ulimit -v`, which counts address space that is reserved and never used. */
#include "memory-cap.h"

#include <malloc.h>
#include <pthread.h>
#include <stdio.h>
#include <unistd.h>

#include "base/budget.h"
#include "terminal.h"

#define THREAD_STACK_BYTES (512 << 10)

/* GLib's errors are a failed allocation or a thread that could not start, and it would abort after one. */
static void
give_up (const char *domain, GLogLevelFlags level, const char *message, gpointer data)
{
  fprintf (stderr, "ogden: unknown: %s\n", (const char *) data);
  _exit (OGDEN_EXIT_UNKNOWN);
}

void
ogden_fit_memory_cap (void)
{
  pthread_attr_t small;

  if (!ogden_memory_is_capped (NULL))
    return;
  /* Each thread of Pango would reserve 8 MiB for its stack and 64 MiB for a heap of its own. */
  mallopt (M_ARENA_MAX, 1);
  pthread_attr_init (&small);
  pthread_attr_setstacksize (&small, THREAD_STACK_BYTES);
  pthread_setattr_default_np (&small);
  pthread_attr_destroy (&small);
  g_log_set_handler ("GLib", G_LOG_LEVEL_ERROR | G_LOG_FLAG_FATAL | G_LOG_FLAG_RECURSION, give_up,
                     (gpointer) _ ("The limit on memory was reached."));
}
