/* Shows an experiment's chosen table or chart, and the instances behind a cell. ::opened is as the
 * Experiment page's. */
#pragma once

#include <gtk/gtk.h>

#include "fs-experiment-runner.h"
#include "fs-method-filter.h"
#include "fs-picture.h"
#include "fs-result-table.h"
#include "fs-sample-chooser.h"

#define FS_TYPE_EXPERIMENT_RESULTS (fs_experiment_results_get_type ())
G_DECLARE_FINAL_TYPE (FsExperimentResults, fs_experiment_results, FS, EXPERIMENT_RESULTS, GtkBox)

/* Call once. It fills @view_chooser. The arguments must last as long as @self. */
void fs_experiment_results_follow (FsExperimentResults *self, FsExperimentRunner *runner,
                                   GtkDropDown *view_chooser, FsSampleChooser *sample_chooser,
                                   FsMethodFilter *method_filter);
gboolean fs_experiment_results_has_chart (FsExperimentResults *self);
/* (transfer full): of the chart on screen. */
FsPicture *fs_experiment_results_take_picture (FsExperimentResults *self, FsPictureSize size);
gboolean fs_experiment_results_has_table (FsExperimentResults *self);
/* (transfer full): the table on screen, as it is sorted. */
FsResultTable *fs_experiment_results_copy_table (FsExperimentResults *self);
