/* One method in an FsMethodList, with its tick and its parameters. It emits ::changed, and asks for
 * ::run, ::add-again and ::remove. */
#pragma once

#include <gtk/gtk.h>

#include "fs-method.h"

#define FS_TYPE_METHOD_LIST_ROW (fs_method_list_row_get_type ())
G_DECLARE_FINAL_TYPE (FsMethodListRow, fs_method_list_row, FS, METHOD_LIST_ROW, GtkListBoxRow)

/* An extra row can be removed. */
FsMethodListRow *fs_method_list_row_new (const FsSettings *settings, gboolean is_extra);
const FsSettings *fs_method_list_row_get_settings (FsMethodListRow *self);
void fs_method_list_row_set_settings (FsMethodListRow *self, const FsSettings *settings);
/* Mends its start. */
void fs_method_list_row_set_fit (FsMethodListRow *self, FsShopFit fit);
gboolean fs_method_list_row_is_ticked (FsMethodListRow *self);
void fs_method_list_row_set_ticked (FsMethodListRow *self, gboolean ticked);
/* Ticks it, and opens its parameters. */
void fs_method_list_row_edit (FsMethodListRow *self);
