/* Runs an experiment away from the window. ::changed comes a few times a second while it runs, and
 * when it starts and ends. ::failed (message) tells of a folder that gave nothing to run. */
#pragma once

#include <gio/gio.h>

#include "fs-experiment.h"

#define FS_TYPE_EXPERIMENT_TASK (fs_experiment_task_get_type ())
G_DECLARE_FINAL_TYPE (FsExperimentTask, fs_experiment_task, FS, EXPERIMENT_TASK, GObject)

/* Takes @design. Nothing may be running. Disposing of @self stops the experiment, and does not
 * wait. */
void fs_experiment_task_start (FsExperimentTask *self, FsExperimentDesign *design);
void fs_experiment_task_stop (FsExperimentTask *self);

gboolean fs_experiment_task_is_running (FsExperimentTask *self);
/* The latest, running or not; NULL until it is prepared. */
FsExperiment *fs_experiment_task_get_experiment (FsExperimentTask *self);
double fs_experiment_task_get_seconds (FsExperimentTask *self);
