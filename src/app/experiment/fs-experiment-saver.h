/* Saves an experiment where the user says, and asks before unsaved runs are lost. */
#pragma once

#include <gtk/gtk.h>

#include "fs-experiment-runner.h"

#define FS_TYPE_EXPERIMENT_SAVER (fs_experiment_saver_get_type ())
G_DECLARE_FINAL_TYPE (FsExperimentSaver, fs_experiment_saver, FS, EXPERIMENT_SAVER, GObject)

typedef void (*FsSettled) (gboolean go_on, gpointer data);

/* It talks to the user over @widget. Both arguments must outlive it. */
FsExperimentSaver *fs_experiment_saver_new (GtkWidget *widget, FsExperimentRunner *runner);

gboolean fs_experiment_saver_can_save (FsExperimentSaver *self);
/* Whether there are runs, or are about to be, that are in no file of the user's. */
gboolean fs_experiment_saver_has_unsaved_runs (FsExperimentSaver *self);
/* A saved experiment keeps its file up to date, so for that one Save only says so. */
void fs_experiment_saver_save (FsExperimentSaver *self);
void fs_experiment_saver_save_as (FsExperimentSaver *self);
/* Asks what to do with unsaved runs before they go. With none, it calls @settled at once. */
void fs_experiment_saver_settle (FsExperimentSaver *self, FsSettled settled, gpointer data);
