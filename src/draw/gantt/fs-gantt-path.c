/* The critical path: one line under the bars, from time 0 to the makespan. */
#include <math.h>

#include "fs-gantt-layers.h"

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
stroke_segment (const FsGanttCanvas *canvas, const Route *route, guint segment, FsInk ink,
                double widening)
{
  const gboolean on_machine = canvas->gantt->schedule->path[segment].kind == FS_SEGMENT_WORK;
  const double scale = canvas->gantt->scale;
  const double lane = canvas->gantt->lane_height / scale;
  const double thick = 2 + (lane >= 20 ? 1 : 0) + (lane >= 32 ? 1 : 0);
  Point at = segment_start (route, segment);

  cairo_move_to (canvas->cr, at.x, at.y);
  for (guint i = route->starts[segment] + 1; i <= route->starts[segment + 1]; i++)
    {
      const Point next = g_array_index (route->points, Point, i);

      if (next.y != at.y || i == route->starts[segment + 1])
        {
          cairo_line_to (canvas->cr, next.x, at.y);
          cairo_line_to (canvas->cr, next.x, next.y);
        }
      at = next;
    }
  fs_painter_use_ink (canvas->painter, canvas->cr, ink);
  cairo_set_line_width (canvas->cr, round (((on_machine ? thick : 2) + widening) * scale));
  cairo_stroke (canvas->cr);
}

static void
paint_tag (const FsGanttCanvas *canvas, const Route *route, guint segment)
{
  const FsGantt *gantt = canvas->gantt;
  const FsSegment *of_path = &gantt->schedule->path[segment];
  const FsText *text =
      fs_painter_text (canvas->painter, FS_TEXT_SMALL_BOLD, fs_time_label (of_path->length).str, 0);
  const Point start = segment_start (route, segment);
  double x;

  if (fs_gantt_fit_text (gantt, text, of_path->kind == FS_SEGMENT_DELIVERY ? 28 : 16, start.x,
                         segment_start (route, segment + 1).x, &x))
    fs_painter_show_tag (canvas->painter, canvas->cr, text,
                         segment == gantt->segment ? FS_INK_ACCENT : FS_INK_CRITICAL, x, start.y);
}

void
fs_gantt_paint_path (const FsGanttCanvas *canvas)
{
  const FsGantt *gantt = canvas->gantt;
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (Point));
  const guint n_segments = gantt->schedule->n_segments;
  g_autofree guint *starts = g_new0 (guint, n_segments + 1);
  Route route = { points, starts };

  find_route (&route, gantt);
  cairo_set_line_cap (canvas->cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (canvas->cr, CAIRO_LINE_JOIN_ROUND);

  if (gantt->segment < n_segments)
    stroke_segment (canvas, &route, gantt->segment, FS_INK_ACCENT, 10);
  /* A margin of paper keeps each step down clear of the bars that it crosses. */
  for (guint segment = 1; segment + 2 < n_segments; segment++)
    stroke_segment (canvas, &route, segment, FS_INK_PAPER, 2);
  if (gantt->segment < n_segments)
    stroke_segment (canvas, &route, gantt->segment, FS_INK_PAPER, 4);
  for (guint segment = 0; segment < n_segments; segment++)
    stroke_segment (canvas, &route, segment, FS_INK_CRITICAL, 0);

  const Point start = segment_start (&route, 0);
  const Point end = segment_start (&route, n_segments);
  cairo_arc (canvas->cr, start.x, start.y, 3 * gantt->scale, 0, 2 * G_PI);
  fs_path_arrowhead (canvas->cr, end.x + gantt->scale, end.y, 10 * gantt->scale, 0);
  cairo_fill (canvas->cr);

  if (gantt->mode == FS_GANTT_BY_MACHINE && gantt->lane_height >= 48 * gantt->scale)
    for (guint segment = 0; segment < n_segments; segment++)
      paint_tag (canvas, &route, segment);
}
