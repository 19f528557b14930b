/* The window's experiment, and the file that it is kept in: the user's, or else a draft that
 * outlives a crash. ::changed follows each change of either, and ::loaded an experiment that comes
 * from a file. ::saved (is_written) ends a save, and ::failed (heading, message) tells of a file's
 * fault. */
#pragma once

#include <gio/gio.h>

#include "fs-journal.h"

#define FS_TYPE_EXPERIMENT_DOCUMENT (fs_experiment_document_get_type ())
G_DECLARE_FINAL_TYPE (FsExperimentDocument, fs_experiment_document, FS, EXPERIMENT_DOCUMENT,
                      GObject)

/* (transfer none) (nullable), all three. The file is the user's, and the version is the one that it
 * had when it was opened, unless the journal holds it. */
FsExperiment *fs_experiment_document_get_experiment (FsExperimentDocument *self);
GFile *fs_experiment_document_get_file (FsExperimentDocument *self);
const char *fs_experiment_document_get_version (FsExperimentDocument *self);
/* (transfer none). Disposing of @self deletes its draft. */
FsJournal *fs_experiment_document_get_journal (FsExperimentDocument *self);
/* A file is being read or saved. */
gboolean fs_experiment_document_is_busy (FsExperimentDocument *self);

/* For an experiment that the journal has begun, in the same file if it @stays, or else in a draft.
 */
void fs_experiment_document_replace (FsExperimentDocument *self, FsExperiment *experiment,
                                     gboolean stays);
/* The file lacks some runs, so they count as unsaved. */
void fs_experiment_document_forget_file (FsExperimentDocument *self);

void fs_experiment_document_open (FsExperimentDocument *self, GFile *file);
/* Takes up an experiment that a crash left behind, if there is one. */
void fs_experiment_document_recover (FsExperimentDocument *self);
/* A running experiment goes on in the new file. */
void fs_experiment_document_save_as (FsExperimentDocument *self, GFile *file);
