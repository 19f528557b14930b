/* Runs a comparison on a thread of its own. ::progressed comes as runs finish, and ::finished at
 * the end. */
#pragma once

#include <gio/gio.h>

#include "fs-comparison-run.h"

#define FS_TYPE_COMPARISON_TASK (fs_comparison_task_get_type ())
G_DECLARE_FINAL_TYPE (FsComparisonTask, fs_comparison_task, FS, COMPARISON_TASK, GObject)

/* Copies all that it needs of @request, which must have a current order. Once the last reference
 * goes, the work is abandoned. */
FsComparisonTask *fs_comparison_task_start (const FsComparisonRequest *request);
/* What has begun is kept. */
void fs_comparison_task_stop (FsComparisonTask *self);

FsComparison *fs_comparison_task_get_comparison (FsComparisonTask *self);
double fs_comparison_task_get_fraction (FsComparisonTask *self);
