/* The widths, headings and sort orders of the job table's columns. The first has the positions, and
 * the others have the fields that the instance lists. */
#pragma once

#include "fs-job-cell.h"

/* In pixels. */
typedef struct
{
  int all;
  /* Of the positions, the names and a few times: enough for a table that has to scroll anyway. */
  int first_few;
} FsTableWidths;

FsField fs_job_column_get_field (const FsFieldList *fields, guint column);
/* Translated, and as long-lived as @shop. */
const char *fs_job_column_get_title (FsField field, const FsShop *shop);

FsTableWidths fs_job_columns_size (GtkColumnView *view, const FsInstance *instance);
/* Sets each heading's title, tooltip and menu. The columns from @first_new on have had none yet. */
void fs_job_columns_head (GtkColumnView *view, const FsInstance *instance, guint first_new);
void fs_job_columns_reveal (GtkColumnView *view, guint index);
/* Orders two jobs of @schedule as the column of @field does. */
int fs_job_column_compare (FsField field, const FsSchedule *schedule, guint first, guint second);
