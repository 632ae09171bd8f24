/* Work off the main thread, and the way back for its results. */
#pragma once

#include <gio/gio.h>

typedef void (*OgdenWorkFunc) (gpointer data);
typedef void (*OgdenReceiveFunc) (gpointer target, gpointer data);

/* Calls @run, which may be NULL, and then @destroy, on another thread. */
void ogden_worker_start (OgdenWorkFunc run, gpointer data, GDestroyNotify destroy);
/* From any thread: calls @receive on the main thread, unless @cancellable is cancelled by then. A target cancels when
 * it goes, so it needs no reference. @data is destroyed on another thread, since that can take long too. */
void ogden_worker_post (GCancellable *cancellable, OgdenReceiveFunc receive, gpointer target, gpointer data,
                        GDestroyNotify destroy);
/* ogden_worker_start, and then ogden_worker_post. */
void ogden_worker_run (GCancellable *cancellable, OgdenWorkFunc run, OgdenReceiveFunc receive, gpointer target,
                       gpointer data, GDestroyNotify destroy);
/* Receives what is posted while *@waiting holds, until the monotonic time @deadline. */
void ogden_worker_await (const gboolean *waiting, gint64 deadline);
/* Waits until no work is left. */
void ogden_worker_finish (void);

/* Cancels and drops *@cancellable, if there is one. */
void ogden_cancel (GCancellable **cancellable);
