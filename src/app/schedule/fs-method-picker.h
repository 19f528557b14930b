/* The popover that lists the methods. It shows a few, unfolds their variants on request, and finds
 * any as the user types. ::picked (method) comes when one is chosen. */
#pragma once

#include <gtk/gtk.h>

#include "fs-method.h"

#define FS_TYPE_METHOD_PICKER (fs_method_picker_get_type ())
G_DECLARE_FINAL_TYPE (FsMethodPicker, fs_method_picker, FS, METHOD_PICKER, GtkPopover)

/* It lists the methods that @fit, and opens on @current. */
void fs_method_picker_set_current (FsMethodPicker *self, const FsMethod *current, FsShopFit fit);
