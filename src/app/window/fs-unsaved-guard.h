/* Asks about unsaved work before the window's study is replaced, or the window closes.
 *
 * It also holds off logging out while there is such work. ::cleared passes an FsPendingStudy that
 * may now be shown. */
#pragma once

#include "fs-compare-page.h"
#include "fs-experiment-page.h"
#include "fs-study-saver.h"

#define FS_TYPE_UNSAVED_GUARD (fs_unsaved_guard_get_type ())
G_DECLARE_FINAL_TYPE (FsUnsavedGuard, fs_unsaved_guard, FS, UNSAVED_GUARD, GObject)

/* The arguments must outlive the guard. */
FsUnsavedGuard *fs_unsaved_guard_new (FsDocument *document, FsStudySaver *saver,
                                      FsComparePage *compare_page,
                                      FsExperimentPage *experiment_page);
/* @pending is (nullable): without it, the window is destroyed once its work is safe. */
void fs_unsaved_guard_leave (FsUnsavedGuard *self, FsPendingStudy *pending);
