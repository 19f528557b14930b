/* A journal keeps an experiment's file up to date as it runs, so that a crash or a full disk loses
 * only the runs under way. It holds a lock on the file. Any thread may call these, and all but the
 * first three block. */
#pragma once

#include "fs-experiment-run.h"

typedef struct FsJournal FsJournal;

/* It has no file yet. */
FsJournal *fs_journal_new (void);
FsJournal *fs_journal_ref (FsJournal *self);
void fs_journal_unref (FsJournal *self);

/* Locks @path ahead of fs_journal_begin(), so that what it holds can be read and added to. A file
 * that is missing is there, and empty, for as long. */
gboolean fs_journal_claim (FsJournal *self, const char *path, GError **error);
/* Writes all that @experiment has to @path, which its news then follow. Without @path, that is a
 * draft in the user's state folder. A draft is deleted once the journal has another file. */
gboolean fs_journal_begin (FsJournal *self, FsExperiment *experiment, const char *path,
                           GError **error);
/* As fs_experiment_run(), but it ends, and fails, when a run cannot be written. */
gboolean fs_journal_run (FsJournal *self, FsExperiment *experiment, FsExperimentRequest request,
                         GError **error);
/* Lets go of its file, and deletes it if it is a draft. */
void fs_journal_release (FsJournal *self);
/* The same, for good. */
void fs_journal_close (FsJournal *self);
/* (nullable): the newest draft that a crash left behind. A journal without a file takes it over. */
FsExperiment *fs_journal_recover (FsJournal *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsJournal, fs_journal_unref)
