#include "fs-experiment-saver.h"

#include <glib/gi18n.h>

#include "fs-dialogs.h"
#include "fs-experiment-file.h"
#include "fs-experiment-review.h"
#include "fs-save-destination.h"
#include "fs-toast.h"
#include "fs-widgets.h"

struct _FsExperimentSaver
{
  GObject parent_instance;

  /* Borrowed */
  GtkWidget *widget;
  FsExperimentRunner *runner;
  FsExperimentDocument *document;

  /* What waits on the question about unsaved runs, or NULL. */
  FsSettled settled;
  gpointer settled_data;
};

G_DEFINE_FINAL_TYPE (FsExperimentSaver, fs_experiment_saver, G_TYPE_OBJECT)

gboolean
fs_experiment_saver_can_save (FsExperimentSaver *self)
{
  return fs_experiment_document_get_experiment (self->document) != NULL
         && !fs_experiment_runner_is_preparing (self->runner)
         && !fs_experiment_document_is_busy (self->document);
}

gboolean
fs_experiment_saver_has_unsaved_runs (FsExperimentSaver *self)
{
  const FsExperiment *experiment = fs_experiment_document_get_experiment (self->document);

  return fs_experiment_document_get_file (self->document) == NULL
         && (fs_experiment_runner_is_running (self->runner)
             || (experiment != NULL && fs_experiment_sum_seconds (experiment) > 0));
}

static void
finish_settling (FsExperimentSaver *self, gboolean go_on)
{
  const FsSettled settled = self->settled;

  self->settled = NULL;
  if (settled != NULL)
    settled (go_on, self->settled_data);
}

static void
on_file_chosen (GFile *file, gpointer data)
{
  FsExperimentSaver *self = data;

  if (file != NULL && fs_experiment_saver_can_save (self))
    fs_experiment_document_save_as (self->document, file);
  else
    finish_settling (self, FALSE);
}

void
fs_experiment_saver_save_as (FsExperimentSaver *self)
{
  static const char *const suffixes[] = { FS_EXPERIMENT_SUFFIX, NULL };
  GFile *file = fs_experiment_document_get_file (self->document);
  g_autoptr (GFile) folder = file != NULL ? g_file_get_parent (file) : NULL;
  /* Translators: the name of a file. */
  g_autofree char *name = g_strconcat (_ ("experiment"), FS_EXPERIMENT_SUFFIX, NULL);

  fs_destination_choose (fs_widget_get_window (self->widget), name, folder, suffixes,
                         on_file_chosen, self);
}

void
fs_experiment_saver_save (FsExperimentSaver *self)
{
  if (fs_experiment_document_get_file (self->document) != NULL)
    fs_widget_toast (self->widget, _ ("The experiment is saved as it goes"));
  else
    fs_experiment_saver_save_as (self);
}

static void
on_answer (FsExperimentSaver *self, const char *answer)
{
  if (g_str_equal (answer, "save"))
    fs_experiment_saver_save_as (self);
  else
    finish_settling (self, g_str_equal (answer, "discard"));
}

void
fs_experiment_saver_settle (FsExperimentSaver *self, FsSettled settled, gpointer data)
{
  const FsAnswer answers[] = {
    { "cancel", _ ("_Cancel"), ADW_RESPONSE_DEFAULT },
    { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
    { "save", _ ("_Save"), ADW_RESPONSE_SUGGESTED },
  };

  if (self->settled != NULL)
    {
      settled (FALSE, data);
      return;
    }
  self->settled = settled;
  self->settled_data = data;
  if (!fs_experiment_saver_has_unsaved_runs (self))
    finish_settling (self, TRUE);
  else if (!fs_experiment_saver_can_save (self))
    fs_follow (fs_dialog_ask (self->widget, _ ("Discard the Experiment?"),
                              _ ("It is still running, and has no results yet."), answers, 2),
               "response", on_answer, self);
  else
    fs_follow (
        fs_dialog_ask (self->widget, _ ("Save the Experiment?"),
                       fs_experiment_runner_is_running (self->runner)
                           ? _ ("It is still running. If you save it, you can resume it later.")
                           : _ ("Its results will be lost unless they are saved."),
                       answers, G_N_ELEMENTS (answers)),
        "response", on_answer, self);
}

FsExperimentSaver *
fs_experiment_saver_new (GtkWidget *widget, FsExperimentRunner *runner)
{
  FsExperimentSaver *self = g_object_new (FS_TYPE_EXPERIMENT_SAVER, NULL);

  self->widget = widget;
  self->runner = runner;
  self->document = fs_experiment_runner_get_document (runner);
  /* Last, since it may close the window. */
  g_signal_connect_object (self->document, "saved", G_CALLBACK (finish_settling), self,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  return self;
}

static void
fs_experiment_saver_class_init (FsExperimentSaverClass *klass G_GNUC_UNUSED)
{
}

static void
fs_experiment_saver_init (FsExperimentSaver *self G_GNUC_UNUSED)
{
}
