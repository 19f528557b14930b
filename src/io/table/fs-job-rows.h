/* Tells the jobs of a table from its rules, comments, totals and footnotes. */
#pragma once

#include "fs-columns.h"

/* An array of guint: the rows that are jobs. @notes may be NULL. */
GArray *fs_job_rows_find (const FsGrid *grid, const FsColumns *columns, GPtrArray *notes);
