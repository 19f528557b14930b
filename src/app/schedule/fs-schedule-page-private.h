#pragma once

#include "fs-figures.h"
#include "fs-gantt-view.h"
#include "fs-job-table.h"
#include "fs-method-chooser.h"
#include "fs-playback-panel.h"
#include "fs-schedule-page.h"

struct _FsSchedulePage
{
  AdwBin parent_instance;

  /* Template */
  FsJobTable *job_table;
  GtkStack *content;
  FsMethodChooser *method_chooser;
  GtkStack *run_stack;
  GtkToggleButton *by_job_button;
  FsFigures *figures;
  GtkLabel *status;
  GtkWidget *random_start_button;
  FsGanttView *gantt_view;
  FsPlaybackPanel *playback_panel;

  /* Owned */
  FsDocument *document;
  FsPlayer *player;
};

void fs_schedule_page_run (FsSchedulePage *self);
void fs_schedule_page_install_actions (GtkWidgetClass *widget_class);
/* The one place that decides what is enabled. */
void fs_schedule_page_update_actions (FsSchedulePage *self);
