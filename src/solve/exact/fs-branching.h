/* Depth-first branch and bound that asks one question: is there an order within a target? */
#pragma once

#include "fs-dead-ends.h"
#include "fs-incumbent.h"

typedef struct FsBranching FsBranching;

/* Which end of the order a node grows. */
typedef enum
{
  FS_GROW_NARROWER,
  FS_GROW_FRONT,
  FS_GROW_BACK,
} FsGrowth;

/* Borrows all three. @memory is for the nodes on its path, and limits how deep it goes. */
FsBranching *fs_branching_new (FsRun *run, FsIncumbent *incumbent, FsDeadEnds *dead_ends,
                               gsize memory);
void fs_branching_free (FsBranching *self);

/* Raises the bound for as long as the root alone rules it out. */
void fs_branching_bound_root (FsBranching *self);
/* Gives the incumbent an order within @target, or the proof that there is none, and then returns
 * TRUE. Returns FALSE if @effort, in work, runs out first. */
gboolean fs_branching_decide (FsBranching *self, FsTime target, FsGrowth growth, guint64 effort);
