/* Each worker takes the next piece that nobody has taken. */
#include "base/parallel.h"

#include <locale.h>

#define MAX_WORKERS 16

typedef struct
{
  guint n_pieces;
  int next;
  OgdenPieceFunc func;
  gpointer data;
  OgdenBudget *budget;
  locale_t locale;
} Work;

typedef struct
{
  Work *work;
  guint number;
  GThread *thread;
} Worker;

guint
ogden_count_workers (void)
{
  return ogden_memory_is_capped (NULL) ? 1 : MIN (g_get_num_processors (), MAX_WORKERS);
}

static gpointer
take_pieces (gpointer data)
{
  const Worker *worker = data;
  Work *work = worker->work;
  OgdenBudget *budget = work->budget;
  guint piece;

  uselocale (work->locale);
  while ((budget == NULL || !g_cancellable_is_cancelled (budget->cancellable)) &&
         (piece = g_atomic_int_add (&work->next, 1)) < work->n_pieces)
    {
      if (worker->number == 0 && budget != NULL && budget->progress != NULL)
        budget->progress (budget->fraction = (double) piece / work->n_pieces, budget->progress_data);
      work->func (piece, worker->number, work->data);
    }
  return NULL;
}

void
ogden_do_in_parallel (guint n_pieces, OgdenPieceFunc func, gpointer data, OgdenBudget *budget)
{
  Work work = { n_pieces, 0, func, data, budget, uselocale ((locale_t) 0) };
  Worker workers[MAX_WORKERS] = { { &work } };
  guint n_workers = MIN (ogden_count_workers (), n_pieces);

  for (guint i = 1; i < n_workers; i++)
    {
      workers[i] = (Worker){ &work, i };
      workers[i].thread = g_thread_try_new ("worker", take_pieces, &workers[i], NULL);
    }
  take_pieces (&workers[0]);
  for (guint i = 1; i < n_workers; i++)
    if (workers[i].thread != NULL)
      g_thread_join (workers[i].thread);
}
