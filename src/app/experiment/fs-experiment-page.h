/* The Experiment page, which runs methods on many instances and sums up the results. ::opened
 * (trial, settings, outcome) asks for an instance to be shown. The settings are NULL if no method
 * led to it, and the outcome unless a run would repeat it. ::kept (file) follows opening and
 * saving. :has-unsaved-runs is as its saver says. */
#pragma once

#include <adwaita.h>

#include "fs-experiment-saver.h"

#define FS_TYPE_EXPERIMENT_PAGE (fs_experiment_page_get_type ())
G_DECLARE_FINAL_TYPE (FsExperimentPage, fs_experiment_page, FS, EXPERIMENT_PAGE, AdwBin)

/* (transfer none), both. */
GtkWidget *fs_experiment_page_get_sidebar (FsExperimentPage *self);
FsExperimentSaver *fs_experiment_page_get_saver (FsExperimentPage *self);
void fs_experiment_page_open (FsExperimentPage *self, GFile *file);
