/* Goes through the runs of an experiment: which are there, which failed, and which are still to be
 * made. */
#pragma once

#include "fs-experiment.h"

/* How many runs a method has had, and of those, how many failed. @n_failed may be NULL. */
guint fs_experiment_count_runs (const FsExperiment *self, guint method, guint *n_failed);
/* A message for each method that has failed, with the first cause. NULL ends the list. */
GPtrArray *fs_experiment_list_failures (const FsExperiment *self);
/* What has to be said with any table of it: its budget, and whether runs failed or were made by
 * more than one version of a program. Each sentence comes after a space. */
char *fs_experiment_qualify (const FsExperiment *self);
/* Of all the runs that it has. */
double fs_experiment_sum_seconds (const FsExperiment *self);
/* Whether a method, which it may not have, is yet to succeed on some instance that can be read. */
gboolean fs_experiment_lacks_runs (const FsExperiment *self, const FsSettings *settings);
/* (nullable): the design by which it would go on to @wanted. NULL if that has other instances or
 * another budget, keeps none of its methods, or is all that it has already. */
FsExperimentDesign *fs_experiment_plan_rest (const FsExperiment *self,
                                             const FsExperimentDesign *wanted);
