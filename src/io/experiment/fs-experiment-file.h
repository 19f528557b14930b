/* Reads and writes an experiment as a document, which docs/manual/experiment-file.md describes. It
 * is JSON, one object a line, so that each run can be added at the end. Every version stays
 * readable. */
#pragma once

#include <gio/gio.h>

#include "fs-experiment-run.h"

#define FS_EXPERIMENT_SUFFIX ".flowshop-experiment"
#define FS_EXPERIMENT_MARKER "flowshop-experiment"
#define FS_EXPERIMENT_VERSION 1
#define FS_MAX_STORED_METHODS 250

gboolean fs_path_is_experiment (const char *path);

/* A last line that is not whole was being written at a crash, and is passed over. An error does not
 * name the file. Loading blocks. */
FsExperiment *fs_experiment_read (GBytes *bytes, GError **error);
FsExperiment *fs_experiment_load (const char *path, GError **error);

/* The design, and all that is known by now. */
GBytes *fs_experiment_write (const FsExperiment *experiment, GError **error);
/* Appends the line for some news of @trial, as FsExperimentRequest has it. */
void fs_experiment_write_news (const FsExperiment *experiment, const FsTrial *trial, guint news,
                               GString *text);
