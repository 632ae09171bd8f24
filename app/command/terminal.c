/* There is one terminal and one Ctrl-C in a process, so their state is static. */
#include "terminal.h"

#include "base/file.h"
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#define QUIET_MICROSECONDS 500000
#define MICROSECONDS_PER_UPDATE 100000
#define MAX_DIAGNOSTICS 100

static volatile sig_atomic_t interrupted, postponed;
static gint64 started, next_update;
static gboolean progress_shown;

static void
note_interrupt (int number)
{
  interrupted = TRUE;
}

static void
show_progress (double fraction, gpointer cancellable)
{
  gint64 now = g_get_monotonic_time ();
  double seconds = (double) (now - started) / G_USEC_PER_SEC;

  if (interrupted)
    g_cancellable_cancel (cancellable);
  if (now < next_update)
    return;
  next_update = now + MICROSECONDS_PER_UPDATE;
  if (fraction >= 0)
    ogden_terminal_say (_ ("Working: %.0f%%, %.1f s"), fraction * 100, seconds);
  else
    ogden_terminal_say (_ ("Working: %.1f s"), seconds);
  progress_shown = TRUE;
}

OgdenBudget *
ogden_terminal_start_work (double seconds)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  OgdenBudget *budget = ogden_budget_new (seconds, OGDEN_DEFAULT_BYTES, cancellable);
  struct sigaction action = { .sa_handler = note_interrupt, .sa_flags = (int) SA_RESETHAND };

  sigaction (SIGINT, &action, NULL);
  started = g_get_monotonic_time ();
  next_update = isatty (STDERR_FILENO) ? started + QUIET_MICROSECONDS : G_MAXINT64;
  budget->progress = show_progress;
  budget->progress_data = cancellable;
  return budget;
}

static void
postpone (int number)
{
  postponed = number;
}

gboolean
ogden_terminal_store (const char *path, GBytes *bytes, GError **error)
{
  static const int signals[] = { SIGHUP, SIGINT, SIGTERM };
  struct sigaction waiting = { .sa_handler = postpone }, usual[G_N_ELEMENTS (signals)];
  /* Writing to a pipe can take for ever, and leaves nothing behind. */
  gboolean is_file = !g_str_equal (path, "-") &&
                     (g_file_test (path, G_FILE_TEST_IS_REGULAR) || !g_file_test (path, G_FILE_TEST_EXISTS));
  gboolean stored;

  for (guint i = 0; is_file && i < G_N_ELEMENTS (signals); i++)
    sigaction (signals[i], &waiting, &usual[i]);
  stored = ogden_store_file (path, bytes, error);
  for (guint i = 0; is_file && i < G_N_ELEMENTS (signals); i++)
    sigaction (signals[i], &usual[i], NULL);
  if (postponed != 0)
    raise (postponed);
  postponed = 0;
  return stored;
}

void
ogden_terminal_say (const char *format, ...)
{
  g_autofree char *message = NULL;
  va_list arguments;

  va_start (arguments, format);
  message = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  fprintf (stderr, "%s%s", progress_shown ? "\r\033[K" : "", message);
  progress_shown = FALSE;
}

void
ogden_terminal_show_diagnostics (const OgdenDocument *document, const GPtrArray *diagnostics, guint lines_before)
{
  guint n_left_out = 0;

  for (guint i = 0, n_errors = 0; i < diagnostics->len; i++)
    {
      const OgdenDiagnostic *diagnostic = diagnostics->pdata[i];
      gboolean shown =
          diagnostic->severity == OGDEN_SEVERITY_ERROR ? n_errors++ < MAX_DIAGNOSTICS : i < MAX_DIAGNOSTICS;
      g_autofree char *message =
          shown ? ogden_diagnostic_format (diagnostic, document->name, lines_before, document->text) : NULL;

      if (shown)
        ogden_terminal_say ("%s", message);
      n_left_out += !shown;
    }
  if (n_left_out > 0)
    ogden_terminal_say (g_dngettext (GETTEXT_PACKAGE, "%s: %u more message is left out.\n",
                                     "%s: %u more messages are left out.\n", n_left_out),
                        document->name, n_left_out);
}

int
ogden_terminal_fail (const GError *error)
{
  gboolean limit = g_error_matches (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT);

  ogden_terminal_say ("ogden: %s: %s\n", limit ? "unknown" : "error", error->message);
  if (interrupted)
    return OGDEN_EXIT_INTERRUPTED;
  return limit ? OGDEN_EXIT_UNKNOWN : OGDEN_EXIT_BAD_INPUT;
}
