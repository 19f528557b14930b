/* Measures a schedule against its due dates, and edits them. A job counts as finished when it
 * leaves the last stage, so its delivery does not make it late. */
#pragma once

#include "fs-schedule.h"

/* Of the jobs that are placed. */
typedef struct
{
  /* The sums of the times from release to finish, and from due date to finish where that is
   * later. They are in the user's units, as they could outgrow an FsTime. */
  double flow_time, tardiness;
  guint n_late;
  /* Negative if every job is early, and -FS_TIME_INFINITE if none has a due date. */
  FsTime max_lateness;
} FsDueSummary;

/* 0 for a job that is on time, has no due date or is not placed. */
FsTime fs_schedule_get_tardiness (const FsSchedule *schedule, guint job);
FsDueSummary fs_schedule_summarise_due_dates (const FsSchedule *schedule);

/* 0 if there is none. */
FsTime fs_instance_find_latest_due (const FsInstance *instance);
/* Gives every job the same due date or, with FS_TIME_INFINITE, none. */
FsInstance *fs_edit_set_due_dates (const FsInstance *instance, FsTime due);
/* Sets q = D − due, where D is the latest due date, which a job without one is taken to have. The
 * least makespan, less D, is then the least maximum lateness (Lenstra, Rinnooy Kan and Brucker,
 * 1977). */
FsInstance *fs_edit_deliver_by_due_dates (const FsInstance *instance);
