#include "fs-experiment-page.h"

#include <glib/gi18n.h>

#include "fs-design-form.h"
#include "fs-dialogs.h"
#include "fs-experiment-charts.h"
#include "fs-experiment-results.h"
#include "fs-experiment-status.h"
#include "fs-export-button.h"
#include "fs-paned.h"
#include "fs-result-table-writer.h"
#include "fs-widgets.h"

/* Results that took less are replaced without a question, as they are soon had again. */
#define SECONDS_WORTH_KEEPING 10

struct _FsExperimentPage
{
  AdwBin parent_instance;

  /* Template */
  FsDesignForm *design_form;
  GtkStack *experiment_run_stack;
  GtkDropDown *view_chooser;
  FsSampleChooser *sample_chooser;
  FsExportButton *experiment_exporter;
  FsExperimentStatus *status_bar;
  FsExperimentResults *experiment_results;

  /* Owned. It is NULL while the page is being built or destroyed. */
  FsExperimentRunner *runner;

  /* How many trials were settled when the runs were last taken for an export, and last saved. */
  guint n_exported, n_saved;
  gboolean has_unsaved_runs;
  /* What waits on the question about unsaved runs, or NULL. */
  FsSettled settled;
  gpointer settled_data;
};

G_DEFINE_FINAL_TYPE (FsExperimentPage, fs_experiment_page, ADW_TYPE_BIN)

static guint opened_signal;

GtkWidget *
fs_experiment_page_get_sidebar (FsExperimentPage *self)
{
  return GTK_WIDGET (self->design_form);
}

static FsExperiment *
get_experiment (FsExperimentPage *self)
{
  return fs_experiment_runner_get_experiment (self->runner);
}

static gboolean
has_runs (gpointer page)
{
  const FsExperiment *experiment = get_experiment (page);
  g_autoptr (GPtrArray) finished =
      experiment != NULL ? fs_experiment_list (experiment, FS_TRIAL_FINISHED) : NULL;

  return finished != NULL && finished->len > 0;
}

static FsExperiment *
make_runs (gpointer page)
{
  FsExperiment *experiment = get_experiment (page);

  FS_EXPERIMENT_PAGE (page)->n_exported = experiment->n_settled;
  return fs_experiment_ref (experiment);
}

gboolean
fs_experiment_page_has_unsaved_runs (FsExperimentPage *self)
{
  return fs_experiment_runner_is_running (self->runner)
         || (has_runs (self) && get_experiment (self)->n_settled > self->n_saved);
}

static void
finish_settling (FsExperimentPage *self, gboolean go_on)
{
  const FsSettled settled = self->settled;

  self->settled = NULL;
  if (settled != NULL)
    settled (go_on, self->settled_data);
}

static void
on_runs_exported (GtkWidget *page, gboolean is_written)
{
  FsExperimentPage *self = FS_EXPERIMENT_PAGE (page);

  if (is_written)
    self->n_saved = self->n_exported;
  fs_object_set_flag (self, "has-unsaved-runs", &self->has_unsaved_runs,
                      fs_experiment_page_has_unsaved_runs (self));
  finish_settling (self, is_written);
}

static void
on_answer (GtkWidget *page, const char *answer)
{
  if (g_str_equal (answer, "save"))
    fs_export_to_file (page, (FsExportSource){ .runs = make_runs (page) }, _ ("runs"),
                       fs_table_format_suffix (FS_TABLE_CSV), on_runs_exported);
  else
    finish_settling (FS_EXPERIMENT_PAGE (page), g_str_equal (answer, "discard"));
}

void
fs_experiment_page_settle (FsExperimentPage *self, FsSettled settled, gpointer data)
{
  const FsAnswer answers[] = {
    { "cancel", _ ("_Cancel"), ADW_RESPONSE_DEFAULT },
    { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
    { "save", _ ("_Save as CSV…"), ADW_RESPONSE_SUGGESTED },
  };

  self->settled = settled;
  self->settled_data = data;
  if (!fs_experiment_page_has_unsaved_runs (self))
    finish_settling (self, TRUE);
  else if (!has_runs (self))
    fs_follow (fs_dialog_ask (GTK_WIDGET (self), _ ("Discard the Experiment?"),
                              _ ("It is still running, and has no results yet."), answers, 2),
               "response", on_answer, self);
  else
    fs_follow (
        fs_dialog_ask (
            GTK_WIDGET (self), _ ("Save the Experiment’s Results?"),
            fs_experiment_runner_is_running (self->runner)
                ? _ ("It is still running. The results so far will be lost unless they are saved.")
                : _ ("They are not part of the study, and will be lost unless they are saved."),
            answers, G_N_ELEMENTS (answers)),
        "response", on_answer, self);
}

static void
update (FsExperimentPage *self)
{
  if (self->runner == NULL)
    return;

  const gboolean is_running = fs_experiment_runner_is_running (self->runner);
  g_autoptr (FsExperimentDesign) design = fs_design_form_read (self->design_form, NULL);

  gtk_widget_action_set_enabled (GTK_WIDGET (self), "experiment.run",
                                 design != NULL && !is_running);
  fs_object_set_flag (self, "has-unsaved-runs", &self->has_unsaved_runs,
                      fs_experiment_page_has_unsaved_runs (self));
}

static void
on_failed (FsExperimentPage *self, const char *message)
{
  fs_dialog_tell (GTK_WIDGET (self), _ ("Could Not Run the Experiment"), message);
}

static void
on_opened (FsExperimentPage *self, const FsTrial *trial, const FsSettings *settings,
           const FsOutcome *outcome)
{
  g_signal_emit (self, opened_signal, 0, trial, settings, outcome);
}

static void
start (gboolean go_on, gpointer page)
{
  FsExperimentPage *self = FS_EXPERIMENT_PAGE (page);
  FsExperimentDesign *design = go_on ? fs_design_form_read (self->design_form, NULL) : NULL;

  if (design == NULL)
    return;
  self->n_exported = self->n_saved = 0;
  fs_experiment_runner_start (self->runner, design);
}

static void
run (FsExperimentPage *self)
{
  if (fs_experiment_runner_is_running (self->runner) || self->settled != NULL)
    return;

  fs_design_form_finish_editing (self->design_form);

  g_autoptr (FsExperimentDesign) design = fs_design_form_read (self->design_form, NULL);
  if (design != NULL && fs_experiment_runner_get_seconds (self->runner) >= SECONDS_WORTH_KEEPING)
    fs_experiment_page_settle (self, start, self);
  else
    start (TRUE, self);
}

static void
run_thesis (FsExperimentPage *self)
{
  fs_design_form_reset (self->design_form);
  run (self);
}

static gboolean
has_table (gpointer page)
{
  return fs_experiment_results_has_table (FS_EXPERIMENT_PAGE (page)->experiment_results);
}

static FsResultTable *
make_table (gpointer page)
{
  return fs_experiment_results_copy_table (FS_EXPERIMENT_PAGE (page)->experiment_results);
}

static FsPicture *
take_picture (FsExperimentPage *self, FsChart *(*make) (const FsExperiment *, FsFilter),
              FsPictureSize size)
{
  g_autoptr (FsChart) chart =
      make (get_experiment (self), fs_sample_chooser_get_filter (self->sample_chooser));

  return fs_picture_new_for_chart (chart, size);
}

static FsPicture *
make_boxes (gpointer page, FsPictureSize size)
{
  return take_picture (page, fs_experiment_chart_gaps, size);
}

static FsPicture *
make_profile (gpointer page, FsPictureSize size)
{
  return take_picture (page, fs_experiment_chart_profile, size);
}

static void
fs_experiment_page_dispose (GObject *object)
{
  g_autoptr (FsExperimentRunner) runner = g_steal_pointer (&FS_EXPERIMENT_PAGE (object)->runner);

  /* The children borrow the runner, so it goes last. */
  G_OBJECT_CLASS (fs_experiment_page_parent_class)->dispose (object);
}

static void
fs_experiment_page_class_init (FsExperimentPageClass *klass)
{
  static const FsAction actions[] = {
    { "experiment.run", G_CALLBACK (run), NULL, 0 },
    { "experiment.run-thesis", G_CALLBACK (run_thesis), NULL, 0 },
    { "experiment.stop", G_CALLBACK (fs_experiment_runner_stop), NULL,
      offsetof (FsExperimentPage, runner) },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_experiment_page_dispose;
  fs_class_install_flag (klass, "has-unsaved-runs", offsetof (FsExperimentPage, has_unsaved_runs),
                         G_PARAM_READABLE);
  opened_signal =
      g_signal_new ("opened", FS_TYPE_EXPERIMENT_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                    G_TYPE_NONE, 3, G_TYPE_POINTER, G_TYPE_POINTER, G_TYPE_POINTER);

  g_type_ensure (FS_TYPE_DESIGN_FORM);
  g_type_ensure (FS_TYPE_EXPERIMENT_RESULTS);
  g_type_ensure (FS_TYPE_EXPERIMENT_STATUS);
  g_type_ensure (FS_TYPE_EXPORT_BUTTON);
  g_type_ensure (FS_TYPE_SAMPLE_CHOOSER);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("experiment-page"));
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, design_form);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, experiment_run_stack);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, view_chooser);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, sample_chooser);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, experiment_exporter);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, status_bar);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, experiment_results);
  gtk_widget_class_bind_template_callback (widget_class, update);
  gtk_widget_class_bind_template_callback (widget_class, run);
  gtk_widget_class_bind_template_callback (widget_class, on_opened);
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

static void
fs_experiment_page_init (FsExperimentPage *self)
{
  static const FsExportable items[] = {
    { N_ ("This _Table"), N_ ("table"), has_table, .make_table = make_table },
    { N_ ("_Box Plots"), N_ ("box-plots"), has_runs, .make_picture = make_boxes },
    { N_ ("Performance _Profile"), N_ ("profile"), has_runs, .make_picture = make_profile },
    { N_ ("Every _Run"), N_ ("runs"), has_runs, .make_runs = make_runs,
      .exported = on_runs_exported },
  };

  gtk_widget_init_template (GTK_WIDGET (self));
  fs_paned_let_hide (GTK_WIDGET (self->design_form));
  fs_paned_spring_back (GTK_WIDGET (self->design_form));
  fs_export_button_offer (self->experiment_exporter, items, G_N_ELEMENTS (items), self);

  self->runner = g_object_new (FS_TYPE_EXPERIMENT_RUNNER, NULL);
  fs_stack_bind (self->experiment_run_stack, self->runner, "running", "stop", "run");
  fs_experiment_status_follow (self->status_bar, self->runner);
  fs_experiment_results_follow (self->experiment_results, self->runner, self->view_chooser,
                                self->sample_chooser);
  fs_follow (self->runner, "changed", update, self);
  fs_follow (self->runner, "failed", on_failed, self);
  update (self);
}
