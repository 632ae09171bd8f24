/* A pool of threads, and a queue of results for the main thread. GTask gives one result, but a keystroke has several,
 * and the frame that shows the key waits a moment for them. */
#include "services/worker.h"

typedef struct
{
  GCancellable *cancellable;
  OgdenWorkFunc run;
  OgdenReceiveFunc receive;
  gpointer target;
  gpointer data;
  GDestroyNotify destroy;
} Task;

static GThreadPool *pool;
static GAsyncQueue *results;
static int n_tasks;

static void
deliver (Task *task)
{
  if (!g_cancellable_is_cancelled (task->cancellable))
    task->receive (task->target, task->data);
  task->receive = NULL;
  g_thread_pool_push (pool, task, NULL);
}

static gboolean
deliver_all (gpointer unused)
{
  Task *task;

  while ((task = g_async_queue_try_pop (results)) != NULL)
    deliver (task);
  return G_SOURCE_REMOVE;
}

static void
advance (gpointer data, gpointer unused)
{
  Task *task = data;

  if (task->run != NULL)
    task->run (task->data);
  task->run = NULL;
  if (task->receive != NULL)
    {
      g_async_queue_push (results, task);
      g_idle_add_full (G_PRIORITY_DEFAULT, deliver_all, NULL, NULL);
      return;
    }
  task->destroy (task->data);
  g_clear_object (&task->cancellable);
  g_free (task);
  g_atomic_int_add (&n_tasks, -1);
}

static Task *
task_new (Task task)
{
  if (pool == NULL)
    {
      pool = g_thread_pool_new (advance, NULL, -1, FALSE, NULL);
      results = g_async_queue_new ();
      g_thread_pool_set_max_unused_threads (8);
    }
  if (task.cancellable != NULL)
    g_object_ref (task.cancellable);
  g_atomic_int_inc (&n_tasks);
  return g_memdup2 (&task, sizeof task);
}

void
ogden_worker_start (OgdenWorkFunc run, gpointer data, GDestroyNotify destroy)
{
  ogden_worker_run (NULL, run, NULL, NULL, data, destroy);
}

void
ogden_worker_post (GCancellable *cancellable, OgdenReceiveFunc receive, gpointer target, gpointer data,
                   GDestroyNotify destroy)
{
  advance (task_new ((Task){ cancellable, NULL, receive, target, data, destroy }), NULL);
}

void
ogden_worker_run (GCancellable *cancellable, OgdenWorkFunc run, OgdenReceiveFunc receive, gpointer target,
                  gpointer data, GDestroyNotify destroy)
{
  Task *task = task_new ((Task){ cancellable, run, receive, target, data, destroy });

  g_thread_pool_push (pool, task, NULL);
}

void
ogden_worker_await (const gboolean *waiting, gint64 deadline)
{
  for (gint64 now; *waiting && results != NULL && (now = g_get_monotonic_time ()) < deadline;)
    {
      Task *task = g_async_queue_timeout_pop (results, (guint64) (deadline - now));

      if (task != NULL)
        deliver (task);
    }
}

void
ogden_worker_finish (void)
{
  while (g_atomic_int_get (&n_tasks) > 0)
    ogden_worker_await (&(gboolean){ TRUE }, g_get_monotonic_time () + 1000);
}

void
ogden_cancel (GCancellable **cancellable)
{
  g_cancellable_cancel (*cancellable);
  g_clear_object (cancellable);
}
