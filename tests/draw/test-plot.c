#include "fs-family.h"
#include "fs-plot-paint.h"
#include "support.h"

#define WIDTH 400
#define HEIGHT 200

static FsTrace *
record (const char *settings)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F6, 20, 4, 1);
  FsTrace *trace = NULL;

  fs_result_free (test_solve (instance, settings, &trace));
  return trace;
}

static cairo_surface_t *
paint (FsPlot *plot, FsPainter *painter, gboolean logarithmic)
{
  const guint length = fs_trace_get_length (plot->trace);
  const FsPlotFrame frame = {
    .length = length,
    .playhead = length - 1,
    .hovered = FS_NO_EVENT,
    .logarithmic = logarithmic,
    .last_iteration = fs_trace_get_event (plot->trace, length - 1)->iteration,
    .bound = fs_bounds_compute (fs_trace_get_instance (plot->trace)).best,
  };
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
  cairo_t *cr = cairo_create (surface);

  fs_plot_lay_out (plot, &frame, painter, WIDTH, HEIGHT);
  fs_plot_paint (plot, painter, cr);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cr);
  cairo_surface_flush (surface);
  return surface;
}

static void
assert_ticks (FsAxis axis, const char *expected)
{
  g_autoptr (GString) labels = g_string_new (NULL);
  FsTick ticks[FS_MAX_TICKS];

  axis.to = 500;
  for (guint i = 0, count = fs_axis_find_ticks (&axis, 100, ticks); i < count; i++)
    g_string_append_printf (labels, "%s ", ticks[i].label);
  g_assert_cmpstr (g_strchomp (labels->str), ==, expected);
}

static void
test_ticks (void)
{
  assert_ticks ((FsAxis){ .min = 0, .max = 34 }, "0 10 20 30");
  assert_ticks ((FsAxis){ .min = -0.07, .max = 0.9 }, "0 0.2 0.4 0.6 0.8");
  assert_ticks ((FsAxis){ .min = 0, .max = 2, .resolution = 1 }, "0 1 2");
  assert_ticks ((FsAxis){ .min = 0, .max = 1e6 }, "0 200k 400k 600k 800k 1000k");
  assert_ticks ((FsAxis){ .min = 0.5, .max = 9000, .logarithmic = TRUE }, "1 10 100 1000");
}

static void
test_ranges_match_a_scan (void)
{
  g_autoptr (FsTrace) trace = record ("annealing stop-at-bound=off");
  g_autoptr (FsSeries) series = fs_series_new (trace, fs_series_sample_makespan);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint round = 0; round < 300; round++)
    {
      const gint32 first = g_rand_int_range (random, 0, 2000);
      const gint32 end = g_rand_int_range (random, first + 1, 2003);
      const FsRange range = fs_series_get_range (series, first, end);
      double min = INFINITY;
      double max = -INFINITY;

      for (gint32 i = first; i < end; i++)
        {
          min = fmin (min, fs_series_sample_makespan (trace, i));
          max = fmax (max, fs_series_sample_makespan (trace, i));
        }
      g_assert_cmpfloat (range.min, ==, min);
      g_assert_cmpfloat (range.max, ==, max);
    }
}

/* Some three hundred iterations fall on each pixel, and yet every one of them is inked. */
static void
test_thinning_keeps_peaks (void)
{
  g_autoptr (FsPainter) painter = fs_painter_new (&(FsTheme){ .scale = 1 });
  g_autoptr (FsTrace) trace = record ("annealing iterations=100000 stop-at-bound=off");
  g_autoptr (FsPlot) plot = fs_plot_new (FS_PLOT_MAKESPAN, trace);
  cairo_surface_t *surface = paint (plot, painter, FALSE);
  const guint32 *pixels = (const guint32 *) cairo_image_surface_get_data (surface);

  for (guint i = 0; i < 100000; i++)
    {
      const guint32 pixel =
          pixels[(int) fs_axis_to_pixel (&plot->y, fs_series_sample_makespan (trace, i)) * WIDTH
                 + (int) fs_plot_get_x (plot, i)];

      g_assert_cmpuint (pixel >> 16 & 0xff, <, 0xb0);
    }
  cairo_surface_destroy (surface);
}

static void
test_current_stays_above_best (void)
{
  g_autoptr (FsPainter) painter = fs_painter_new (&(FsTheme){ .scale = 1 });
  g_autoptr (FsTrace) trace = record ("descent start=file");
  g_autoptr (FsPlot) plot = fs_plot_new (FS_PLOT_MAKESPAN, trace);
  cairo_surface_t *surface = paint (plot, painter, FALSE);
  const guint32 *pixels = (const guint32 *) cairo_image_surface_get_data (surface);

  g_assert_cmpuint (fs_trace_get_length (trace), >, 3);
  for (guint i = 0; i + 2 < fs_trace_get_length (trace); i++)
    {
      const int x = (int) (fs_plot_get_x (plot, i) + fs_plot_get_x (plot, i + 1)) / 2;
      const double best = fs_axis_to_pixel (&plot->y, fs_series_sample_makespan (trace, i));

      for (int y = (int) best + 3; y < plot->area.y + plot->area.height; y++)
        {
          const guint32 pixel = pixels[y * WIDTH + x];

          /* Only the current makespan is blue. */
          g_assert_cmpuint (pixel & 0xff, <, (pixel >> 16 & 0xff) + 0x70);
        }
    }
  cairo_surface_destroy (surface);
}

static void
test_pick_and_read_out (void)
{
  g_autoptr (FsPainter) painter = fs_painter_new (&(FsTheme){ .scale = 1, .dark = TRUE });
  g_autoptr (FsTrace) trace = record ("annealing temperature=800 stop-at-bound=off");
  g_autoptr (FsPlot) plot = fs_plot_new (FS_PLOT_TEMPERATURE, trace);
  g_autofree char *read_out = fs_plot_read_out (plot, 21);

  cairo_surface_destroy (paint (plot, painter, TRUE));
  g_assert_cmpuint (fs_plot_pick (plot, fs_plot_get_x (plot, 412)), ==, 412);
  g_assert_cmpuint (fs_plot_pick (plot, -50), ==, 0);
  g_assert_cmpuint (fs_plot_pick (plot, 5000), ==, 2000);
  g_assert_cmpstr (read_out, ==, "Iteration 21\nTemperature  480");
}

static void
test_every_method_fits (void)
{
  g_autoptr (FsPainter) painter =
      fs_painter_new (&(FsTheme){ .scale = 1.5, .high_contrast = TRUE });

  for (guint m = 0; m < fs_method_count (); m++)
    {
      g_autoptr (FsTrace) trace = record (fs_method_at (m)->id);

      for (guint i = 0; i < fs_method_at (m)->n_plots; i++)
        {
          g_autoptr (FsPlot) plot = fs_plot_new (fs_method_at (m)->plots[i], trace);

          cairo_surface_destroy (paint (plot, painter, FALSE));
          const FsRange range =
              fs_series_get_range (plot->series[plot->spec->n_curves / 2], 0, plot->frame.length);
          g_assert_cmpfloat (plot->y.min, <, range.min);
          g_assert_cmpfloat (plot->y.max, >, range.max);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/plot/ticks", test_ticks);
  g_test_add_func ("/plot/ranges-match-a-scan", test_ranges_match_a_scan);
  g_test_add_func ("/plot/thinning-keeps-peaks", test_thinning_keeps_peaks);
  g_test_add_func ("/plot/current-stays-above-best", test_current_stays_above_best);
  g_test_add_func ("/plot/pick-and-read-out", test_pick_and_read_out);
  g_test_add_func ("/plot/every-method-fits", test_every_method_fits);
  return g_test_run ();
}
