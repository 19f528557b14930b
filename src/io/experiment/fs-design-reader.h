/* Reads the first line of an experiment's file. */
#pragma once

#include "fs-experiment.h"
#include "fs-json-value.h"

/* The experiment that @root designs, with no runs. */
FsExperiment *fs_design_read (FsJsonValue root, GError **error);
