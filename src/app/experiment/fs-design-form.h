/* The form in which the user chooses the instances and the methods of an experiment. It starts
 * with the thesis's study, and shows a message when the choice cannot be run. ::changed comes when
 * that may have changed, and ::run is a request to run. */
#pragma once

#include <gtk/gtk.h>

#include "fs-experiment-design.h"

#define FS_TYPE_DESIGN_FORM (fs_design_form_get_type ())
G_DECLARE_FINAL_TYPE (FsDesignForm, fs_design_form, FS, DESIGN_FORM, GtkBox)

/* Back to the thesis's study. */
void fs_design_form_reset (FsDesignForm *self);
void fs_design_form_show (FsDesignForm *self, const FsExperimentDesign *design);
/* Takes what is being typed in a spin button. */
void fs_design_form_finish_editing (FsDesignForm *self);
FsExperimentDesign *fs_design_form_read (FsDesignForm *self, GError **error);
/* As choosing it does. */
void fs_design_form_set_folder (FsDesignForm *self, const char *path);
