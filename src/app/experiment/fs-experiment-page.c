#include <glib/gi18n.h>

#include "fs-dialogs.h"
#include "fs-experiment-page-private.h"
#include "fs-paned.h"
#include "fs-widgets.h"

#define MAX_FILES_LISTED 6
/* Results that took less are replaced without a question, as they are soon had again. */
#define SECONDS_WORTH_KEEPING 10

G_DEFINE_FINAL_TYPE (FsExperimentPage, fs_experiment_page, ADW_TYPE_BIN)

static guint opened_signal;

GtkWidget *
fs_experiment_page_get_sidebar (FsExperimentPage *self)
{
  return GTK_WIDGET (self->design_form);
}

FsExperiment *
fs_experiment_page_get_experiment (FsExperimentPage *self)
{
  return fs_experiment_runner_get_experiment (self->runner);
}

static char *
describe_state (FsExperimentPage *self, const FsExperiment *experiment)
{
  const double seconds = fs_experiment_runner_get_seconds (self->runner);

  if (fs_experiment_runner_is_running (self->runner))
    return fs_experiment_describe_progress (experiment, seconds);

  g_autofree char *count = fs_experiment_describe_progress (experiment, 0);
  g_autofree char *time = fs_seconds_label (seconds);
  return g_strdup_printf (experiment->n_settled < experiment->n_trials
                              ? _ ("Stopped after %s, in %s")
                              : _ ("Finished %s in %s"),
                          count, time);
}

static void
update_status (FsExperimentPage *self, const FsExperiment *experiment)
{
  g_autoptr (GPtrArray) unreadable = fs_experiment_list (experiment, FS_TRIAL_UNREADABLE);
  g_autofree char *state = describe_state (self, experiment);
  g_autofree char *failures = g_strdup_printf (
      ngettext ("%u file could not be read…", "%u files could not be read…", unreadable->len),
      unreadable->len);
  g_autoptr (GPtrArray) noted = fs_experiment_list_noted (experiment);
  g_autofree char *notes = g_strdup_printf (
      ngettext ("Notes on %u file…", "Notes on %u files…", noted->len), noted->len);

  gtk_label_set_text (self->experiment_status, state);
  gtk_progress_bar_set_fraction (self->experiment_progress,
                                 (double) experiment->n_settled / experiment->n_trials);
  gtk_button_set_label (self->notes_button, notes);
  gtk_widget_set_visible (GTK_WIDGET (self->notes_button), noted->len > 0);
  gtk_button_set_label (self->failures_button, failures);
  gtk_widget_set_visible (GTK_WIDGET (self->failures_button), unreadable->len > 0);
}

/* The one place that decides what is enabled. */
void
fs_experiment_page_update_controls (FsExperimentPage *self)
{
  if (self->runner == NULL)
    return;

  GtkWidget *widget = GTK_WIDGET (self);
  const FsExperiment *experiment = fs_experiment_page_get_experiment (self);
  const gboolean is_running = fs_experiment_runner_is_running (self->runner);
  g_autoptr (FsExperimentDesign) design = fs_design_form_read (self->design_form, NULL);

  gtk_widget_action_set_enabled (widget, "experiment.run", design != NULL && !is_running);
  gtk_widget_action_set_enabled (widget, "experiment.back", self->trials != NULL);
  gtk_widget_action_set_enabled (widget, "experiment.open",
                                 self->trials != NULL
                                     && fs_result_table_view_get_selected (self->instances_view)
                                            != FS_NO_ROW);
  gtk_stack_set_visible_child_name (self->experiment_run_stack, is_running ? "stop" : "run");
  gtk_widget_set_visible (self->status_bar, experiment != NULL);
  if (experiment != NULL)
    update_status (self, experiment);
}

static void
on_progress (FsExperimentPage *self)
{
  const FsExperiment *experiment = fs_experiment_page_get_experiment (self);

  if (experiment == NULL || experiment->n_settled != self->n_shown
      || !fs_experiment_runner_is_running (self->runner))
    fs_experiment_page_show_results (self);
  fs_experiment_page_update_controls (self);
  g_object_set (self, "has-unsaved-runs", fs_experiment_page_has_unsaved_runs (self), NULL);
}

static void
on_failed (FsExperimentPage *self, const char *message)
{
  fs_dialog_tell (GTK_WIDGET (self), _ ("Could Not Run the Experiment"), message);
}

static void
tell_of_files (FsExperimentPage *self, const char *heading, const GPtrArray *trials)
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
show_failures (FsExperimentPage *self)
{
  g_autoptr (GPtrArray) unreadable =
      fs_experiment_list (fs_experiment_page_get_experiment (self), FS_TRIAL_UNREADABLE);

  tell_of_files (self, _ ("Files Left Out"), unreadable);
}

static void
show_notes (FsExperimentPage *self)
{
  g_autoptr (GPtrArray) noted = fs_experiment_list_noted (fs_experiment_page_get_experiment (self));

  tell_of_files (self, _ ("How the Files Were Read"), noted);
}

static void
start (gboolean go_on, gpointer page)
{
  FsExperimentPage *self = FS_EXPERIMENT_PAGE (page);
  FsExperimentDesign *design = go_on ? fs_design_form_read (self->design_form, NULL) : NULL;

  if (design == NULL)
    return;
  g_clear_pointer (&self->trials, g_ptr_array_unref);
  self->n_shown = G_MAXUINT;
  self->n_exported = self->n_saved = 0;
  fs_experiment_runner_start (self->runner, design);
}

void
fs_experiment_page_run (FsExperimentPage *self)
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
  fs_experiment_page_run (self);
}

void
fs_experiment_page_open_row (FsExperimentPage *self, guint row)
{
  const FsTrial *trial = self->trials->pdata[row];
  const guint method = g_array_index (self->summary->measures, FsMeasure, self->row).method;

  if (method == FS_NO_METHOD)
    g_signal_emit (self, opened_signal, 0, trial, NULL, NULL);
  else
    g_signal_emit (self, opened_signal, 0, trial,
                   fs_experiment_get_method (fs_experiment_page_get_experiment (self), method),
                   &trial->outcomes[method]);
}

static void
open_selected (FsExperimentPage *self)
{
  fs_experiment_page_open_row (self, fs_result_table_view_get_selected (self->instances_view));
}

static void
go_back (FsExperimentPage *self)
{
  fs_experiment_page_leave_cell (self);
  fs_result_table_view_focus (self->summary_view, self->row);
}

static void
on_view_changed (FsExperimentPage *self)
{
  if (self->runner != NULL)
    fs_experiment_page_leave_cell (self);
}

/* The last column is of all the instances. */
static void
on_row_activated (FsExperimentPage *self, guint row)
{
  fs_experiment_page_enter_cell (self, row, self->summary->groups->len - 1);
}

static void
on_cell_clicked (FsExperimentPage *self, guint row, guint column)
{
  if (column == 0)
    on_row_activated (self, row);
  else
    fs_experiment_page_enter_cell (self, row, column - 1);
}

static void
fs_experiment_page_dispose (GObject *object)
{
  FsExperimentPage *self = FS_EXPERIMENT_PAGE (object);

  g_clear_pointer (&self->trials, g_ptr_array_unref);
  g_clear_pointer (&self->summary, fs_summary_table_free);
  g_clear_object (&self->runner);
  G_OBJECT_CLASS (fs_experiment_page_parent_class)->dispose (object);
}

static void
fs_experiment_page_class_init (FsExperimentPageClass *klass)
{
  static const FsAction actions[] = {
    { "experiment.run", G_CALLBACK (fs_experiment_page_run), NULL, 0 },
    { "experiment.run-thesis", G_CALLBACK (run_thesis), NULL, 0 },
    { "experiment.stop", G_CALLBACK (fs_experiment_runner_stop), NULL,
      offsetof (FsExperimentPage, runner) },
    { "experiment.show-failures", G_CALLBACK (show_failures), NULL, 0 },
    { "experiment.show-notes", G_CALLBACK (show_notes), NULL, 0 },
    { "experiment.back", G_CALLBACK (go_back), NULL, 0 },
    { "experiment.open", G_CALLBACK (open_selected), NULL, 0 },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_experiment_page_dispose;
  fs_class_install_flag (klass, "has-unsaved-runs", offsetof (FsExperimentPage, has_unsaved_runs));
  opened_signal =
      g_signal_new ("opened", FS_TYPE_EXPERIMENT_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                    G_TYPE_NONE, 3, G_TYPE_POINTER, G_TYPE_POINTER, G_TYPE_POINTER);

  g_type_ensure (FS_TYPE_CHART_VIEW);
  g_type_ensure (FS_TYPE_DESIGN_FORM);
  g_type_ensure (FS_TYPE_EXPORT_BUTTON);
  g_type_ensure (FS_TYPE_SAMPLE_CHOOSER);
  g_type_ensure (FS_TYPE_RESULT_TABLE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("experiment-page"));
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, design_form);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, experiment_run_stack);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, view_chooser);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, view_names);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, sample_chooser);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, experiment_exporter);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, status_bar);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, experiment_status);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, experiment_progress);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, notes_button);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, failures_button);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, results);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, nothing_page);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, summary_view);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, experiment_chart);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, instances_title);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, instances_view);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentPage, results_note);
  gtk_widget_class_bind_template_callback (widget_class, fs_experiment_page_update_controls);
  gtk_widget_class_bind_template_callback (widget_class, fs_experiment_page_run);
  gtk_widget_class_bind_template_callback (widget_class, fs_experiment_page_open_row);
  gtk_widget_class_bind_template_callback (widget_class, on_view_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_cell_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

static void
fs_experiment_page_init (FsExperimentPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  fs_paned_let_hide (GTK_WIDGET (self->design_form));
  fs_paned_spring_back (GTK_WIDGET (self->design_form));
  fs_experiment_page_list_views (self);
  fs_experiment_page_offer_exports (self);

  self->runner = g_object_new (FS_TYPE_EXPERIMENT_RUNNER, NULL);
  g_object_bind_property (self->runner, "running", self->experiment_progress, "visible",
                          G_BINDING_SYNC_CREATE);
  fs_follow (self->runner, "changed", on_progress, self);
  fs_follow (self->runner, "failed", on_failed, self);
  on_progress (self);
}
