/* The widths, headings and sort orders of the job table's columns. */
#pragma once

#include "fs-job-cell.h"

#define FS_N_JOB_COLUMNS (FS_N_FIELDS + 1)

FsField fs_job_column_get_field (guint column);
/* Returns the width that the table asks for. */
int fs_job_columns_size (GtkColumnView *view, const FsInstance *instance);
void fs_job_columns_explain (GtkColumnView *view);
/* Orders two jobs of @schedule as the column of @field does. */
int fs_job_column_compare (FsField field, const FsSchedule *schedule, guint first, guint second);
