#include "fs-comparison-runner.h"

#include "fs-object.h"
#include "fs-order.h"
#include "fs-work.h"

#define POLL_MILLISECONDS 40

typedef struct
{
  FsComparisonRequest request;
  FsComparison *start;
  FsSettings *methods;
  guint *current_order;
  FsComparison *result;

  /* Guards the progress that the main thread has yet to take. */
  GMutex mutex;
  FsComparison *latest;
  double fraction;
} Work;

struct _FsComparisonRunner
{
  GObject parent_instance;

  FsComparison *so_far;
  GCancellable *cancellable;
  GCancellable *stop;
  gboolean is_running;
};

G_DEFINE_FINAL_TYPE (FsComparisonRunner, fs_comparison_runner, G_TYPE_OBJECT)

static guint progressed_signal;
static guint finished_signal;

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
  FsComparisonRunner *self = user_data;

  g_mutex_lock (&work->mutex);
  FsComparison *latest = g_steal_pointer (&work->latest);
  const double fraction = work->fraction;
  g_mutex_unlock (&work->mutex);

  if (latest == NULL)
    return;
  fs_comparison_unref (self->so_far);
  self->so_far = latest;
  g_signal_emit (self, progressed_signal, 0, fraction);
}

static void
compare (gpointer data, const atomic_bool *stop)
{
  Work *work = data;

  work->request.stop = stop;
  work->result = fs_comparison_run (&work->request);
}

static void
on_finished (GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer data)
{
  const Work *work = fs_work_finish (result);

  if (work == NULL)
    return;
  fs_comparison_runner_cancel (data);
  g_signal_emit (data, finished_signal, 0, work->result);
}

void
fs_comparison_runner_start (FsComparisonRunner *self, const FsComparisonRequest *request)
{
  Work *work = g_new0 (Work, 1);

  g_clear_pointer (&self->so_far, fs_comparison_unref);
  self->so_far = fs_comparison_copy (request->start);
  g_mutex_init (&work->mutex);
  work->request = *request;
  work->request.start = work->start = fs_comparison_copy (request->start);
  work->request.methods = work->methods =
      g_memdup2 (request->methods, request->n_methods * sizeof (FsSettings));
  work->request.current_order = work->current_order =
      fs_order_copy (request->current_order, work->start->instance->n_jobs);
  work->request.on_progress = publish_progress;
  work->request.progress_data = work;
  fs_work_run_async (&(FsWork){ compare, work, free_work, fs_cancellable_renew (&self->stop),
                                take_progress, POLL_MILLISECONDS },
                     fs_cancellable_renew (&self->cancellable), on_finished, self);
  fs_object_set_flag (self, "running", &self->is_running, TRUE);
}

void
fs_comparison_runner_stop (FsComparisonRunner *self)
{
  g_cancellable_cancel (self->stop);
}

void
fs_comparison_runner_cancel (FsComparisonRunner *self)
{
  fs_cancellable_abandon (&self->cancellable);
  g_clear_object (&self->stop);
  g_clear_pointer (&self->so_far, fs_comparison_unref);
  fs_object_set_flag (self, "running", &self->is_running, FALSE);
}

FsComparison *
fs_comparison_runner_get_so_far (FsComparisonRunner *self)
{
  return self->so_far;
}

static void
fs_comparison_runner_dispose (GObject *object)
{
  fs_comparison_runner_cancel (FS_COMPARISON_RUNNER (object));
  G_OBJECT_CLASS (fs_comparison_runner_parent_class)->dispose (object);
}

static void
fs_comparison_runner_class_init (FsComparisonRunnerClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = fs_comparison_runner_dispose;
  fs_class_install_flag (klass, "running", offsetof (FsComparisonRunner, is_running),
                         G_PARAM_READABLE);
  progressed_signal = fs_signal_new (klass, "progressed", G_TYPE_DOUBLE);
  finished_signal = fs_signal_new (klass, "finished", G_TYPE_POINTER);
}

static void
fs_comparison_runner_init (FsComparisonRunner *self G_GNUC_UNUSED)
{
}
