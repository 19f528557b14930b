#include "reference.h"
#include "support.h"

static void
test_values_of_example_a (void)
{
  static const gint64 expected[FS_N_BOUNDS] = { 27, 28, 28, 25, 26, [FS_BOUND_JACKSON] = 28 };
  g_autoptr (FsInstance) instance = test_example_a ();
  const FsBounds bounds = fs_bounds_compute (instance);

  for (FsBoundKind kind = 0; kind < FS_N_BOUNDS; kind++)
    g_assert_cmpint (bounds.values[kind], ==, expected[kind] * FS_TIME_UNIT);
  g_assert_cmpint (bounds.best, ==, 28 * FS_TIME_UNIT);
}

static void
assert_under_optimum (guint32 n_seeds, guint max_jobs, gboolean overtaking)
{
  for (guint32 seed = 0; seed < n_seeds; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_instance (seed, max_jobs);
      const FsBounds bounds = fs_bounds_compute (instance);
      const FsTime optimum = reference_optimum (instance, overtaking);

      for (FsBoundKind kind = 0; kind < FS_N_BOUNDS; kind++)
        g_assert_cmpint (bounds.values[kind], <=, optimum);
    }
}

static void
test_under_optimum (void)
{
  assert_under_optimum (500, 7, FALSE);
}

static void
test_under_optimum_with_overtaking (void)
{
  assert_under_optimum (300, 5, TRUE);
}

/* The least head, the load and the least tail of some jobs, on Mc or on their own machine. */
static FsTime
subset_bound (const FsInstance *instance, guint subset, gboolean dedicated)
{
  FsTime head = FS_TIME_INFINITE;
  FsTime tail = FS_TIME_INFINITE;
  FsTime load = 0;

  for (guint i = 0; i < instance->n_jobs; i++)
    if (subset & (1U << i))
      {
        const FsJob *job = &instance->jobs[i];

        head = fs_time_min (head, dedicated ? job->r + job->a : job->r);
        load += dedicated ? job->b : job->a;
        tail = fs_time_min (tail, dedicated ? job->q : job->b + job->q);
      }
  return head + load + tail;
}

static guint
subset_of_type (const FsInstance *instance, guint type)
{
  guint subset = 0;

  for (guint i = 0; i < instance->n_jobs; i++)
    if (instance->jobs[i].type == type)
      subset |= 1U << i;
  return subset;
}

/* With interruptions, one machine's optimum is the bound of its worst subset of jobs. */
static FsTime
plain_jackson (const FsInstance *instance)
{
  FsTime bound = 0;

  for (guint subset = 1; subset < 1U << instance->n_jobs; subset++)
    {
      bound = fs_time_max (bound, subset_bound (instance, subset, FALSE));
      for (guint type = 0; type < instance->n_types; type++)
        if ((subset & subset_of_type (instance, type)) == subset)
          bound = fs_time_max (bound, subset_bound (instance, subset, TRUE));
    }
  return bound;
}

/* Johnson's rule is optimal for one type with no releases and no deliveries. */
static FsTime
plain_johnson (const FsInstance *instance, guint type)
{
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (FsJobRow));

  for (guint i = 0; i < instance->n_jobs; i++)
    if (instance->jobs[i].type == type)
      {
        FsJobRow row = instance->rows[i];

        row.r = row.q = 0;
        g_array_append_val (rows, row);
      }

  g_autoptr (FsInstance) alone = test_instance_from_rows (rows);
  return reference_optimum (alone, FALSE);
}

/* Mc finishes no sooner than a release plus all the work that is released from then on. */
static FsTime
plain_common_finish (const FsInstance *instance)
{
  FsTime finish = 0;

  for (guint i = 0; i < instance->n_jobs; i++)
    {
      FsTime end = instance->jobs[i].r;

      for (guint j = 0; j < instance->n_jobs; j++)
        if (instance->jobs[j].r >= instance->jobs[i].r)
          end += instance->jobs[j].a;
      finish = fs_time_max (finish, end);
    }
  return finish;
}

static void
compute_plainly (const FsInstance *instance, FsTime *values)
{
  FsTime least_r = FS_TIME_INFINITE;
  FsTime least_q = FS_TIME_INFINITE;
  FsTime least_tail = FS_TIME_INFINITE;

  for (guint i = 0; i < instance->n_jobs; i++)
    {
      const FsJob *job = &instance->jobs[i];

      values[FS_BOUND_LB1] = fs_time_max (values[FS_BOUND_LB1], job->r + job->a + job->b + job->q);
      least_r = fs_time_min (least_r, job->r);
      least_q = fs_time_min (least_q, job->q);
      least_tail = fs_time_min (least_tail, job->b + job->q);
    }
  values[FS_BOUND_LB2] = subset_bound (instance, G_MAXUINT, FALSE);
  values[FS_BOUND_LB3] = plain_common_finish (instance) + least_tail;
  for (guint type = 0; type < instance->n_types; type++)
    {
      values[FS_BOUND_LB4] =
          fs_time_max (values[FS_BOUND_LB4], least_r + plain_johnson (instance, type) + least_q);
      values[FS_BOUND_LB5] = fs_time_max (
          values[FS_BOUND_LB5], subset_bound (instance, subset_of_type (instance, type), TRUE));
    }
  values[FS_BOUND_JACKSON] = plain_jackson (instance);
}

static void
test_definitions (void)
{
  for (guint32 seed = 0; seed < 500; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_instance (seed, 7);
      const FsBounds bounds = fs_bounds_compute (instance);
      FsTime expected[FS_N_BOUNDS] = { 0 };
      FsTime thesis = 0;

      compute_plainly (instance, expected);
      for (FsBoundKind kind = 0; kind < FS_N_BOUNDS; kind++)
        g_assert_cmpint (bounds.values[kind], ==, expected[kind]);
      for (FsBoundKind kind = FS_BOUND_LB1; kind <= FS_BOUND_LB5; kind++)
        thesis = fs_time_max (thesis, expected[kind]);
      g_assert_cmpint (bounds.thesis, ==, thesis);
      g_assert_cmpint (bounds.best, ==, fs_time_max (thesis, expected[FS_BOUND_JACKSON]));
    }
}

static void
test_gap (void)
{
  g_assert_cmpfloat (fs_gap (35000, 28000), ==, 25);
  g_assert_cmpfloat (fs_gap (0, 0), ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/bounds/values-of-example-a", test_values_of_example_a);
  g_test_add_func ("/bounds/under-optimum", test_under_optimum);
  g_test_add_func ("/bounds/under-optimum-with-overtaking", test_under_optimum_with_overtaking);
  g_test_add_func ("/bounds/definitions", test_definitions);
  g_test_add_func ("/bounds/gap", test_gap);
  return g_test_run ();
}
