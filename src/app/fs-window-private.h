#pragma once

#include "fs-window.h"
#include "schedule/fs-schedule-page.h"

/* Jobs on their way into the window. */
typedef struct
{
  FsInstance *instance;
  char *title;
  /* NULL for jobs that come from no file. */
  GFile *file;
  /* What the reader assumed or ignored. */
  GPtrArray *notes;
} FsIncoming;

struct _FsWindow
{
  AdwApplicationWindow parent_instance;

  /* Template */
  AdwWindowTitle *window_title;
  GtkToggleButton *jobs_toggle;
  FsSchedulePage *page;

  /* Owned */
  FsDocument *document;
  char *title;
  GFile *file;
  GtkWindow *generate_dialog;
  GCancellable *opening;
  /* What waits on the question about unsaved work: other jobs, or closing. */
  FsIncoming *incoming;
  gboolean closing;

  /* Saving over the file would lose nothing that it holds. */
  gboolean may_overwrite;
  gboolean saving;
};

FsIncoming *fs_incoming_new (FsInstance *instance, const char *title);
void fs_incoming_free (FsIncoming *self);

void fs_window_update (FsWindow *self);
void fs_window_install_actions (GtkWidgetClass *widget_class);
void fs_window_open_example (FsWindow *self, const char *id);
/* Takes @incoming, and shows it once unsaved work is settled. NULL closes the window instead. */
void fs_window_replace (FsWindow *self, FsIncoming *incoming);
void fs_window_save (FsWindow *self, gboolean ask_where);
/* Goes on with, or gives up, whatever waited for a save. */
void fs_window_resume (FsWindow *self, gboolean go_on);
