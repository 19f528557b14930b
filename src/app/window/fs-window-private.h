#pragma once

#include "fs-compare-page.h"
#include "fs-draft.h"
#include "fs-experiment-page.h"
#include "fs-inhibitor.h"
#include "fs-learn-page.h"
#include "fs-optimum-finder.h"
#include "fs-page-tabs.h"
#include "fs-pending-study.h"
#include "fs-presenter.h"
#include "fs-schedule-page.h"
#include "fs-window.h"

struct _FsWindow
{
  AdwApplicationWindow parent_instance;

  /* Template */
  GtkWidget *header_bar;
  AdwWindowTitle *window_title;
  FsPageTabs *page_tabs;
  GtkToggleButton *sidebar_toggle;
  GtkToggleButton *details_toggle;
  GtkWidget *undo_button;
  GtkWidget *redo_button;
  GMenu *recent_menu;
  GMenu *example_menu;
  AdwViewStack *pages;
  FsSchedulePage *schedule_page;
  FsComparePage *compare_page;
  FsExperimentPage *experiment_page;
  FsLearnPage *learn_page;

  /* Owned */
  FsDocument *document;
  FsOptimumFinder *optimum_finder;
  FsPresenter *presenter;
  FsInhibitor logout;
  FsStudyOrigin origin;
  GSettings *settings;
  /* From the page in view, and from its chart, to the buttons of their panes. */
  GBindingGroup *sidebar_bindings;
  GBindingGroup *details_bindings;
  /* Weak */
  GtkWindow *generate_dialog;
  GCancellable *opening;
  /* The file that was opened last, if it could be read otherwise. */
  FsPendingStudy *revisable;
  /* NULL once the window has been destroyed. */
  FsDraft *draft;
  /* What the draft holds, or is about to; NULL if nothing. */
  FsStudy *drafted;
  /* Left by an earlier launch, and now on offer. */
  FsDraft *offered;
  /* What waits on the question about unsaved work: another study, or closing. */
  FsPendingStudy *pending;
  gboolean closing;

  gboolean saving;
  gboolean drafting;
  gboolean drafting_failed;
};

void fs_window_update (FsWindow *self);
/* Puts in the study what is only on screen: a cell being typed, or a run. */
void fs_window_gather_work (FsWindow *self);
void fs_window_install_actions (GtkWidgetClass *widget_class);

void fs_window_set_up_pages (FsWindow *self);
void fs_window_install_pages (GtkWidgetClass *widget_class);
/* What Undo and Redo act on: the lesson's document on the Learn page, and otherwise the user's. */
FsDocument *fs_window_get_document_in_view (FsWindow *self);

/* Reads the open file again, as one step to undo. */
void fs_window_reload (FsWindow *self);
void fs_window_revise_import (FsWindow *self);
void fs_window_open_clipboard (FsWindow *self);
void fs_window_list_examples (FsWindow *self);
void fs_window_open_example (FsWindow *self, const char *id);
/* An instance of an experiment. @settings and @outcome are of one run on it, or NULL. */
void fs_window_open_trial (FsWindow *self, const FsTrial *trial, const FsSettings *settings,
                           const FsOutcome *outcome);
/* Takes @pending, and shows it once unsaved work is settled. NULL closes the window instead. */
void fs_window_replace (FsWindow *self, FsPendingStudy *pending);
void fs_window_show_schedule_page (FsWindow *self);
/* Goes on with, or gives up, whatever waited for a save. */
void fs_window_resume (FsWindow *self, gboolean go_on);

void fs_window_save (FsWindow *self);
void fs_window_save_as (FsWindow *self);
void fs_window_export_jobs (FsWindow *self);

/* Brings the draft in line with the unsaved work. */
void fs_window_update_draft (FsWindow *self);
void fs_window_drop_draft (FsWindow *self);
