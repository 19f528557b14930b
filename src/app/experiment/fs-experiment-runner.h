/* Runs a document's experiment on a worker thread. :running says whether it is under way. ::changed
 * comes a few times a second while it runs, when it starts and ends, and when the document changes.
 * ::failed (heading, message) tells of a folder or a file that gave trouble. */
#pragma once

#include "fs-experiment-document.h"

#define FS_TYPE_EXPERIMENT_RUNNER (fs_experiment_runner_get_type ())
G_DECLARE_FINAL_TYPE (FsExperimentRunner, fs_experiment_runner, FS, EXPERIMENT_RUNNER, GObject)

FsExperimentRunner *fs_experiment_runner_new (FsExperimentDocument *document);

/* @design is (transfer full). If it @resumes, as fs_experiment_plan_rest() gave it, it keeps the
 * runs that there are, and the file too unless it drops a method. Nothing may be running. Disposing
 * of
 * @self stops the experiment, and does not wait. */
void fs_experiment_runner_start (FsExperimentRunner *self, FsExperimentDesign *design,
                                 gboolean resumes);
void fs_experiment_runner_stop (FsExperimentRunner *self);

gboolean fs_experiment_runner_is_running (FsExperimentRunner *self);
/* It has started, and the document still has the experiment from before. */
gboolean fs_experiment_runner_is_preparing (FsExperimentRunner *self);
/* (transfer none) */
FsExperimentDocument *fs_experiment_runner_get_document (FsExperimentRunner *self);
/* (transfer none) (nullable): the document's. */
FsExperiment *fs_experiment_runner_get_experiment (FsExperimentRunner *self);
/* NAN if that one has not been run here. */
double fs_experiment_runner_get_seconds (FsExperimentRunner *self);
