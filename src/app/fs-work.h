/* Runs a function on a worker thread, so that the window stays responsive.
 *
 * Work can end early in two ways. Cancelling drops the outcome, and the owner of the work may then
 * go away at once. Stopping only hurries it: the outcome is the best so far. */
#pragma once

#include <gio/gio.h>
#include <stdatomic.h>

/* Called on the thread. It leaves its outcome, or its error, in @data. The flag, which is what the
 * engine takes, is set by cancelling and by stopping alike. */
typedef void (*FsWorkFunc) (gpointer data, const atomic_bool *stop);

typedef struct
{
  FsWorkFunc run;
  /* (transfer full): freed on the main thread, after the callback. */
  gpointer data;
  GDestroyNotify free_data;
  /* (nullable): cancelling this one stops the work. */
  GCancellable *stop;
  /* (nullable): called on the main thread at intervals, until the work ends or is cancelled. */
  void (*poll) (gpointer data, gpointer user_data);
  guint poll_milliseconds;
} FsWork;

/* @cancellable and @callback are (nullable). Cancel and stop only from the main thread. */
void fs_work_run_async (const FsWork *work, GCancellable *cancellable, GAsyncReadyCallback callback,
                        gpointer user_data);
/* (transfer none) (nullable): the work's data. NULL if it was cancelled, and then the callback's
 * user data may be gone. */
gpointer fs_work_finish (GAsyncResult *result);

/* Cancels and clears *@cancellable, which may be NULL. */
void fs_cancellable_abandon (GCancellable **cancellable);
/* (transfer none): the same, and puts a new one in its place. */
GCancellable *fs_cancellable_renew (GCancellable **cancellable);
