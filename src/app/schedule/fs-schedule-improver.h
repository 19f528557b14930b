/* Looks for a better move, or better machine orders, for the schedule on screen. It works on a
 * thread. If what is shown changes meanwhile, the work is dropped. ::changed tells of its start and
 * its end. */
#pragma once

#include "fs-move-controller.h"

#define FS_TYPE_SCHEDULE_IMPROVER (fs_schedule_improver_get_type ())
G_DECLARE_FINAL_TYPE (FsScheduleImprover, fs_schedule_improver, FS, SCHEDULE_IMPROVER, GObject)

FsScheduleImprover *fs_schedule_improver_new (FsDocument *document, FsMoveController *mover);
/* Previews the best single move for the user to take, if there is one that helps. */
void fs_schedule_improver_suggest_move (FsScheduleImprover *self);
void fs_schedule_improver_order_machines (FsScheduleImprover *self);
/* Keeps the best machine orders so far. */
void fs_schedule_improver_stop (FsScheduleImprover *self);

gboolean fs_schedule_improver_is_busy (FsScheduleImprover *self);
/* (nullable): what it is doing, or what came of it; NULL once the schedule has changed since. */
const char *fs_schedule_improver_get_remark (FsScheduleImprover *self);
