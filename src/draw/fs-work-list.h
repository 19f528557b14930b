/* A machine's work list gives its jobs in turn, each with its start and its end. */
#pragma once

#include "fs-painter.h"
#include "fs-schedule.h"

/* The measures that the lists of all the machines share, in pixels. */
typedef struct
{
  const FsSchedule *schedule;
  double width, least_width;
  double heading_height, row_height;
  double place_width, name_width, time_width;
} FsWorkList;

/* Names wrap if @width turns out to be under @least_width. */
FsWorkList fs_work_list_measure (const FsSchedule *schedule, FsPainter *painter, double width);
/* Paints the heading and @count rows from @first on, from the origin of @cr down. */
void fs_work_list_paint (const FsWorkList *self, guint machine, guint first, guint count,
                         FsPainter *painter, cairo_t *cr);
