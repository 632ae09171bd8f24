/* Talks to ogden-layout, the process in which Graphviz runs. Its protocol is described in layout-program.c. */
#include "figure/layout/layouter.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/file.h"

#define MAX_CACHED_BYTES ((gsize) 16 * 1024 * 1024)
/* Graphviz leaks, so a process retires after so many layouts. */
#define MAX_LAYOUTS 1000

struct _OgdenLayouter
{
  GMutex process_lock; /* held for a whole layout */
  GPid process;
  int socket;
  guint n_layouts;

  GMutex lock; /* held briefly, for what follows */
  GHashTable *answers;
  gsize cached_bytes;
  OgdenType *type;
};

void
ogden_plan_clear (OgdenPlan *plan)
{
  g_free (plan->nodes.items);
  g_free (plan->edges.items);
  g_free (plan->points.items);
}

OgdenLayouter *
ogden_layouter_new (void)
{
  OgdenLayouter *layouter = g_new0 (OgdenLayouter, 1);

  g_mutex_init (&layouter->process_lock);
  g_mutex_init (&layouter->lock);
  layouter->answers = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_bytes_unref);
  return layouter;
}

static void
stop_process (OgdenLayouter *layouter)
{
  if (layouter->process == 0)
    return;
  kill (layouter->process, SIGKILL);
  close (layouter->socket);
  while (waitpid (layouter->process, NULL, 0) < 0 && errno == EINTR)
    ;
  layouter->process = 0;
}

void
ogden_layouter_free (OgdenLayouter *layouter)
{
  if (layouter == NULL)
    return;
  stop_process (layouter);
  g_hash_table_unref (layouter->answers);
  g_clear_pointer (&layouter->type, ogden_type_unref);
  g_mutex_clear (&layouter->process_lock);
  g_mutex_clear (&layouter->lock);
  g_free (layouter);
}

OgdenType *
ogden_layouter_ref_type (OgdenLayouter *layouter, const char *family)
{
  OgdenType *type;

  g_mutex_lock (&layouter->lock);
  if (layouter->type != NULL && !ogden_type_serves (layouter->type, family))
    g_clear_pointer (&layouter->type, ogden_type_unref);
  if (layouter->type == NULL)
    layouter->type = ogden_type_new (family);
  type = ogden_type_ref (layouter->type);
  g_mutex_unlock (&layouter->lock);
  return type;
}

static gboolean
start_process (OgdenLayouter *layouter, GError **error)
{
  g_autofree char *program = NULL;
  g_autoptr (GError) failure = NULL;
  int ends[2];

  if (layouter->process != 0)
    return TRUE;
  if (socketpair (AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) < 0)
    return ogden_fail (error, OGDEN_ERROR_FAILED, _ ("The layout program could not be started: %s"),
                       g_strerror (errno));
  program = ogden_find_own_file ("core/figure", OGDEN_LIBEXECDIR, "ogden-layout");
  /* With these flags GLib need not fork this whole process. */
  g_spawn_async_with_fds (NULL, (char *[]){ program, NULL }, NULL,
                          G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_LEAVE_DESCRIPTORS_OPEN | G_SPAWN_STDOUT_TO_DEV_NULL |
                              G_SPAWN_STDERR_TO_DEV_NULL,
                          NULL, NULL, &layouter->process, ends[1], -1, -1, &failure);
  close (ends[1]);
  layouter->socket = ends[0];
  layouter->n_layouts = 0;
  if (failure == NULL)
    return TRUE;
  close (ends[0]);
  layouter->process = 0;
  return ogden_fail (error, OGDEN_ERROR_FAILED, _ ("The layout program could not be started: %s"), failure->message);
}

void
ogden_layouter_start (OgdenLayouter *layouter)
{
  if (!g_mutex_trylock (&layouter->process_lock))
    return;
  start_process (layouter, NULL);
  g_mutex_unlock (&layouter->process_lock);
}

GPid
ogden_layouter_get_process (OgdenLayouter *layouter)
{
  return g_atomic_int_get (&layouter->process);
}

static gboolean
fail_to_lay_out (GError **error)
{
  return ogden_fail (error, OGDEN_ERROR_FAILED, _ ("Graphviz stopped before it had laid out this figure."));
}

static gboolean
transfer (OgdenLayouter *layouter, gboolean sending, gpointer data, gsize size, OgdenBudget *budget, GError **error)
{
  for (gsize done = 0; done < size;)
    {
      struct pollfd waiting = { layouter->socket, sending ? POLLOUT : POLLIN };
      ssize_t n;

      if (poll (&waiting, 1, 20) <= 0)
        {
          if (budget != NULL && !ogden_budget_check (budget, error))
            return FALSE;
          continue;
        }
      n = sending ? send (layouter->socket, (char *) data + done, size - done, MSG_NOSIGNAL | MSG_DONTWAIT)
                  : recv (layouter->socket, (char *) data + done, size - done, MSG_DONTWAIT);
      if (n == 0 || (n < 0 && errno != EINTR && errno != EAGAIN))
        return fail_to_lay_out (error);
      done += MAX (n, 0);
    }
  return TRUE;
}

static GBytes *
converse (OgdenLayouter *layouter, const GString *question, OgdenBudget *budget, GError **error)
{
  guint32 size = question->len;
  g_autofree char *answer = NULL;

  if (!start_process (layouter, error) || !transfer (layouter, TRUE, &size, sizeof size, budget, error) ||
      !transfer (layouter, TRUE, question->str, size, budget, error) ||
      !transfer (layouter, FALSE, &size, sizeof size, budget, error))
    return NULL;
  answer = g_malloc (size);
  return transfer (layouter, FALSE, answer, size, budget, error) ? g_bytes_new_take (g_steal_pointer (&answer), size)
                                                                 : NULL;
}

static GBytes *
ask (OgdenLayouter *layouter, const GString *question, OgdenBudget *budget, GError **error)
{
  GBytes *answer;

  while (!g_mutex_trylock (&layouter->process_lock))
    {
      if (budget != NULL && !ogden_budget_check (budget, error))
        return NULL;
      g_usleep (500);
    }
  /* A process that died while it was idle has closed its end. That need not cost a figure. */
  if (layouter->process != 0 && poll (&(struct pollfd){ layouter->socket, POLLIN }, 1, 0) > 0)
    stop_process (layouter);
  answer = converse (layouter, question, budget, error);
  if (answer == NULL || ++layouter->n_layouts >= MAX_LAYOUTS)
    stop_process (layouter);
  g_mutex_unlock (&layouter->process_lock);
  return answer;
}

/* DOT wants inches, with a point whatever the locale. */
static void
append_inches (GString *out, const char *name, double points)
{
  long thousandths = lround (points * 1000 / 72);

  g_string_append_printf (out, "%s=%ld.%03ld ", name, thousandths / 1000, thousandths % 1000);
}

static void
append_ranks (GString *out, const OgdenPlan *plan)
{
  g_autoptr (GHashTable) last_of_rank = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < plan->nodes.length; i++)
    {
      gpointer rank = GUINT_TO_POINTER (plan->nodes.items[i].rank), last;

      if (rank == NULL)
        continue;
      if (g_hash_table_lookup_extended (last_of_rank, rank, NULL, &last))
        g_string_append_printf (out, "{rank=same;%u->%u[style=invis]}\n", GPOINTER_TO_UINT (last), i);
      g_hash_table_insert (last_of_rank, rank, GUINT_TO_POINTER (i));
    }
}

/* It holds no text, only sizes: an edge's label is an empty table of the right size. */
static GString *
write_question (const OgdenPlan *plan)
{
  GString *out = g_string_new ("digraph{graph[");

  append_inches (out, "nodesep", plan->node_gap);
  append_inches (out, "ranksep", plan->rank_gap);
  g_string_append_printf (out, "rankdir=%s%s%s]node[label=\"\" shape=box fixedsize=true]edge[dir=none]\n",
                          plan->downwards ? "TB" : "LR", plan->ordered ? " ordering=out" : "",
                          plan->nodes_only ? " splines=none" : "");
  for (guint i = 0; i < plan->nodes.length; i++)
    {
      g_string_append_printf (out, "%u[", i);
      append_inches (out, "width", plan->nodes.items[i].width);
      append_inches (out, "height", plan->nodes.items[i].height);
      g_string_append (out, plan->nodes.items[i].round ? "shape=ellipse]\n" : "]\n");
    }
  for (guint i = 0; i < plan->edges.length; i++)
    {
      const OgdenPlanEdge *edge = &plan->edges.items[i];

      g_string_append_printf (out, "%u->%u[id=%u weight=%u", edge->from, edge->to, i, edge->weight);
      if (edge->label_size.x > 0)
        g_string_append_printf (out,
                                " label=<<TABLE BORDER=\"0\" CELLPADDING=\"0\" CELLSPACING=\"0\" FIXEDSIZE=\"TRUE\" "
                                "WIDTH=\"%d\" HEIGHT=\"%d\"><TR><TD></TD></TR></TABLE>>",
                                (int) MIN (ceil (edge->label_size.x), 60000),
                                (int) MIN (ceil (edge->label_size.y), 60000));
      g_string_append (out, "]\n");
    }
  append_ranks (out, plan);
  return g_string_append (out, "}");
}

static gboolean
read_answer (OgdenPlan *plan, GBytes *answer)
{
  gsize size;
  const OgdenPoint *p = g_bytes_get_data (answer, &size);
  gsize n = size / sizeof *p, at = plan->nodes.length;

  if (n < at)
    return FALSE;
  for (guint i = 0; i < plan->nodes.length; i++)
    plan->nodes.items[i].centre = p[i];
  while (at + 2 <= n)
    {
      guint number = (guint) p[at].x, count = (guint) p[at].y;

      if (number >= plan->edges.length || at + 2 + count > n)
        return FALSE;
      plan->edges.items[number].label_centre = p[at + 1];
      plan->edges.items[number].first = plan->points.length;
      plan->edges.items[number].count = count;
      for (at += 2; count-- > 0;)
        OGDEN_PUSH (plan->points) = p[at++];
    }
  return TRUE;
}

gboolean
ogden_layouter_run (OgdenLayouter *layouter, OgdenPlan *plan, OgdenBudget *budget, GError **error)
{
  g_autoptr (GString) question = write_question (plan);
  g_autoptr (GBytes) answer = NULL;

  g_mutex_lock (&layouter->lock);
  answer = g_hash_table_lookup (layouter->answers, question->str);
  if (answer != NULL)
    g_bytes_ref (answer);
  g_mutex_unlock (&layouter->lock);
  if (answer == NULL)
    {
      answer = ask (layouter, question, budget, error);
      if (answer == NULL)
        return FALSE;
      g_mutex_lock (&layouter->lock);
      if (layouter->cached_bytes > MAX_CACHED_BYTES)
        {
          g_hash_table_remove_all (layouter->answers);
          layouter->cached_bytes = 0;
        }
      layouter->cached_bytes += question->len + g_bytes_get_size (answer);
      g_hash_table_insert (layouter->answers, g_strdup (question->str), g_bytes_ref (answer));
      g_mutex_unlock (&layouter->lock);
    }
  return read_answer (plan, answer) || fail_to_lay_out (error);
}
