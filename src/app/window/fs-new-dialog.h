/* The dialog that asks which shop a new study is to have. ::created passes an FsInstance of that
 * shop, with no jobs. */
#pragma once

#include <adwaita.h>

#define FS_TYPE_NEW_DIALOG (fs_new_dialog_get_type ())
G_DECLARE_FINAL_TYPE (FsNewDialog, fs_new_dialog, FS, NEW_DIALOG, AdwWindow)

FsNewDialog *fs_new_dialog_new (GtkWindow *parent);
