/* Rules a node out if the common machine cannot pass work to the dedicated machines early enough.
 * The bound is ours, and docs/manual/proof.md says why it holds. */
#pragma once

#include "fs-node.h"
#include "fs-run.h"

typedef struct FsFeedingBound FsFeedingBound;

/* Borrows @run, to count its work there and to give way when it is interrupted. */
FsFeedingBound *fs_feeding_bound_new (FsRun *run);
void fs_feeding_bound_free (FsFeedingBound *self);
/* Returns FALSE only if no completion of @node is within @target. */
gboolean fs_feeding_bound_is_possible (FsFeedingBound *self, const FsNode *node, FsTime target);
