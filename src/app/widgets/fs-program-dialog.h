/* The dialog that adds the user's own program to the lists of methods. ::added passes its FsMethod.
 */
#pragma once

#include <adwaita.h>

#define FS_TYPE_PROGRAM_DIALOG (fs_program_dialog_get_type ())
G_DECLARE_FINAL_TYPE (FsProgramDialog, fs_program_dialog, FS, PROGRAM_DIALOG, AdwWindow)

/* (transfer none): shows it over the window of @asker. */
FsProgramDialog *fs_program_dialog_show (GtkWidget *asker);
