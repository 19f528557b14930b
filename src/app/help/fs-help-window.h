/* The window that shows the manual, with no need of a network or a browser. */
#pragma once

#include <adwaita.h>

#define FS_TYPE_HELP_WINDOW (fs_help_window_get_type ())
G_DECLARE_FINAL_TYPE (FsHelpWindow, fs_help_window, FS, HELP_WINDOW, AdwWindow)

FsHelpWindow *fs_help_window_new (GtkApplication *application);
