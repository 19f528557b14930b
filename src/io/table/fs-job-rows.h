/* Separates the rows of a table that are jobs from its rules, comments, totals and footnotes. */
#pragma once

#include "fs-columns.h"

/* An array of guint: the rows that are jobs. @notes may be NULL. */
GArray *fs_job_rows_find (const FsGrid *grid, const FsColumns *columns, GPtrArray *notes);
/* Appends the first cell of a row. A name such as Total is quoted, which marks its row as a job. */
void fs_job_rows_append_name (GString *text, const char *name, FsDelimiter delimiter);
