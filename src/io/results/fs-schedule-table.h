/* Makes a table of a schedule, with a row for each job. As CSV, it opens again as the same jobs. */
#pragma once

#include "fs-result-table.h"
#include "fs-schedule.h"

typedef enum
{
  FS_OPERATION_START,
  FS_OPERATION_END,
} FsOperationEdge;

typedef struct
{
  char str[16];
} FsOperationKey;

/* "Mc start" for people, and "start1" in CSV and JSON. */
char *fs_stage_heading (const FsShop *shop, guint stage, FsOperationEdge edge);
FsOperationKey fs_stage_key (guint stage, FsOperationEdge edge);

FsResultTable *fs_schedule_to_table (const FsSchedule *schedule);
