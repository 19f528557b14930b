/* The time to paint one frame of a playback: rebuild the schedule, then the chart in mid-glide and
 * three curves, at 1400 × 700. It is set against filling the same surface with one colour. */
#include <stdlib.h>

#include "fs-bar-animation.h"
#include "fs-family.h"
#include "fs-gantt-paint.h"
#include "fs-plot-paint.h"
#include "support.h"

#define WIDTH 1400
#define CHART_HEIGHT 500
#define PLOT_HEIGHT 200
#define N_FRAMES 200

static void
paint_frame (FsPainter *painter, cairo_t *cr, FsPlot *const *plots, const FsPlotFrame *frame,
             double zoom)
{
  g_autoptr (FsSchedule) before = fs_trace_rebuild (plots[0]->trace, frame->playhead - 1);
  g_autoptr (FsSchedule) after = fs_trace_rebuild (plots[0]->trace, frame->playhead);
  FsGantt gantt = fs_gantt_init (before);
  g_autoptr (FsBarAnimation) glide = fs_bar_animation_new (&gantt, after);

  gantt.schedule = after;
  gantt.poses = fs_bar_animation_advance (glide, 0.5);
  gantt.bound = frame->bound;
  gantt.zoom = zoom;
  gantt.moved = gantt.selected = 0;
  fs_gantt_lay_out (&gantt, painter, WIDTH, CHART_HEIGHT);
  fs_gantt_paint (&gantt, painter, cr);

  for (guint i = 0; i < FS_MAX_PLOTS; i++)
    {
      const double width = floor ((double) WIDTH / FS_MAX_PLOTS);

      cairo_save (cr);
      cairo_translate (cr, i * width, CHART_HEIGHT);
      cairo_rectangle (cr, 0, 0, width, PLOT_HEIGHT);
      cairo_clip (cr);
      fs_plot_lay_out (plots[i], frame, painter, width, PLOT_HEIGHT);
      fs_plot_paint (plots[i], painter, cr);
      cairo_restore (cr);
    }
}

static int
compare (const void *x, const void *y)
{
  return (*(const double *) x > *(const double *) y) - (*(const double *) x < *(const double *) y);
}

static double
time_plain_fill (cairo_t *cr)
{
  g_autoptr (GTimer) timer = g_timer_new ();

  for (guint i = 0; i < N_FRAMES; i++)
    {
      cairo_set_source_rgb (cr, 1, 1, (double) i / N_FRAMES);
      cairo_paint (cr);
    }
  return 1000 * g_timer_elapsed (timer, NULL) / N_FRAMES;
}

static void
measure (cairo_t *cr, FsFamily family, guint n_jobs, guint iterations, double zoom)
{
  g_autoptr (FsPainter) painter = fs_painter_new (&(FsTheme){ .scale = 1 });
  g_autoptr (FsInstance) instance =
      fs_family_generate (family, n_jobs, family == FS_FAMILY_LINE ? 20 : 10, 1);
  g_autofree char *settings =
      g_strdup_printf ("annealing stop-at-bound=off iterations=%u", iterations);
  g_autoptr (FsTrace) trace = NULL;
  g_autoptr (FsResult) result = test_solve (instance, settings, &trace);
  FsPlot *plots[] = { fs_plot_new (FS_PLOT_MAKESPAN, trace),
                      fs_plot_new (FS_PLOT_TEMPERATURE, trace),
                      fs_plot_new (FS_PLOT_ACCEPTANCE, trace) };
  FsPlotFrame frame = { .length = fs_trace_get_length (trace),
                        .hovered = FS_NO_EVENT,
                        .last_iteration = iterations,
                        .bound = result->bounds.best };
  double times[N_FRAMES];

  for (guint i = 0; i < N_FRAMES; i++)
    {
      g_autoptr (GTimer) timer = g_timer_new ();

      frame.playhead = iterations / N_FRAMES * (i + 1);
      paint_frame (painter, cr, plots, &frame, zoom);
      times[i] = 1000 * g_timer_elapsed (timer, NULL);
    }
  qsort (times, N_FRAMES, sizeof *times, compare);
  g_print ("%-6s  %5u  %10u  %4.0f  %9.1f  %8.1f  %13.0f\n", fs_family_name (family), n_jobs,
           iterations, zoom, times[N_FRAMES / 2], times[N_FRAMES * 99 / 100 - 1],
           times[N_FRAMES / 2] / time_plain_fill (cr));

  for (guint i = 0; i < FS_MAX_PLOTS; i++)
    fs_plot_free (plots[i]);
}

int
main (void)
{
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, WIDTH, CHART_HEIGHT + PLOT_HEIGHT);
  cairo_t *cr = cairo_create (surface);

  g_print ("family   jobs  iterations  zoom  median ms  99th, ms  x a plain fill\n");
  measure (cr, FS_FAMILY_F3, 150, 2000, 1);
  measure (cr, FS_FAMILY_F3, 150, 1000000, 1);
  measure (cr, FS_FAMILY_F3, 2000, 2000, 1);
  measure (cr, FS_FAMILY_F3, 2000, 2000, 5);
  measure (cr, FS_FAMILY_F3, 20000, 2000, 1);
  measure (cr, FS_FAMILY_LINE, 50, 2000, 1);
  measure (cr, FS_FAMILY_LINE, 500, 2000, 1);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  return 0;
}
