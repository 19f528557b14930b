/* Runs a comparison on a worker thread. :running says whether one is under way. ::progressed
 * (fraction) follows each run, and ::finished (comparison) gives the result. */
#pragma once

#include <gio/gio.h>

#include "fs-comparison-run.h"

#define FS_TYPE_COMPARISON_RUNNER (fs_comparison_runner_get_type ())
G_DECLARE_FINAL_TYPE (FsComparisonRunner, fs_comparison_runner, FS, COMPARISON_RUNNER, GObject)

/* Copies what it needs of @request, which must have a current order. */
void fs_comparison_runner_start (FsComparisonRunner *self, const FsComparisonRequest *request);
/* The comparison finishes soon after, with the methods that had begun. */
void fs_comparison_runner_stop (FsComparisonRunner *self);
/* Drops the comparison under way, as does starting another. */
void fs_comparison_runner_cancel (FsComparisonRunner *self);
/* (transfer none) (nullable): NULL unless methods are running. */
FsComparison *fs_comparison_runner_get_so_far (FsComparisonRunner *self);
