/* An experiment is a design, and a trial for each of its instances. It takes over the runs of other
 * experiments until it is shared, and after that only fs_experiment_run() adds to it. Any thread
 * may read what is finished while the rest runs. */
#pragma once

#include "fs-experiment-design.h"
#include "fs-trial.h"

/* Called on any thread. Adds to @notes a sentence for each thing that it assumed or ignored, and
 * sets @checksum to one that tells whether the jobs have changed. */
typedef FsInstance *(*FsLoadFunc) (const FsTrial *trial, GBytes *data, GPtrArray *notes,
                                   char **checksum, GError **error);

/* Every field is read-only. */
typedef struct
{
  FsExperimentDesign *design;
  FsTrial *trials;
  guint n_trials;
  /* The trials that wait no longer, and how many of those were taken over. */
  atomic_uint n_settled;
  guint n_taken_over;
  /* The trials that are to be run, in their order. */
  GPtrArray *turns;
  /* The versions of the program that have made its runs. */
  GPtrArray *versions;
  /* Both are NULL for generated instances. */
  FsLoadFunc load;
  GBytes *load_data;
} FsExperiment;

/* All three take @design. */
FsExperiment *fs_experiment_new (FsExperimentDesign *design);
/* A path comes once for each instance of its file. */
FsExperiment *fs_experiment_new_for_files (FsExperimentDesign *design, const GPtrArray *paths,
                                           FsLoadFunc load, GBytes *load_data);
/* On the instances of @model, which @design must have too, and with none of its runs. */
FsExperiment *fs_experiment_new_like (FsExperimentDesign *design, const FsExperiment *model);
FsExperiment *fs_experiment_ref (FsExperiment *self);
void fs_experiment_unref (FsExperiment *self);

/* Copies the runs of @other whose methods @self has. A run that failed is copied only if no other
 * has succeeded, and if @retries is NULL or says no of its method. So is a file that was
 * unreadable, if it is NULL. Refuses other instances, and another budget. */
gboolean fs_experiment_take_over (FsExperiment *self, const FsExperiment *other,
                                  gboolean (*retries) (const FsMethod *method), GError **error);
/* Finishes the trials that have been filled in, and leaves the others to be run. */
void fs_experiment_settle (FsExperiment *self);
/* Of those, leaves only each @n_parts-th instance, beginning with the @part-th. */
void fs_experiment_limit_to_part (FsExperiment *self, guint part, guint n_parts);
void fs_experiment_add_version (FsExperiment *self, const char *version);

const FsSettings *fs_experiment_get_method (const FsExperiment *self, guint index);
/* Of FsTrial, borrowed, in the order of the design. */
GPtrArray *fs_experiment_list (const FsExperiment *self, FsTrialState state);
/* The same, of the finished trials that have notes. */
GPtrArray *fs_experiment_list_noted (const FsExperiment *self);
/* Whether any trial is left of those that were to be run. */
gboolean fs_experiment_has_turns_left (const FsExperiment *self);
/* "120 of 800 instances, about 12 s left", after @seconds of running. */
char *fs_experiment_describe_progress (const FsExperiment *self, double seconds);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsExperiment, fs_experiment_unref)
