/* The exact method: iterated greedy finds good orders, and branch and bound proves the best. */
#pragma once

#include "fs-run.h"

extern const FsParam *const fs_optimal_params[];

void fs_optimal_solve (FsRun *run, guint variant);
