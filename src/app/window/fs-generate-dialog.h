/* The dialog that generates random jobs of a chosen family and size, or one of Taillard's
 * instances. ::generated passes the new FsInstance and a title for it. */
#pragma once

#include <adwaita.h>

#define FS_TYPE_GENERATE_DIALOG (fs_generate_dialog_get_type ())
G_DECLARE_FINAL_TYPE (FsGenerateDialog, fs_generate_dialog, FS, GENERATE_DIALOG, AdwWindow)

FsGenerateDialog *fs_generate_dialog_new (GtkWindow *parent);
