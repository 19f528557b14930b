/* Methods across many instances. ::opened (trial, settings, outcome) asks for an instance to be
 * shown; the last two are NULL if no method led to it. */
#pragma once

#include <adwaita.h>

#include "fs-experiment.h"

#define FS_TYPE_EXPERIMENT_PAGE (fs_experiment_page_get_type ())
G_DECLARE_FINAL_TYPE (FsExperimentPage, fs_experiment_page, FS, EXPERIMENT_PAGE, AdwBin)

GtkWidget *fs_experiment_page_get_sidebar (FsExperimentPage *self);
