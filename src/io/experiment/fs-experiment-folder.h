/* Finds the instances of an experiment. This blocks, so the window calls it on a worker thread. */
#pragma once

#include "fs-experiment.h"
#include "fs-read-attempt.h"

/* Takes @design, which may have a folder or not. Hidden files, experiments and folders within are
 * passed over. Each instance of a file is a trial, unless @choices, which may be NULL, names one.
 * The jobs are read as the experiment runs. */
FsExperiment *fs_experiment_prepare (FsExperimentDesign *design, const FsChoices *choices,
                                     GError **error);
/* Takes @design, which has the instances of @earlier, and has its runs. Those that failed are left
 * to be run again, if their program is approved. */
FsExperiment *fs_experiment_extend (const FsExperiment *earlier, FsExperimentDesign *design,
                                    GError **error);
/* Fails if a file now has other jobs than its runs were made on. */
gboolean fs_experiment_check_files (const FsExperiment *experiment, GError **error);

/* As fs_experiment_prepare(), for files that were found before. */
FsExperiment *fs_experiment_new_for_folder (FsExperimentDesign *design, const GPtrArray *paths,
                                            const FsChoices *choices);
/* Only of an experiment on a folder. */
const FsChoices *fs_experiment_get_choices (const FsExperiment *experiment);
