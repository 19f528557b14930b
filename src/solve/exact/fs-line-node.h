/* A node of the tree of a line has some jobs fixed at the front of the order and some at its back.
 * It bounds every way to fix one more. */
#pragma once

#include "fs-instance.h"
#include "fs-ranking.h"

typedef enum
{
  FS_END_FRONT,
  FS_END_BACK,
  FS_N_ENDS,
} FsEnd;

typedef struct FsLineNode FsLineNode;

/* The root. Borrows @instance. */
FsLineNode *fs_line_node_new (const FsInstance *instance);
void fs_line_node_free (FsLineNode *self);

/* Moves down to a child, and back up from the last one. */
void fs_line_node_fix (FsLineNode *self, guint job, FsEnd end);
void fs_line_node_release (FsLineNode *self);

guint fs_line_node_count_free (const FsLineNode *self);
/* The front, the free jobs in no particular order, and the back. */
const guint *fs_line_node_get_order (const FsLineNode *self);
/* For each end, gives every free job with a bound on all orders that have it next at that end. With
 * one free job, that is the makespan. */
void fs_line_node_bound_children (FsLineNode *self, FsRank *const children[FS_N_ENDS]);
