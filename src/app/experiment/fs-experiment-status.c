#include "fs-experiment-status.h"

#include <glib/gi18n.h>

#include "fs-dialogs.h"
#include "fs-experiment-review.h"
#include "fs-program-alerts.h"
#include "fs-study-origin.h"
#include "fs-summary-table.h"
#include "fs-widgets.h"

#define MAX_FILES_LISTED 6

struct _FsExperimentStatus
{
  GtkBox parent_instance;

  /* Template */
  GtkLabel *experiment_status;
  GtkProgressBar *experiment_progress;
  GtkButton *notes_button;
  GtkButton *failures_button;
  GtkButton *crashes_button;
  GtkWidget *save_experiment_button;

  /* Borrowed */
  FsExperimentRunner *runner;
};

G_DEFINE_FINAL_TYPE (FsExperimentStatus, fs_experiment_status, GTK_TYPE_BOX)

static char *
describe_state (FsExperimentStatus *self, const FsExperiment *experiment)
{
  const double seconds = fs_experiment_runner_get_seconds (self->runner);

  if (fs_experiment_runner_is_running (self->runner))
    return fs_experiment_describe_progress (experiment, seconds);

  g_autofree char *count = fs_experiment_describe_progress (experiment, 0);
  if (isnan (seconds))
    return g_strdup_printf (fs_experiment_has_turns_left (experiment) ? _ ("Unfinished, with %s")
                                                                      : _ ("Finished %s"),
                            count);

  g_autofree char *time = fs_seconds_label (seconds);
  return g_strdup_printf (experiment->n_settled < experiment->n_trials
                              ? _ ("Stopped after %s, in %s")
                              : _ ("Finished %s in %s"),
                          count, time);
}

static void
show_state (FsExperimentStatus *self, const FsExperiment *experiment)
{
  GFile *file = fs_experiment_document_get_file (fs_experiment_runner_get_document (self->runner));
  g_auto (FsStudyOrigin) origin =
      file != NULL ? fs_study_origin_for_file (file) : (FsStudyOrigin){ 0 };
  g_autofree char *state = describe_state (self, experiment);
  g_autofree char *text = g_strjoin (" · ", state, origin.title, NULL);
  g_autoptr (GPtrArray) crashes = fs_experiment_list_failures (experiment);
  g_autofree char *label = g_strdup_printf (
      ngettext ("%u program failed…", "%u programs failed…", crashes->len), crashes->len);

  gtk_label_set_text (self->experiment_status, text);
  gtk_widget_set_visible (self->save_experiment_button, file == NULL);
  gtk_button_set_label (self->crashes_button, label);
  gtk_widget_set_visible (GTK_WIDGET (self->crashes_button), crashes->len > 0);
}

static void
update (FsExperimentStatus *self)
{
  const FsExperiment *experiment = fs_experiment_runner_get_experiment (self->runner);

  gtk_widget_set_visible (GTK_WIDGET (self), experiment != NULL);
  if (experiment == NULL)
    return;

  g_autoptr (GPtrArray) unreadable = fs_experiment_list (experiment, FS_TRIAL_UNREADABLE);
  g_autofree char *failures = g_strdup_printf (
      ngettext ("%u file could not be read…", "%u files could not be read…", unreadable->len),
      unreadable->len);
  g_autoptr (GPtrArray) noted = fs_experiment_list_noted (experiment);
  g_autofree char *notes = g_strdup_printf (
      ngettext ("Notes on %u file…", "Notes on %u files…", noted->len), noted->len);

  show_state (self, experiment);
  gtk_progress_bar_set_fraction (self->experiment_progress,
                                 (double) experiment->n_settled / experiment->n_trials);
  gtk_button_set_label (self->notes_button, notes);
  gtk_widget_set_visible (GTK_WIDGET (self->notes_button), noted->len > 0);
  gtk_button_set_label (self->failures_button, failures);
  gtk_widget_set_visible (GTK_WIDGET (self->failures_button), unreadable->len > 0);
}

void
fs_experiment_status_follow (FsExperimentStatus *self, FsExperimentRunner *runner)
{
  self->runner = runner;
  g_object_bind_property (runner, "running", self->experiment_progress, "visible",
                          G_BINDING_SYNC_CREATE);
  fs_follow (runner, "changed", update, self);
  update (self);
}

static void
tell_of_files (FsExperimentStatus *self, const char *heading, const GPtrArray *trials)
{
  const guint n_listed = MIN (trials->len, MAX_FILES_LISTED);
  const guint n_more = trials->len - n_listed;
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < n_listed; i++)
    {
      const FsTrial *trial = trials->pdata[i];

      g_string_append_printf (text, "%s\n%s\n\n", trial->name,
                              trial->failure != NULL ? trial->failure : trial->notes);
    }
  if (n_more > 0)
    g_string_append_printf (text, ngettext ("And %u more file", "And %u more files", n_more),
                            n_more);
  fs_dialog_tell (GTK_WIDGET (self), heading, g_strchomp (text->str));
}

static void
show_failures (FsExperimentStatus *self)
{
  g_autoptr (GPtrArray) unreadable =
      fs_experiment_list (fs_experiment_runner_get_experiment (self->runner), FS_TRIAL_UNREADABLE);

  tell_of_files (self, _ ("Files Left Out"), unreadable);
}

static void
show_crashes (FsExperimentStatus *self)
{
  g_autoptr (GPtrArray) crashes =
      fs_experiment_list_failures (fs_experiment_runner_get_experiment (self->runner));
  g_autofree char *text = g_strjoinv ("\n\n", (char **) crashes->pdata);

  fs_programs_tell_failure (GTK_WIDGET (self), text);
}

static void
show_notes (FsExperimentStatus *self)
{
  g_autoptr (GPtrArray) noted =
      fs_experiment_list_noted (fs_experiment_runner_get_experiment (self->runner));

  tell_of_files (self, _ ("How the Files Were Read"), noted);
}

static void
fs_experiment_status_class_init (FsExperimentStatusClass *klass)
{
  static const FsAction actions[] = {
    { "status.show-failures", G_CALLBACK (show_failures), NULL, 0 },
    { "status.show-crashes", G_CALLBACK (show_crashes), NULL, 0 },
    { "status.show-notes", G_CALLBACK (show_notes), NULL, 0 },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("experiment-status"));
  gtk_widget_class_bind_template_child (widget_class, FsExperimentStatus, experiment_status);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentStatus, experiment_progress);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentStatus, notes_button);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentStatus, failures_button);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentStatus, crashes_button);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentStatus, save_experiment_button);
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

static void
fs_experiment_status_init (FsExperimentStatus *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
