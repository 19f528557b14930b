/* From a grid of cells to jobs. */
#pragma once

#include "fs-columns.h"

/* @notes may be NULL. */
FsInstance *fs_grid_to_jobs (const FsGrid *grid, GPtrArray *notes, GError **error);

/* For a caller that knows the columns. Both assume @mark if no cell settles it. */
/* Leaves out the header, and rows of comments or totals. */
FsInstance *fs_grid_read_table (const FsGrid *grid, const FsColumns *columns, FsDecimalMark mark,
                                GPtrArray *notes, GError **error);
/* Takes every row for a job. */
FsInstance *fs_grid_read_cells (const FsGrid *grid, const FsColumns *columns, FsDecimalMark mark,
                                GError **error);
