#include "fs-bar-animation.h"
#include "fs-family.h"
#include "fs-gantt-paint.h"
#include "support.h"

#define WIDTH 900
#define HEIGHT 400

static FsPainter *painter;

static cairo_surface_t *
paint (FsGantt *gantt)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
  cairo_t *cr = cairo_create (surface);

  fs_gantt_lay_out (gantt, painter, WIDTH, HEIGHT);
  fs_gantt_paint (gantt, painter, cr);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cr);
  cairo_surface_flush (surface);
  return surface;
}

static gboolean
has_colour (cairo_surface_t *surface, double x, double y, FsColour colour)
{
  const guint32 pixel =
      ((const guint32 *) cairo_image_surface_get_data (surface))[(int) y * WIDTH + (int) x];

  return fabs ((pixel >> 16 & 0xff) - 255 * colour.red)
             + fabs ((pixel >> 8 & 0xff) - 255 * colour.green)
             + fabs ((pixel & 0xff) - 255 * colour.blue)
         < 6;
}

static double
x_at (const FsGantt *gantt, double time)
{
  return round (fs_axis_to_pixel (&gantt->time, time));
}

static void
test_one_job (void)
{
  g_autoptr (FsInstance) instance = test_instance ((const gint64[][5]){ { 5, 2, 3, 7, 1 } }, 1);
  g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);
  FsGantt gantt = fs_gantt_init (schedule);
  cairo_surface_t *surface = paint (&gantt);
  const FsLane common = fs_gantt_get_lane (&gantt, 0);
  const FsLane own = fs_gantt_get_lane (&gantt, 1);
  const FsColour critical = fs_painter_get_ink (painter, FS_INK_CRITICAL);

  g_assert_true (
      has_colour (surface, x_at (&gantt, 5.3), common.bar_top + 8, fs_type_fill (0).colour));
  g_assert_true (
      has_colour (surface, x_at (&gantt, 9.7), own.bar_top + 8, fs_type_fill (0).colour));
  g_assert_false (
      has_colour (surface, x_at (&gantt, 10.3), own.bar_top + 8, fs_type_fill (0).colour));

  /* The makespan line stands at 17, and the delivery runs up to it and no further. */
  g_assert_cmpfloat (x_at (&gantt, 17), <, gantt.area.x + gantt.area.width);
  g_assert_true (has_colour (surface, x_at (&gantt, 17), common.bar_top + 8,
                             fs_painter_get_ink (painter, FS_INK_TEXT)));
  g_assert_true (has_colour (surface, x_at (&gantt, 16.5), own.path_y, critical));
  g_assert_false (has_colour (surface, x_at (&gantt, 17) + 4, own.path_y, critical));
  cairo_surface_destroy (surface);
}

static gboolean
is_on_path (const FsSchedule *schedule, guint job, guint stage)
{
  const FsSegment *work = &schedule->path[stage + 1];
  const FsOperation *operation = fs_schedule_get_operation (schedule, job, stage);

  return operation->machine == work->machine
         && operation->start >= fs_schedule_get_operation (schedule, work->first, stage)->start
         && operation->end <= fs_schedule_get_operation (schedule, work->last, stage)->end;
}

/* Marks where the path may be: its own pixels, and the bars that it can pass behind. It fails if
 * the path shows on a bar that is not on it. */
static gboolean *
find_passable (cairo_surface_t *surface, const FsGantt *gantt)
{
  const FsSchedule *schedule = gantt->schedule;
  const FsColour red = fs_painter_get_ink (painter, FS_INK_CRITICAL);
  gboolean *is_passable = g_new (gboolean, (gsize) WIDTH * HEIGHT);

  for (int y = 0; y < HEIGHT; y++)
    for (int x = 0; x < WIDTH; x++)
      is_passable[y * WIDTH + x] = has_colour (surface, x, y, red);
  for (guint i = 0; i < schedule->length * schedule->instance->shop->n_stages; i++)
    {
      const guint job = i % schedule->length;
      const guint stage = i / schedule->length;
      const FsRect bar = fs_gantt_get_bar (gantt, job, stage);

      for (int y = (int) bar.y; y < (int) fmin (bar.y + bar.height, HEIGHT); y++)
        for (int x = (int) bar.x; x < (int) (bar.x + bar.width); x++)
          {
            if (fs_rect_contains (fs_rect_inset (bar, 1, 3), x, y)
                && !is_on_path (schedule, job, stage))
              g_assert_false (has_colour (surface, x, y, red));
            is_passable[y * WIDTH + x] = TRUE;
          }
    }
  return is_passable;
}

/* Spreads from a pixel. A step may be two pixels, as thin lines cross the path. */
static gboolean
is_connected (const gboolean *is_passable, int from, int to)
{
  g_autoptr (GArray) open = g_array_new (FALSE, FALSE, sizeof (int));
  g_autofree gboolean *seen = g_new0 (gboolean, (gsize) WIDTH * HEIGHT);
  const int steps[] = { 1, -1, -WIDTH, WIDTH, 2 * WIDTH };

  g_array_append_val (open, from);
  for (guint i = 0; i < open->len; i++)
    for (gsize s = 0; s < G_N_ELEMENTS (steps); s++)
      {
        const int next = g_array_index (open, int, i) + steps[s];

        if (next >= 0 && next < WIDTH * HEIGHT && !seen[next] && is_passable[next])
          {
            seen[next] = TRUE;
            g_array_append_val (open, next);
          }
      }
  return seen[to];
}

static void
test_path_passes_behind (void)
{
  for (guint32 seed = 0; seed < 80; seed++)
    {
      /* The lines are of the plain shape, in which no time is 0. */
      g_autoptr (FsInstance) instance =
          seed < 40 ? fs_family_generate (FS_FAMILY_F1 + seed % 8, 10, 1 + seed % 5, seed)
                    : test_random_line (seed * TEST_N_SHAPES, 8);
      g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);
      FsGantt gantt = fs_gantt_init (schedule);

      gantt.mode = seed % 3 == 0 ? FS_GANTT_BY_JOB : FS_GANTT_BY_MACHINE;
      cairo_surface_t *surface = paint (&gantt);
      g_autofree gboolean *is_passable = find_passable (surface, &gantt);
      const FsSegment *end_of_path = &schedule->path[schedule->n_segments - 1];
      const double start =
          floor (fs_gantt_get_lane_of (&gantt, schedule->path[0].first, FS_FIRST_STAGE).path_y)
              * WIDTH
          + x_at (&gantt, 0);
      const double end =
          floor (fs_gantt_get_lane_of (&gantt, end_of_path->first, end_of_path->stage).path_y)
              * WIDTH
          + fs_gantt_time_to_x (&gantt, schedule->makespan) - 3;

      g_assert_true (is_connected (is_passable, (int) start, (int) end));
      cairo_surface_destroy (surface);
    }
}

static guint
count_ink (FsGantt *gantt, FsInk ink)
{
  cairo_surface_t *surface = paint (gantt);
  guint count = 0;

  for (int y = (int) gantt->area.y; y < (int) (gantt->area.y + gantt->area.height); y++)
    for (int x = (int) gantt->area.x; x < WIDTH; x++)
      count += has_colour (surface, x, y, fs_painter_get_ink (painter, ink));
  cairo_surface_destroy (surface);
  return count;
}

static void
test_one_emphasis (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);
  FsGantt gantt = fs_gantt_init (schedule);

  g_assert_cmpuint (count_ink (&gantt, FS_INK_CRITICAL), >, 1000);
  gantt.moved = 1;
  g_assert_cmpuint (count_ink (&gantt, FS_INK_CRITICAL), ==, 0);

  /* The selection takes the ring from the move, and the pointer adds none to it. */
  gantt.selected = gantt.hovered = 3;
  const guint with_all = count_ink (&gantt, FS_INK_TEXT);

  gantt.moved = gantt.hovered = FS_NO_JOB;
  g_assert_cmpuint (count_ink (&gantt, FS_INK_TEXT), ==, with_all);
  g_assert_cmpuint (count_ink (&gantt, FS_INK_CRITICAL), ==, 0);
}

static void
test_overtaking_is_marked (void)
{
  g_autoptr (FsInstance) instance = test_example_c ();
  g_autoptr (FsSchedule) plain = fs_schedule_new_in_file_order (instance);
  g_autoptr (FsSchedule) mixed =
      fs_schedule_new_full (instance, (const guint[]){ 0, 1 }, (const guint[]){ 1, 0 }, 2);
  FsGantt without = fs_gantt_init (plain);
  FsGantt with = fs_gantt_init (mixed);
  g_autofree char *first = fs_gantt_describe_job (mixed, 0, FS_FIRST_STAGE);
  g_autofree char *second = fs_gantt_describe_job (mixed, 1, FS_FIRST_STAGE);

  g_assert_cmpuint (count_ink (&without, FS_INK_ACCENT), ==, 0);
  g_assert_cmpuint (count_ink (&with, FS_INK_ACCENT), >, 20);
  g_assert_null (strstr (first, "Overtakes"));
  test_assert_contains (second, "Overtakes J1");
}

static void
test_pick_after_zoom (void)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F3, 60, 30, 1);
  g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);
  FsGantt gantt = fs_gantt_init (schedule);
  guint picked = 0;

  fs_gantt_lay_out (&gantt, painter, WIDTH, HEIGHT);
  g_assert_cmpfloat (gantt.content_height, >, gantt.area.height);

  const double anchor = fs_axis_to_value (&gantt.time, 300);
  gantt.scroll_y = 7;
  fs_gantt_zoom_about (&gantt, 3, 300);
  g_assert_cmpfloat_with_epsilon (fs_axis_to_value (&gantt.time, 300), anchor, 1e-6);

  for (guint i = 0; i < 2 * instance->n_jobs; i++)
    {
      const FsRect bar = fs_gantt_get_bar (&gantt, i / 2, i % 2);
      guint stage;

      if (bar.width < 8 || !fs_rect_contains (gantt.area, bar.x + bar.width / 2, bar.y + 8))
        continue;
      g_assert_cmpuint (fs_gantt_pick (&gantt, bar.x + bar.width / 2, bar.y + 8, &stage), ==,
                        i / 2);
      g_assert_cmpint (stage, ==, i % 2);
      picked++;
    }
  g_assert_cmpuint (picked, >, 20);
  g_assert_cmpuint (fs_gantt_pick (&gantt, 300, 2, NULL), ==, FS_NO_JOB);
}

static void
test_pick_on_lines (void)
{
  guint picked = 0;

  for (guint32 seed = 0; seed < 40; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_line (seed * TEST_N_SHAPES, 6);
      g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);
      FsGantt gantt = fs_gantt_init (schedule);

      gantt.mode = seed % 2;
      fs_gantt_lay_out (&gantt, painter, WIDTH, HEIGHT);
      for (guint job = 0; job < instance->n_jobs; job++)
        for (guint stage = 0; stage < instance->shop->n_stages; stage++)
          {
            const FsRect bar = fs_gantt_get_bar (&gantt, job, stage);
            guint found = G_MAXUINT;

            if (bar.width < 8 || !fs_rect_contains (gantt.area, bar.x + bar.width / 2, bar.y + 4))
              continue;
            g_assert_cmpuint (fs_gantt_pick (&gantt, bar.x + bar.width / 2, bar.y + 4, &found), ==,
                              job);
            g_assert_cmpuint (found, ==, stage);
            picked++;
          }
    }
  g_assert_cmpuint (picked, >, 300);
}

static void
test_awkward_schedules (void)
{
  for (guint32 seed = 0; seed < 240; seed++)
    {
      g_autoptr (FsInstance) instance =
          seed < 120 ? test_random_instance (seed, 25) : test_random_line (seed, 25);
      g_autofree guint *order = test_random_order (instance, seed);
      g_autoptr (FsSchedule) schedule = fs_schedule_new_full (
          instance, order, NULL, seed % 3 == 0 ? instance->n_jobs / 2 : instance->n_jobs);
      FsGantt gantt = fs_gantt_init (schedule);

      gantt.mode = seed % 2;
      gantt.zoom = seed % 5 == 0 ? 1e9 : 1;
      gantt.selected = gantt.moved = 0;
      gantt.hovered = instance->n_jobs - 1;
      cairo_surface_destroy (paint (&gantt));
      g_assert_cmpfloat (gantt.time.max, >, gantt.time.min);
      g_assert_cmpfloat (gantt.whole_time, >, fs_time_to_units (schedule->makespan));
    }
}

static void
test_glide (void)
{
  g_autoptr (FsInstance) instance = test_example_c ();
  g_autoptr (FsSchedule) before = fs_schedule_new_in_file_order (instance);
  g_autoptr (FsSchedule) after = fs_schedule_new (instance, (const guint[]){ 1, 0 });
  const FsGantt gantt = fs_gantt_init (before);
  g_autoptr (FsBarAnimation) glide = fs_bar_animation_new (&gantt, after);

  g_assert_cmpfloat (fs_bar_animation_advance (glide, 0)[0].start, ==, 10);
  g_assert_cmpfloat (fs_bar_animation_advance (glide, 0.5)[0].start, ==, 13.5);
  g_assert_cmpfloat (fs_bar_animation_advance (glide, 1)[0].start, ==, 17);
}

int
main (int argc, char **argv)
{
  g_autoptr (FsPainter) light = fs_painter_new (&(FsTheme){ .scale = 1 });

  painter = light;
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/gantt/one-job", test_one_job);
  g_test_add_func ("/gantt/path-passes-behind", test_path_passes_behind);
  g_test_add_func ("/gantt/one-emphasis", test_one_emphasis);
  g_test_add_func ("/gantt/overtaking-is-marked", test_overtaking_is_marked);
  g_test_add_func ("/gantt/pick-after-zoom", test_pick_after_zoom);
  g_test_add_func ("/gantt/pick-on-lines", test_pick_on_lines);
  g_test_add_func ("/gantt/awkward-schedules", test_awkward_schedules);

  g_test_add_func ("/gantt/glide", test_glide);
  return g_test_run ();
}
