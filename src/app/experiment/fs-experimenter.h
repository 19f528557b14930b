/* Runs an experiment away from the window. ::changed comes a few times a second while it runs, and
 * when it starts and ends. ::failed (message) tells of a folder that gave nothing to run. */
#pragma once

#include <gio/gio.h>

#include "fs-experiment.h"

#define FS_TYPE_EXPERIMENTER (fs_experimenter_get_type ())
G_DECLARE_FINAL_TYPE (FsExperimenter, fs_experimenter, FS, EXPERIMENTER, GObject)

/* Takes @design. Nothing may be running. Disposing of @self stops the experiment, and does not
 * wait. */
void fs_experimenter_start (FsExperimenter *self, FsExperimentDesign *design);
void fs_experimenter_stop (FsExperimenter *self);

gboolean fs_experimenter_is_running (FsExperimenter *self);
/* The latest, running or not; NULL until it is prepared. */
FsExperiment *fs_experimenter_get_experiment (FsExperimenter *self);
double fs_experimenter_get_seconds (FsExperimenter *self);
