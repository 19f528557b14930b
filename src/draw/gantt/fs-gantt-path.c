/* The critical path: one line from time 0 to the makespan. It underlines its own bars, and passes
 * behind all others. */
#include <math.h>

#include "fs-gantt-layers.h"

/* How much of its colour the path keeps while something else is brought out. */
#define QUIET_SHARE 0.4

typedef struct
{
  double x, y;
} Point;

/* The path runs level to each point, and then straight up or down to it. */
typedef struct
{
  GArray *points;
  /* Where each segment begins; the last entry is the end of the path. */
  guint *starts;
} Route;

static void
add_point (Route *route, const FsGantt *gantt, double x, guint job, guint stage)
{
  /* Far outside the chart, only the side matters. */
  const FsRect reach = fs_rect_inset (gantt->area, -50, -50);
  const double y = fs_gantt_get_lane_of (gantt, job, stage).path_y;
  const Point point = { CLAMP (x, reach.x, reach.x + reach.width),
                        CLAMP (y, reach.y, reach.y + reach.height) };

  g_array_append_val (route->points, point);
}

/* Adds the start of each job of @work. On one lane, the first stands for all. */
static void
add_operations (Route *route, const FsGantt *gantt, const FsSegment *work)
{
  const guint *job = gantt->schedule->queues[work->machine].jobs;

  while (*job != work->first)
    job++;
  do
    add_point (route, gantt, fs_gantt_get_x (gantt, *job, work->stage, 0), *job, work->stage);
  while (*job++ != work->last && gantt->mode == FS_GANTT_BY_JOB);
}

static void
find_route (Route *route, const FsGantt *gantt)
{
  const FsSegment *path = gantt->schedule->path;
  const guint last = gantt->schedule->n_segments - 1;
  const guint job = path[last].first;
  const guint stage = path[last].stage;
  const FsTime length = gantt->schedule->instance->rows[job].times[stage];

  add_point (route, gantt, fs_gantt_time_to_x (gantt, 0), path[0].first, path[0].stage);
  for (guint segment = 1; segment < last; segment++)
    {
      route->starts[segment] = route->points->len;
      add_operations (route, gantt, &path[segment]);
    }
  route->starts[last] = route->points->len;
  add_point (route, gantt, fs_gantt_get_x (gantt, job, stage, length), job, stage);
  route->starts[last + 1] = route->points->len;
  add_point (route, gantt, fs_gantt_get_x (gantt, job, stage, length + path[last].length), job,
             stage);
}

static Point
segment_start (const Route *route, guint segment)
{
  return g_array_index (route->points, Point, route->starts[segment]);
}

static void
fill_stretch (cairo_t *cr, double left, double right, double y, double thickness)
{
  cairo_rectangle (cr, left, round (y - thickness / 2), right - left, thickness);
  cairo_fill (cr);
}

/* A step stands in the gap before a bar, and takes one pixel of the bar. */
static void
fill_step (const FsGanttCanvas *canvas, double x, double from, double to)
{
  const double width = round (2 * canvas->gantt->scale);

  cairo_rectangle (canvas->cr, x + 1 - width, round (fmin (from, to)), width,
                   round (fabs (to - from)));
  cairo_fill (canvas->cr);
}

static void
paint_segment (const FsGanttCanvas *canvas, const Route *route, guint segment, double thickness)
{
  Point at = segment_start (route, segment);

  for (guint i = route->starts[segment] + 1; i <= route->starts[segment + 1]; i++)
    {
      const Point next = g_array_index (route->points, Point, i);

      fill_stretch (canvas->cr, at.x - 1, next.x + 1, at.y, thickness);
      if (next.y != at.y)
        fill_step (canvas, next.x, at.y, next.y);
      at = next;
    }
}

/* Other critical paths are not drawn, but their operations are underlined too. */
static void
underline_critical (const FsGanttCanvas *canvas, double thickness)
{
  const FsGantt *gantt = canvas->gantt;
  const FsSchedule *schedule = gantt->schedule;

  for (guint machine = 0; machine < schedule->instance->shop->n_machines; machine++)
    {
      const FsQueue queue = schedule->queues[machine];
      const guint stage = schedule->instance->shop->machines[machine].stage;
      FsRect last = { 0 };

      for (guint i = 0; i < queue.length; i++)
        if (fs_schedule_get_operation (schedule, queue.jobs[i], stage)->slack == 0)
          {
            const FsRect bar = fs_gantt_get_bar (gantt, queue.jobs[i], stage);

            if (bar.x != last.x || bar.y != last.y || bar.width != last.width)
              fill_stretch (canvas->cr, bar.x, bar.x + bar.width,
                            bar.y + bar.height + 1 + thickness / 2, thickness);
            last = bar;
          }
    }
}

void
fs_gantt_paint_path (const FsGanttCanvas *canvas)
{
  const FsGantt *gantt = canvas->gantt;
  const FsSchedule *schedule = gantt->schedule;
  const gboolean is_quiet = fs_gantt_get_emphasis (gantt) != FS_EMPHASIS_PATH;
  const double thick = fs_gantt_get_lane (gantt, 0).path_thickness;
  const double thin = fmin (thick, round (2 * gantt->scale));
  const FsColour strong = fs_painter_get_ink (canvas->painter, FS_INK_CRITICAL);
  const FsColour quiet =
      fs_colour_mix (fs_painter_get_ink (canvas->painter, FS_INK_PAPER), strong, QUIET_SHARE);
  const gboolean is_whole = !is_quiet && gantt->segment >= schedule->n_segments;
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (Point));
  g_autofree guint *starts = g_new0 (guint, schedule->n_segments + 1);
  Route route = { points, starts };

  find_route (&route, gantt);
  fs_colour_use (is_whole ? strong : quiet, canvas->cr);
  if (is_whole)
    underline_critical (canvas, ceil (thin / 2));
  for (guint i = 0; i < schedule->n_segments; i++)
    paint_segment (canvas, &route, i,
                   !is_quiet && schedule->path[i].kind == FS_SEGMENT_WORK ? thick : thin);

  const Point start = segment_start (&route, 0);
  const Point end = segment_start (&route, schedule->n_segments);

  cairo_arc (canvas->cr, start.x, start.y, 1.5 * thin, 0, 2 * G_PI);
  if (schedule->path[schedule->n_segments - 1].length > 0)
    fs_path_arrowhead (canvas->cr, end.x + 1, end.y, 4 * thin, 0);
  cairo_fill (canvas->cr);

  /* A term that is pointed out keeps the colour, and the rest of the path fades. */
  fs_colour_use (strong, canvas->cr);
  if (!is_quiet && !is_whole)
    paint_segment (canvas, &route, gantt->segment, thick + thin);
}

void
fs_gantt_paint_path_steps (const FsGanttCanvas *canvas)
{
  const FsGantt *gantt = canvas->gantt;
  const FsSchedule *schedule = gantt->schedule;

  if (gantt->mode == FS_GANTT_BY_JOB || gantt->segment < schedule->n_segments)
    return;
  fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_CRITICAL);
  for (guint i = 2; i + 1 < schedule->n_segments; i++)
    {
      const FsRect bar = fs_gantt_get_bar (gantt, schedule->path[i].first, schedule->path[i].stage);

      /* A bar of no length has no pixel to spare, and the ring of one that is lit is enough. */
      if (bar.width > 1 && schedule->path[i].first != gantt->hovered)
        cairo_rectangle (canvas->cr, bar.x - 1, bar.y, 2, bar.height);
    }
  cairo_fill (canvas->cr);
}
