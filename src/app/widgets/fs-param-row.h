/* The control for one parameter, whatever its kind, with a button that resets it. */
#pragma once

#include <adwaita.h>

#include "fs-method.h"

#define FS_TYPE_PARAM_ROW (fs_param_row_get_type ())
G_DECLARE_FINAL_TYPE (FsParamRow, fs_param_row, FS, PARAM_ROW, AdwActionRow)

/* Writes each valid value straight into @settings, which it borrows, and then emits ::changed. Of
 * the starts, it offers those that @fit. Reset goes back to @usual. */
FsParamRow *fs_param_row_new (FsSettings *settings, const FsParam *param, double usual,
                              FsShopFit fit);
void fs_param_row_reset (FsParamRow *self);
gboolean fs_param_row_is_valid (FsParamRow *self);
