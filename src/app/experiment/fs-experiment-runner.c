#include "fs-experiment-runner.h"

#include <glib/gi18n.h>

#include "fs-error.h"
#include "fs-experiment-folder.h"
#include "fs-object.h"
#include "fs-study-origin.h"
#include "fs-work.h"

#define POLL_MILLISECONDS 250

typedef struct
{
  /* The thread takes the design, and then publishes the experiment. */
  FsExperimentDesign *design;
  FsExperiment *_Atomic experiment;
  FsJournal *journal;
  /* What it goes on from, and in which file. Any may be NULL. */
  FsExperiment *earlier;
  GFile *file;
  char *version;
  /* The first is set before the experiment is published. */
  GError *draft_error;
  GError *error;
} Work;

struct _FsExperimentRunner
{
  GObject parent_instance;

  FsExperimentDocument *document;
  GTimer *timer;
  GCancellable *cancellable;
  GCancellable *stop;
  gboolean is_running;
  gboolean is_preparing;
  gboolean is_timed;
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
  fs_journal_unref (work->journal);
  g_clear_pointer (&work->design, fs_experiment_design_free);
  g_clear_pointer (&work->earlier, fs_experiment_unref);
  g_clear_object (&work->file);
  g_clear_error (&work->draft_error);
  g_clear_error (&work->error);
  g_free (work->version);
  g_free (work);
}

static FsExperiment *
prepare (Work *work)
{
  if (work->earlier == NULL)
    return fs_experiment_prepare (g_steal_pointer (&work->design), NULL, &work->error);
  if (fs_experiment_check_files (work->earlier, NULL))
    return fs_experiment_extend (work->earlier, g_steal_pointer (&work->design), &work->error);
  fs_fail (
      &work->error, FS_ERROR_INVALID,
      _ ("Some of the folder’s files have changed since their runs were made. Start Again runs them as they are now."));
  return NULL;
}

/* An experiment can do without its draft, but not without the file that the user counts on. */
static gboolean
begin_journal (Work *work, FsExperiment *experiment)
{
  if (work->file == NULL)
    {
      if (!fs_journal_begin (work->journal, experiment, NULL, &work->draft_error))
        fs_journal_release (work->journal);
      return TRUE;
    }

  g_autofree char *version = fs_file_query_version (work->file);
  if (work->version != NULL && version != NULL && !g_str_equal (version, work->version))
    return fs_fail (&work->error, FS_ERROR_INVALID,
                    _ ("Its file has changed since it was opened. Open it again."));
  return fs_journal_begin (work->journal, experiment, g_file_peek_path (work->file), &work->error);
}

static void
run_experiment (gpointer data, const atomic_bool *stop)
{
  Work *work = data;
  g_autoptr (FsExperiment) experiment = prepare (work);

  if (experiment == NULL || !begin_journal (work, experiment))
    return;
  work->experiment = fs_experiment_ref (experiment);
  fs_journal_run (work->journal, experiment, (FsExperimentRequest){ .stop = stop }, &work->error);
}

static void
emit_changed (FsExperimentRunner *self)
{
  g_signal_emit (self, changed_signal, 0);
}

static void
report_progress (gpointer data, gpointer user_data)
{
  const Work *work = data;
  FsExperimentRunner *self = user_data;

  if (!self->is_preparing || work->experiment == NULL)
    {
      emit_changed (self);
      return;
    }
  self->is_preparing = FALSE;
  self->is_timed = TRUE;
  fs_experiment_document_replace (self->document, work->experiment, work->file != NULL);
  if (work->draft_error != NULL)
    g_signal_emit (self, failed_signal, 0,
                   _ ("The Experiment Is Not Safe From a Crash Until You Save It"),
                   work->draft_error->message);
}

static void
become_idle (FsExperimentRunner *self)
{
  g_timer_stop (self->timer);
  self->is_preparing = FALSE;
  fs_object_set_flag (self, "running", &self->is_running, FALSE);
  emit_changed (self);
}

static void
on_finished (GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer data)
{
  FsExperimentRunner *self = data;
  Work *work = fs_work_finish (result);

  if (work == NULL)
    return;

  report_progress (work, self);
  self->is_timed = work->experiment != NULL;
  become_idle (self);
  if (work->error != NULL && work->experiment != NULL)
    fs_experiment_document_forget_file (self->document);
  if (work->error != NULL)
    g_signal_emit (self, failed_signal, 0,
                   work->experiment != NULL
                       ? _ ("The Experiment Stopped, as Its Runs Could Not Be Written")
                       : _ ("Could Not Run the Experiment"),
                   work->error->message);
}

void
fs_experiment_runner_start (FsExperimentRunner *self, FsExperimentDesign *design, gboolean resumes)
{
  g_return_if_fail (!self->is_running);

  Work *work = g_new0 (Work, 1);

  work->design = design;
  work->journal = fs_journal_ref (fs_experiment_document_get_journal (self->document));
  if (resumes)
    work->earlier = fs_experiment_ref (fs_experiment_runner_get_experiment (self));
  if (resumes && fs_experiment_design_has_methods_of (design, work->earlier->design))
    {
      g_set_object (&work->file, fs_experiment_document_get_file (self->document));
      work->version = g_strdup (fs_experiment_document_get_version (self->document));
    }
  g_timer_start (self->timer);
  self->is_preparing = TRUE;
  fs_work_run_async (&(FsWork){ run_experiment, work, free_work, fs_cancellable_renew (&self->stop),
                                report_progress, POLL_MILLISECONDS },
                     fs_cancellable_renew (&self->cancellable), on_finished, self);
  fs_object_set_flag (self, "running", &self->is_running, TRUE);
  emit_changed (self);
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

gboolean
fs_experiment_runner_is_preparing (FsExperimentRunner *self)
{
  return self->is_preparing;
}

FsExperimentDocument *
fs_experiment_runner_get_document (FsExperimentRunner *self)
{
  return self->document;
}

FsExperiment *
fs_experiment_runner_get_experiment (FsExperimentRunner *self)
{
  return fs_experiment_document_get_experiment (self->document);
}

double
fs_experiment_runner_get_seconds (FsExperimentRunner *self)
{
  return self->is_timed ? g_timer_elapsed (self->timer, NULL) : NAN;
}

static void
on_loaded (FsExperimentRunner *self)
{
  fs_cancellable_abandon (&self->cancellable);
  self->is_timed = FALSE;
  become_idle (self);
}

FsExperimentRunner *
fs_experiment_runner_new (FsExperimentDocument *document)
{
  FsExperimentRunner *self = g_object_new (FS_TYPE_EXPERIMENT_RUNNER, NULL);

  self->document = g_object_ref (document);
  fs_follow (document, "changed", emit_changed, self);
  fs_follow (document, "loaded", on_loaded, self);
  return self;
}

static void
fs_experiment_runner_dispose (GObject *object)
{
  FsExperimentRunner *self = FS_EXPERIMENT_RUNNER (object);

  fs_cancellable_abandon (&self->cancellable);
  g_clear_object (&self->stop);
  g_clear_object (&self->document);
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
  failed_signal = g_signal_new ("failed", FS_TYPE_EXPERIMENT_RUNNER, G_SIGNAL_RUN_LAST, 0, NULL,
                                NULL, NULL, G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_STRING);
}

static void
fs_experiment_runner_init (FsExperimentRunner *self)
{
  self->timer = g_timer_new ();
}
