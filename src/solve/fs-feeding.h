/* The feeding bound: Mc must pass work to every dedicated machine early enough, and what it leaves
 * for late must still fit on them. */
#pragma once

#include "fs-node.h"

typedef struct FsFeeding FsFeeding;

FsFeeding *fs_feeding_new (const FsInstance *instance);
void fs_feeding_free (FsFeeding *self);
/* Returns FALSE if no completion of @node is within @target. Adds to @work what it cost. */
gboolean fs_feeding_is_possible (FsFeeding *self, const FsNode *node, FsTime target, guint64 *work);
