/* Finds the instances of an experiment. This blocks, so the window calls it on a worker thread. */
#pragma once

#include "fs-experiment.h"

/* Takes @design, which may have a folder or not. Hidden files and folders within are passed over.
 * The files are read as the experiment runs.  */
FsExperiment *fs_experiment_prepare (FsDesign *design, GError **error);
