/* A schedule as a table, in the order of Mc. As CSV, it opens again as the same jobs. */
#pragma once

#include "fs-schedule.h"
#include "fs-sheet.h"

FsSheet *fs_schedule_to_sheet (const FsSchedule *schedule);
