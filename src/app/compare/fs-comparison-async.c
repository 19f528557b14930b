#include "fs-comparison-async.h"

#include "fs-object.h"
#include "fs-order.h"

#define POLL_MILLISECONDS 40

/* Shared with the thread, which may outlive the comparer. */
typedef struct
{
  FsComparisonRequest request;
  FsComparison *start;
  FsSettings *methods;
  guint *current_order;
  atomic_bool stop;

  GMutex mutex;
  FsComparison *latest;
  double fraction;
  gboolean is_finished;
} Work;

struct _FsComparisonTask
{
  GObject parent_instance;

  Work *work;
  FsComparison *comparison;
  double fraction;
  guint poll_source;
};

G_DEFINE_FINAL_TYPE (FsComparisonTask, fs_comparison_task, G_TYPE_OBJECT)

static guint progressed_signal;
static guint finished_signal;

static void
clear_work (gpointer data)
{
  Work *work = data;

  g_clear_pointer (&work->latest, fs_comparison_unref);
  g_mutex_clear (&work->mutex);
  g_free (work->current_order);
  g_free (work->methods);
  fs_comparison_unref (work->start);
}

static void
release_work (gpointer work)
{
  g_atomic_rc_box_release_full (work, clear_work);
}

/* Takes @comparison. */
static void
publish (Work *work, FsComparison *comparison, double fraction, gboolean is_finished)
{
  g_mutex_lock (&work->mutex);
  g_clear_pointer (&work->latest, fs_comparison_unref);
  work->latest = comparison;
  work->fraction = fraction;
  work->is_finished = is_finished;
  g_mutex_unlock (&work->mutex);
}

static void
on_progress (const FsComparison *so_far, guint n_done, guint n_runs, gpointer work)
{
  publish (work, fs_comparison_copy (so_far), (double) n_done / n_runs, FALSE);
}

static void
compare (GTask *task, gpointer source G_GNUC_UNUSED, gpointer data,
         GCancellable *cancellable G_GNUC_UNUSED)
{
  Work *work = data;

  publish (work, fs_comparison_run (&work->request), 1, TRUE);
  g_task_return_boolean (task, TRUE);
}

static gboolean
poll_work (gpointer data)
{
  g_autoptr (FsComparisonTask) self = g_object_ref (data);

  g_mutex_lock (&self->work->mutex);
  FsComparison *latest = g_steal_pointer (&self->work->latest);
  const gboolean is_finished = self->work->is_finished;
  self->fraction = self->work->fraction;
  g_mutex_unlock (&self->work->mutex);

  if (latest == NULL)
    return G_SOURCE_CONTINUE;

  fs_comparison_unref (self->comparison);
  self->comparison = latest;
  if (is_finished)
    self->poll_source = 0;
  g_signal_emit (self, is_finished ? finished_signal : progressed_signal, 0);
  return !is_finished;
}

FsComparisonTask *
fs_comparison_task_start (const FsComparisonRequest *request)
{
  FsComparisonTask *self = g_object_new (FS_TYPE_COMPARISON_TASK, NULL);
  g_autoptr (GTask) task = g_task_new (NULL, NULL, NULL, NULL);
  Work *work = self->work = g_atomic_rc_box_new0 (Work);

  g_mutex_init (&work->mutex);
  work->request = *request;
  work->request.start = work->start = fs_comparison_copy (request->start);
  work->request.methods = work->methods =
      g_memdup2 (request->methods, request->n_methods * sizeof (FsSettings));
  work->request.current_order = work->current_order =
      fs_order_copy (request->current_order, work->start->instance->n_jobs);
  work->request.stop = &work->stop;
  work->request.on_progress = on_progress;
  work->request.progress_data = work;

  self->comparison = fs_comparison_ref (work->start);
  self->poll_source =
      g_timeout_add_full (G_PRIORITY_DEFAULT_IDLE, POLL_MILLISECONDS, poll_work, self, NULL);
  g_task_set_task_data (task, g_atomic_rc_box_acquire (work), release_work);
  g_task_run_in_thread (task, compare);
  return self;
}

void
fs_comparison_task_stop (FsComparisonTask *self)
{
  self->work->stop = TRUE;
}

FsComparison *
fs_comparison_task_get_comparison (FsComparisonTask *self)
{
  return self->comparison;
}

double
fs_comparison_task_get_fraction (FsComparisonTask *self)
{
  return self->fraction;
}

static void
fs_comparison_task_finalize (GObject *object)
{
  FsComparisonTask *self = FS_COMPARISON_TASK (object);

  fs_comparison_task_stop (self);
  g_clear_handle_id (&self->poll_source, g_source_remove);
  fs_comparison_unref (self->comparison);
  release_work (self->work);
  G_OBJECT_CLASS (fs_comparison_task_parent_class)->finalize (object);
}

static void
fs_comparison_task_class_init (FsComparisonTaskClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = fs_comparison_task_finalize;
  progressed_signal = fs_signal_new (klass, "progressed", G_TYPE_NONE);
  finished_signal = fs_signal_new (klass, "finished", G_TYPE_NONE);
}

static void
fs_comparison_task_init (FsComparisonTask *self G_GNUC_UNUSED)
{
}
