/* Shows an experiment's chosen table or chart, and the instances behind a cell. */
#include <glib/gi18n.h>

#include "fs-experiment-charts.h"
#include "fs-experiment-page-private.h"
#include "fs-trial-table.h"
#include "fs-widgets.h"

/* In the chooser they follow the tables. */
static const struct
{
  const char *title;
  const char *note;
  FsChart *(*make) (const FsExperiment *experiment, FsFilter filter);
} charts[] = {
  { N_ ("Box plots"),
    N_ ("A box holds the middle half of the instances, and is cut at the median. Its whiskers reach the least and the greatest."),
    fs_experiment_chart_gaps },
  { N_ ("Performance profile"),
    N_ ("On how many of the instances a method comes within a given distance of the best makespan that any found. The higher a curve, the better."),
    fs_experiment_chart_profile },
};

void
fs_experiment_page_list_views (FsExperimentPage *self)
{
  for (guint i = 0; i < fs_summary_kind_count (); i++)
    gtk_string_list_append (self->view_names, _ (fs_summary_kind_at (i)->title));
  for (gsize i = 0; i < G_N_ELEMENTS (charts); i++)
    gtk_string_list_append (self->view_names, _ (charts[i].title));
}

static void
show_child (FsExperimentPage *self, const char *name, const char *note)
{
  gtk_stack_set_visible_child_name (self->results, name);
  gtk_label_set_text (self->results_note, note != NULL ? note : "");
  gtk_widget_set_visible (GTK_WIDGET (self->results_note), note != NULL);
}

static void
show_nothing (FsExperimentPage *self, const char *title, const char *description)
{
  adw_status_page_set_title (self->nothing_page, title);
  adw_status_page_set_description (self->nothing_page, description);
  show_child (self, "nothing", NULL);
}

static void
show_chart (FsExperimentPage *self, const FsExperiment *experiment, guint index)
{
  fs_chart_view_set_chart (
      self->experiment_chart,
      charts[index].make (experiment, fs_sample_chooser_get_filter (self->sample_chooser)));
  fs_widget_set_accessible_label (GTK_WIDGET (self->experiment_chart), _ (charts[index].title));
  show_child (self, "chart", _ (charts[index].note));
}

static void
show_instances (FsExperimentPage *self)
{
  g_autoptr (FsResultTable) table = fs_trials_to_table (
      self->trials, self->group, &g_array_index (self->summary->measures, FsMeasure, self->row));

  fs_result_table_view_set_table (self->instances_view, table);
  gtk_label_set_text (self->instances_title, table->title);
  show_child (self, "instances", table->note);
}

static void
show_table (FsExperimentPage *self, const FsExperiment *experiment,
            const FsSummaryKind *summary_kind)
{
  self->summary = fs_summary_table_new (experiment, summary_kind,
                                        fs_sample_chooser_get_filter (self->sample_chooser),
                                        fs_sample_chooser_get_grouping (self->sample_chooser));
  fs_result_table_view_set_table (self->summary_view, self->summary->table);

  g_autofree char *note =
      g_strjoin (" ", self->summary->table->note, _ ("Click a cell for its instances."),
                 fs_summary_kind_explain_shading (summary_kind), NULL);
  if (self->summary->measures->len > 0)
    show_child (self, "table", note);
  else
    show_nothing (self, _ ("Not Measured"),
                  summary_kind->needs_calibration
                      ? _ ("Tick “Measure for parameters”, and run the experiment again")
                      : _ ("Tick some heuristics, and run the experiment again"));
}

void
fs_experiment_page_show_results (FsExperimentPage *self)
{
  const FsExperiment *experiment = fs_experiment_page_get_experiment (self);
  const gboolean is_running = fs_experiment_runner_is_running (self->runner);
  const guint view = gtk_drop_down_get_selected (self->view_chooser);

  /* A list of instances holds still, so that the selection stays on its instance. */
  if (self->trials != NULL)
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
  fs_sample_chooser_offer (self->sample_chooser, experiment->design);

  g_autoptr (GPtrArray) trials =
      fs_sample_take (experiment, fs_sample_chooser_get_filter (self->sample_chooser));
  if (trials->len == 0)
    show_nothing (self, is_running ? _ ("Running…") : _ ("No Results"),
                  _ ("None of these instances is finished"));
  else if (view < fs_summary_kind_count ())
    show_table (self, experiment, fs_summary_kind_at (view));
  else
    show_chart (self, experiment, view - fs_summary_kind_count ());
}

void
fs_experiment_page_enter_cell (FsExperimentPage *self, guint row, guint column)
{
  g_clear_pointer (&self->trials, g_ptr_array_unref);
  self->row = row;
  self->group = g_array_index (self->summary->groups, FsFilter, column);
  self->trials = fs_sample_take (fs_experiment_page_get_experiment (self), self->group);

  show_instances (self);
  fs_result_table_view_focus (self->instances_view, 0);
  fs_experiment_page_update_controls (self);
}

void
fs_experiment_page_leave_cell (FsExperimentPage *self)
{
  g_clear_pointer (&self->trials, g_ptr_array_unref);
  fs_experiment_page_show_results (self);
  fs_experiment_page_update_controls (self);
}
