/* The charts of an experiment, over some of its finished trials. */
#pragma once

#include "fs-chart.h"
#include "fs-trial-sample.h"

typedef enum
{
  FS_EXPERIMENT_RANKS,
  FS_EXPERIMENT_BOXES,
  FS_EXPERIMENT_PROFILE,
  FS_EXPERIMENT_SWEEP,
  FS_N_EXPERIMENT_CHARTS,
} FsExperimentChart;

/* Translated. */
const char *fs_experiment_chart_get_title (FsExperimentChart chart);
/* How to read it, or what it shows of these trials. */
char *fs_experiment_chart_explain (FsExperimentChart chart, const FsExperiment *experiment,
                                   FsFilter filter);
/* A sweep needs methods that differ in one number. */
gboolean fs_experiment_chart_fits (FsExperimentChart chart, const FsExperimentDesign *design);
FsChart *fs_experiment_chart_make (FsExperimentChart chart, const FsExperiment *experiment,
                                   FsFilter filter);
