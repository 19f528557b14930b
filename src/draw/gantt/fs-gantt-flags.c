/* Small marks above the bars of the last stage: a diamond at each due date, a cap on a job that is
 * late, and an arrow on one that overtakes. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "fs-due-dates.h"
#include "fs-gantt-layers.h"

/* In pixels, at a scale of 1. */
#define KEY_WIDTH 18
#define KEY_GAP 14

typedef enum
{
  FLAG_DUE,
  FLAG_LATE,
  FLAG_OVERTAKES,
  N_FLAGS,
} Flag;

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

/* It rests on @bottom. */
static void
paint_cap (const FsGanttCanvas *canvas, double x, double width, double bottom)
{
  const double height = round (4 * canvas->gantt->scale);

  fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_TEXT);
  fs_path_rect (canvas->cr, (FsRect){ x, bottom - height, width, height }, 0);
  cairo_fill (canvas->cr);
}

static void
paint_arrow (const FsGanttCanvas *canvas, double tip, double y)
{
  const double scale = canvas->gantt->scale;

  fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_ACCENT);
  fs_path_arrowhead (canvas->cr, tip, y, -8 * scale, 0);
  fs_path_arrowhead (canvas->cr, tip + 7 * scale, y, -8 * scale, 0);
  cairo_fill (canvas->cr);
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
  if (is_late)
    paint_cap (canvas, bar.x, fmax (bar.width - 1, 1), bar.y - 1);
  /* On a machine's lane, the lines of all the late jobs would run into one. */
  if (is_late && (is_singled_out || gantt->mode == FS_GANTT_BY_JOB))
    {
      fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_WARM);
      fs_stroke_line (canvas->cr, fmax (x, 0), lane.mark_y, fmin (bar.x + bar.width, gantt->width),
                      lane.mark_y, 2 * gantt->scale, 0);
    }
  if (x >= gantt->area.x && x <= gantt->area.x + gantt->area.width)
    paint_diamond (canvas, x, lane.mark_y - 1, (is_singled_out ? 7 : 5) * gantt->scale,
                   fs_job_fill (instance, job).colour);
}

static void
paint_due_dates (const FsGanttCanvas *canvas)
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

/* A job overtakes if one that set out before it comes after it on this machine. */
static void
paint_overtaking (const FsGanttCanvas *canvas, guint machine)
{
  const FsGantt *gantt = canvas->gantt;
  const FsSchedule *schedule = gantt->schedule;
  const FsQueue queue = schedule->queues[machine];
  const guint stage = schedule->instance->shop->machines[machine].stage;
  guint earliest = G_MAXUINT;

  for (guint i = queue.length; i-- > 0;)
    {
      const guint job = queue.jobs[i];

      if (schedule->positions[job] > earliest)
        paint_arrow (canvas, fs_gantt_get_x (gantt, job, stage, 0),
                     fs_gantt_get_lane_of (gantt, job, stage).bar_top - 6 * gantt->scale);
      earliest = MIN (earliest, schedule->positions[job]);
    }
}

void
fs_gantt_paint_flags (const FsGanttCanvas *canvas)
{
  const FsSchedule *schedule = canvas->gantt->schedule;

  if (schedule->instance->has_due_dates)
    paint_due_dates (canvas);
  for (guint machine = 0; schedule->overtakes && machine < schedule->instance->shop->n_machines;
       machine++)
    paint_overtaking (canvas, machine);
}

void
fs_gantt_paint_flag_legend (const FsGanttCanvas *canvas, double left, double right, double y)
{
  const FsSchedule *schedule = canvas->gantt->schedule;
  const double scale = canvas->gantt->scale;
  const char *const names[N_FLAGS] = { _ ("Due date"), _ ("Late"), _ ("Overtakes") };

  for (Flag flag = 0; flag < N_FLAGS; flag++)
    {
      const FsText *name = fs_painter_text (canvas->painter, FS_TEXT_SMALL, names[flag], 0);

      if (!(flag == FLAG_OVERTAKES ? schedule->overtakes : schedule->instance->has_due_dates)
          || left + KEY_WIDTH * scale + name->width > right)
        continue;
      if (flag == FLAG_DUE)
        paint_diamond (canvas, left + 8 * scale, y, 5 * scale,
                       fs_painter_get_ink (canvas->painter, FS_INK_PAPER));
      else if (flag == FLAG_LATE)
        paint_cap (canvas, round (left), round (14 * scale), round (y + 2 * scale));
      else
        paint_arrow (canvas, left, y);
      fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_MUTED);
      fs_text_show (name, canvas->cr, left + KEY_WIDTH * scale, y, 0);
      left += name->width + (KEY_WIDTH + KEY_GAP) * scale;
    }

  const FsText *note =
      fs_painter_text (canvas->painter, FS_TEXT_SMALL, _ ("A bar’s number is its duration"), 0);

  fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_MUTED);
  if (canvas->gantt->mode == FS_GANTT_BY_JOB && left + note->width <= right)
    fs_text_show (note, canvas->cr, left, y, 0);
}
