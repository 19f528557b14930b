/* Paints a Gantt chart that has been laid out. */
#pragma once

#include "fs-gantt.h"

void fs_gantt_paint (const FsGantt *self, FsPainter *painter, cairo_t *cr);
void fs_gantt_paint_time_axis (const FsGantt *self, FsPainter *painter, cairo_t *cr);
/* Squeezes every row of the layout by job into the area, and numbers the first and the last. */
void fs_gantt_paint_overview (const FsGantt *self, FsPainter *painter, cairo_t *cr);
