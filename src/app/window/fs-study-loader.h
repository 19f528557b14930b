/* Gets a study from a file, the clipboard, an example, the generator or an experiment.
 * ::loaded passes it as an FsPendingStudy. The loader itself tells the user of a failure. A lesson
 * or an experiment is not read, but passed on by ::lesson-chosen or ::experiment-chosen. */
#pragma once

#include <gtk/gtk.h>

#include "fs-document.h"
#include "fs-experiment.h"
#include "fs-pending-study.h"

#define FS_TYPE_STUDY_LOADER (fs_study_loader_get_type ())
G_DECLARE_FINAL_TYPE (FsStudyLoader, fs_study_loader, FS, STUDY_LOADER, GObject)

/* The arguments must outlive the loader. */
FsStudyLoader *fs_study_loader_new (GtkWindow *window, FsDocument *document, GSettings *settings);
/* Whether it has ever set about reading a file or the clipboard. */
gboolean fs_study_loader_has_read (FsStudyLoader *self);

void fs_study_loader_open (FsStudyLoader *self, GFile *file);
void fs_study_loader_choose_file (FsStudyLoader *self);
/* Reads the document's file again. */
void fs_study_loader_reload (FsStudyLoader *self);
void fs_study_loader_open_clipboard (FsStudyLoader *self);
/* Asks how else to read what gave @pending, which must have an import. */
void fs_study_loader_revise (FsStudyLoader *self, FsPendingStudy *pending);

void fs_study_loader_ask_for_shop (FsStudyLoader *self);
void fs_study_loader_generate (FsStudyLoader *self);
/* @id is (nullable), for the first example. */
void fs_study_loader_open_example (FsStudyLoader *self, const char *id);
/* An instance of an experiment. @settings and @outcome are (nullable), and of one run on it. */
void fs_study_loader_open_trial (FsStudyLoader *self, const FsTrial *trial,
                                 const FsSettings *settings, const FsOutcome *outcome);

/* Appends an item for each example, which activates @action with its id. */
void fs_examples_list (GMenu *menu, const char *action);
