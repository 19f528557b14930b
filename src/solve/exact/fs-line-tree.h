/* Searches all orders of a line, depth first, by the branch and bound of Gmys, Mezmaz, Melab and
 * Tuyttens (2020). A node has jobs fixed at both ends, and grows the end that leaves fewer
 * children. The bound on each machine is its front, the load that is left, and its back. */
#pragma once

#include "fs-incumbent.h"

typedef struct FsLineTree FsLineTree;

/* Borrows both. @memory is for the children that wait along its path. */
FsLineTree *fs_line_tree_new (FsRun *run, FsIncumbent *incumbent, gsize memory);
void fs_line_tree_free (FsLineTree *self);

/* Goes on from where it was, for @effort in work, and gives the incumbent each better order and
 * then the bound that has been reached. Returns FALSE once it has outgrown its memory, and can
 * prove no more. */
gboolean fs_line_tree_search (FsLineTree *self, guint64 effort);
