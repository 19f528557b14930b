/* Writes a document's study, or its jobs alone, without ever losing what is on disk.
 *
 * :busy is true during a write. ::finished ends
 * every attempt, and passes whether it has left no unsaved work. */
#pragma once

#include "fs-study-loader.h"

#define FS_TYPE_STUDY_SAVER (fs_study_saver_get_type ())
G_DECLARE_FINAL_TYPE (FsStudySaver, fs_study_saver, FS, STUDY_SAVER, GObject)

/* Dialogs and toasts are shown around @widget. The arguments must outlive the saver. */
FsStudySaver *fs_study_saver_new (GtkWidget *widget, FsDocument *document, GSettings *settings,
                                  FsStudyLoader *loader);
gboolean fs_study_saver_is_busy (FsStudySaver *self);
void fs_study_saver_save (FsStudySaver *self);
void fs_study_saver_save_as (FsStudySaver *self);
void fs_study_saver_export_jobs (FsStudySaver *self);
