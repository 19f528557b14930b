#pragma once

#include "fs-details.h"
#include "fs-export-button.h"
#include "fs-gantt-view.h"
#include "fs-job-table.h"
#include "fs-key-figures.h"
#include "fs-method-chooser.h"
#include "fs-playback-panel.h"
#include "fs-record-list.h"
#include "fs-schedule-improver.h"
#include "fs-schedule-page.h"
#include "fs-side-pane.h"
#include "fs-step-panel.h"

struct _FsSchedulePage
{
  AdwBin parent_instance;

  /* Template */
  GtkPaned *jobs_paned;
  FsJobTable *job_table;
  FsSidePane *side_pane;
  GtkStack *side_stack;
  GtkPaned *plots_paned;
  GtkWidget *toolbar;
  GtkWidget *side_toolbar;
  GtkStackPage *step_tab;
  FsStepPanel *step_panel;

  FsDetails *details;
  FsRecordList *record_list;
  GtkWidget *move_buttons;
  GtkStack *content;
  FsMethodChooser *method_chooser;
  GtkStack *run_stack;
  GtkToggleButton *by_job_button;
  FsExportButton *exporter;
  FsKeyFigures *figures;
  GtkLabel *status;
  GtkWidget *random_start_button;
  FsGanttView *gantt_view;
  FsPlaybackPanel *playback_panel;

  /* Owned */
  FsDocument *document;
  FsPlayer *player;
  FsMoveController *mover;
  FsScheduleImprover *improver;

  /* No method may be run, as in a puzzle. */
  gboolean is_by_hand_only;
  gboolean is_presenting;
  /* What to go back to after presenting. */
  gboolean showed_jobs, showed_details;
};

void fs_schedule_page_run (FsSchedulePage *self);
void fs_schedule_page_run_with (FsSchedulePage *self, const FsSettings *settings);
/* Says that overtaking is being given up. */
void fs_schedule_page_tell_of_permutation (FsSchedulePage *self);
/* Leaves a whole schedule on screen, at rest, for a tool to work on. */
void fs_schedule_page_hold_still (FsSchedulePage *self);
void fs_schedule_page_update (FsSchedulePage *self);
/* Brings the Step tab forward while a method is being explained. */
void fs_schedule_page_update_step_tab (FsSchedulePage *self);
void fs_schedule_page_offer_exports (FsSchedulePage *self);
void fs_schedule_page_install_tools (GtkWidgetClass *widget_class);
void fs_schedule_page_install_actions (GtkWidgetClass *widget_class);
/* The one place that decides what is enabled. */
void fs_schedule_page_update_actions (FsSchedulePage *self);
