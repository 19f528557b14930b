#include "fs-experiment-runner.h"

#include "fs-experiment-folder.h"
#include "fs-object.h"
#include "fs-work.h"

#define POLL_MILLISECONDS 250

typedef struct
{
  /* The thread takes the design, and then publishes the experiment. */
  FsExperimentDesign *design;
  FsExperiment *_Atomic experiment;
  GError *error;
} Work;

struct _FsExperimentRunner
{
  GObject parent_instance;

  FsExperiment *experiment;
  GTimer *timer;
  GCancellable *cancellable;
  GCancellable *stop;
  gboolean is_running;
};

G_DEFINE_FINAL_TYPE (FsExperimentRunner, fs_experiment_runner, G_TYPE_OBJECT)

static guint changed_signal;
static guint failed_signal;

static void
free_work (gpointer data)
{
  Work *work = data;

  if (work->experiment != NULL)
    fs_experiment_unref (work->experiment);
  g_clear_error (&work->error);
  g_free (work);
}

static void
run_experiment (gpointer data, const atomic_bool *stop)
{
  Work *work = data;

  work->experiment = fs_experiment_prepare (g_steal_pointer (&work->design), NULL, &work->error);
  if (work->experiment != NULL)
    fs_experiment_run (work->experiment, &(FsExperimentRequest){ .stop = stop });
}

static void
report_progress (gpointer data, gpointer user_data)
{
  const Work *work = data;
  FsExperimentRunner *self = user_data;

  if (self->experiment == NULL && work->experiment != NULL)
    self->experiment = fs_experiment_ref (work->experiment);
  g_signal_emit (self, changed_signal, 0);
}

static void
on_finished (GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer data)
{
  FsExperimentRunner *self = data;
  Work *work = fs_work_finish (result);

  if (work == NULL)
    return;

  g_timer_stop (self->timer);
  fs_object_set_flag (self, "running", &self->is_running, FALSE);
  if (work->error != NULL)
    g_signal_emit (self, failed_signal, 0, work->error->message);
  report_progress (work, self);
}

void
fs_experiment_runner_start (FsExperimentRunner *self, FsExperimentDesign *design)
{
  g_return_if_fail (!self->is_running);

  Work *work = g_new0 (Work, 1);

  work->design = design;
  g_clear_pointer (&self->experiment, fs_experiment_unref);
  g_timer_start (self->timer);
  fs_work_run_async (&(FsWork){ run_experiment, work, free_work, fs_cancellable_renew (&self->stop),
                                report_progress, POLL_MILLISECONDS },
                     fs_cancellable_renew (&self->cancellable), on_finished, self);
  fs_object_set_flag (self, "running", &self->is_running, TRUE);
  g_signal_emit (self, changed_signal, 0);
}

void
fs_experiment_runner_stop (FsExperimentRunner *self)
{
  g_cancellable_cancel (self->stop);
}

gboolean
fs_experiment_runner_is_running (FsExperimentRunner *self)
{
  return self->is_running;
}

FsExperiment *
fs_experiment_runner_get_experiment (FsExperimentRunner *self)
{
  return self->experiment;
}

double
fs_experiment_runner_get_seconds (FsExperimentRunner *self)
{
  return g_timer_elapsed (self->timer, NULL);
}

static void
fs_experiment_runner_dispose (GObject *object)
{
  FsExperimentRunner *self = FS_EXPERIMENT_RUNNER (object);

  fs_cancellable_abandon (&self->cancellable);
  g_clear_object (&self->stop);
  g_clear_pointer (&self->experiment, fs_experiment_unref);
  g_clear_pointer (&self->timer, g_timer_destroy);
  G_OBJECT_CLASS (fs_experiment_runner_parent_class)->dispose (object);
}

static void
fs_experiment_runner_class_init (FsExperimentRunnerClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = fs_experiment_runner_dispose;
  fs_class_install_flag (klass, "running", offsetof (FsExperimentRunner, is_running),
                         G_PARAM_READABLE);
  changed_signal = fs_signal_new (klass, "changed", G_TYPE_NONE);
  failed_signal = fs_signal_new (klass, "failed", G_TYPE_STRING);
}

static void
fs_experiment_runner_init (FsExperimentRunner *self)
{
  self->timer = g_timer_new ();
}
