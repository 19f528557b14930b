/* Bounds the makespan of permutation schedules by two common machines alone, with the stages
 * between them as lags (Lageweg, Lenstra and Rinnooy Kan, 1978). Johnson's rule solves that
 * (Mitten, 1959). */
#pragma once

#include "fs-instance.h"
#include "fs-one-machine.h"

typedef struct
{
  guint first_stage, second_stage;
  /* The least head at the first, the least time to pass both, and the least tail at the second. */
  FsTask span;
} FsMachinePair;

/* The pair with the longest span. @order receives its best order of the jobs. The shop must have
 * two stages with one machine each, and there must be a job. */
FsMachinePair fs_machine_pair_find_tightest (const FsInstance *instance, guint *order);
