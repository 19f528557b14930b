#include "fs-experiment-page.h"

#include <glib/gi18n.h>

#include "fs-design-form.h"
#include "fs-dialogs.h"
#include "fs-experiment-results.h"
#include "fs-experiment-review.h"
#include "fs-experiment-status.h"
#include "fs-export-button.h"
#include "fs-paned.h"
#include "fs-program-alerts.h"
#include "fs-toast.h"
#include "fs-widgets.h"

/* Results that took less are replaced without a question, as they are soon had again. */
#define SECONDS_WORTH_KEEPING 10

struct _FsExperimentPage
{
  AdwBin parent_instance;

  /* Template */
  FsDesignForm *design_form;
  GtkStack *experiment_run_stack;
  AdwButtonContent *run_content;
  GtkDropDown *view_chooser;
  FsSampleChooser *sample_chooser;
  FsExportButton *experiment_exporter;
  FsExperimentStatus *status_bar;
  FsMethodFilter *experiment_filter;
  FsExperimentResults *experiment_results;

  /* Owned. The runner is NULL while the page is being built or destroyed. */
  FsExperimentRunner *runner;
  FsExperimentSaver *saver;
  /* It is opened once the user has settled what becomes of the unsaved runs. */
  GFile *waiting_file;

  gboolean has_unsaved_runs;
  gboolean has_looked_for_draft;
  /* Whether the run that waits on a question is to keep the runs that there are. */
  gboolean may_resume;
};

G_DEFINE_FINAL_TYPE (FsExperimentPage, fs_experiment_page, ADW_TYPE_BIN)

static guint opened_signal;
static guint kept_signal;

GtkWidget *
fs_experiment_page_get_sidebar (FsExperimentPage *self)
{
  return GTK_WIDGET (self->design_form);
}

FsExperimentSaver *
fs_experiment_page_get_saver (FsExperimentPage *self)
{
  return self->saver;
}

static FsExperimentDocument *
get_document (FsExperimentPage *self)
{
  return fs_experiment_runner_get_document (self->runner);
}

static FsExperiment *
get_experiment (FsExperimentPage *self)
{
  return fs_experiment_runner_get_experiment (self->runner);
}

static gboolean
is_idle (FsExperimentPage *self)
{
  return !fs_experiment_runner_is_running (self->runner)
         && !fs_experiment_document_is_busy (get_document (self));
}

/* NULL unless the form has a design that goes on from the experiment on screen. */
static FsExperimentDesign *
plan_rest (FsExperimentPage *self)
{
  g_autoptr (FsExperimentDesign) design = fs_design_form_read (self->design_form, NULL);

  return design != NULL && get_experiment (self) != NULL
             ? fs_experiment_plan_rest (get_experiment (self), design)
             : NULL;
}

static void
update (FsExperimentPage *self)
{
  if (self->runner == NULL)
    return;

  g_autoptr (FsExperimentDesign) design = fs_design_form_read (self->design_form, NULL);
  g_autoptr (FsExperimentDesign) rest = is_idle (self) ? plan_rest (self) : NULL;

  adw_button_content_set_label (self->run_content, rest != NULL ? _ ("_Run the Rest") : _ ("_Run"));
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "experiment.run",
                                 design != NULL && is_idle (self));
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "experiment.start-again", rest != NULL);
  fs_object_set_flag (self, "has-unsaved-runs", &self->has_unsaved_runs,
                      fs_experiment_saver_has_unsaved_runs (self->saver));
}

static void
on_failed (FsExperimentPage *self, const char *heading, const char *message)
{
  fs_dialog_tell (GTK_WIDGET (self), heading, message);
}

static void
on_opened (FsExperimentPage *self, const FsTrial *trial, const FsSettings *settings,
           const FsOutcome *outcome)
{
  g_signal_emit (self, opened_signal, 0, trial, settings, outcome);
}

static void
tell_of_file (FsExperimentPage *self)
{
  GFile *file = fs_experiment_document_get_file (get_document (self));

  if (file != NULL)
    g_signal_emit (self, kept_signal, 0, file);
}

static void
on_loaded (FsExperimentPage *self)
{
  fs_design_form_show (self->design_form, get_experiment (self)->design);
  if (fs_experiment_document_get_file (get_document (self)) == NULL)
    fs_widget_toast (
        GTK_WIDGET (self),
        _ ("This experiment was unsaved when the program last ended, and has been restored"));
  tell_of_file (self);
}

static void
open_waiting_file (gboolean go_on, gpointer page)
{
  FsExperimentPage *self = page;
  g_autoptr (GFile) file = g_steal_pointer (&self->waiting_file);

  if (go_on && file != NULL)
    fs_experiment_document_open (get_document (self), file);
}

void
fs_experiment_page_open (FsExperimentPage *self, GFile *file)
{
  g_set_object (&self->waiting_file, file);
  fs_experiment_saver_settle (self->saver, open_waiting_file, self);
}

static void
start (gboolean go_on, gpointer page)
{
  FsExperimentPage *self = page;

  if (!go_on || !is_idle (self))
    return;

  FsExperimentDesign *rest = self->may_resume ? plan_rest (self) : NULL;
  FsExperimentDesign *design = rest != NULL ? rest : fs_design_form_read (self->design_form, NULL);

  if (design != NULL)
    fs_experiment_runner_start (self->runner, design, rest != NULL);
}

/* Asks first about commands from a file, and about runs that would be lost. */
static void
prepare_to_start (FsExperimentPage *self)
{
  fs_design_form_finish_editing (self->design_form);

  const FsExperiment *earlier = get_experiment (self);
  g_autoptr (FsExperimentDesign) due = fs_design_form_read (self->design_form, NULL);
  g_autoptr (FsExperimentDesign) rest = self->may_resume ? plan_rest (self) : NULL;

  if (due == NULL || !is_idle (self))
    return;
  for (guint i = due->methods->len; rest != NULL && i-- > 0;)
    if (!fs_experiment_lacks_runs (earlier, &g_array_index (due->methods, FsSettings, i)))
      g_array_remove_index (due->methods, i);
  if (!fs_programs_may_run (GTK_WIDGET (self), (const FsSettings *) due->methods->data,
                            due->methods->len, G_CALLBACK (prepare_to_start)))
    return;

  if (earlier != NULL
      && (rest == NULL || !fs_experiment_design_has_methods_of (rest, earlier->design))
      && fmax (fs_experiment_sum_seconds (earlier), fs_experiment_runner_get_seconds (self->runner))
             >= SECONDS_WORTH_KEEPING)
    fs_experiment_saver_settle (self->saver, start, self);
  else
    start (TRUE, self);
}

static void
run (FsExperimentPage *self)
{
  self->may_resume = TRUE;
  prepare_to_start (self);
}

static void
start_again (FsExperimentPage *self)
{
  self->may_resume = FALSE;
  prepare_to_start (self);
}

static void
run_thesis (FsExperimentPage *self)
{
  fs_design_form_reset (self->design_form);
  run (self);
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
  return fs_experiment_ref (get_experiment (page));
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

static gboolean
has_chart (gpointer page)
{
  return fs_experiment_results_has_chart (FS_EXPERIMENT_PAGE (page)->experiment_results);
}

static FsPicture *
make_chart (gpointer page, FsPictureSize size)
{
  return fs_experiment_results_take_picture (FS_EXPERIMENT_PAGE (page)->experiment_results, size);
}

static void
fs_experiment_page_map (GtkWidget *widget)
{
  FsExperimentPage *self = FS_EXPERIMENT_PAGE (widget);

  GTK_WIDGET_CLASS (fs_experiment_page_parent_class)->map (widget);
  if (!self->has_looked_for_draft && is_idle (self))
    fs_experiment_document_recover (get_document (self));
  self->has_looked_for_draft = TRUE;
}

static void
fs_experiment_page_dispose (GObject *object)
{
  FsExperimentPage *self = FS_EXPERIMENT_PAGE (object);
  g_autoptr (FsExperimentRunner) runner = g_steal_pointer (&self->runner);

  g_clear_object (&self->saver);
  g_clear_object (&self->waiting_file);
  /* The children borrow the runner, so it goes last. */
  G_OBJECT_CLASS (fs_experiment_page_parent_class)->dispose (object);
}

static void
fs_experiment_page_class_init (FsExperimentPageClass *klass)
{
  static const FsAction actions[] = {
    { "experiment.run", G_CALLBACK (run), NULL, 0 },
    { "experiment.start-again", G_CALLBACK (start_again), NULL, 0 },
    { "experiment.run-thesis", G_CALLBACK (run_thesis), NULL, 0 },
    { "experiment.stop", G_CALLBACK (fs_experiment_runner_stop), NULL,
      offsetof (FsExperimentPage, runner) },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_experiment_page_dispose;
  widget_class->map = fs_experiment_page_map;
  fs_class_install_flag (klass, "has-unsaved-runs", offsetof (FsExperimentPage, has_unsaved_runs),
                         G_PARAM_READABLE);
  kept_signal = fs_signal_new (klass, "kept", G_TYPE_FILE);
  opened_signal =
      g_signal_new ("opened", FS_TYPE_EXPERIMENT_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                    G_TYPE_NONE, 3, G_TYPE_POINTER, G_TYPE_POINTER, G_TYPE_POINTER);

  g_type_ensure (FS_TYPE_DESIGN_FORM);
  g_type_ensure (FS_TYPE_EXPERIMENT_RESULTS);
  g_type_ensure (FS_TYPE_EXPERIMENT_STATUS);
  g_type_ensure (FS_TYPE_EXPORT_BUTTON);
  g_type_ensure (FS_TYPE_METHOD_FILTER);
  g_type_ensure (FS_TYPE_SAMPLE_CHOOSER);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("experiment-page"));
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, design_form);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, experiment_run_stack);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, view_chooser);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, sample_chooser);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, experiment_exporter);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, status_bar);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, run_content);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, experiment_filter);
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
    { N_ ("This _Chart"), N_ ("chart"), has_chart, .make_picture = make_chart },
    { N_ ("Every _Run"), N_ ("runs"), has_runs, .make_runs = make_runs },
  };
  g_autoptr (FsExperimentDocument) document = g_object_new (FS_TYPE_EXPERIMENT_DOCUMENT, NULL);

  gtk_widget_init_template (GTK_WIDGET (self));
  fs_paned_let_hide (GTK_WIDGET (self->design_form));
  fs_paned_spring_back (GTK_WIDGET (self->design_form));
  fs_export_button_offer (self->experiment_exporter, items, G_N_ELEMENTS (items), self);

  self->runner = fs_experiment_runner_new (document);
  self->saver = fs_experiment_saver_new (GTK_WIDGET (self), self->runner);
  fs_stack_bind (self->experiment_run_stack, self->runner, "running", "stop", "run");
  fs_experiment_status_follow (self->status_bar, self->runner);
  fs_experiment_results_follow (self->experiment_results, self->runner, self->view_chooser,
                                self->sample_chooser, self->experiment_filter);
  fs_follow (self->runner, "changed", update, self);
  fs_follow (self->runner, "failed", on_failed, self);
  fs_follow (document, "failed", on_failed, self);
  fs_follow (document, "loaded", on_loaded, self);
  fs_follow (document, "saved", tell_of_file, self);
  update (self);
}
