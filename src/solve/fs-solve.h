/* Runs one method on one instance, on the calling thread. This is the way in to the engine. */
#pragma once

#include <stdatomic.h>

#include "fs-bounds.h"
#include "fs-budget.h"
#include "fs-method.h"
#include "fs-trace.h"

typedef struct
{
  double seconds;
  guint iteration;
  guint planned_iterations;
  /* FS_TIME_INFINITE while the start is being built. */
  FsTime best;
  FsTime bound;
} FsProgress;

/* Everything is borrowed, and all but the first two fields are optional. */
typedef struct
{
  FsInstance *instance;
  FsSettings settings;
  /* The order for start=current. Without it, that is the file's order. */
  const guint *current_order;
  double time_limit;
  /* A search goes on until it is spent, on one thread, and its trace takes only each new best. The
   * exact method takes only a time, and a heuristic takes none. */
  FsBudget budget;
  /* An upper limit. 0 stands for every core. */
  guint threads;
  /* Another thread or a signal handler sets this to end the run. */
  const atomic_bool *stop;
  FsTrace *trace;
  /* Called every millisecond or so, on the thread of the run. */
  void (*on_progress) (const FsProgress *progress, gpointer data);
  gpointer progress_data;
} FsRequest;

typedef struct
{
  FsSchedule *schedule;
  FsBounds bounds;
  /* At least the best of @bounds. */
  FsProof proved;
  FsEnding ending;
  guint iterations;
  guint64 evaluations;
  double seconds;
  /* Why a user's program has no result, or NULL. The schedule is then not its work. */
  char *failure;
  /* A fingerprint of the files that a user's program names in its command, or 0. */
  guint32 code;
} FsResult;

/* The settings must fit the shop. There is always a whole schedule, however early the run is ended.
 */
FsResult *fs_solve (const FsRequest *request);
void fs_result_free (FsResult *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsResult, fs_result_free)
