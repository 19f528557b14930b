/* The order on each dedicated machine, as a list of its own that can be rearranged. */
#pragma once

#include "fs-schedule.h"

typedef struct
{
  guint *jobs;
  guint length;
} FsQueue;

typedef struct
{
  FsQueue *of_type;

  /*< private >*/
  const FsSchedule *schedule;
  guint *jobs;
} FsQueues;

/* Borrows @schedule. */
FsQueues *fs_queues_new (const FsSchedule *schedule);
void fs_queues_free (FsQueues *self);
/* The same order on the common machine, with the queues as they are now. */
FsSchedule *fs_queues_to_schedule (const FsQueues *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsQueues, fs_queues_free)
