/* Runs a method on a worker thread. */
#pragma once

#include "fs-solve.h"
#include "fs-work.h"

/* Keeps what it needs of @request. A cancelled run still ends its trace with the best so far. */
void fs_solve_async (const FsRequest *request, GCancellable *cancellable,
                     GAsyncReadyCallback callback, gpointer user_data);
/* (transfer full) (nullable): NULL if it was cancelled. */
FsResult *fs_solve_finish (GAsyncResult *result);
