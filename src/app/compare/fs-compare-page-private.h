/* The Compare page's fields, and the functions that its source files share. */
#pragma once

#include "fs-compare-page.h"
#include "fs-comparison-async.h"
#include "fs-export-button.h"
#include "fs-kept-list.h"
#include "fs-method-list.h"
#include "fs-race-panel.h"
#include "fs-result-table-view.h"
#include "fs-stack-view.h"

struct _FsComparePage
{
  AdwBin parent_instance;

  /* Template */
  GtkStack *compare_content;
  GtkWidget *methods_pane;
  FsMethodList *contenders;
  FsKeptList *kept_list;
  GtkSpinButton *seeds_button;
  GtkSpinButton *limit_button;
  GtkStack *compare_run_stack;
  GtkWidget *history_box;
  GtkDropDown *history;
  GtkStringList *history_names;
  FsExportButton *compare_exporter;
  GtkProgressBar *compare_progress;
  GtkLabel *compare_status;
  GtkPaned *results_paned;
  FsResultTableView *results;
  FsStackView *stack_view;
  FsRacePanel *race_panel;

  /* Owned */
  FsDocument *document;
  /* The comparison under way. It is NULL unless methods are running. */
  FsComparison *so_far;
  GCancellable *cancellable;
  GCancellable *stop;
  /* What the page runs by itself while the study has no comparison. It is not the user's work, and
   * is not saved. */
  FsComparison *sample;
  /* What is on screen, with all that is known of its jobs; NULL if nothing. */
  FsComparison *shown;

  /* The saved comparison whose methods were last ticked. */
  FsComparison *recalled;

  gboolean is_running;
  guint n_fitted;
  gboolean shows_optimum;
  gboolean is_sampling;
  /* Run was pressed during a comparison, which is stopping. */
  gboolean runs_again;
  gboolean is_listing;
};

/* The one place that decides what is shown and what is enabled. */
void fs_compare_page_update (FsComparePage *self);
void fs_compare_page_open (FsComparePage *self, guint entry);

void fs_compare_page_run (FsComparePage *self);
/* Drops the comparison under way, if there is one. */
void fs_compare_page_abandon (FsComparePage *self);
void fs_compare_page_run_sample (FsComparePage *self);
void fs_compare_page_install_actions (GtkWidgetClass *widget_class);
void fs_compare_page_offer_exports (FsComparePage *self);
