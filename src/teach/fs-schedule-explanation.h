/* Says in words what a job waits for, and what each term of the critical path stands for. */
#pragma once

#include "fs-schedule.h"

/* What an operation waited for, as a sentence. */
char *fs_explain_wait (const FsSchedule *schedule, guint job, guint stage);
/* What a term of the critical path stands for. */
char *fs_explain_segment (const FsSchedule *schedule, const FsSegment *segment);
