/* The rows of the job table, with their order, their selection and the cursor.
 * ::edit-displaced comes when a cell that is being edited is taken from its job. */
#pragma once

#include <adwaita.h>

#include "fs-document.h"
#include "fs-job-cell.h"

#define FS_TYPE_JOB_VIEW (fs_job_view_get_type ())
G_DECLARE_FINAL_TYPE (FsJobView, fs_job_view, FS, JOB_VIEW, AdwBin)

typedef enum
{
  FS_SELECT_ONLY,
  FS_SELECT_EXTEND,
  FS_SELECT_TOGGLE,
} FsSelectMode;

FsSelectMode fs_select_mode (GdkModifierType modifiers);

/* Call once. */
void fs_job_view_set_document (FsJobView *self, FsDocument *document);
/* The view asks for the width of its columns, up to @room pixels. */
void fs_job_view_set_room (FsJobView *self, int room);
/* (transfer none) */
GtkColumnView *fs_job_view_get_column_view (FsJobView *self);

guint fs_job_view_count_rows (FsJobView *self);
guint fs_job_view_get_job (FsJobView *self, guint row);
guint fs_job_view_find_row (FsJobView *self, guint job);
/* (transfer full): the indices of the selected jobs, from the top down. */
GArray *fs_job_view_list_selected (FsJobView *self);
/* (transfer full): the same, of all the jobs from @first_row on. */
GArray *fs_job_view_list_from (FsJobView *self, guint first_row);
/* G_MAXUINT if no row is selected. */
guint fs_job_view_get_first_selected (FsJobView *self);
void fs_job_view_show_in_file_order (FsJobView *self);
void fs_job_view_show_in_schedule_order (FsJobView *self);

/* (transfer none): the columns after the positions. */
const FsFieldList *fs_job_view_get_fields (FsJobView *self);
/* The cursor's column. */
FsField fs_job_view_get_field (FsJobView *self);
/* (transfer none) (nullable) */
FsJobCell *fs_job_view_get_focused_cell (FsJobView *self);
/* Selects the row, scrolls to it and focuses the cell. */
void fs_job_view_go_to (FsJobView *self, guint row, FsField field, FsSelectMode mode);
/* The same, for the row of @job alone. */
void fs_job_view_go_to_job (FsJobView *self, guint job, FsField field);
