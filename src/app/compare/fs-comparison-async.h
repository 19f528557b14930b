/* Runs a comparison on a worker thread, and reports its progress on the main one. */
#pragma once

#include "fs-comparison-run.h"
#include "fs-work.h"

/* @so_far is (transfer full). */
typedef void (*FsComparisonProgress) (FsComparison *so_far, double fraction, gpointer user_data);

/* Copies what it needs of @request, which must have a current order. After @stop, the result holds
 * the methods that had begun. */
void fs_comparison_run_async (const FsComparisonRequest *request, GCancellable *stop,
                              GCancellable *cancellable, FsComparisonProgress progress,
                              GAsyncReadyCallback callback, gpointer user_data);
/* (transfer full) (nullable): NULL if it was cancelled. */
FsComparison *fs_comparison_run_finish (GAsyncResult *result);
