/* The drop-downs that filter an experiment's instances, and group them into columns. ::changed
 * follows the user's choice. */
#pragma once

#include <gtk/gtk.h>

#include "fs-trial-sample.h"

#define FS_TYPE_SAMPLE_CHOOSER (fs_sample_chooser_get_type ())
G_DECLARE_FINAL_TYPE (FsSampleChooser, fs_sample_chooser, FS, SAMPLE_CHOOSER, GtkBox)

/* The choice stays if the families and the machines are the same as before. */
void fs_sample_chooser_offer (FsSampleChooser *self, const FsExperimentDesign *design);
/* A view that @pools the instances, as tests do, has its own choice of machines, which is any at
 * first. */
void fs_sample_chooser_set_pools (FsSampleChooser *self, gboolean pools);
FsFilter fs_sample_chooser_get_filter (FsSampleChooser *self);
FsGrouping fs_sample_chooser_get_grouping (FsSampleChooser *self);
