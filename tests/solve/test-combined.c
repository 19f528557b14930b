#include <pthread.h>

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

static void
assert_same_event (const FsEvent *event, const FsEvent *expected)
{
  g_assert_cmpint (event->kind, ==, expected->kind);
  g_assert_cmpint (event->makespan, ==, expected->makespan);
  g_assert_cmpuint (event->evaluations, ==, expected->evaluations);
  g_assert_cmpuint (event->round, ==, expected->round);
  g_assert_cmpuint (event->search, ==, expected->search);
  g_assert_cmpuint (event->iteration, ==, expected->iteration);
  g_assert_cmpuint (event->best_event, ==, expected->best_event);
  g_assert_cmpuint (event->move.from, ==, expected->move.from);
  g_assert_cmpuint (event->move.to, ==, expected->move.to);
  g_assert_cmpuint (event->move.is_swap, ==, expected->move.is_swap);
  if (event->kind == FS_EVENT_MOVE || event->kind == FS_EVENT_KICK)
    {
      g_assert_cmpuint (event->tabu.fingerprint, ==, expected->tabu.fingerprint);
      g_assert_cmpuint (event->tabu.cycle_length, ==, expected->tabu.cycle_length);
    }
}

static void
assert_same_trace (const FsTrace *trace, const FsTrace *expected)
{
  g_assert_cmpuint (fs_trace_get_length (trace), ==, fs_trace_get_length (expected));
  g_assert_cmpint (fs_trace_is_full (trace), ==, fs_trace_is_full (expected));
  for (guint i = 0; i < fs_trace_get_length (trace); i++)
    {
      const FsEvent *event = fs_trace_get_event (trace, i);

      assert_same_event (event, fs_trace_get_event (expected, i));
      g_assert_cmpfloat (event->seconds, >=, fs_trace_get_event (trace, MAX (i, 1) - 1)->seconds);
      /* Any other order follows from the moves. */
      if (event->kind != FS_EVENT_MOVE)
        {
          g_autoptr (FsSchedule) schedule = fs_trace_rebuild (trace, i);
          g_autoptr (FsSchedule) expected_schedule = fs_trace_rebuild (expected, i);

          test_assert_same_schedule (schedule, expected_schedule);
        }
    }
}

static void
assert_same_result (const FsRequest *request, const FsResult *expected)
{
  g_autoptr (FsResult) result = fs_solve (request);

  test_assert_same_schedule (result->schedule, expected->schedule);
  g_assert_cmpuint (result->iterations, ==, expected->iterations);
  g_assert_cmpuint (result->evaluations, ==, expected->evaluations);
  g_assert_cmpint (result->ending, ==, expected->ending);
}

/* Returns the search that met the bound, or 0. */
static guint
assert_threads_change_nothing (FsInstance *instance, const char *settings, gsize budget)
{
  g_autoptr (FsTrace) serial = fs_trace_new (instance, budget);
  g_autoptr (FsTrace) parallel = fs_trace_new (instance, budget);
  FsRequest request = {
    .instance = instance, .settings = test_settings (settings), .threads = 1, .trace = serial
  };
  g_autoptr (FsResult) expected = fs_solve (&request);

  request.threads = 0;
  request.trace = NULL;
  assert_same_result (&request, expected);
  request.trace = parallel;
  assert_same_result (&request, expected);
  assert_same_trace (parallel, serial);

  if (expected->ending != FS_ENDING_BOUND)
    return 0;
  return fs_trace_get_event (serial, fs_trace_get_length (serial) - 2)->search;
}

static void
test_threads_change_nothing (void)
{
  for (guint32 seed = 0; seed < 40; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_instance (seed, 15);

      assert_threads_change_nothing (instance, "ts-combined start=random period=4",
                                     FS_TRACE_DEFAULT_BUDGET);
      assert_threads_change_nothing (
          instance, "ts-combined start=file kicks=off iterations=40 stop-at-bound=off",
          FS_TRACE_DEFAULT_BUDGET);
    }
}

static void
test_threads_at_bound (void)
{
  guint n_ended_by[6] = { 0 };

  for (guint32 seed = 0; seed < 200; seed++)
    {
      g_autoptr (FsInstance) instance =
          fs_family_generate (FS_FAMILY_F1 + seed % 4, 6 + seed % 13, 3, seed);

      n_ended_by[assert_threads_change_nothing (instance, "ts-combined start=random iterations=4",
                                                FS_TRACE_DEFAULT_BUDGET)]++;
    }
  for (guint search = 1; search <= 5; search++)
    g_assert_cmpuint (n_ended_by[search], >, 0);
}

/* More steps than a search can queue, into a trace that holds them and into one that fills. */
static void
test_threads_on_long_run (void)
{
  const char *settings = "ts-combined iterations=10000 period=500 list-length=2 max-repeats=0";
  g_autoptr (FsInstance) instance = test_example_a ();

  assert_threads_change_nothing (instance, settings, FS_TRACE_DEFAULT_BUDGET);
  assert_threads_change_nothing (instance, settings, 100000);
}

typedef struct
{
  pthread_t thread;
  const FsTrace *trace;
  guint stop_at_length;
  atomic_bool stop;
  FsProgress last;
} Watcher;

static void
watch (const FsProgress *progress, gpointer data)
{
  Watcher *watcher = data;

  g_assert_true (pthread_equal (pthread_self (), watcher->thread));
  g_assert_false (watcher->stop);
  g_assert_cmpuint (progress->iteration, >=, watcher->last.iteration);
  g_assert_cmpint (progress->best, <=, watcher->last.best);
  watcher->last = *progress;
  watcher->stop = fs_trace_get_length (watcher->trace) >= watcher->stop_at_length;
}

/* The trace grows while the first search runs. By the longest of these, the second has filled its
 * queue and waits. */
static void
test_watch_and_stop (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();

  for (guint length = 2; length <= 20000; length *= 10)
    {
      g_autoptr (FsTrace) trace = fs_trace_new (instance, FS_TRACE_DEFAULT_BUDGET);
      Watcher watcher = { pthread_self (), trace, length, FALSE, { .best = FS_TIME_INFINITE } };
      g_autoptr (FsResult) result = fs_solve (&(FsRequest){
          .instance = instance,
          .settings = test_settings ("ts-combined start=file iterations=10000000 list-length=2"),
          .stop = &watcher.stop,
          .trace = trace,
          .on_progress = watch,
          .progress_data = &watcher,
      });
      const FsEvent *last = fs_trace_get_event (trace, fs_trace_get_length (trace) - 1);
      g_autoptr (FsSchedule) best = fs_trace_rebuild (trace, last->best_event);

      g_assert_cmpint (result->ending, ==, FS_ENDING_STOPPED);
      g_assert_cmpuint (result->iterations, <, 10000000);
      g_assert_cmpuint (last->iteration, ==, result->iterations);
      test_assert_same_schedule (result->schedule, best);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/combined/repeats", test_repeats);
  g_test_add_func ("/combined/keeps-first-best", test_keeps_first_best);
  g_test_add_func ("/combined/searches-start-from-best", test_searches_start_from_best);
  g_test_add_func ("/combined/threads-change-nothing", test_threads_change_nothing);
  g_test_add_func ("/combined/threads-at-bound", test_threads_at_bound);
  g_test_add_func ("/combined/threads-on-long-run", test_threads_on_long_run);
  g_test_add_func ("/combined/watch-and-stop", test_watch_and_stop);
  return g_test_run ();
}
