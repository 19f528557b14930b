/* The dialog that edits a method's parameters, with a row for each. */
#pragma once

#include <adwaita.h>

#include "fs-method.h"

#define FS_TYPE_PARAMS_DIALOG (fs_params_dialog_get_type ())
G_DECLARE_FINAL_TYPE (FsParamsDialog, fs_params_dialog, FS, PARAMS_DIALOG, AdwWindow)

/* Edits @settings in place, so they must outlive @parent. Reset goes back to @usual. Emits
 * ::changed, and ::run on request. */
FsParamsDialog *fs_params_dialog_new (GtkWindow *parent, FsSettings *settings,
                                      const FsSettings *usual, FsShopFit fit);
