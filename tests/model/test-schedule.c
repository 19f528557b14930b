#include "reference.h"
#include "support.h"

#define N_SEEDS 3000
#define MAX_JOBS 9

static void
assert_path_sum (const FsSchedule *schedule, const char *expected)
{
  g_autofree char *sum = fs_schedule_path_sum (schedule);

  g_assert_cmpstr (sum, ==, expected);
}

static void
test_one_job (void)
{
  static const gint64 rows[][5] = { { 5, 2, 3, 7, 1 } };
  g_autoptr (FsInstance) instance = test_instance (rows, 1);
  g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);

  g_assert_cmpint (fs_schedule_get_operation (schedule, 0, 0)->start, ==, 5 * FS_TIME_UNIT);
  g_assert_cmpint (fs_schedule_get_operation (schedule, 0, 1)->start, ==, 7 * FS_TIME_UNIT);
  g_assert_cmpint (fs_schedule_get_delivery (schedule, 0), ==, 17 * FS_TIME_UNIT);
  assert_path_sum (schedule, "5 + 2 + 3 + 7 = 17");
}

static void
test_no_jobs (void)
{
  g_autoptr (FsInstance) instance = fs_instance_new (NULL, 0, FS_FAMILY_NONE, NULL, NULL);
  g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);

  g_assert_cmpint (schedule->makespan, ==, 0);
  g_assert_cmpuint (schedule->n_segments, ==, 0);
}

static void
test_schedule_a (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);

  g_autofree char *corners = fs_schedule_path_corners (schedule);

  assert_path_sum (schedule, "2 + 13 + 5 + 14 = 34");
  g_assert_cmpstr (corners, ==, "u = J1, v = J4, w = J4");
  /* The thesis's path goes down at job 2, which can slip by a unit. */
  g_assert_cmpint (fs_schedule_get_operation (schedule, 1, 1)->slack, ==, FS_TIME_UNIT);
  g_assert_cmpint (reference_optimum (instance, FALSE), ==, 30 * FS_TIME_UNIT);
}

static void
test_schedule_c (void)
{
  static const guint forward[] = { 0, 1 };
  static const guint backward[] = { 1, 0 };
  g_autoptr (FsInstance) instance = test_example_c ();
  g_autoptr (FsSchedule) first = fs_schedule_new (instance, forward);
  g_autoptr (FsSchedule) second = fs_schedule_new (instance, backward);
  g_autoptr (FsSchedule) overtaking = fs_schedule_new_full (instance, forward, backward, 2);

  g_assert_cmpint (first->makespan, ==, 39 * FS_TIME_UNIT);
  g_assert_cmpint (second->makespan, ==, 38 * FS_TIME_UNIT);
  g_assert_false (second->overtakes);
  g_assert_true (overtaking->overtakes);
  assert_path_sum (overtaking, "14 + 3 + 14 + 5 = 36");
  g_assert_cmpint (reference_optimum (instance, FALSE), ==, 38 * FS_TIME_UNIT);
  g_assert_cmpint (reference_optimum (instance, TRUE), ==, 36 * FS_TIME_UNIT);
}

static void
test_largest_times (void)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autofree FsJobRow *rows = g_new0 (FsJobRow, FS_MAX_JOBS);
  const FsTime time = FS_TIME_LIMIT - 1;
  FsTime times[] = { time, time };

  for (guint i = 0; i < FS_MAX_JOBS; i++)
    {
      g_ptr_array_add (names, g_strdup_printf ("%u", i));
      rows[i] =
          (FsJobRow){ .name = names->pdata[i], .r = time, .q = time, .times = times, .type = "1" };
    }

  g_autoptr (FsInstance) instance = fs_instance_new (rows, FS_MAX_JOBS, FS_FAMILY_NONE, NULL, NULL);
  g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);

  g_assert_cmpint (schedule->makespan, ==, (FS_MAX_JOBS + 3) * time);
}

/* Example 6.1.1 of Pinedo's “Scheduling”, in file order. */
static void
test_four_machines (void)
{
  g_autoptr (FsInstance) instance = test_textbook_line ();
  g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);
  g_autofree char *corners = fs_schedule_path_corners (schedule);

  g_assert_cmpint (schedule->makespan, ==, 34 * FS_TIME_UNIT);
  g_assert_cmpstr (corners, ==, "J1, J2, J5");
  g_assert_cmpstr (fs_instance_machine_name (instance, 0, 3), ==, "M4");
}

/* By turns in the thesis's shop or on another line, a permutation or not, and whole or partial. */
static FsSchedule *
random_schedule (guint32 seed, guint *last_order)
{
  g_autoptr (FsInstance) instance =
      seed % 4 == 0 ? test_random_line (seed, MAX_JOBS) : test_random_instance (seed, MAX_JOBS);
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  const guint length = seed % 3 == 0 ? (instance->n_jobs + 1) / 2 : instance->n_jobs;
  g_autofree guint *order = test_random_order (instance, seed);

  for (guint i = 0; i < length; i++)
    last_order[i] = order[i];
  if (seed % 2 == 0)
    return fs_schedule_new_full (instance, order, NULL, length);
  fs_order_shuffle (last_order, length, random);
  return fs_schedule_new_full (instance, order, last_order, length);
}

static const guint *
order_at (const FsSchedule *schedule, const guint *last_order, guint stage)
{
  return stage + 1 < schedule->instance->shop->n_stages ? schedule->order : last_order;
}

static gboolean
share_machine (const FsInstance *instance, guint stage, guint x, guint y)
{
  return instance->shop->stages[stage].kind == FS_STAGE_COMMON
         || g_str_equal (instance->rows[x].type, instance->rows[y].type);
}

/* The operation at place @i starts as soon as its job and its machine are both ready. */
static void
assert_starts_on_time (const FsSchedule *schedule, const guint *order, guint stage, guint i)
{
  const FsJobRow *row = &schedule->instance->rows[order[i]];
  const FsOperation *operation = fs_schedule_get_operation (schedule, order[i], stage);
  const FsTime ready =
      stage == 0 ? row->r : fs_schedule_get_operation (schedule, order[i], stage - 1)->end;
  guint previous = FS_NO_JOB;
  guint place = 0;

  for (guint j = 0; j < i; j++)
    if (share_machine (schedule->instance, stage, order[j], order[i]))
      {
        previous = order[j];
        place++;
      }
  g_assert_cmpuint (operation->previous, ==, previous);
  g_assert_cmpuint (schedule->queues[operation->machine].jobs[place], ==, order[i]);
  g_assert_cmpint (
      operation->start, ==,
      MAX (ready, place > 0 ? fs_schedule_get_operation (schedule, previous, stage)->end : 0));
  g_assert_cmpint (operation->end, ==, operation->start + row->times[stage]);
}

static void
test_no_overlap (void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      guint last_order[MAX_JOBS] = { 0 };
      g_autoptr (FsSchedule) schedule = random_schedule (seed, last_order);

      for (guint i = 0; i < schedule->length; i++)
        {
          g_assert_cmpuint (schedule->positions[schedule->order[i]], ==, i);
          for (guint stage = 0; stage < schedule->instance->shop->n_stages; stage++)
            assert_starts_on_time (schedule, order_at (schedule, last_order, stage), stage, i);
        }
    }
}

static guint
place_in (const guint *order, guint job)
{
  guint place = 0;

  while (order[place] != job)
    place++;
  return place;
}

/* A path enters stage k with the job corners[k], and leaves it with corners[k + 1]. */
typedef struct
{
  guint corners[TEST_MAX_STAGES + 1];
  FsTime terms[TEST_MAX_STAGES + 2];
  FsTime length;
} Path;

typedef struct
{
  const FsSchedule *schedule;
  const guint *last_order;
  Path first_longest;
  /* The longest path through each operation. */
  FsTime through[MAX_JOBS][TEST_MAX_STAGES];
} Paths;

static void
add_path (Paths *paths, Path path)
{
  const FsInstance *instance = paths->schedule->instance;
  const guint n_stages = instance->shop->n_stages;
  gboolean is_on_path[MAX_JOBS][TEST_MAX_STAGES] = { { FALSE } };

  path.terms[0] = instance->rows[path.corners[0]].r;
  path.terms[n_stages + 1] = instance->rows[path.corners[n_stages]].q;
  for (guint stage = 0; stage < n_stages; stage++)
    {
      const guint *order = order_at (paths->schedule, paths->last_order, stage);

      for (guint i = place_in (order, path.corners[stage]);
           i <= place_in (order, path.corners[stage + 1]); i++)
        if (share_machine (instance, stage, order[i], path.corners[stage]))
          {
            is_on_path[order[i]][stage] = TRUE;
            path.terms[stage + 1] += instance->rows[order[i]].times[stage];
          }
    }
  for (guint i = 0; i < n_stages + 2; i++)
    path.length += path.terms[i];

  for (guint job = 0; job < instance->n_jobs; job++)
    for (guint stage = 0; stage < n_stages; stage++)
      if (is_on_path[job][stage])
        paths->through[job][stage] = MAX (paths->through[job][stage], path.length);
  if (path.length > paths->first_longest.length)
    paths->first_longest = path;
}

/* Goes through every path: by its last job, then by the corner before, and so on. */
static Paths
enumerate_paths (const FsSchedule *schedule, const guint *last_order)
{
  const guint n_stages = schedule->instance->shop->n_stages;
  g_autoptr (GArray) open = g_array_new (FALSE, TRUE, sizeof (Path));
  Paths paths = { schedule, last_order, { .length = -1 }, { { 0 } } };

  g_array_set_size (open, schedule->length);
  for (guint i = 0; i < schedule->length; i++)
    g_array_index (open, Path, i).corners[n_stages] = schedule->order[i];
  for (guint stage = n_stages; stage-- > 0;)
    {
      const guint *order = order_at (schedule, last_order, stage);
      const guint n_open = open->len;

      for (guint k = 0; k < n_open; k++)
        {
          Path path = g_array_index (open, Path, k);

          for (guint i = 0; i <= place_in (order, path.corners[stage + 1]); i++)
            {
              path.corners[stage] = order[i];
              if (share_machine (schedule->instance, stage, order[i], path.corners[stage + 1]))
                g_array_append_val (open, path);
            }
        }
      g_array_remove_range (open, 0, n_open);
    }
  for (guint k = 0; k < open->len; k++)
    add_path (&paths, g_array_index (open, Path, k));
  return paths;
}

static void
test_critical_path (void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      guint last_order[MAX_JOBS] = { 0 };
      g_autoptr (FsSchedule) schedule = random_schedule (seed, last_order);
      const Path expected = enumerate_paths (schedule, last_order).first_longest;
      const guint n_stages = schedule->instance->shop->n_stages;

      g_assert_cmpint (schedule->makespan, ==, expected.length);
      g_assert_cmpuint (schedule->n_segments, ==, n_stages + 2);
      for (guint i = 0; i < schedule->n_segments; i++)
        {
          const FsSegment *segment = &schedule->path[i];

          g_assert_cmpint (segment->length, ==, expected.terms[i]);
          g_assert_cmpuint (segment->first, ==, expected.corners[MAX (i, 1) - 1]);
          g_assert_cmpuint (segment->last, ==, expected.corners[MIN (i, n_stages)]);
          g_assert_cmpuint (segment->stage, ==, CLAMP (i, 1, n_stages) - 1);
          g_assert_cmpuint (
              segment->machine, ==,
              fs_instance_get_machine (schedule->instance, segment->first, segment->stage));
        }
    }
}

static void
test_slack (void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      guint last_order[MAX_JOBS] = { 0 };
      g_autoptr (FsSchedule) schedule = random_schedule (seed, last_order);
      const Paths paths = enumerate_paths (schedule, last_order);

      for (guint i = 0; i < schedule->length; i++)
        for (guint stage = 0; stage < schedule->instance->shop->n_stages; stage++)
          g_assert_cmpint (fs_schedule_get_operation (schedule, schedule->order[i], stage)->slack,
                           ==,
                           paths.first_longest.length - paths.through[schedule->order[i]][stage]);
    }
}

static void
test_partial (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autoptr (FsSchedule) partial = fs_schedule_new_full (instance, (guint[]){ 3, 0 }, NULL, 2);
  g_autoptr (FsSchedule) whole = fs_schedule_carry_over (partial, instance);

  FsTime idle;

  /* Jobs that are not placed are no load. */
  g_assert_cmpint (fs_schedule_get_load (partial, 0, &idle), ==, 8 * FS_TIME_UNIT);
  g_assert_cmpint (idle, ==, 4 * FS_TIME_UNIT);
  assert_path_sum (partial, "4 + 4 + 5 + 14 = 27");
  g_assert_cmpuint (partial->positions[1], ==, FS_NO_JOB);
  test_assert_same_order (whole->order, (guint[]){ 3, 0, 1, 2, 4 }, 5);
}

/* Jobs of different types cannot overtake one another. */
static void
test_overtaking_is_per_machine (void)
{
  static const guint order[] = { 0, 1, 2, 3, 4 };
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autoptr (FsSchedule) by_type =
      fs_schedule_new_full (instance, order, (guint[]){ 1, 3, 0, 2, 4 }, 5);

  g_assert_false (by_type->overtakes);
  g_assert_cmpint (by_type->makespan, ==, 34 * FS_TIME_UNIT);
}

static FsSchedule *
carry_to_rows (const FsSchedule *schedule, const GArray *rows)
{
  g_autoptr (FsInstance) edited = test_instance_from_rows (rows);

  return fs_schedule_carry_over (schedule, edited);
}

static void
test_carry_over (void)
{
  const FsJobRow added = { .name = "new", .type = "3" };
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autoptr (FsSchedule) before =
      fs_schedule_new_full (instance, (guint[]){ 4, 3, 2, 1, 0 }, (guint[]){ 3, 1, 4, 2, 0 }, 5);
  g_autoptr (GArray) rows = fs_instance_copy_rows (instance);

  g_array_index (rows, FsJobRow, 0).name = "renamed";
  g_array_index (rows, FsJobRow, 3).type = "1";
  g_array_remove_index (rows, 2);
  g_array_prepend_val (rows, added);

  g_autoptr (FsSchedule) after = carry_to_rows (before, rows);
  g_autofree char *text = fs_order_to_text (after->instance, after->order, after->length);

  g_assert_cmpstr (text, ==, "J5, J4, J2, renamed, new");
  g_assert_false (after->overtakes);
  test_assert_whole (after);
}

static void
test_carry_over_overtaking (void)
{
  g_autoptr (FsInstance) instance = test_example_c ();
  g_autoptr (FsSchedule) before =
      fs_schedule_new_full (instance, (guint[]){ 0, 1 }, (guint[]){ 1, 0 }, 2);
  g_autoptr (GArray) rows = fs_instance_copy_rows (instance);

  g_array_index (rows, FsJobRow, 0).q += FS_TIME_UNIT;

  g_autoptr (FsSchedule) after = carry_to_rows (before, rows);

  g_assert_true (after->overtakes);
  g_assert_cmpint (after->makespan, ==, 37 * FS_TIME_UNIT);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/schedule/one-job", test_one_job);
  g_test_add_func ("/schedule/no-jobs", test_no_jobs);
  g_test_add_func ("/schedule/example-a", test_schedule_a);
  g_test_add_func ("/schedule/example-c", test_schedule_c);
  g_test_add_func ("/schedule/largest-times", test_largest_times);
  g_test_add_func ("/schedule/four-machines", test_four_machines);
  g_test_add_func ("/schedule/no-overlap", test_no_overlap);
  g_test_add_func ("/schedule/critical-path", test_critical_path);
  g_test_add_func ("/schedule/slack", test_slack);
  g_test_add_func ("/schedule/partial", test_partial);
  g_test_add_func ("/schedule/overtaking-is-per-machine", test_overtaking_is_per_machine);
  g_test_add_func ("/schedule/carry-over", test_carry_over);
  g_test_add_func ("/schedule/carry-over-overtaking", test_carry_over_overtaking);
  return g_test_run ();
}
