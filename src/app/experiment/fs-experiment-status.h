/* A bar that says how far an experiment has come, where it is saved, and what gave trouble. */
#pragma once

#include <gtk/gtk.h>

#include "fs-experiment-runner.h"

#define FS_TYPE_EXPERIMENT_STATUS (fs_experiment_status_get_type ())
G_DECLARE_FINAL_TYPE (FsExperimentStatus, fs_experiment_status, FS, EXPERIMENT_STATUS, GtkBox)

/* Call once. @runner must outlive the bar, which is hidden while there is no experiment. */
void fs_experiment_status_follow (FsExperimentStatus *self, FsExperimentRunner *runner);
