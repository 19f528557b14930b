/* A copy of unsaved work in the user's state folder, which outlives a crash. Its window holds a
 * lock on it, so a draft that nobody has locked has been left behind.
 *
 * No call waits for the disk: one thread does the work, in the order that it was asked for.
 * FsWork keeps no such order. */
#pragma once

#include "fs-study-origin.h"

typedef struct FsDraft FsDraft;

FsDraft *fs_draft_new (void);
/* The files stay unless the draft has been discarded. */
void fs_draft_unref (FsDraft *self);

/* Cancelling only drops the report. */
void fs_draft_store_async (FsDraft *self, FsStudy *study, const FsStudyOrigin *origin,
                           GCancellable *cancellable, GAsyncReadyCallback callback,
                           gpointer user_data);
gboolean fs_draft_store_finish (GAsyncResult *result, GError **error);
void fs_draft_discard (FsDraft *self);

void fs_draft_find_abandoned_async (GCancellable *cancellable, GAsyncReadyCallback callback,
                                    gpointer user_data);
/* (transfer full) (nullable): the newest draft that was left behind. */
FsDraft *fs_draft_find_abandoned_finish (GAsyncResult *result);
/* Only of a draft that was found. */
FsStudy *fs_draft_get_study (const FsDraft *self);
const FsStudyOrigin *fs_draft_get_origin (const FsDraft *self);

/* Waits for the work that is left, before the program ends. */
void fs_drafts_finish (void);
