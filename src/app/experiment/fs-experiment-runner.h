/* Runs an experiment on a worker thread, and holds the latest one. :running says whether it is
 * under way. ::changed comes a few times a second while it runs, and when it starts and ends.
 * ::failed (message) tells of a folder that gave nothing to run. */
#pragma once

#include <gio/gio.h>

#include "fs-experiment.h"

#define FS_TYPE_EXPERIMENT_RUNNER (fs_experiment_runner_get_type ())
G_DECLARE_FINAL_TYPE (FsExperimentRunner, fs_experiment_runner, FS, EXPERIMENT_RUNNER, GObject)

/* @design is (transfer full). Nothing may be running. Disposing of @self stops the experiment, and
 * does not wait. */
void fs_experiment_runner_start (FsExperimentRunner *self, FsExperimentDesign *design);
void fs_experiment_runner_stop (FsExperimentRunner *self);

gboolean fs_experiment_runner_is_running (FsExperimentRunner *self);
/* (transfer none) (nullable): the latest, running or not; NULL until it is prepared. */
FsExperiment *fs_experiment_runner_get_experiment (FsExperimentRunner *self);
double fs_experiment_runner_get_seconds (FsExperimentRunner *self);
