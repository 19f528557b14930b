/* A lower bound on the time axis: a wait, work that cannot be avoided, and a wait. */
#include <math.h>

#include "fs-gantt-layers.h"
#include "fs-job-label.h"

static void
paint_block (const FsGanttCanvas *canvas, guint job, FsLane lane, FsTime start, FsTime length)
{
  const FsGantt *gantt = canvas->gantt;
  const FsInstance *instance = gantt->schedule->instance;
  const FsFill fill = fs_job_fill (instance, job);
  const double left = fs_gantt_time_to_x (gantt, start);
  const double width = fs_gantt_time_to_x (gantt, start + length) - left;
  const FsRect block = { left, lane.bar_top, width >= 4 ? width - 1 : width, lane.bar_height };

  if (width < 1)
    return;
  fs_path_rect (canvas->cr, block, width >= 14 ? 3 * gantt->scale : 0);
  fs_painter_fill (canvas->painter, canvas->cr, fill);
  fs_job_label_paint (instance, job, fs_gantt_crop (gantt, block), fill, canvas->painter,
                      canvas->cr);
}

static void
paint_work (const FsGanttCanvas *canvas)
{
  const FsWitness *witness = canvas->gantt->witness;
  const FsInstance *instance = canvas->gantt->schedule->instance;
  const guint last_stage = instance->shop->machines[witness->machine].stage;
  g_autofree FsTime *stage_ends = g_new0 (FsTime, last_stage + 1);

  for (guint i = 0; i < witness->jobs->len; i++)
    {
      const guint job = g_array_index (witness->jobs, guint, i);
      FsTime clock = witness->head;

      for (guint stage = witness->first_stage; stage <= last_stage; stage++)
        {
          /* The stages between a pair only delay the job, and would hold several at once. */
          if (witness->kind == FS_BOUND_PAIR && stage > witness->first_stage && stage < last_stage)
            {
              clock += instance->rows[job].times[stage];
              continue;
            }

          const FsLane lane =
              fs_gantt_get_lane (canvas->gantt, fs_instance_get_machine (instance, job, stage));
          const FsTime start = fs_time_max (clock, stage_ends[stage]);

          paint_block (canvas, job, lane, start, instance->rows[job].times[stage]);
          clock = stage_ends[stage] = start + instance->rows[job].times[stage];
        }
    }
}

static void
paint_term (const FsGanttCanvas *canvas, FsTime start, FsTime length, double y, gboolean is_work)
{
  const double scale = canvas->gantt->scale;
  const double left = fs_gantt_time_to_x (canvas->gantt, start);
  const double right = fs_gantt_time_to_x (canvas->gantt, start + length);
  const FsText *text =
      fs_painter_text (canvas->painter, FS_TEXT_SMALL_BOLD, fs_time_label (length).str, 0);
  double middle;

  fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_BOUND);
  fs_stroke_line (canvas->cr, left, y, right, y, (is_work ? 5 : 2) * scale,
                  is_work ? 0 : 3 * scale);
  fs_stroke_line (canvas->cr, right, y - 6 * scale, right, y + 6 * scale, 2 * scale, 0);
  if (fs_gantt_fit_text (canvas->gantt, text, 16, left, right, &middle))
    fs_painter_show_tag (canvas->painter, canvas->cr, text, FS_INK_BOUND, middle, y);
}

void
fs_gantt_paint_witness (const FsGanttCanvas *canvas)
{
  const FsGantt *gantt = canvas->gantt;
  const FsWitness *witness = gantt->witness;
  const FsLane lane = fs_gantt_get_lane (gantt, witness->machine);
  const double y = fmin (lane.bar_top + lane.bar_height + 10 * gantt->scale,
                         gantt->area.y + gantt->area.height - 8 * gantt->scale);

  paint_work (canvas);
  paint_term (canvas, 0, witness->head, y, FALSE);
  paint_term (canvas, witness->head, witness->work, y, TRUE);
  paint_term (canvas, witness->head + witness->work, witness->tail, y, FALSE);
}
