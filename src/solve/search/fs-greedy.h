/* Iterated greedy: take a few jobs out, put each back where it fits best, and descend. */
#pragma once

#include "fs-run.h"

typedef struct FsGreedy FsGreedy;

/* Borrows @run. */
FsGreedy *fs_greedy_new (FsRun *run);
void fs_greedy_free (FsGreedy *self);
/* Rebuilds the current order of the run, and returns whether the outcome took its place. */
gboolean fs_greedy_step (FsGreedy *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsGreedy, fs_greedy_free)
