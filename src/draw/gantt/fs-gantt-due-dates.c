/* A diamond marks each due date above the job's last lane. A late job has a flag on its last bar.
 */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "fs-due-dates.h"
#include "fs-gantt-layers.h"

static void
paint_diamond (const FsGanttCanvas *canvas, double x, double y, double radius, FsColour colour)
{
  cairo_t *cr = canvas->cr;

  cairo_move_to (cr, x - radius, y);
  cairo_line_to (cr, x, y - radius);
  cairo_line_to (cr, x + radius, y);
  cairo_line_to (cr, x, y + radius);
  cairo_close_path (cr);
  fs_colour_use (colour, cr);
  cairo_fill_preserve (cr);
  fs_painter_use_ink (canvas->painter, cr, FS_INK_TEXT);
  cairo_set_line_width (cr, canvas->gantt->scale);
  cairo_stroke (cr);
}

/* A word where there is room for one, or else a sign, or else a dot. */
static void
paint_flag (const FsGanttCanvas *canvas, FsRect bar)
{
  const double scale = canvas->gantt->scale;
  const FsText *word = fs_painter_text (canvas->painter, FS_TEXT_SMALL_BOLD, _ ("late"), 0);
  const FsText *text = bar.width >= word->width + 36 * scale
                           ? word
                           : fs_painter_text (canvas->painter, FS_TEXT_SMALL_BOLD, "!", 0);
  const double radius = fmin (4 * scale, bar.width / 2);

  if (bar.height >= 32 * scale && bar.width >= 28 * scale)
    fs_painter_show_tag (canvas->painter, canvas->cr, text, FS_INK_TEXT, bar.x + bar.width / 2,
                         bar.y + bar.height);
  else
    {
      cairo_new_path (canvas->cr);
      cairo_arc (canvas->cr, bar.x + bar.width - radius, bar.y + bar.height - radius, radius, 0,
                 2 * G_PI);
      fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_TEXT);
      cairo_fill (canvas->cr);
    }
}

static void
paint_due_date (const FsGanttCanvas *canvas, guint job)
{
  const FsGantt *gantt = canvas->gantt;
  const FsInstance *instance = gantt->schedule->instance;
  const guint last = instance->shop->n_stages - 1;
  const FsLane lane = fs_gantt_get_lane_of (gantt, job, last);
  const FsRect bar = fs_gantt_get_bar (gantt, job, last);
  const double x = fs_gantt_time_to_x (gantt, instance->rows[job].due);
  const gboolean is_late = fs_schedule_get_tardiness (gantt->schedule, job) > 0;
  const gboolean is_singled_out = job == gantt->selected || job == gantt->hovered;

  if (!fs_gantt_shows_lane (gantt, lane))
    return;
  if (is_late && bar.width >= 4)
    paint_flag (canvas, bar);
  /* On a machine's lane, the lines of all the late jobs would run into one. */
  if (is_late && (is_singled_out || gantt->mode == FS_GANTT_BY_JOB))
    {
      fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_WARM);
      fs_stroke_line (canvas->cr, fmax (x, 0), lane.mark_y, fmin (bar.x + bar.width, gantt->width),
                      lane.mark_y, 3 * gantt->scale, 0);
    }
  if (x >= gantt->area.x && x <= gantt->area.x + gantt->area.width)
    paint_diamond (canvas, x, lane.mark_y, (is_singled_out ? 7 : 5) * gantt->scale,
                   fs_job_fill (instance, job).colour);
}

void
fs_gantt_paint_due_dates (const FsGanttCanvas *canvas)
{
  const FsGantt *gantt = canvas->gantt;
  const FsSchedule *schedule = gantt->schedule;
  /* With more marks than pixels, only those of the job that is pointed at say anything. */
  const gboolean is_crowded =
      gantt->mode == FS_GANTT_BY_MACHINE && schedule->length > gantt->area.width * gantt->zoom;

  for (guint i = 0; i < schedule->length; i++)
    {
      const guint job = schedule->order[i];

      if (schedule->instance->rows[job].has_due
          && (!is_crowded || job == gantt->selected || job == gantt->hovered))
        paint_due_date (canvas, job);
    }
}
