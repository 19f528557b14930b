/* Carlier's elimination rules, for every set of tasks at once and in O(n log n): a task that can
 * run neither before a set nor within it runs after it, and the reverse. */
#pragma once

#include "fs-one-machine.h"

/* Raises heads and tails to what they must be in any order whose makespan is under @limit. Returns
 * FALSE if it finds that there is no such order. Another call may raise them further. */
gboolean fs_edge_finding_tighten (FsTask *tasks, guint n_tasks, FsTime limit);
