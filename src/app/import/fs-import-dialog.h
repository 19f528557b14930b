/* The dialog that asks how to read a file or a paste: its instance, layout, decimal mark and
 * columns. */
#pragma once

#include <adwaita.h>

#include "fs-import.h"

#define FS_TYPE_IMPORT_DIALOG (fs_import_dialog_get_type ())
/* Emits "imported" with an FsImport that has jobs, if the user confirms. */
G_DECLARE_FINAL_TYPE (FsImportDialog, fs_import_dialog, FS, IMPORT_DIALOG, AdwWindow)

/* Shows the dialog, which begins from @import and destroys itself when it is closed. */
FsImportDialog *fs_import_dialog_show (GtkWindow *parent, const char *title, FsImport *import);
