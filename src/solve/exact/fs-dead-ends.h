/* Remembers the nodes that have been searched in vain, for all threads. Another node with the same
 * jobs left and no more room for them is a dead end too. */
#pragma once

#include "fs-node.h"

typedef struct FsDeadEnds FsDeadEnds;

FsDeadEnds *fs_dead_ends_new (const FsInstance *instance);
void fs_dead_ends_free (FsDeadEnds *self);

/* @placed has a bit for each job. The placed jobs of @node must be within @target by themselves. */
void fs_dead_ends_add (FsDeadEnds *self, const guint64 *placed, const FsNode *node, FsTime target);
gboolean fs_dead_ends_cover (FsDeadEnds *self, const guint64 *placed, const FsNode *node,
                             FsTime target);

static inline guint
fs_job_set_words (const FsInstance *instance)
{
  return (instance->n_jobs + 63) / 64;
}
