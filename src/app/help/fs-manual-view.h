/* A widget that shows one page of the manual. ::link (target) comes when a link on it is
 * followed. */
#pragma once

#include <adwaita.h>

#include "fs-manual.h"

#define FS_TYPE_MANUAL_VIEW (fs_manual_view_get_type ())
G_DECLARE_FINAL_TYPE (FsManualView, fs_manual_view, FS, MANUAL_VIEW, AdwBin)

FsManualView *fs_manual_view_new (const FsManualPage *page);
GtkAdjustment *fs_manual_view_get_scroll (FsManualView *self);
void fs_manual_view_scroll_to (FsManualView *self, guint passage);
/* Highlights one passage, or with FS_NO_PASSAGE none. */
void fs_manual_view_mark (FsManualView *self, guint passage);
