/* The commands of the By Hand menu, which act on the schedule on screen.
 * That may be a frame of a playback. ::kept comes when a schedule has been kept under a name. */
#pragma once

#include <gtk/gtk.h>

#include "fs-player.h"
#include "fs-schedule-improver.h"

#define FS_TYPE_SCHEDULE_TOOLS (fs_schedule_tools_get_type ())
G_DECLARE_FINAL_TYPE (FsScheduleTools, fs_schedule_tools, FS, SCHEDULE_TOOLS, GObject)

/* Prompts and toasts are shown around @chart. The arguments must outlive the tools. */
FsScheduleTools *fs_schedule_tools_new (GtkWidget *chart, FsDocument *document, FsPlayer *player,
                                        FsMoveController *mover, FsScheduleImprover *improver);
void fs_schedule_tools_suggest_move (FsScheduleTools *self);
void fs_schedule_tools_order_machines (FsScheduleTools *self);
void fs_schedule_tools_follow_common_order (FsScheduleTools *self);
void fs_schedule_tools_take_over (FsScheduleTools *self);
void fs_schedule_tools_type_order (FsScheduleTools *self);
void fs_schedule_tools_keep (FsScheduleTools *self);

/* Says in a toast, if jobs overtake in @schedule, that this is being given up. */
void fs_tell_of_lost_overtaking (GtkWidget *widget, const FsSchedule *schedule);
