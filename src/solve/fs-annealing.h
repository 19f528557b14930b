/* Simulated annealing, with the thesis's cooling (a fast fall, then a slow one) or with ours. */
#pragma once

#include "fs-run.h"

typedef enum
{
  FS_ANNEALING_THESIS,
  FS_ANNEALING_TUNED,
} FsAnnealingVariant;

extern const FsParam *const fs_annealing_params[];
extern const FsParam *const fs_annealing_tuned_params[];

/* The iteration after which a fast fall gives way to the slow one, or else the last. */
guint fs_annealing_slow_phase (const FsSettings *settings);
void fs_annealing_solve (FsRun *run, guint variant);
