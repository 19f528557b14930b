/* Which of an experiment's instances to show, and what parts the columns. ::changed follows the
 * user's choice. */
#pragma once

#include <gtk/gtk.h>

#include "fs-trial-sample.h"

#define FS_TYPE_SCOPE_CHOOSER (fs_scope_chooser_get_type ())
G_DECLARE_FINAL_TYPE (FsScopeChooser, fs_scope_chooser, FS, SCOPE_CHOOSER, GtkBox)

/* The choice stays if the families and the machines are the same as before. */
void fs_scope_chooser_offer (FsScopeChooser *self, const FsExperimentDesign *design);
FsFilter fs_scope_chooser_get_filter (FsScopeChooser *self);
FsGrouping fs_scope_chooser_get_grouping (FsScopeChooser *self);
