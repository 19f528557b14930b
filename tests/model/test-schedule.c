#include "reference.h"
#include "support.h"

#define N_SEEDS 2000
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

  g_assert_cmpint (schedule->timings[0].start1, ==, 5 * FS_TIME_UNIT);
  g_assert_cmpint (schedule->timings[0].start2, ==, 7 * FS_TIME_UNIT);
  g_assert_cmpint (schedule->timings[0].delivered, ==, 17 * FS_TIME_UNIT);
  assert_path_sum (schedule, "5 + 2 + 3 + 7 = 17");
}

static void
test_no_jobs (void)
{
  g_autoptr (FsInstance) instance = fs_instance_new (NULL, 0, FS_FAMILY_NONE, NULL, NULL);
  g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);

  g_assert_cmpint (schedule->makespan, ==, 0);
  g_assert_cmpuint (schedule->path.w, ==, FS_NO_JOB);
}

static void
test_schedule_a (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);

  assert_path_sum (schedule, "2 + 13 + 5 + 14 = 34");
  g_assert_cmpuint (schedule->path.u, ==, 0);
  g_assert_cmpuint (schedule->path.v, ==, 3);
  g_assert_cmpuint (schedule->path.w, ==, 3);
  /* The thesis's path goes down at job 2, which can slip by a unit. */
  g_assert_cmpint (schedule->timings[1].slack2, ==, FS_TIME_UNIT);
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

  for (guint i = 0; i < FS_MAX_JOBS; i++)
    {
      g_ptr_array_add (names, g_strdup_printf ("%u", i));
      rows[i] = (FsJobRow){ FS_NO_ID, names->pdata[i], time, time, time, time, "1" };
    }

  g_autoptr (FsInstance) instance = fs_instance_new (rows, FS_MAX_JOBS, FS_FAMILY_NONE, NULL, NULL);
  g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);

  g_assert_cmpint (schedule->makespan, ==, (FS_MAX_JOBS + 3) * time);
}

/* By turns a permutation or not, and whole or partial. */
static FsSchedule *
random_schedule (guint32 seed)
{
  g_autoptr (FsInstance) instance = test_random_instance (seed, MAX_JOBS);
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  const guint length = seed % 3 == 0 ? (instance->n_jobs + 1) / 2 : instance->n_jobs;
  g_autofree guint *order = test_random_order (instance, seed);
  g_autofree guint *order2 = fs_order_copy (order, length);

  fs_order_shuffle (order2, length, random);
  return fs_schedule_new_full (instance, order, seed % 2 == 0 ? NULL : order2, length);
}

/* Each operation starts as soon as its job and its machine are both ready, and no sooner. */
static void
test_no_overlap (void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (FsSchedule) schedule = random_schedule (seed);
      g_autofree FsTime *free2 = g_new0 (FsTime, schedule->instance->n_types);
      FsTime free1 = 0;
      FsTime last = 0;

      for (guint i = 0; i < schedule->length; i++)
        {
          const FsJob *job = &schedule->instance->jobs[schedule->order[i]];
          const FsTiming *timing = &schedule->timings[schedule->order[i]];

          g_assert_cmpuint (timing->position, ==, i);
          g_assert_cmpint (timing->start1, ==, MAX (free1, job->r));
          g_assert_cmpint (timing->end1, ==, timing->start1 + job->a);
          free1 = timing->end1;
        }
      for (guint i = 0; i < schedule->length; i++)
        {
          const FsJob *job = &schedule->instance->jobs[schedule->order2[i]];
          const FsTiming *timing = &schedule->timings[schedule->order2[i]];

          g_assert_cmpint (timing->start2, ==, MAX (free2[job->type], timing->end1));
          g_assert_cmpint (timing->end2, ==, timing->start2 + job->b);
          g_assert_cmpint (timing->delivered, ==, timing->end2 + job->q);
          free2[job->type] = timing->end2;
          last = MAX (last, timing->delivered);
        }
      g_assert_cmpint (schedule->makespan, ==, last);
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

typedef struct
{
  FsCriticalPath first_longest;
  FsTime longest;
  /* By job, the longest path through each of its operations. */
  FsTime through1[MAX_JOBS];
  FsTime through2[MAX_JOBS];
} Paths;

static FsTime
path_length (const FsCriticalPath *path)
{
  return path->terms[0] + path->terms[1] + path->terms[2] + path->terms[3];
}

static void
add_path (Paths *paths, const FsSchedule *schedule, guint u, guint v, guint w)
{
  const FsJob *jobs = schedule->instance->jobs;
  const guint *order = schedule->order;
  const guint *order2 = schedule->order2;
  FsCriticalPath path = { u, v, w, { jobs[u].r, 0, 0, jobs[w].q } };

  for (guint i = place_in (order, u); i <= place_in (order, v); i++)
    path.terms[FS_TERM_COMMON] += jobs[order[i]].a;
  for (guint i = place_in (order2, v); i <= place_in (order2, w); i++)
    if (jobs[order2[i]].type == jobs[v].type)
      path.terms[FS_TERM_DEDICATED] += jobs[order2[i]].b;

  const FsTime length = path_length (&path);
  for (guint i = place_in (order, u); i <= place_in (order, v); i++)
    paths->through1[order[i]] = fs_time_max (paths->through1[order[i]], length);
  for (guint i = place_in (order2, v); i <= place_in (order2, w); i++)
    if (jobs[order2[i]].type == jobs[v].type)
      paths->through2[order2[i]] = fs_time_max (paths->through2[order2[i]], length);

  if (length > paths->longest)
    {
      paths->longest = length;
      paths->first_longest = path;
    }
}

/* Goes through every path, by w, then v, then u. */
static Paths
enumerate_paths (const FsSchedule *schedule)
{
  const FsJob *jobs = schedule->instance->jobs;
  Paths paths = { .longest = -1 };

  for (guint k = 0; k < schedule->length; k++)
    for (guint j = 0; j <= place_in (schedule->order2, schedule->order[k]); j++)
      {
        const guint w = schedule->order[k];
        const guint v = schedule->order2[j];

        for (guint i = 0; jobs[v].type == jobs[w].type && i <= place_in (schedule->order, v); i++)
          add_path (&paths, schedule, schedule->order[i], v, w);
      }
  return paths;
}

static void
test_critical_path (void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (FsSchedule) schedule = random_schedule (seed);
      const FsCriticalPath expected = enumerate_paths (schedule).first_longest;

      g_assert_cmpint (path_length (&schedule->path), ==, schedule->makespan);
      g_assert_cmpuint (schedule->path.w, ==, expected.w);
      g_assert_cmpuint (schedule->path.v, ==, expected.v);
      g_assert_cmpuint (schedule->path.u, ==, expected.u);
      for (FsPathTerm term = 0; term < FS_N_TERMS; term++)
        g_assert_cmpint (schedule->path.terms[term], ==, expected.terms[term]);
    }
}

static void
test_slack (void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (FsSchedule) schedule = random_schedule (seed);
      const Paths paths = enumerate_paths (schedule);

      for (guint i = 0; i < schedule->length; i++)
        {
          const guint job = schedule->order[i];

          g_assert_cmpint (schedule->timings[job].slack1, ==, paths.longest - paths.through1[job]);
          g_assert_cmpint (schedule->timings[job].slack2, ==, paths.longest - paths.through2[job]);
        }
    }
}

static void
test_partial (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autoptr (FsSchedule) partial = fs_schedule_new_full (instance, (guint[]){ 3, 0 }, NULL, 2);
  g_autoptr (FsSchedule) whole = fs_schedule_carry_over (partial, instance);

  assert_path_sum (partial, "4 + 4 + 5 + 14 = 27");
  g_assert_cmpuint (partial->timings[1].position, ==, FS_NO_JOB);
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
  const FsJobRow added = { .name = "new", .a = FS_TIME_UNIT, .type = "3" };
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
  g_test_add_func ("/schedule/no-overlap", test_no_overlap);
  g_test_add_func ("/schedule/critical-path", test_critical_path);
  g_test_add_func ("/schedule/slack", test_slack);
  g_test_add_func ("/schedule/partial", test_partial);
  g_test_add_func ("/schedule/overtaking-is-per-machine", test_overtaking_is_per_machine);
  g_test_add_func ("/schedule/carry-over", test_carry_over);
  g_test_add_func ("/schedule/carry-over-overtaking", test_carry_over_overtaking);
  return g_test_run ();
}
