/* No label is cut, or overlaps another or a line. This program takes the place of the Pango
 * function that draws text, and notes where each label would go. A chart is then left with all but
 * its text, and so must be of one colour under every label. */
#include "fs-chart-export.h"
#include "fs-comparison-plots.h"
#include "fs-family.h"
#include "fs-gantt-paint.h"
#include "fs-job-number.h"
#include "fs-plot-paint.h"
#include "fs-schedule-report.h"
#include "fs-taillard.h"
#include "support.h"

#define N_SHOPS 9

typedef struct
{
  char *text;
  FsRect ink;
  gboolean is_level;
} Label;

static GArray *labels;

static void
clear_label (gpointer label)
{
  g_free (((Label *) label)->text);
}

void
pango_cairo_show_layout (cairo_t *cr, PangoLayout *layout)
{
  PangoRectangle ink;
  double x[2];
  double y[2];
  double clip[4];

  if (pango_layout_is_ellipsized (layout))
    g_error ("“%s” is cut", pango_layout_get_text (layout));
  pango_layout_get_extents (layout, &ink, NULL);
  cairo_get_current_point (cr, &x[0], &y[0]);
  cairo_clip_extents (cr, &clip[0], &clip[1], &clip[2], &clip[3]);
  x[0] += pango_units_to_double (ink.x);
  y[0] += pango_units_to_double (ink.y);
  x[1] = x[0] + pango_units_to_double (ink.width);
  y[1] = y[0] + pango_units_to_double (ink.height);

  /* A lane may be scrolled partly or wholly out of view, but nothing runs off a side. */
  if (y[0] < clip[1] || y[1] > clip[3])
    return;
  if (x[0] < clip[0] - 1 || x[1] > clip[2] + 1)
    g_error ("“%s” runs off the side", pango_layout_get_text (layout));

  cairo_matrix_t matrix;

  cairo_get_matrix (cr, &matrix);
  cairo_user_to_device (cr, &x[0], &y[0]);
  cairo_user_to_device (cr, &x[1], &y[1]);

  const Label label = { g_strdelimit (g_strdup (pango_layout_get_text (layout)), "\n", ' '),
                        { fmin (x[0], x[1]), fmin (y[0], y[1]), fabs (x[1] - x[0]),
                          fabs (y[1] - y[0]) },
                        matrix.yx == 0 };
  g_array_append_val (labels, label);
}

static const Label *
get_label (guint index)
{
  return &g_array_index (labels, Label, index);
}

static gboolean
overlap (FsRect x, FsRect y)
{
  return fmin (x.x + x.width, y.x + y.width) - fmax (x.x, y.x) > 0.5
         && fmin (x.y + x.height, y.y + y.height) - fmax (x.y, y.y) > 0.5;
}

static gboolean
is_plain (cairo_surface_t *surface, FsRect rect)
{
  const guint32 *pixels = (const guint32 *) cairo_image_surface_get_data (surface);
  const int width = cairo_image_surface_get_width (surface);
  /* The outermost pixels of the ink are only partly covered. */
  const int left = (int) ceil (rect.x + 0.5);
  const int top = (int) ceil (rect.y + 0.5);

  for (int y = top; y < (int) (rect.y + rect.height - 0.5); y++)
    for (int x = left; x < (int) (rect.x + rect.width - 0.5); x++)
      if (((pixels[y * width + x] ^ pixels[top * width + left]) & 0xffffff) != 0)
        return FALSE;
  return TRUE;
}

static cairo_t *
begin (double width, double height)
{
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) width, (int) height);
  cairo_t *cr = cairo_create (surface);

  cairo_surface_destroy (surface);
  g_array_set_size (labels, 0);
  return cr;
}

/* Takes @cr. */
static void
assert_legible (cairo_t *cr)
{
  cairo_surface_flush (cairo_get_target (cr));
  g_assert_cmpuint (labels->len, >, 1);
  for (guint i = 0; i < labels->len; i++)
    {
      const Label *label = get_label (i);

      if (!is_plain (cairo_get_target (cr), label->ink))
        g_error ("A line crosses “%s”, at %.0f, %.0f", label->text, label->ink.x, label->ink.y);
      for (guint other = 0; other < i; other++)
        if (overlap (label->ink, get_label (other)->ink))
          g_error ("“%s” overlaps “%s”", label->text, get_label (other)->text);
    }
  cairo_destroy (cr);
}

static const Label *
find_label_in (FsRect rect)
{
  for (guint i = 0; i < labels->len; i++)
    if (fs_rect_contains (rect, get_label (i)->ink.x + get_label (i)->ink.width / 2,
                          get_label (i)->ink.y + get_label (i)->ink.height / 2))
      return get_label (i);
  return NULL;
}

static guint
count_labels (const char *pattern)
{
  guint count = 0;

  for (guint i = 0; i < labels->len; i++)
    count += g_pattern_match_simple (pattern, get_label (i)->text);
  return count;
}

static FsInstance *
make_shop (guint index, guint32 seed)
{
  static const struct
  {
    FsFamily family;
    guint n_jobs, n_machines;
    gboolean has_names, has_due_dates;
  } shops[N_SHOPS] = {
    { FS_FAMILY_F1, 1, 1, FALSE, FALSE },         { FS_FAMILY_F1, 12, 3, FALSE, FALSE },
    { FS_FAMILY_F4, 30, 3, TRUE, FALSE },         { FS_FAMILY_F3, 150, 5, FALSE, FALSE },
    { FS_FAMILY_TAILLARD, 50, 20, FALSE, FALSE }, { FS_FAMILY_LINE, 6, 4, TRUE, TRUE },
    { FS_FAMILY_F7, 24, 11, FALSE, FALSE },       { FS_FAMILY_F2, 5, 3, TRUE, TRUE },
    { FS_FAMILY_F3, 150, 3, TRUE, FALSE },
  };
  g_autoptr (FsInstance) instance =
      fs_family_generate (shops[index].family, shops[index].n_jobs, shops[index].n_machines, seed);

  return shops[index].has_names ? test_with_long_names (instance, shops[index].has_due_dates)
                                : g_steal_pointer (&instance);
}

/* A bar shows its job's whole name or its number, and with room for two digits it is not blank. */
static void
assert_bars_are_labelled (const FsGantt *gantt, FsPainter *painter)
{
  const FsInstance *instance = gantt->schedule->instance;
  const FsText *two_digits = fs_painter_text (painter, FS_TEXT_SMALL, "00", 0);

  for (guint i = 0; i < instance->n_jobs * instance->shop->n_stages; i++)
    {
      const guint job = i % instance->n_jobs;
      const FsRect bar = fs_gantt_get_bar (gantt, job, i / instance->n_jobs);
      const Label *label = find_label_in (bar);
      g_autofree char *number = g_strdup_printf ("%u", fs_job_get_number (instance, job));

      if (bar.width >= two_digits->width && bar.height >= 9 * gantt->scale)
        g_assert_nonnull (label);
      if (label != NULL)
        g_assert_true (label->is_level
                       && (g_str_equal (label->text, number)
                           || g_str_equal (label->text, instance->rows[job].name)));
    }
}

static void
assert_terms_are_shown (const FsGantt *gantt)
{
  const FsSchedule *schedule = gantt->schedule;

  for (guint segment = 0; segment < schedule->n_segments; segment++)
    {
      g_autofree char *pattern =
          g_strconcat ("*", fs_time_label (schedule->path[segment].length).str, NULL);

      /* They are drawn last: in order under the line, and from the end in the column. */
      const guint next = gantt->has_room_below ? labels->len - schedule->n_segments + segment
                                               : labels->len - 1 - segment;
      g_assert_true (g_pattern_match_simple (pattern, get_label (next)->text));
    }
}

static void
check_gantt (FsGantt gantt, FsPainter *painter, FsRect size)
{
  cairo_t *cr = begin (size.width, size.height);

  fs_gantt_lay_out (&gantt, painter, size.width, size.height);
  fs_gantt_paint (&gantt, painter, cr);
  assert_legible (cr);
  if (gantt.zoom > 1 || gantt.witness != NULL)
    return;
  if (gantt.mode == FS_GANTT_BY_MACHINE && gantt.content_height == gantt.area.height)
    assert_bars_are_labelled (&gantt, painter);
  if (fs_gantt_get_emphasis (&gantt) == FS_EMPHASIS_PATH
      && gantt.content_height == gantt.area.height)
    assert_terms_are_shown (&gantt);
}

static void
check_states (const FsSchedule *schedule, FsPainter *painter, FsRect size)
{
  const FsInstance *instance = schedule->instance;
  g_autoptr (FsWitness) witness = fs_bounds_find_witness (instance, FS_BOUND_JACKSON);
  FsGantt states[7];

  for (gsize i = 0; i < G_N_ELEMENTS (states); i++)
    {
      states[i] = fs_gantt_init (schedule);
      states[i].bound = fs_bounds_compute (instance).best;
    }
  states[0].hovered = instance->n_jobs / 3;
  states[1].selected = instance->n_jobs / 2;
  states[2].moved = 0;
  states[3].mode = FS_GANTT_BY_JOB;
  states[4].zoom = 3;
  states[4].first_time = fs_time_to_units (schedule->makespan) / 3;
  states[5].witness = witness;
  states[6].segment = 1;
  for (gsize i = 0; i < G_N_ELEMENTS (states); i++)
    {
      g_test_message ("%u jobs, %.0f × %.0f, state %zu", instance->n_jobs, size.width, size.height,
                      i);
      check_gantt (states[i], painter, size);
    }
}

static void
test_gantt (void)
{
  /* What the chart has in a window of 720p, during a run there, and at 1080p. */
  static const FsRect sizes[] = { { 0, 0, 640, 510 }, { 0, 0, 600, 290 }, { 0, 0, 1140, 840 } };

  for (guint i = 0; i < G_N_ELEMENTS (sizes) * N_SHOPS * 2; i++)
    {
      const FsRect size = sizes[i / N_SHOPS % G_N_ELEMENTS (sizes)];
      g_autoptr (FsPainter) painter =
          fs_painter_new (&(FsTheme){ .scale = size.width > 1000 ? 1.25 : 1, .dark = i % 2 == 1 });
      g_autoptr (FsInstance) instance = make_shop (i % N_SHOPS, 1 + i / N_SHOPS);
      g_autoptr (FsSchedule) schedule = test_random_schedule (
          instance, fs_shop_is_thesis_shop (instance->shop) ? i / N_SHOPS : 2 * i);

      check_states (schedule, painter, size);
    }
}

static void
test_twenty_machines_fit (void)
{
  g_autoptr (FsPainter) painter = fs_painter_new (&(FsTheme){ .scale = 1 });
  g_autoptr (FsInstance) instance = fs_taillard_generate (51);
  g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);

  check_gantt (fs_gantt_init (schedule), painter, (FsRect){ 0, 0, 640, 510 });
  g_assert_cmpuint (count_labels ("M?") + count_labels ("M??"), ==, 20);
}

/* Takes @picture, whose labels have been noted. */
static void
check_picture (FsPicture *picture)
{
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) picture->width, (int) picture->height);
  cairo_t *cr = cairo_create (surface);

  cairo_set_source_surface (cr, cairo_get_target (picture->cr), 0, 0);
  cairo_paint (cr);
  cairo_surface_destroy (surface);
  assert_legible (cr);
  fs_picture_free (picture);
}

/* Each number on a bar is in the key, and the job's name is the label after it there. */
static void
assert_key_is_whole (const FsInstance *instance)
{
  const Label *marker = get_label (0);
  guint key = 0;
  guint n_used = 0;

  while (!g_str_has_prefix (get_label (key)->text, "Critical path"))
    key++;
  while (!g_str_has_prefix (marker->text, "Makespan"))
    marker++;
  /* The bars are drawn after the markers, and before the terms. */
  for (const Label *label = marker + 1; label < get_label (key - instance->shop->n_stages - 2);
       label++)
    {
      const guint64 number = g_ascii_strtoull (label->text, NULL, 10);
      gboolean is_listed = FALSE;

      for (guint i = key + 1; number > 0 && i + 1 < labels->len; i += 2)
        is_listed |= g_str_equal (get_label (i)->text, label->text)
                     && g_str_equal (get_label (i + 1)->text, instance->rows[number - 1].name);
      g_assert_true (is_listed || number == 0);
      n_used += number > 0;
    }
  g_assert_cmpuint (n_used, >, 10);
}

static void
test_exports (void)
{
  for (guint i = 0; i < N_SHOPS * FS_N_PICTURE_SIZES; i++)
    {
      g_autoptr (FsInstance) instance = make_shop (i % N_SHOPS, 1);
      g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);
      FsGantt gantt = fs_gantt_init (schedule);

      g_test_message ("Shop %u, size %u", i % N_SHOPS, i / N_SHOPS);
      gantt.bound = fs_bounds_compute (instance).best;
      g_array_set_size (labels, 0);
      check_picture (fs_chart_export_gantt (&gantt, i / N_SHOPS));
      if (instance->n_jobs == 30)
        assert_key_is_whole (instance);

      gantt.mode = FS_GANTT_BY_JOB;
      g_array_set_size (labels, 0);
      check_picture (fs_chart_export_gantt (&gantt, i / N_SHOPS));
    }
}

static void
test_report (void)
{
  for (guint i = 0; i < N_SHOPS; i++)
    {
      g_autoptr (FsInstance) instance = make_shop (i, 1);
      g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);
      char title[] = "Week 12";
      const FsReportSubject subject = { schedule, title, fs_bounds_compute (instance).best, FALSE };
      /* A4 and US Letter on its side, by turns. */
      const FsRect paper = i % 2 == 0 ? (FsRect){ 0, 0, 595, 842 } : (FsRect){ 0, 0, 792, 612 };
      g_autoptr (FsScheduleReport) report =
          fs_schedule_report_new (&subject, paper.width, paper.height);
      guint n_rows = 0;

      for (guint page = 0; page < fs_schedule_report_count_pages (report); page++)
        {
          cairo_t *cr = begin (paper.width / 0.72, paper.height / 0.72);

          g_test_message ("Shop %u, page %u", i, page);
          cairo_scale (cr, 1 / 0.72, 1 / 0.72);
          fs_schedule_report_paint_page (report, page, cr);
          assert_legible (cr);
          n_rows += count_labels ("?.") + count_labels ("??.") + count_labels ("???.");
        }
      g_assert_cmpuint (n_rows, ==, (gsize) instance->n_jobs * instance->shop->n_stages);
    }
}

static void
check_chart (FsChart *chart, FsPainter *painter, double width, double height)
{
  cairo_t *cr = begin (width, fmax (height, chart->klass->measure (chart)));

  chart->klass->lay_out (chart, painter, width, fmax (height, chart->klass->measure (chart)));
  chart->klass->paint (chart, painter, cr);
  assert_legible (cr);
}

static void
test_comparison (void)
{
  g_autoptr (FsPainter) painter = fs_painter_new (&(FsTheme){ .scale = 1 });

  for (guint shop = 1; shop < 3; shop++)
    {
      g_autoptr (FsInstance) instance = make_shop (shop, 1);
      g_autoptr (FsComparison) comparison = test_compare (
          instance, "johnson h1 ts5:start=file,kicks=off annealing-tuned:iterations=99 genetic", 3);
      g_autoptr (FsChart) stack = &fs_gantt_stack_new (comparison)->chart;
      g_autoptr (FsChart) curves =
          &fs_comparison_plot_progress (comparison, FS_EFFORT_EVALUATIONS)->chart;
      g_autoptr (FsChart) boxes = fs_comparison_plot_seeds (comparison);

      check_chart (stack, painter, 640, 400);
      check_chart (curves, painter, 340, 380);
      check_chart (boxes, painter, 340, 380);
      for (FsPictureSize size = 0; size < FS_N_PICTURE_SIZES; size++)
        {
          g_array_set_size (labels, 0);
          check_picture (fs_chart_export_stack ((FsGanttStack *) stack, size));
          g_array_set_size (labels, 0);
          check_picture (fs_picture_new_for_chart (curves, size));
        }
    }
}

static void
test_plots (void)
{
  static const char *const methods[] = { "ts1 kicks=off start=file", "ts4 start=file", "annealing",
                                         "genetic", "optimal" };
  g_autoptr (FsPainter) painter = fs_painter_new (&(FsTheme){ .scale = 1 });
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F7, 20, 3, 1);

  for (gsize i = 0; i < G_N_ELEMENTS (methods); i++)
    {
      g_autoptr (FsTrace) trace = NULL;
      g_autoptr (FsResult) result = test_solve (instance, methods[i], &trace);
      const FsMethod *method = test_settings (methods[i]).method;
      const FsPlotFrame frame = { .length = fs_trace_get_length (trace),
                                  .playhead = fs_trace_get_length (trace) - 1,
                                  .hovered = FS_NO_EVENT,
                                  .last_iteration = result->iterations,
                                  .bound = result->bounds.best };

      for (guint k = 0; k < method->n_plots; k++)
        {
          g_autoptr (FsPlot) plot = fs_plot_new (method->plots[k], trace);
          const double width = floor (630.0 / method->n_plots);
          cairo_t *cr = begin (width, 168);

          fs_plot_lay_out (plot, &frame, painter, width, 168);
          fs_plot_paint (plot, painter, cr);
          assert_legible (cr);
        }
    }
}

int
main (int argc, char **argv)
{
  g_autoptr (GArray) noted = g_array_new (FALSE, FALSE, sizeof (Label));

  labels = noted;
  g_array_set_clear_func (labels, clear_label);
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/legibility/gantt", test_gantt);
  g_test_add_func ("/legibility/twenty-machines-fit", test_twenty_machines_fit);
  g_test_add_func ("/legibility/exports", test_exports);
  g_test_add_func ("/legibility/report", test_report);
  g_test_add_func ("/legibility/comparison", test_comparison);
  g_test_add_func ("/legibility/plots", test_plots);
  return g_test_run ();
}
