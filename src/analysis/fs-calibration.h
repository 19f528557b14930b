/* Takes, on one instance, the measurements by which Hajji (2012), section 3.2, set the parameters
 * of tabu search and annealing. */
#pragma once

#include "fs-solve.h"

#define FS_CALIBRATION_ITERATIONS 200
#define FS_CALIBRATION_WALK 2000
#define FS_N_CALIBRATED_SEARCHES 3

typedef struct
{
  /* The iteration at which each search, with no kicks and from a random order, first had its best.
   */
  guint first_best[FS_N_CALIBRATED_SEARCHES];
  /* Over a random walk of insertions: the moves that raise the makespan, and by how much in all;
   * and those that leave it as it is. */
  guint n_worse;
  double total_worsening;
  guint n_level;
} FsCalibration;

/* One for each neighbourhood: ts1, ts2 and ts4. */
const FsMethod *fs_calibration_get_search (guint index);
/* The result means nothing once @stop, which may be NULL, is set. */
FsCalibration fs_calibration_take (FsInstance *instance, guint32 seed, const atomic_bool *stop);
