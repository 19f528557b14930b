#include "fs-comparison-async.h"

#include "fs-order.h"

#define POLL_MILLISECONDS 40

typedef struct
{
  FsComparisonRequest request;
  FsComparison *start;
  FsSettings *methods;
  guint *current_order;
  FsComparisonProgress progress;
  FsComparison *result;

  /* Guards the progress that the main thread has yet to take. */
  GMutex mutex;
  FsComparison *latest;
  double fraction;
} Work;

static void
free_work (gpointer data)
{
  Work *work = data;

  g_clear_pointer (&work->result, fs_comparison_unref);
  g_clear_pointer (&work->latest, fs_comparison_unref);
  g_mutex_clear (&work->mutex);
  g_free (work->current_order);
  g_free (work->methods);
  fs_comparison_unref (work->start);
  g_free (work);
}

static void
publish_progress (const FsComparison *so_far, guint n_done, guint n_runs, gpointer data)
{
  Work *work = data;
  FsComparison *copy = fs_comparison_copy (so_far);

  g_mutex_lock (&work->mutex);
  g_clear_pointer (&work->latest, fs_comparison_unref);
  work->latest = copy;
  work->fraction = (double) n_done / n_runs;
  g_mutex_unlock (&work->mutex);
}

static void
take_progress (gpointer data, gpointer user_data)
{
  Work *work = data;

  g_mutex_lock (&work->mutex);
  FsComparison *latest = g_steal_pointer (&work->latest);
  const double fraction = work->fraction;
  g_mutex_unlock (&work->mutex);

  if (latest != NULL)
    work->progress (latest, fraction, user_data);
}

static void
compare (gpointer data, const atomic_bool *stop)
{
  Work *work = data;

  work->request.stop = stop;
  work->result = fs_comparison_run (&work->request);
}

void
fs_comparison_run_async (const FsComparisonRequest *request, GCancellable *stop,
                         GCancellable *cancellable, FsComparisonProgress progress,
                         GAsyncReadyCallback callback, gpointer user_data)
{
  Work *work = g_new0 (Work, 1);

  g_mutex_init (&work->mutex);
  work->progress = progress;
  work->request = *request;
  work->request.start = work->start = fs_comparison_copy (request->start);
  work->request.methods = work->methods =
      g_memdup2 (request->methods, request->n_methods * sizeof (FsSettings));
  work->request.current_order = work->current_order =
      fs_order_copy (request->current_order, work->start->instance->n_jobs);
  work->request.on_progress = publish_progress;
  work->request.progress_data = work;
  fs_work_run_async (&(FsWork){ compare, work, free_work, stop, take_progress, POLL_MILLISECONDS },
                     cancellable, callback, user_data);
}

FsComparison *
fs_comparison_run_finish (GAsyncResult *result)
{
  Work *work = fs_work_finish (result);

  return work != NULL ? g_steal_pointer (&work->result) : NULL;
}
