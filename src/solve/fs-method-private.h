/* What each method's file gives to its row of the table. docs/architecture.md has an example. */
#pragma once

#include "fs-run.h"

extern const FsParam *const fs_optimal_params[];
void fs_optimal_solve (FsRun *run);

extern const FsParam *const fs_tabu_params[];
void fs_tabu_solve (FsRun *run);

extern const FsParam *const fs_combined_params[];
void fs_combined_solve (FsRun *run);

extern const FsParam *const fs_annealing_params[];
extern const FsParam *const fs_annealing_tuned_params[];
void fs_annealing_solve (FsRun *run);

extern const FsParam *const fs_descent_params[];
void fs_descent_solve (FsRun *run);

extern const FsParam *const fs_iterated_greedy_params[];
void fs_iterated_greedy_solve (FsRun *run);

void fs_heuristic_solve (FsRun *run);
