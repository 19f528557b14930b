/* A schedule as a table, in the order of Mc. As CSV, it opens again as the same jobs. */
#pragma once

#include "fs-result-table.h"
#include "fs-schedule.h"

FsResultTable *fs_schedule_to_table (const FsSchedule *schedule);
