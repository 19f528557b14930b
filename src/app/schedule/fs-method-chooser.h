/* The button that chooses the method to run, and keeps the parameters of each. */
#pragma once

#include <adwaita.h>

#include "fs-method.h"

#define FS_TYPE_METHOD_CHOOSER (fs_method_chooser_get_type ())
G_DECLARE_FINAL_TYPE (FsMethodChooser, fs_method_chooser, FS, METHOD_CHOOSER, AdwBin)

/* ::run asks for a run with these. */
const FsSettings *fs_method_chooser_get_settings (FsMethodChooser *self);
/* Chooses the method of @settings too. */
void fs_method_chooser_set_settings (FsMethodChooser *self, const FsSettings *settings);
/* Lists only the methods that @fit. One that was chosen and does not is back when it does. */
void fs_method_chooser_set_fit (FsMethodChooser *self, FsShopFit fit);
/* Back to the method that a new window has. */
void fs_method_chooser_reset (FsMethodChooser *self);
/* Every search sets out from the schedule on screen again. */
void fs_method_chooser_forget_starts (FsMethodChooser *self);
void fs_method_chooser_pop_up (FsMethodChooser *self);
void fs_method_chooser_edit_params (FsMethodChooser *self);
