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
  /* Where each term begins; the last entry is the end of the path. */
  guint starts[FS_N_TERMS + 1];
} Route;

static void
add_point (Route *route, const FsGantt *gantt, double x, guint job, FsStage stage)
{
  /* Far outside the chart, only the side matters. */
  const FsRect reach = fs_rect_inset (gantt->area, -50, -50);
  const double y = fs_gantt_get_lane_of (gantt, job, stage).path_y;
  const Point point = { CLAMP (x, reach.x, reach.x + reach.width),
                        CLAMP (y, reach.y, reach.y + reach.height) };

  g_array_append_val (route->points, point);
}

/* Adds the start of each job from @first to @last. On one lane, the first stands for all. */
static void
add_operations (Route *route, const FsGantt *gantt, FsStage stage, guint first, guint last)
{
  const FsSchedule *schedule = gantt->schedule;
  const FsJob *jobs = schedule->instance->jobs;
  const guint *order = stage == FS_STAGE_COMMON ? schedule->order : schedule->order2;
  guint i = 0;

  while (order[i] != first)
    i++;
  for (;; i++)
    {
      if (stage == FS_STAGE_COMMON || jobs[order[i]].type == jobs[first].type)
        add_point (route, gantt, fs_gantt_get_x (gantt, order[i], stage, 0), order[i], stage);
      if (order[i] == last || gantt->mode == FS_GANTT_BY_MACHINE)
        return;
    }
}

static void
find_route (Route *route, const FsGantt *gantt)
{
  const FsCriticalPath *path = &gantt->schedule->path;
  const FsJob *last = &gantt->schedule->instance->jobs[path->w];

  add_point (route, gantt, fs_gantt_time_to_x (gantt, 0), path->u, FS_STAGE_COMMON);
  route->starts[FS_TERM_COMMON] = route->points->len;
  add_operations (route, gantt, FS_STAGE_COMMON, path->u, path->v);
  route->starts[FS_TERM_DEDICATED] = route->points->len;
  add_operations (route, gantt, FS_STAGE_DEDICATED, path->v, path->w);
  route->starts[FS_TERM_DELIVERY] = route->points->len;
  add_point (route, gantt, fs_gantt_get_x (gantt, path->w, FS_STAGE_DEDICATED, last->b), path->w,
             FS_STAGE_DEDICATED);
  route->starts[FS_N_TERMS] = route->points->len;
  add_point (route, gantt, fs_gantt_get_x (gantt, path->w, FS_STAGE_DEDICATED, last->b + last->q),
             path->w, FS_STAGE_DEDICATED);
}

static Point
term_start (const Route *route, FsPathTerm term)
{
  return g_array_index (route->points, Point, route->starts[term]);
}

static void
stroke_term (const FsGanttCanvas *canvas, const Route *route, FsPathTerm term, FsInk ink,
             double widening)
{
  const gboolean on_machine = term == FS_TERM_COMMON || term == FS_TERM_DEDICATED;
  const double scale = canvas->gantt->scale;
  const double thick = canvas->gantt->lane_height >= 32 * scale ? 4 : 3;
  Point at = term_start (route, term);

  cairo_move_to (canvas->cr, at.x, at.y);
  for (guint i = route->starts[term] + 1; i <= route->starts[term + 1]; i++)
    {
      const Point next = g_array_index (route->points, Point, i);

      if (next.y != at.y || i == route->starts[term + 1])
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
paint_tag (const FsGanttCanvas *canvas, const Route *route, FsPathTerm term)
{
  const FsGantt *gantt = canvas->gantt;
  const FsText *text = fs_painter_text (canvas->painter, FS_TEXT_SMALL_BOLD,
                                        fs_time_label (gantt->schedule->path.terms[term]).str, 0);
  const Point start = term_start (route, term);
  double x;

  if (fs_gantt_fit_text (gantt, text, term == FS_TERM_DELIVERY ? 28 : 16, start.x,
                         term_start (route, term + 1).x, &x))
    fs_painter_show_tag (canvas->painter, canvas->cr, text,
                         term == gantt->term ? FS_INK_ACCENT : FS_INK_CRITICAL, x, start.y);
}

void
fs_gantt_paint_path (const FsGanttCanvas *canvas)
{
  const FsGantt *gantt = canvas->gantt;
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (Point));
  Route route = { .points = points };

  find_route (&route, gantt);
  cairo_set_line_cap (canvas->cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (canvas->cr, CAIRO_LINE_JOIN_ROUND);

  if (gantt->term < FS_N_TERMS)
    stroke_term (canvas, &route, gantt->term, FS_INK_ACCENT, 10);
  /* A margin of paper keeps the step down clear of the bars that it crosses. */
  stroke_term (canvas, &route, FS_TERM_COMMON, FS_INK_PAPER, 2);
  if (gantt->term < FS_N_TERMS)
    stroke_term (canvas, &route, gantt->term, FS_INK_PAPER, 4);
  for (FsPathTerm term = 0; term < FS_N_TERMS; term++)
    stroke_term (canvas, &route, term, FS_INK_CRITICAL, 0);

  const Point start = term_start (&route, FS_TERM_RELEASE);
  const Point end = term_start (&route, FS_N_TERMS);
  cairo_arc (canvas->cr, start.x, start.y, 3 * gantt->scale, 0, 2 * G_PI);
  fs_path_arrowhead (canvas->cr, end.x + gantt->scale, end.y, 10 * gantt->scale, 0);
  cairo_fill (canvas->cr);

  if (gantt->mode == FS_GANTT_BY_MACHINE && gantt->lane_height >= 48 * gantt->scale)
    for (FsPathTerm term = 0; term < FS_N_TERMS; term++)
      paint_tag (canvas, &route, term);
}
