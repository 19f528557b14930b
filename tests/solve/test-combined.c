#include "fs-family.h"
#include "support.h"

static guint
count_rounds (FsInstance *instance, const char *settings)
{
  g_autoptr (FsTrace) trace = NULL;

  fs_result_free (test_solve (instance, settings, &trace));
  return fs_trace_get_event (trace, fs_trace_get_length (trace) - 2)->round;
}

static void
test_repeats (void)
{
  /* Its optimum, 30, is 7.1 % above the bound. */
  g_autoptr (FsInstance) instance = test_example_a ();

  g_assert_cmpuint (count_rounds (instance, "ts-combined"), ==, 6);
  g_assert_cmpuint (count_rounds (instance, "ts-combined target-gap=7"), ==, 6);
  g_assert_cmpuint (count_rounds (instance, "ts-combined target-gap=8"), ==, 2);
  g_assert_cmpuint (count_rounds (instance, "ts-combined target-gap=8 min-repeats=0"), ==, 1);
  g_assert_cmpuint (count_rounds (instance, "ts-combined min-repeats=9 max-repeats=2"), ==, 3);
}

/* Without kicks nothing is random, so the five can be run one by one for comparison. */
static FsSchedule *
plain_round (FsSchedule *start)
{
  FsSchedule *best = fs_schedule_ref (start);

  for (guint search = 1; search <= 5; search++)
    {
      g_autofree char *text = g_strdup_printf ("ts%u start=current kicks=off iterations=3", search);
      g_autoptr (FsResult) result = fs_solve (&(FsRequest){ .instance = start->instance,
                                                            .settings = test_settings (text),
                                                            .current_order = start->order });

      if (result->schedule->makespan < best->makespan)
        {
          fs_schedule_unref (best);
          best = fs_schedule_ref (result->schedule);
        }
    }
  return best;
}

static void
test_keeps_first_best (void)
{
  for (guint32 seed = 0; seed < 100; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_instance (seed, 25);
      g_autoptr (FsSchedule) start = fs_schedule_new_in_file_order (instance);
      g_autoptr (FsSchedule) first = plain_round (start);
      g_autoptr (FsSchedule) second = plain_round (first);
      g_autoptr (FsResult) result = test_solve (
          instance, "ts-combined start=file kicks=off iterations=3 max-repeats=1", NULL);

      test_assert_same_order (result->schedule->order, second->order, instance->n_jobs);
    }
}

static void
test_searches_start_from_best (void)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F7, 20, 5, 1);
  g_autoptr (FsTrace) trace = NULL;
  g_autoptr (FsResult) result = test_solve (
      instance, "ts-combined start=random stop-at-bound=off period=2 target-gap=0", &trace);
  guint searches = 0;
  guint round_start = 0;

  for (guint i = 1; i < fs_trace_get_length (trace); i++)
    {
      const FsEvent *event = fs_trace_get_event (trace, i);

      if (event->kind != FS_EVENT_START)
        continue;
      if (searches % 5 == 0)
        round_start = fs_trace_get_event (trace, i - 1)->best_event;

      g_autoptr (FsSchedule) start = fs_trace_rebuild (trace, i);
      g_autoptr (FsSchedule) expected = fs_trace_rebuild (trace, round_start);
      test_assert_same_order (start->order, expected->order, instance->n_jobs);
      g_assert_cmpuint (event->round, ==, searches / 5 + 1);
      g_assert_cmpuint (event->search, ==, searches % 5 + 1);
      searches++;
    }
  g_assert_cmpuint (searches, ==, 30);
  g_assert_cmpuint (result->iterations, ==, 360);
  g_assert_cmpuint (fs_trace_get_planned_iterations (trace), ==, 360);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/combined/repeats", test_repeats);
  g_test_add_func ("/combined/keeps-first-best", test_keeps_first_best);
  g_test_add_func ("/combined/searches-start-from-best", test_searches_start_from_best);
  return g_test_run ();
}
