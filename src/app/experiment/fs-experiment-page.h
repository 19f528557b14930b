/* The Experiment page, which runs methods on many instances and sums up the results. ::opened
 * (trial, settings, outcome) asks for an instance to be shown; the last two are NULL if no method
 * led to it. :has-unsaved-runs is true while an experiment runs, and then until all its runs have
 * been saved to a file. */
#pragma once

#include <adwaita.h>

#include "fs-experiment.h"

#define FS_TYPE_EXPERIMENT_PAGE (fs_experiment_page_get_type ())
G_DECLARE_FINAL_TYPE (FsExperimentPage, fs_experiment_page, FS, EXPERIMENT_PAGE, AdwBin)

GtkWidget *fs_experiment_page_get_sidebar (FsExperimentPage *self);
gboolean fs_experiment_page_has_unsaved_runs (FsExperimentPage *self);

typedef void (*FsSettled) (gboolean go_on, gpointer data);

/* Asks what to do with unsaved runs before they go. With none, it calls @settled at once. */
void fs_experiment_page_settle (FsExperimentPage *self, FsSettled settled, gpointer data);
