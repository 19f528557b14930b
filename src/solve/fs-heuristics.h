/* Rules that build one order directly. */
#pragma once

#include "fs-run.h"

typedef enum
{
  FS_HEURISTIC_H1,
  FS_HEURISTIC_H2,
  FS_HEURISTIC_H3,
  FS_HEURISTIC_H4,
  FS_HEURISTIC_H5,
  FS_HEURISTIC_H6,
  FS_HEURISTIC_H7,
  FS_HEURISTIC_JOHNSON,
  FS_HEURISTIC_PALMER,
  FS_HEURISTIC_NEH,
  FS_HEURISTIC_NEH_FULL,
} FsHeuristic;

/* Returns FALSE if the run was interrupted. @order is whole even then: the jobs that were still to
 * be placed come last. */
gboolean fs_heuristic_build (FsRun *run, FsHeuristic heuristic, guint *order);
void fs_heuristic_solve (FsRun *run, guint variant);
