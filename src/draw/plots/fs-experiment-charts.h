/* Makes the charts of an experiment, over some of its finished trials. */
#pragma once

#include "fs-chart.h"
#include "fs-trial-sample.h"

/* A box of thesis gaps for each method. */
FsChart *fs_experiment_chart_gaps (const FsExperiment *experiment, FsFilter filter);
/* A performance profile: for each method, the share of the instances on which it is within so many
 * percent of the best makespan that any method found. */
FsChart *fs_experiment_chart_profile (const FsExperiment *experiment, FsFilter filter);
