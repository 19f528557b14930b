#pragma once

#include "fs-import.h"
#include "fs-job-cell.h"
#include "fs-job-table.h"

struct _FsJobTable
{
  AdwBin parent_instance;

  /* Template */
  GtkScrolledWindow *scroller;
  GtkColumnView *view;
  GtkSelectionModel *selection;
  GtkSortListModel *sorted;
  GListStore *store;
  GtkRevealer *message_bar;
  GtkLabel *message;
  GtkWidget *revise_button;

  /* Owned */
  FsDocument *document;
  FsMoveController *mover;
  GtkSorter *position_sorter;
  /* The cells that are in use. */
  GHashTable *cells;
  guint leave_source;
  /* The last paste, which its note may offer to revise. */
  FsImport *pasted;

  /* Weak; NULL unless a cell is being edited. GTK may give the cell to another job meanwhile. */
  FsJobCell *edited;
  FsJobId edited_job;

  /* Where a selection made with Shift begins. */
  guint anchor;
  FsField cursor_field;
  gboolean selecting;

  /* While a button is down */
  FsJobId pressed_job;
  gboolean edits_on_release;
  gboolean dragging;
  double pointer_y;
  /* Weak */
  GtkWidget *drop_row;
};

typedef enum
{
  FS_SELECT_ONLY,
  FS_SELECT_EXTEND,
  FS_SELECT_TOGGLE,
} FsSelectMode;

FsSelectMode fs_select_mode (GdkModifierType modifiers);

FsJobCell *fs_job_table_get_focused_cell (FsJobTable *self);
guint fs_job_table_count_rows (FsJobTable *self);
guint fs_job_table_get_job (FsJobTable *self, guint row);
guint fs_job_table_find_row (FsJobTable *self, guint job);
/* The indices of the selected jobs, from the top down. */
GArray *fs_job_table_list_selected (FsJobTable *self);
/* The same, of all the jobs from @first_row on. */
GArray *fs_job_table_list_from (FsJobTable *self, guint first_row);
/* Selects the row, scrolls to it and focuses the cell, which it returns. */
FsJobCell *fs_job_table_go_to (FsJobTable *self, guint row, FsField field, FsSelectMode mode);
/* NULL takes the message away. */
void fs_job_table_show_error (FsJobTable *self, const char *message);

void fs_job_table_show_in_schedule_order (FsJobTable *self);
void fs_job_table_revise_paste (FsJobTable *self);
void fs_job_table_start_editing (FsJobTable *self, FsJobCell *cell);
void fs_job_table_cancel_editing (FsJobTable *self);
/* Ends the editing soon, if by then its cell has lost the focus or its job. */
void fs_job_table_review_editing (FsJobTable *self);
void fs_job_table_set_up_columns (FsJobTable *self);
void fs_job_table_size_columns (FsJobTable *self);
void fs_job_table_update_actions (FsJobTable *self);
void fs_job_table_install_drag (GtkWidgetClass *widget_class);
void fs_job_table_install_input (GtkWidgetClass *widget_class);
void fs_job_table_install_actions (GtkWidgetClass *widget_class);
