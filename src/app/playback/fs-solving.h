/* A method at work on a thread of its own. All that it has to say, it says in its trace. */
#pragma once

#include "fs-solve.h"

typedef struct FsSolving FsSolving;

/* @current is the schedule on screen, which a search may start from. */
FsSolving *fs_solving_start (const FsSettings *settings, FsSchedule *current);
FsTrace *fs_solving_get_trace (const FsSolving *self);
const FsSettings *fs_solving_get_settings (const FsSolving *self);
/* The schedule that was on screen, if the search started from it; otherwise NULL. */
FsSchedule *fs_solving_get_start (const FsSolving *self);
/* Neither waits for the thread. */
void fs_solving_stop (FsSolving *self);
void fs_solving_abandon (FsSolving *self);
