/* The Experiment page's fields, and the functions that its source files share. */
#pragma once

#include "fs-chart-view.h"
#include "fs-design-form.h"
#include "fs-experiment-page.h"
#include "fs-experiment-runner.h"
#include "fs-export-button.h"
#include "fs-result-table-view.h"
#include "fs-sample-chooser.h"
#include "fs-summary-table.h"

struct _FsExperimentPage
{
  AdwBin parent_instance;

  /* Template */
  FsDesignForm *design_form;
  GtkStack *experiment_run_stack;
  GtkDropDown *view_chooser;
  GtkStringList *view_names;
  FsSampleChooser *sample_chooser;
  FsExportButton *experiment_exporter;
  GtkWidget *status_bar;
  GtkLabel *experiment_status;
  GtkProgressBar *experiment_progress;
  GtkButton *notes_button;
  GtkButton *failures_button;
  GtkStack *results;
  AdwStatusPage *nothing_page;
  FsResultTableView *summary_view;
  FsChartView *experiment_chart;
  GtkLabel *instances_title;
  FsResultTableView *instances_view;
  GtkLabel *results_note;

  /* Owned. The runner is NULL while the page is being built or destroyed. */
  FsExperimentRunner *runner;
  /* The table, if one is chosen. */
  FsSummaryTable *summary;
  /* The trials behind one of its cells, if those are shown in its place. */
  GPtrArray *trials;

  /* That cell. */
  guint row;
  FsFilter group;
  /* How many trials were settled when the results were last shown. */
  guint n_shown;
  /* The same, when the runs were last taken for an export, and last saved. */
  guint n_exported, n_saved;
  gboolean has_unsaved_runs;
  /* What waits on the question about unsaved runs, or NULL. */
  FsSettled settled;
  gpointer settled_data;
};

FsExperiment *fs_experiment_page_get_experiment (FsExperimentPage *self);
void fs_experiment_page_update_controls (FsExperimentPage *self);
void fs_experiment_page_run (FsExperimentPage *self);
void fs_experiment_page_open_row (FsExperimentPage *self, guint row);

void fs_experiment_page_list_views (FsExperimentPage *self);
void fs_experiment_page_show_results (FsExperimentPage *self);
/* @column counts the groups. */
void fs_experiment_page_enter_cell (FsExperimentPage *self, guint row, guint column);
void fs_experiment_page_leave_cell (FsExperimentPage *self);

void fs_experiment_page_offer_exports (FsExperimentPage *self);
