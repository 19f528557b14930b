/* From a grid of cells to jobs. */
#pragma once

#include "fs-grid.h"
#include "fs-instance.h"

/* @notes may be NULL. */
FsInstance *fs_grid_to_jobs (const FsGrid *grid, GPtrArray *notes, GError **error);
