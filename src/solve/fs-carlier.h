/* The best order on one machine, by Carlier's branch and bound (1982). */
#pragma once

#include <stdatomic.h>

#include "fs-one-machine.h"

/* @order holds the index of every task, and is replaced only by a better one. Returns whether it is
 * now proved best, which it may not be after @stop or if the search outgrew its memory. @stop may
 * be NULL, and is read at every node, each of which costs O(n log n). */
gboolean fs_carlier_solve (const FsTask *tasks, guint n_tasks, const atomic_bool *stop,
                           guint *order);
