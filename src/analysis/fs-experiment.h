/* An experiment runs several methods on many instances, each of which is a trial. A thread takes
 * one instance at a time and runs every method on it alone, so the results do not depend on the
 * number of threads, and a stop leaves no instance half done. Any thread may read what is finished
 * while the rest runs. */
#pragma once

#include "fs-calibration.h"
#include "fs-experiment-design.h"

#define FS_NOT_PROVED ((FsTime) -1)

/* One method on one instance. */
typedef struct
{
  FsTime makespan;
  guint iterations;
  guint64 evaluations;
  /* Processor time, which other work on the computer hardly changes. */
  double seconds;
  gboolean timed_out;
} FsOutcome;

typedef enum
{
  FS_TRIAL_WAITING,
  FS_TRIAL_FINISHED,
  FS_TRIAL_UNREADABLE,
} FsTrialState;

/* One instance. Every field is read-only, and is not to be read while the trial waits. */
typedef struct
{
  char *name;
  /* NULL for a generated instance. */
  char *path;
  /* Which instance of its file, from 1; 0 if the file has no others. */
  guint number;
  FsFamily family;
  /* The machines are the types in the thesis's shop, and the stages of any other line. */
  guint n_jobs, n_machines;
  guint32 seed;
  /* Why the file could not be read. */
  char *failure;
  /* What its reader assumed or ignored, or NULL. */
  char *notes;

  /* Of one of Taillard's instances, or else 0. */
  FsTime best_known;
  FsBounds bounds;
  /* Among permutation schedules, or FS_NOT_PROVED. */
  FsTime optimum;
  /* One for each method of the design. */
  FsOutcome *outcomes;
  FsCalibration calibration;

  _Atomic FsTrialState state;
} FsTrial;

/* Called on any thread. Adds to @notes a sentence for each thing that it assumed or ignored. */
typedef FsInstance *(*FsLoadFunc) (const FsTrial *trial, gconstpointer data, GPtrArray *notes,
                                   GError **error);

/* Every field is read-only. */
typedef struct
{
  FsExperimentDesign *design;
  FsTrial *trials;
  guint n_trials;
  /* The trials that wait no longer. */
  atomic_uint n_settled;

  /*< private >*/
  /* The trials in the order in which they are run. */
  GPtrArray *turns;
  FsLoadFunc load;
  gpointer load_data;
  atomic_uint n_taken;
} FsExperiment;

/* Both take @design. */
FsExperiment *fs_experiment_new (FsExperimentDesign *design);
/* A path comes once for each instance of its file. Takes @load_data too, to free with g_free(). */
FsExperiment *fs_experiment_new_for_files (FsExperimentDesign *design, const GPtrArray *paths,
                                           FsLoadFunc load, gpointer load_data);
FsExperiment *fs_experiment_ref (FsExperiment *self);
void fs_experiment_unref (FsExperiment *self);

/* All is optional. */
typedef struct
{
  /* 0 stands for every core. */
  guint threads;
  const atomic_bool *stop;
  /* Called often, on the thread that runs the experiment. */
  void (*on_progress) (gpointer data);
  gpointer progress_data;
} FsExperimentRequest;

/* Call once. Returns when every trial is settled, or soon after a stop. */
void fs_experiment_run (FsExperiment *self, const FsExperimentRequest *request);

const FsSettings *fs_experiment_get_method (const FsExperiment *self, guint index);
/* Of FsTrial, borrowed, in the order of the design. */
GPtrArray *fs_experiment_list (const FsExperiment *self, FsTrialState state);
/* The same, of the finished trials that have notes. */
GPtrArray *fs_experiment_list_noted (const FsExperiment *self);
/* "120 of 800 instances, about 12 s left", after @seconds of running. */
char *fs_experiment_describe_progress (const FsExperiment *self, double seconds);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsExperiment, fs_experiment_unref)
