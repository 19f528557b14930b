/* The feeding bound: Mc must pass work to every dedicated machine early enough, and what it leaves
 * for late must still fit on them. */
#pragma once

#include "fs-node.h"
#include "fs-run.h"

typedef struct FsFeedingBound FsFeedingBound;

/* Borrows @run, to count its work there and to give way when it is interrupted. */
FsFeedingBound *fs_feeding_bound_new (FsRun *run);
void fs_feeding_bound_free (FsFeedingBound *self);
/* Returns FALSE only if no completion of @node is within @target. */
gboolean fs_feeding_bound_is_possible (FsFeedingBound *self, const FsNode *node, FsTime target);
