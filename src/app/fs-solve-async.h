/* A method at work on a thread of its own. All that it has to say, it says in its trace. */
#pragma once

#include "fs-solve.h"

typedef struct FsSolveTask FsSolveTask;

/* @current is the schedule on screen, which a search may start from. */
FsSolveTask *fs_solve_task_start (const FsSettings *settings, FsSchedule *current);
FsTrace *fs_solve_task_get_trace (const FsSolveTask *self);
const FsSettings *fs_solve_task_get_settings (const FsSolveTask *self);
/* The schedule that was on screen, if the search started from it; otherwise NULL. */
FsSchedule *fs_solve_task_get_start (const FsSolveTask *self);
/* Neither waits for the thread. */
void fs_solve_task_stop (FsSolveTask *self);
void fs_solve_task_abandon (FsSolveTask *self);
