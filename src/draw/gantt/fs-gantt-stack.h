/* Lays out and paints Gantt charts of the same jobs, one above the other on one time axis.  */
#pragma once

#include "fs-chart.h"
#include "fs-comparison.h"
#include "fs-gantt.h"

#define FS_NO_ENTRY G_MAXUINT

typedef struct
{
  /* Its index in the comparison. */
  guint entry;
  /* Both borrowed. NULL for a method that has no order yet, and for bars at rest. */
  const FsSchedule *schedule;
  const FsPose *poses;
} FsStackRow;

typedef struct
{
  FsChart chart;
  FsComparison *comparison;
  /* Of FsStackRow, from the top down. At first every entry, with its result. */
  GArray *rows;
  /* The entry to point out, or FS_NO_ENTRY. */
  guint highlighted;
  /* What every row has in common: zoom, horizon and selection are set here. */
  FsGantt model;
  /* Laying out brings it into range. */
  double scroll_y;

  /* Set by laying out. The rows pass behind a window of @view_height, above the axis. */
  double row_height;
  double view_height;
  double height;

} FsGanttStack;

/* @comparison must have an entry. */
FsGanttStack *fs_gantt_stack_new (FsComparison *comparison);
/* Lists these entries alone, in this order, with their results. */
void fs_gantt_stack_arrange (FsGanttStack *self, const guint *entries, guint n_entries);

/* The chart of a row, which must have a schedule, with the row's top at 0. */
FsGantt fs_gantt_stack_get_gantt (const FsGanttStack *self, guint row);
/* The row at a height, or FS_NO_ENTRY. */
guint fs_gantt_stack_pick_row (const FsGanttStack *self, double y);
/* The job at a point, or FS_NO_JOB. */
guint fs_gantt_stack_pick_job (const FsGanttStack *self, double x, double y);
