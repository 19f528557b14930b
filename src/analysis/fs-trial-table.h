/* Makes tables of an experiment's results, trial by trial, and of its settings. */
#pragma once

#include "fs-measure.h"
#include "fs-result-table.h"

/* A row for each method on each finished instance. */
FsResultTable *fs_experiment_to_table (const FsExperiment *experiment);
/* What lies behind a cell of a summary table: a row for each of @trials, which passed @group. */
FsResultTable *fs_trials_to_table (const FsExperiment *experiment, const GPtrArray *trials,
                                   FsFilter group, const FsMeasure *measure);
/* A row for each parameter of each method. */
FsResultTable *fs_experiment_list_settings (const FsExperiment *experiment, FsFilter filter);
