/* Makes the experiment that “flowshop experiment” is to run or to report on, from its options and
 * its files. */
#pragma once

#include "fs-experiment-options.h"

/* Files that are only opened are read, and nothing is run. */
gboolean fs_experiment_setup_runs (const FsExperimentOptions *options);
/* Complains, and returns NULL, if the files do not go together or hold a command that has to run
 * and that the user has not given. */
FsExperiment *fs_experiment_set_up (const FsExperimentOptions *options);
/* The same experiment, but without the @hidden methods that lack runs, which would keep the others'
 * results out of the tables. @hidden is changed to match. */
FsExperiment *fs_experiment_drop_hidden (FsExperiment *experiment, gboolean *hidden);
