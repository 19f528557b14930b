/* A trial is one instance of an experiment, with the outcome of each method on it. One thread fills
 * it in, and others may read each part once its flag says so. */
#pragma once

#include "fs-calibration.h"

#define FS_NOT_PROVED ((FsTime) -1)

/* One method on one instance. */
typedef struct
{
  FsTime makespan;
  /* What the run proved of permutation schedules. */
  FsTime bound;
  guint iterations;
  guint64 evaluations;
  /* Processor time, which other work on the computer hardly changes. A user's program has the time
   * on the clock. */
  double seconds;
  gboolean overtakes;
  gboolean timed_out;
  /* As FsResult has it. */
  guint32 code;
  /* Why a user's program has no result, or NULL. It then has only a time. */
  char *failure;
} FsOutcome;

typedef enum
{
  FS_TRIAL_WAITING,
  FS_TRIAL_FINISHED,
  FS_TRIAL_UNREADABLE,
} FsTrialState;

typedef struct
{
  char *name;
  /* NULL for a generated instance. */
  char *path;
  /* Which instance of its file, from 1; 0 if the file has no others. */
  guint number;
  guint32 seed;

  /* These come with the jobs, but a generated instance has the first three from the start. */
  atomic_bool is_described;
  FsFamily family;
  /* The machines are the types in the thesis's shop, and the stages of any other line. */
  guint n_jobs, n_machines;
  /* Of the jobs of a file, or NULL. */
  char *checksum;
  /* What its reader assumed or ignored, or NULL. */
  char *notes;
  /* Of one of Taillard's instances, or else 0. */
  FsTime best_known;
  FsBounds bounds;

  /* One of each for each method of the design. */
  guint n_methods;
  atomic_bool *has_outcome;
  FsOutcome *outcomes;

  atomic_bool is_calibrated;
  FsCalibration calibration;

  /* The rest is not to be read while the trial waits. */
  _Atomic FsTrialState state;
  /* Why the file could not be read. */
  char *failure;
  /* Among permutation schedules, or FS_NOT_PROVED. */
  FsTime optimum;
  /* The shortest makespan of any method. */
  FsTime best_found;
} FsTrial;

/* Of a trial that is all zeros. */
void fs_trial_init (FsTrial *self, guint n_methods);
void fs_trial_clear (FsTrial *self);
/* Both copy what they are given. The first takes only what comes with the jobs. An outcome that is
 * there stays, unless it is a failure. */
void fs_trial_describe (FsTrial *self, const FsTrial *description);
void fs_trial_set_outcome (FsTrial *self, guint method, const FsOutcome *outcome);
/* Its file cannot be read. */
void fs_trial_give_up (FsTrial *self, const char *failure);
/* Makes it finished if every method has an outcome, and returns whether it is. */
gboolean fs_trial_finish (FsTrial *self);

/* Both are in percent, and NAN for a run that failed. The first is of the best of the thesis's five
 * bounds. The second is of the best makespan published, or where none is, of the best found. */
double fs_trial_get_thesis_gap (const FsTrial *self, guint method);
double fs_trial_get_distance (const FsTrial *self, guint method);
