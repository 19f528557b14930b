/* The controls that choose a parameter to sweep, and its values. ::changed follows the user's
 * choice. */
#pragma once

#include <gtk/gtk.h>

#define FS_TYPE_SWEEP_CHOOSER (fs_sweep_chooser_get_type ())
G_DECLARE_FINAL_TYPE (FsSweepChooser, fs_sweep_chooser, FS, SWEEP_CHOOSER, GtkBox)

/* Lists the numbers that @methods, an array of FsSettings, have. The choice stays if it is among
 * them. */
void fs_sweep_chooser_offer (FsSweepChooser *self, const GArray *methods);
void fs_sweep_chooser_reset (FsSweepChooser *self);
/* Expands @methods, if a parameter is chosen. */
gboolean fs_sweep_chooser_apply (FsSweepChooser *self, GArray *methods, GError **error);
