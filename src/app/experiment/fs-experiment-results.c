#include "fs-experiment-results.h"

#include <glib/gi18n.h>

#include "fs-chart-view.h"
#include "fs-experiment-charts.h"
#include "fs-result-table-view.h"
#include "fs-settings-text.h"
#include "fs-summary-table.h"
#include "fs-trial-table.h"
#include "fs-widgets.h"

struct _FsExperimentResults
{
  GtkBox parent_instance;

  /* Template */
  GtkStack *results;
  AdwStatusPage *nothing_page;
  FsResultTableView *summary_view;
  FsChartView *experiment_chart;
  GtkLabel *instances_title;
  FsResultTableView *instances_view;
  GtkLabel *results_note;

  /* Borrowed */
  FsExperimentRunner *runner;
  GtkDropDown *view_chooser;
  FsSampleChooser *sample_chooser;
  FsMethodFilter *method_filter;

  /* Owned: the experiment on screen, and its table if one is chosen. */
  FsExperiment *shown;
  FsSummaryTable *summary;
  /* The trials behind one of its cells, if those are shown in its place. */
  GPtrArray *trials;

  /* The first of the tables that the chooser offers, and their number. */
  const FsSummaryKind *first_kind;
  guint n_kinds;
  gboolean has_sweep;
  gboolean is_listing;

  /* That cell. */
  guint row;
  FsFilter group;
  /* How many trials were settled when the results were last shown. */
  guint n_shown;
};

G_DEFINE_FINAL_TYPE (FsExperimentResults, fs_experiment_results, GTK_TYPE_BOX)

static guint opened_signal;

static FsFilter
get_filter (FsExperimentResults *self)
{
  FsFilter filter = fs_sample_chooser_get_filter (self->sample_chooser);

  filter.hidden = fs_method_filter_get_hidden (self->method_filter);
  return filter;
}

static void
update_actions (FsExperimentResults *self)
{
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "results.back", self->trials != NULL);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "results.open",
                                 self->trials != NULL
                                     && fs_result_table_view_get_selected (self->instances_view)
                                            != FS_NO_ROW);
}

static void
show_child (FsExperimentResults *self, const char *name, const char *note)
{
  gtk_stack_set_visible_child_name (self->results, name);
  gtk_label_set_text (self->results_note, note != NULL ? note : "");
  gtk_widget_set_visible (GTK_WIDGET (self->results_note), note != NULL);
  fs_widget_set_css_class (GTK_WIDGET (self->results_note), "caption", TRUE);
}

/* Its note is a finding, and is not to be in small print. */
static void
show_finding (FsExperimentResults *self, const char *name, const char *note)
{
  show_child (self, name, note);
  fs_widget_set_css_class (GTK_WIDGET (self->results_note), "caption", FALSE);
}

static void
show_nothing (FsExperimentResults *self, const char *title, const char *description)
{
  adw_status_page_set_title (self->nothing_page, title);
  adw_status_page_set_description (self->nothing_page, description);
  show_child (self, "nothing", NULL);
}

static void
show_chart (FsExperimentResults *self, const FsExperiment *experiment, FsExperimentChart chart)
{
  const FsFilter filter = get_filter (self);
  g_autofree char *note = fs_experiment_chart_explain (chart, experiment, filter);

  fs_chart_view_set_chart (self->experiment_chart,
                           fs_experiment_chart_make (chart, experiment, filter));
  fs_widget_set_accessible_label (GTK_WIDGET (self->experiment_chart),
                                  fs_experiment_chart_get_title (chart));
  (chart == FS_EXPERIMENT_RANKS ? show_finding : show_child) (self, "chart", note);
}

static void
show_instances (FsExperimentResults *self)
{
  g_autoptr (FsResultTable) table =
      fs_trials_to_table (self->shown, self->trials, self->group,
                          &g_array_index (self->summary->measures, FsMeasure, self->row));

  fs_result_table_view_set_table (self->instances_view, table);
  gtk_label_set_text (self->instances_title, table->title);
  show_child (self, "instances", table->note);
}

static void
show_table (FsExperimentResults *self, const FsExperiment *experiment,
            const FsSummaryKind *summary_kind)
{
  self->summary = fs_summary_table_new (experiment, summary_kind, get_filter (self),
                                        fs_sample_chooser_get_grouping (self->sample_chooser));
  fs_result_table_view_set_table (self->summary_view, self->summary->table);

  g_autofree char *note =
      g_strjoin (" ", self->summary->table->note, _ ("Click a cell for its instances."),
                 fs_summary_kind_explain_shading (summary_kind), NULL);
  if (summary_kind->make_table != NULL)
    show_finding (self, "table", self->summary->table->note);
  else if (self->summary->measures->len > 0)
    show_child (self, "table", note);
  else
    show_nothing (self, _ ("Not Measured"),
                  summary_kind->needs_calibration
                      ? _ ("Tick “Measure for tuning too”, and run the experiment again")
                      : _ ("Tick some heuristics, and run the experiment again"));
}

/* Lines have other tables than the thesis's shop. */
static void
list_views (FsExperimentResults *self, const FsExperimentDesign *design)
{
  GtkStringList *names = GTK_STRING_LIST (gtk_drop_down_get_model (self->view_chooser));
  const gboolean has_sweep = fs_experiment_chart_fits (FS_EXPERIMENT_SWEEP, design);

  if (self->has_sweep == has_sweep && self->first_kind == fs_summary_kind_at (design, 0)
      && self->n_kinds == fs_summary_kind_count (design))
    return;
  self->first_kind = fs_summary_kind_at (design, 0);
  self->n_kinds = fs_summary_kind_count (design);
  self->has_sweep = has_sweep;

  self->is_listing = TRUE;
  gtk_string_list_splice (names, 0, g_list_model_get_n_items (G_LIST_MODEL (names)), NULL);
  for (guint i = 0; i < self->n_kinds; i++)
    gtk_string_list_append (names, _ (fs_summary_kind_at (design, i)->title));
  for (FsExperimentChart chart = 0; chart < FS_N_EXPERIMENT_CHARTS; chart++)
    if (fs_experiment_chart_fits (chart, design))
      gtk_string_list_append (names, fs_experiment_chart_get_title (chart));
  gtk_drop_down_set_selected (self->view_chooser,
                              has_sweep ? self->n_kinds + FS_EXPERIMENT_SWEEP : 0);
  self->is_listing = FALSE;
}

static void
list_methods (FsExperimentResults *self)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) heuristics = g_ptr_array_new ();

  for (guint i = 0; i < self->shown->design->methods->len; i++)
    {
      const FsSettings *settings = fs_experiment_get_method (self->shown, i);

      g_ptr_array_add (names, fs_settings_name (settings));
      if (fs_method_is_heuristic (settings->method))
        g_ptr_array_add (heuristics, names->pdata[i]);
    }
  fs_method_filter_offer (self->method_filter, names, heuristics);
}

static void
show_results (FsExperimentResults *self)
{
  const FsExperiment *experiment = self->shown;
  const gboolean is_running = fs_experiment_runner_is_running (self->runner);

  /* A list of instances holds still, so that the selection stays on its instance. */
  if (self->trials != NULL || self->is_listing)
    return;

  g_clear_pointer (&self->summary, fs_summary_table_free);
  fs_chart_view_set_chart (self->experiment_chart, NULL);
  if (experiment == NULL)
    {
      if (is_running)
        show_nothing (self, _ ("Running…"), NULL);
      else
        show_child (self, "welcome", NULL);
      return;
    }

  self->n_shown = experiment->n_settled;
  list_views (self, experiment->design);
  fs_sample_chooser_offer (self->sample_chooser, experiment->design);

  const guint view = gtk_drop_down_get_selected (self->view_chooser);

  fs_sample_chooser_set_pools (
      self->sample_chooser,
      view >= self->n_kinds || fs_summary_kind_at (experiment->design, view)->make_table != NULL);

  g_autoptr (GPtrArray) trials =
      fs_sample_take (experiment, fs_sample_chooser_get_filter (self->sample_chooser));
  if (trials->len == 0)
    show_nothing (self, is_running ? _ ("Running…") : _ ("No Results"),
                  _ ("None of these instances is finished"));
  else if (view < self->n_kinds)
    show_table (self, experiment, fs_summary_kind_at (experiment->design, view));
  else
    show_chart (self, experiment, (FsExperimentChart) (view - self->n_kinds));
}

/* @column counts the groups. */
static void
enter_cell (FsExperimentResults *self, guint row, guint column)
{
  if (self->summary->groups->len == 0)
    return;
  g_clear_pointer (&self->trials, g_ptr_array_unref);
  self->row = row;
  self->group = g_array_index (self->summary->groups, FsFilter, column);
  self->trials = fs_sample_take (self->shown, self->group);

  show_instances (self);
  fs_result_table_view_focus (self->instances_view, 0);
  update_actions (self);
}

static void
leave_cell (FsExperimentResults *self)
{
  g_clear_pointer (&self->trials, g_ptr_array_unref);
  show_results (self);
  update_actions (self);
}

static void
on_progress (FsExperimentResults *self)
{
  FsExperiment *experiment = fs_experiment_runner_get_experiment (self->runner);

  if (experiment != self->shown)
    {
      g_autoptr (FsExperiment) old = self->shown;

      self->shown = fs_experiment_ref (experiment);
      list_methods (self);
      leave_cell (self);
    }
  else if (experiment == NULL || experiment->n_settled != self->n_shown
           || !fs_experiment_runner_is_running (self->runner))
    show_results (self);
}

void
fs_experiment_results_follow (FsExperimentResults *self, FsExperimentRunner *runner,
                              GtkDropDown *view_chooser, FsSampleChooser *sample_chooser,
                              FsMethodFilter *method_filter)
{
  self->runner = runner;
  self->view_chooser = view_chooser;
  self->sample_chooser = sample_chooser;
  self->method_filter = method_filter;
  list_views (self, NULL);
  fs_follow (runner, "changed", on_progress, self);
  fs_follow (view_chooser, "notify::selected", leave_cell, self);
  fs_follow (sample_chooser, "changed", leave_cell, self);
  fs_follow (method_filter, "changed", leave_cell, self);
  leave_cell (self);
}

gboolean
fs_experiment_results_has_chart (FsExperimentResults *self)
{
  return g_str_equal (gtk_stack_get_visible_child_name (self->results), "chart");
}

FsPicture *
fs_experiment_results_take_picture (FsExperimentResults *self, FsPictureSize size)
{
  const guint view = gtk_drop_down_get_selected (self->view_chooser);
  g_autoptr (FsChart) chart = fs_experiment_chart_make ((FsExperimentChart) (view - self->n_kinds),
                                                        self->shown, get_filter (self));

  return fs_picture_new_for_chart (chart, size);
}

gboolean
fs_experiment_results_has_table (FsExperimentResults *self)
{
  return self->summary != NULL && fs_result_table_count_rows (self->summary->table) > 0;
}

FsResultTable *
fs_experiment_results_copy_table (FsExperimentResults *self)
{
  return fs_result_table_view_copy_table (self->trials != NULL ? self->instances_view
                                                               : self->summary_view);
}

static void
open_row (FsExperimentResults *self, guint row)
{
  const FsTrial *trial = self->trials->pdata[row];
  const guint method = g_array_index (self->summary->measures, FsMeasure, self->row).method;
  const FsSettings *settings =
      method != FS_NO_METHOD ? fs_experiment_get_method (self->shown, method) : NULL;
  const gboolean repeats = settings != NULL && settings->method->command == NULL
                           && (self->shown->design->budget.kind == FS_BUDGET_NONE
                               || fs_method_is_heuristic (settings->method));

  g_signal_emit (self, opened_signal, 0, trial, settings,
                 repeats ? &trial->outcomes[method] : NULL);
}

static void
open_selected (FsExperimentResults *self)
{
  open_row (self, fs_result_table_view_get_selected (self->instances_view));
}

static void
go_back (FsExperimentResults *self)
{
  leave_cell (self);
  fs_result_table_view_focus (self->summary_view, self->row);
}

/* The last column is of all the instances. */
static void
on_row_activated (FsExperimentResults *self, guint row)
{
  enter_cell (self, row, self->summary->groups->len - 1);
}

static void
on_cell_clicked (FsExperimentResults *self, guint row, guint column)
{
  if (column == 0)
    on_row_activated (self, row);
  else
    enter_cell (self, row, column - 1);
}

static void
fs_experiment_results_dispose (GObject *object)
{
  FsExperimentResults *self = FS_EXPERIMENT_RESULTS (object);

  g_clear_pointer (&self->trials, g_ptr_array_unref);
  g_clear_pointer (&self->summary, fs_summary_table_free);
  g_clear_pointer (&self->shown, fs_experiment_unref);
  G_OBJECT_CLASS (fs_experiment_results_parent_class)->dispose (object);
}

static void
fs_experiment_results_class_init (FsExperimentResultsClass *klass)
{
  static const FsAction actions[] = {
    { "results.back", G_CALLBACK (go_back), NULL, 0 },
    { "results.open", G_CALLBACK (open_selected), NULL, 0 },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_experiment_results_dispose;
  opened_signal =
      g_signal_new ("opened", FS_TYPE_EXPERIMENT_RESULTS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                    G_TYPE_NONE, 3, G_TYPE_POINTER, G_TYPE_POINTER, G_TYPE_POINTER);

  g_type_ensure (FS_TYPE_CHART_VIEW);
  g_type_ensure (FS_TYPE_RESULT_TABLE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("experiment-results"));
  gtk_widget_class_bind_template_child (widget_class, FsExperimentResults, results);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentResults, nothing_page);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentResults, summary_view);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentResults, experiment_chart);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentResults, instances_title);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentResults, instances_view);
  gtk_widget_class_bind_template_child (widget_class, FsExperimentResults, results_note);
  gtk_widget_class_bind_template_callback (widget_class, update_actions);
  gtk_widget_class_bind_template_callback (widget_class, open_row);
  gtk_widget_class_bind_template_callback (widget_class, on_cell_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

static void
fs_experiment_results_init (FsExperimentResults *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
