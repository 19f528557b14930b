/* An experiment's results, not summed up. */
#pragma once

#include "fs-measure.h"
#include "fs-sheet.h"

/* A row for each method on each finished instance. */
FsSheet *fs_experiment_to_sheet (const FsExperiment *experiment);
/* What lies behind a cell of a digest: a row for each of @trials, which passed @group. */
FsSheet *fs_trials_to_sheet (const GPtrArray *trials, FsFilter group, const FsMeasure *measure);
