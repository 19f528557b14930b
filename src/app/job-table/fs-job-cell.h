/* One cell of the job table. It is a light label, as hundreds are alive at once, and has a text
 * field only while it is edited. */
#pragma once

#include <gtk/gtk.h>

#include "fs-step.h"

/* The column of each job's position in the schedule, which is no field of the job. */
#define FS_COLUMN_POSITION FS_N_FIELDS

#define FS_TYPE_JOB_CELL (fs_job_cell_get_type ())
G_DECLARE_FINAL_TYPE (FsJobCell, fs_job_cell, FS, JOB_CELL, GtkWidget)

gboolean fs_job_cell_is_number (FsField field);
/* The room that the chip takes, with the job's colour and its number, in the one column that has
 * it. */
int fs_job_cell_measure_chip (GtkWidget *widget, FsField field, const FsInstance *instance);

/* Borrows @item, whose child it is to be. */
FsJobCell *fs_job_cell_new (GtkListItem *item, FsField field);
/* The cell that is or holds @widget, or NULL. @widget may be NULL. */
FsJobCell *fs_job_cell_around (GtkWidget *widget);
FsField fs_job_cell_get_field (FsJobCell *self);
guint fs_job_cell_get_row (FsJobCell *self);
/* FS_NO_ID while the cell is not in use. */
FsJobId fs_job_cell_get_id (FsJobCell *self);
const char *fs_job_cell_get_text (FsJobCell *self);
void fs_job_cell_show_job (FsJobCell *self, const FsSchedule *schedule, const FsStep *step);
/* Shows only what another schedule of the same jobs can change. */
void fs_job_cell_show_place (FsJobCell *self, const FsSchedule *schedule, const FsStep *step);

/* Returns the text field, which has the focus. */
GtkWidget *fs_job_cell_start_editing (FsJobCell *self);
/* NULL unless the cell is being edited. */
GtkEditable *fs_job_cell_get_editor (FsJobCell *self);
void fs_job_cell_stop_editing (FsJobCell *self);
