/* Simulated annealing, with the thesis's cooling: a fast fall, then a slow one. */
#pragma once

#include "fs-run.h"

extern const FsParam *const fs_annealing_params[];

/* The iteration after which the slow fall begins. */
guint fs_annealing_slow_phase (const FsSettings *settings);
void fs_annealing_solve (FsRun *run, guint variant);
