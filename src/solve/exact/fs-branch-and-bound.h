/* Decides whether some order has a makespan within a target, by a depth-first branch and bound that
 * fixes jobs at both ends. Its rules are ours unless their files say otherwise. */
#pragma once

#include "fs-dead-ends.h"
#include "fs-incumbent.h"

typedef struct FsBranchAndBound FsBranchAndBound;

/* Which end of the order a node grows. */
typedef enum
{
  FS_GROW_NARROWER,
  FS_GROW_FRONT,
  FS_GROW_BACK,
} FsGrowth;

/* Borrows all three. @memory is for the nodes on its path, and limits how deep it goes. */
FsBranchAndBound *fs_branch_and_bound_new (FsRun *run, FsIncumbent *incumbent,
                                           FsDeadEnds *dead_ends, gsize memory);
void fs_branch_and_bound_free (FsBranchAndBound *self);

/* Raises the bound for as long as the root alone rules it out. */
void fs_branch_and_bound_bound_root (FsBranchAndBound *self);
/* Gives the incumbent an order within @target, or the proof that there is none, and then returns
 * TRUE. Returns FALSE if @effort, in work, runs out first. */
gboolean fs_branch_and_bound_decide (FsBranchAndBound *self, FsTime target, FsGrowth growth,
                                     guint64 effort);
