/* A history holds the studies that undo and redo move between. */
#pragma once

#include "fs-study.h"

typedef struct FsHistory FsHistory;

FsHistory *fs_history_new (FsStudy *first);
void fs_history_free (FsHistory *self);

/* Drops whatever could be redone, and the oldest steps once there are too many. @what is static. */
void fs_history_push (FsHistory *self, FsStudy *study, const char *what);
/* Each gives what the step did, or NULL if there is none. */
const char *fs_history_peek_undo (const FsHistory *self);
const char *fs_history_peek_redo (const FsHistory *self);
/* Each gives the study to go to, or NULL if there is none. */
FsStudy *fs_history_undo (FsHistory *self);
FsStudy *fs_history_redo (FsHistory *self);
