/* The main window, which holds one document and the four pages that work on it. */
#pragma once

#include <adwaita.h>

#include "fs-document.h"

#define FS_TYPE_WINDOW (fs_window_get_type ())
G_DECLARE_FINAL_TYPE (FsWindow, fs_window, FS, WINDOW, AdwApplicationWindow)

FsWindow *fs_window_new (GtkApplication *application);
FsDocument *fs_window_get_document (FsWindow *self);
/* Shows what a launch without a file begins with. */
void fs_window_open_first (FsWindow *self);
/* Asks about work that an earlier launch left unsaved, if there is any. */
void fs_window_offer_unsaved_work (FsWindow *self);
/* Returns at once. A file that cannot be read leaves the jobs as they are. */
void fs_window_open (FsWindow *self, GFile *file);
