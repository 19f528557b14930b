#include "fs-experiment-runner.h"

#include "fs-experiment-folder.h"
#include "fs-object.h"

#define TICK_MS 250

/* Shared with the thread, which may outlive the experimenter. */
typedef struct
{
  /* The thread takes the design, and then publishes the experiment. */
  FsExperimentDesign *design;
  FsExperiment *_Atomic experiment;
  atomic_bool stop;
  /* For the main thread alone; NULL once it has gone. */
  FsExperimentRunner *owner;
} Task;

struct _FsExperimentRunner
{
  GObject parent_instance;

  /* Borrowed */
  Task *task;

  /* Owned */
  FsExperiment *experiment;
  GTimer *timer;
  guint tick;
};

G_DEFINE_FINAL_TYPE (FsExperimentRunner, fs_experiment_runner, G_TYPE_OBJECT)

static guint changed_signal;
static guint failed_signal;

static void
free_task (gpointer data)
{
  Task *task = data;

  if (task->experiment != NULL)
    fs_experiment_unref (task->experiment);
  g_free (task);
}

static void
run_in_thread (GTask *result, gpointer source G_GNUC_UNUSED, gpointer data,
               GCancellable *cancellable G_GNUC_UNUSED)
{
  Task *task = data;
  GError *error = NULL;

  task->experiment = fs_experiment_prepare (g_steal_pointer (&task->design), NULL, &error);
  if (task->experiment == NULL)
    {
      g_task_return_error (result, error);
      return;
    }
  fs_experiment_run (task->experiment, &(FsExperimentRequest){ .stop = &task->stop });
  g_task_return_boolean (result, TRUE);
}

static void
adopt_experiment (FsExperimentRunner *self)
{
  FsExperiment *experiment = self->task->experiment;

  if (experiment == NULL || experiment == self->experiment)
    return;
  g_clear_pointer (&self->experiment, fs_experiment_unref);
  self->experiment = fs_experiment_ref (experiment);
}

static gboolean
on_tick (gpointer data)
{
  adopt_experiment (data);
  g_signal_emit (data, changed_signal, 0);
  return G_SOURCE_CONTINUE;
}

static void
let_go (FsExperimentRunner *self)
{
  if (self->task != NULL)
    self->task->owner = NULL;
  self->task = NULL;
  g_clear_handle_id (&self->tick, g_source_remove);
}

static void
on_finished (GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer data)
{
  FsExperimentRunner *self = ((Task *) data)->owner;
  g_autoptr (GError) error = NULL;

  if (self == NULL)
    return;

  adopt_experiment (self);
  let_go (self);
  g_timer_stop (self->timer);
  if (!g_task_propagate_boolean (G_TASK (result), &error))
    g_signal_emit (self, failed_signal, 0, error->message);
  g_signal_emit (self, changed_signal, 0);
}

void
fs_experiment_runner_start (FsExperimentRunner *self, FsExperimentDesign *design)
{
  g_return_if_fail (self->task == NULL);

  self->task = g_new0 (Task, 1);
  self->task->design = design;
  self->task->owner = self;
  g_clear_pointer (&self->experiment, fs_experiment_unref);
  g_timer_start (self->timer);
  self->tick = g_timeout_add (TICK_MS, on_tick, self);

  g_autoptr (GTask) result = g_task_new (NULL, NULL, on_finished, self->task);
  g_task_set_task_data (result, self->task, free_task);
  g_task_run_in_thread (result, run_in_thread);
  g_signal_emit (self, changed_signal, 0);
}

void
fs_experiment_runner_stop (FsExperimentRunner *self)
{
  if (self->task != NULL)
    self->task->stop = TRUE;
}

gboolean
fs_experiment_runner_is_running (FsExperimentRunner *self)
{
  return self->task != NULL;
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

  fs_experiment_runner_stop (self);
  let_go (self);
  g_clear_pointer (&self->experiment, fs_experiment_unref);
  g_clear_pointer (&self->timer, g_timer_destroy);
  G_OBJECT_CLASS (fs_experiment_runner_parent_class)->dispose (object);
}

static void
fs_experiment_runner_class_init (FsExperimentRunnerClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = fs_experiment_runner_dispose;
  changed_signal = fs_signal_new (klass, "changed", G_TYPE_NONE);
  failed_signal = fs_signal_new (klass, "failed", G_TYPE_STRING);
}

static void
fs_experiment_runner_init (FsExperimentRunner *self)
{
  self->timer = g_timer_new ();
}
