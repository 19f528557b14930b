/* Declares the layers that fs_gantt_paint() stacks over the lanes, each clipped to the chart's
 * area. */
#pragma once

#include "fs-gantt.h"

typedef struct
{
  const FsGantt *gantt;
  FsPainter *painter;
  cairo_t *cr;
} FsGanttCanvas;

void fs_gantt_paint_bars (const FsGanttCanvas *canvas);
/* Releases, waits and deliveries: of every row, or of the jobs that are pointed out. */
void fs_gantt_paint_journeys (const FsGanttCanvas *canvas);
void fs_gantt_paint_path (const FsGanttCanvas *canvas);
/* In place of those three and the lanes. */
void fs_gantt_paint_thin_rows (const FsGanttCanvas *canvas);

/* The work that a bound rests on, over a veil. */
void fs_gantt_paint_witness (const FsGanttCanvas *canvas);

/* Where a held bar will come to rest. */
void fs_gantt_paint_landing (const FsGanttCanvas *canvas);
/* Clipped to fs_gantt_get_strip() instead. */
void fs_gantt_paint_strip (const FsGanttCanvas *canvas);

gboolean fs_gantt_shows_lane (const FsGantt *self, FsLane lane);
/* The middle of the visible part of a stretch, if @text fits there with @padding. */
gboolean fs_gantt_fit_text (const FsGantt *self, const FsText *text, double padding, double left,
                            double right, double *middle);
void fs_gantt_paint_due_dates (const FsGanttCanvas *canvas);
