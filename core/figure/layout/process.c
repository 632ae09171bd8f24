/* The layout program is a GSubprocess. Its standard input is a socket and not a pipe, so that writing to a process that
 * has crashed is an error, and never a SIGPIPE that ends Ogden. */
#include "figure/layout/process.h"

#include <errno.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include "base/file.h"

#define MILLISECONDS_BETWEEN_CHECKS 20

struct _OgdenLayoutProcess
{
  GSubprocess *child;
  int socket;
};

/* Takes @input over. */
static GSubprocess *
spawn (int input, GError **error)
{
  g_autofree char *program = ogden_find_own_file ("core/figure", OGDEN_LIBEXECDIR, "ogden-layout");
  /* With no descriptors to close, GLib need not fork this whole process. */
  g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (
      G_SUBPROCESS_FLAGS_INHERIT_FDS | G_SUBPROCESS_FLAGS_STDOUT_SILENCE | G_SUBPROCESS_FLAGS_STDERR_SILENCE);

  g_subprocess_launcher_take_stdin_fd (launcher, input);
  return g_subprocess_launcher_spawn (launcher, error, program, NULL);
}

/* Under a cap on memory, which the child inherits, that is the likely cause of any failure. */
static gboolean
blame_the_cap (GError **error)
{
  if (ogden_memory_is_capped (NULL))
    g_set_error_literal (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT,
                         _ ("Graphviz could not lay out this figure within the limit on memory."));
  return ogden_memory_is_capped (NULL);
}

static OgdenLayoutProcess *
fail_to_start (const char *cause, GError **error)
{
  if (!blame_the_cap (error))
    g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_FAILED, _ ("The layout program could not be started: %s"), cause);
  return NULL;
}

OgdenLayoutProcess *
ogden_layout_process_new (GError **error)
{
  g_autoptr (GError) problem = NULL;
  GSubprocess *child;
  int ends[2];

  if (socketpair (AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) < 0)
    return fail_to_start (g_strerror (errno), error);
  child = spawn (ends[1], &problem);
  if (child != NULL)
    return g_memdup2 (&(OgdenLayoutProcess){ child, ends[0] }, sizeof (OgdenLayoutProcess));
  close (ends[0]);
  return fail_to_start (problem->message, error);
}

void
ogden_layout_process_free (OgdenLayoutProcess *process)
{
  g_subprocess_force_exit (process->child);
  close (process->socket);
  g_subprocess_wait (process->child, NULL, NULL);
  g_object_unref (process->child);
  g_free (process);
}

GPid
ogden_layout_process_get_id (OgdenLayoutProcess *process)
{
  const char *id = g_subprocess_get_identifier (process->child);

  return id != NULL ? (GPid) g_ascii_strtoll (id, NULL, 10) : 0;
}

gboolean
ogden_layout_process_has_ended (const OgdenLayoutProcess *process)
{
  /* It never speaks first, so all that there can be to read is the end of the stream. */
  return poll (&(struct pollfd){ process->socket, POLLIN }, 1, 0) > 0;
}

gboolean
ogden_fail_to_lay_out (GError **error)
{
  return !blame_the_cap (error) &&
         ogden_fail (error, OGDEN_ERROR_FAILED, _ ("Graphviz stopped before it had laid out this figure."));
}

static gboolean
transfer (OgdenLayoutProcess *process, gboolean sending, gpointer data, gsize size, OgdenBudget *budget, GError **error)
{
  for (gsize done = 0; done < size;)
    {
      struct pollfd waiting = { process->socket, sending ? POLLOUT : POLLIN };
      ssize_t n;

      if (poll (&waiting, 1, MILLISECONDS_BETWEEN_CHECKS) <= 0)
        {
          if (budget != NULL && !ogden_budget_check (budget, error))
            return FALSE;
          continue;
        }
      n = sending ? send (process->socket, (char *) data + done, size - done, MSG_NOSIGNAL | MSG_DONTWAIT)
                  : recv (process->socket, (char *) data + done, size - done, MSG_DONTWAIT);
      if (n == 0 || (n < 0 && errno != EINTR && errno != EAGAIN))
        return ogden_fail_to_lay_out (error);
      done += MAX (n, 0);
    }
  return TRUE;
}

GBytes *
ogden_layout_process_ask (OgdenLayoutProcess *process, const GString *question, OgdenBudget *budget, GError **error)
{
  guint32 size = question->len;
  g_autofree char *answer = NULL;

  if (!transfer (process, TRUE, &size, sizeof size, budget, error) ||
      !transfer (process, TRUE, question->str, size, budget, error) ||
      !transfer (process, FALSE, &size, sizeof size, budget, error))
    return NULL;
  answer = g_malloc (size);
  return transfer (process, FALSE, answer, size, budget, error) ? g_bytes_new_take (g_steal_pointer (&answer), size)
                                                                : NULL;
}
