/* Prints a schedule, for people or as JSON. */
#pragma once

#include "fs-json.h"
#include "fs-solve.h"

typedef struct
{
  const char *file;
  const FsSchedule *schedule;
  const FsBounds *bounds;
  /* How the schedule was found. Both are NULL if it was given. */
  const FsSettings *settings;
  const FsResult *result;
} FsReport;

void fs_report_print (const FsReport *self, gboolean as_json);
/* Parts the text about one file from that about the one before. */
void fs_report_separate (void);
/* Does nothing unless @instance is one of Taillard's. */
void fs_report_add_best_known (FsJson *json, const FsInstance *instance);
