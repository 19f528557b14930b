/* The charts of a comparison, and pictures. */

#include "fs-chart-export.h"
#include "fs-comparison-plots.h"
#include "fs-family.h"
#include "fs-gantt-stack.h"
#include "support.h"

static void
test_stack_shares_one_axis (void)
{
  g_autoptr (FsInstance) instance = test_example_b ();
  g_autoptr (FsComparison) comparison = test_compare (instance, "h1 h2 h5", 1);
  g_autoptr (FsPainter) painter = fs_painter_new (&(FsTheme){ .scale = 1 });
  FsGanttStack *stack = fs_gantt_stack_new (comparison);
  g_autoptr (FsChart) chart = &stack->chart;

  fs_gantt_stack_arrange (stack, (const guint[]){ 2, 0, 1 }, 3);
  stack->model.zoom = 1.5;
  stack->scroll_y = 1e6;
  chart->klass->lay_out (chart, painter, 900, 450);
  g_assert_cmpfloat (stack->scroll_y, ==, 3 * stack->row_height - stack->view_height);
  g_assert_cmpfloat (stack->model.whole_time, >, 37);

  /* h2, whose order is 3 2 1 4 5, is the last row. */
  const FsGantt last = fs_gantt_stack_get_gantt (stack, 2);
  const FsGantt first = fs_gantt_stack_get_gantt (stack, 0);
  const FsRect bar = fs_gantt_get_bar (&last, 1, FS_FIRST_STAGE);
  const double y = 2 * stack->row_height - stack->scroll_y + bar.y + 2;
  g_autofree char *text = chart->klass->read_out (chart, bar.x + 5, y);

  g_assert_cmpfloat (fs_gantt_time_to_x (&first, 20000), ==, fs_gantt_time_to_x (&last, 20000));
  g_assert_cmpuint (fs_gantt_stack_pick_row (stack, y), ==, 2);
  test_assert_contains (text, "J2, position 2");
}

static void
test_read_outs (void)
{
  g_autoptr (FsInstance) instance = test_example_b ();
  g_autoptr (FsComparison) comparison = test_compare (instance, "h1 neh ts4", 3);
  g_autoptr (FsPainter) painter = fs_painter_new (&(FsTheme){ .scale = 1 });
  FsStaircasePlot *plot = fs_comparison_plot_progress (comparison, FS_EFFORT_EVALUATIONS);
  g_autoptr (FsChart) curves = &plot->chart;
  g_autoptr (FsChart) boxes = fs_comparison_plot_seeds (comparison);

  curves->klass->lay_out (curves, painter, 600, 400);
  boxes->klass->lay_out (boxes, painter, 600, 140);

  /* NEH needs 15 evaluations. */
  g_autofree char *early = curves->klass->read_out (curves, fs_axis_to_pixel (&plot->x, 2), 200);
  g_autofree char *spread = boxes->klass->read_out (boxes, 300, 60);

  g_assert_cmpstr (early, ==, "Orders tried  2\nJohnson with release and delivery (H1)  33");
  test_assert_contains (spread, "(RT4)\nValues: 3\nLeast: 31\n");
}

static void
assert_writes (FsPicture *picture)
{
  static const char *const marks[FS_N_PICTURE_FORMATS] = { "<?xml", "%PDF-", "\x89PNG\r" };

  for (FsPictureFormat format = 0; format < FS_N_PICTURE_FORMATS; format++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (GBytes) bytes = fs_picture_write (picture, format, &error);
      const char *data = g_bytes_get_data (bytes, NULL);
      const gssize size = (gssize) g_bytes_get_size (bytes);

      g_assert_no_error (error);
      g_assert_cmpmem (data, 5, marks[format], 5);
      if (format != FS_PICTURE_SVG)
        continue;

      g_autoptr (GMarkupParseContext) parser =
          g_markup_parse_context_new (&(GMarkupParser){ 0 }, 0, NULL, NULL);
      g_assert_true (g_markup_parse_context_parse (parser, data, size, NULL)
                     && g_markup_parse_context_end_parse (parser, NULL));
      g_assert_nonnull (g_strstr_len (data, size, "width=\"720pt\""));
      g_assert_null (g_strstr_len (data, size, "<image"));
      g_assert_nonnull (g_strstr_len (data, size, "glyph"));
    }

  cairo_surface_t *record = cairo_surface_reference (cairo_get_target (picture->cr));

  fs_picture_free (picture);
  g_assert_cmpuint (cairo_surface_get_reference_count (record), ==, 1);
  cairo_surface_destroy (record);
}

static void
test_pictures (void)
{
  for (guint32 seed = 0; seed < 7; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_named_instance (seed, 6);
      g_autoptr (FsComparison) comparison =
          test_compare (instance, "h1 annealing:iterations=20", 2);
      g_autoptr (FsChart) stack = &fs_gantt_stack_new (comparison)->chart;
      g_autoptr (FsChart) curves = &fs_comparison_plot_progress (comparison, FS_EFFORT_TIME)->chart;
      g_autoptr (FsChart) boxes = fs_comparison_plot_seeds (comparison);
      const FsGantt gantt = fs_gantt_init (
          fs_comparison_entry_get_result (fs_comparison_get_entry (comparison, 0))->schedule);

      assert_writes (fs_chart_export_gantt (&gantt, FS_PICTURE_SLIDE));
      assert_writes (fs_chart_export_stack ((FsGanttStack *) stack, FS_PICTURE_SLIDE));
      assert_writes (fs_picture_new_for_chart (curves, FS_PICTURE_SLIDE));
      assert_writes (fs_picture_new_for_chart (boxes, FS_PICTURE_SLIDE));
    }
}

static void
assert_png_by_job (guint n_jobs, guint32 width, const char *remark)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F1, n_jobs, 3, 1);
  g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);
  FsGantt gantt = fs_gantt_init (schedule);

  gantt.mode = FS_GANTT_BY_JOB;

  g_autoptr (FsPicture) picture = fs_chart_export_gantt (&gantt, FS_PICTURE_SLIDE);
  g_autoptr (GBytes) png = fs_picture_write (picture, FS_PICTURE_PNG, NULL);
  g_autofree char *note = fs_picture_get_note (picture, FS_PICTURE_PNG);
  const guint32 *words = g_bytes_get_data (png, NULL);

  g_assert_cmpuint (GUINT32_FROM_BE (words[4]), ==, width);
  g_assert_null (fs_picture_get_note (picture, FS_PICTURE_SVG));
  if (remark != NULL)
    test_assert_contains (note, remark);
  else
    g_assert_null (note);
}

static void
test_tall_pictures (void)
{
  assert_png_by_job (30, 1920, NULL);
  assert_png_by_job (1500, 1020, "only 1020 pixels wide");
  assert_png_by_job (1700, 1920, "drawn thin");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/charts/stack-shares-one-axis", test_stack_shares_one_axis);
  g_test_add_func ("/charts/read-outs", test_read_outs);
  g_test_add_func ("/charts/pictures", test_pictures);
  g_test_add_func ("/charts/tall-pictures", test_tall_pictures);
  return g_test_run ();
}
