/* Runs a comparison on a thread of its own. ::progressed comes as runs finish, and ::finished at
 * the end. */
#pragma once

#include <gio/gio.h>

#include "fs-comparison-run.h"

#define FS_TYPE_COMPARER (fs_comparer_get_type ())
G_DECLARE_FINAL_TYPE (FsComparer, fs_comparer, FS, COMPARER, GObject)

/* Copies all that it needs of @request, which must have a current order. Once the last reference
 * goes, the work is abandoned. */
FsComparer *fs_comparer_start (const FsComparisonRequest *request);
/* What has begun is kept. */
void fs_comparer_stop (FsComparer *self);

FsComparison *fs_comparer_get_comparison (FsComparer *self);
double fs_comparer_get_fraction (FsComparer *self);
