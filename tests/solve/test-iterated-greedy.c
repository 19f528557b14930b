#include "fs-family.h"
#include "oracle.h"
#include "support.h"

static void
check_replay (guint32 seed)
{
  static const char *const variants[] = {
    "greedy iterations=15 stop-at-bound=off start=random",
    "greedy iterations=15 stop-at-bound=off tolerance=1000 most-removed=100",
    "greedy iterations=15 stop-at-bound=off tolerance=0 most-removed=2",
  };
  g_autoptr (FsInstance) instance =
      seed % 2 == 0 ? test_random_instance (seed / 2, 30) : oracle_instance (seed, 2, 30);
  g_autoptr (FsTrace) trace = NULL;
  g_autoptr (FsResult) result = test_solve (instance, variants[seed % 3], &trace);
  FsTime best = fs_trace_get_event (trace, 0)->makespan;

  test_assert_whole (result->schedule);
  g_assert_cmpuint (result->iterations, ==, instance->n_jobs > 1 ? 15 : 0);
  g_assert_cmpuint (fs_trace_get_length (trace), ==, result->iterations + 2);
  for (guint i = 1; i <= result->iterations; i++)
    {
      const FsEvent *event = fs_trace_get_event (trace, i);
      g_autoptr (FsSchedule) before = fs_trace_rebuild (trace, i - 1);
      g_autoptr (FsSchedule) after = fs_trace_rebuild (trace, i);

      test_assert_whole (after);
      g_assert_cmpint (after->makespan, ==, event->makespan);
      g_assert_cmpint (event->proved.bounds[FS_SCOPE_PERMUTATIONS], ==, result->bounds.best);
      if (event->kind != FS_EVENT_REBUILD)
        {
          g_assert_cmpint (event->kind, ==, FS_EVENT_DISCARD);
          test_assert_same_schedule (after, before);
        }
      /* The variant with no tolerance */
      if (seed % 3 == 2)
        g_assert_cmpint (after->makespan, <=, before->makespan);
      best = fs_time_min (best, after->makespan);
    }
  g_assert_cmpint (result->schedule->makespan, ==, best);
}

static void
test_replay (void)
{
  oracle_for_seeds (check_replay, 150, 5000);
}

static void
test_finds_small_optima (void)
{
  for (guint32 seed = 0; seed < 40; seed++)
    {
      g_autoptr (FsInstance) instance = oracle_instance (seed, 4, 8);
      g_autoptr (FsResult) result = test_solve (instance, "greedy start=random", NULL);

      g_assert_cmpint (result->schedule->makespan, ==, oracle_optimum (instance, NULL));
      g_assert_cmpint (result->ending == FS_ENDING_BOUND, ==,
                       result->schedule->makespan == result->bounds.best);
    }
}

static void
test_seed (void)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F7, 40, 5, 1);
  g_autoptr (FsResult) first = test_solve (instance, "greedy iterations=30 seed=7", NULL);
  g_autoptr (FsResult) again = test_solve (instance, "greedy iterations=30 seed=7", NULL);
  g_autoptr (FsResult) other = test_solve (instance, "greedy iterations=30 seed=8", NULL);

  test_assert_same_schedule (again->schedule, first->schedule);
  g_assert_cmpuint (fs_order_fingerprint (other->schedule->order, 40), !=,
                    fs_order_fingerprint (first->schedule->order, 40));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/greedy/replay", test_replay);
  g_test_add_func ("/greedy/finds-small-optima", test_finds_small_optima);
  g_test_add_func ("/greedy/seed", test_seed);
  return g_test_run ();
}
