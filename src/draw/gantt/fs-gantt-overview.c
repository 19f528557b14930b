/* The layout by job, when there are more rows than can be named: each is a thin line. */
#include <math.h>

#include "fs-gantt-layers.h"

#define MIN_THICKNESS 0.5

static void
paint_stretch (const FsGanttCanvas *canvas, guint position, FsTime start, FsTime end)
{
  const FsGantt *gantt = canvas->gantt;
  const double left = fs_axis_to_pixel (&gantt->time, fs_time_to_units (start));
  const double right = fs_axis_to_pixel (&gantt->time, fs_time_to_units (end));
  const double height = gantt->area.height / gantt->schedule->length;

  cairo_rectangle (canvas->cr, left, gantt->area.y + position * height, fmax (right - left, 1),
                   fmax (height, MIN_THICKNESS));
  cairo_fill (canvas->cr);
}

void
fs_gantt_paint_thin_rows (const FsGanttCanvas *canvas)
{
  const FsSchedule *schedule = canvas->gantt->schedule;
  const FsInstance *instance = schedule->instance;

  /* Rows overlap, so the time that jobs spend off the machines goes under all the operations. */
  fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_GRID);
  for (guint i = 0; i < schedule->length; i++)
    {
      const guint job = schedule->order[i];

      paint_stretch (canvas, i, instance->rows[job].r, fs_schedule_get_delivery (schedule, job));
    }

  for (guint i = 0; i < schedule->length; i++)
    {
      fs_colour_use (fs_job_fill (instance, schedule->order[i]).colour, canvas->cr);
      for (guint stage = 0; stage < instance->shop->n_stages; stage++)
        {
          const FsOperation *operation =
              fs_schedule_get_operation (schedule, schedule->order[i], stage);

          paint_stretch (canvas, i, operation->start, operation->end);
        }
    }
}
