/* Stopping is measured in work done, never in time. */
#include "fs-family.h"
#include "support.h"

#define N_JOBS 2000
/* A small part of one neighbourhood, or of NEH, on that many jobs. */
#define FEW_EVALUATIONS (N_JOBS * N_JOBS / 8)

typedef struct
{
  atomic_bool stop;
  guint reports_left;
} Countdown;

static void
count_down (const FsProgress *progress G_GNUC_UNUSED, gpointer data)
{
  Countdown *countdown = data;

  g_assert_false (countdown->stop);
  countdown->stop = --countdown->reports_left == 0;
}

/* Raises the flag from within a progress report, and expects that report to be the last. */
static FsResult *
solve_until (FsInstance *instance, const char *settings, guint reports, FsTrace **trace)
{
  Countdown countdown = { FALSE, reports };
  const FsRequest request = {
    .instance = instance,
    .settings = test_settings (settings),
    .stop = &countdown.stop,
    .trace = fs_trace_new (instance, FS_TRACE_DEFAULT_BUDGET),
    .on_progress = count_down,
    .progress_data = &countdown,
  };
  FsResult *result = fs_solve (&request);
  const FsEvent *last = fs_trace_get_event (request.trace, fs_trace_get_length (request.trace) - 1);

  test_assert_whole (result->schedule);
  g_assert_cmpint (result->ending, ==, FS_ENDING_STOPPED);
  g_assert_cmpint (last->kind, ==, FS_EVENT_FINISH);
  g_assert_cmpint (last->ending, ==, FS_ENDING_STOPPED);
  g_assert_cmpint (last->makespan, ==, result->schedule->makespan);
  *trace = request.trace;
  return result;
}

static void
test_within_neighbourhood (void)
{
  static const char *const searches[] = {
    "ts2 start=file", "ts3 start=file",     "ts4 start=file",
    "ts5 start=file", "descent start=file", "descent start=file neighbourhood=swap",
  };
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F7, N_JOBS, 5, 1);
  g_autofree guint *start = fs_order_new_identity (N_JOBS);

  for (gsize i = 0; i < G_N_ELEMENTS (searches); i++)
    {
      g_autoptr (FsTrace) trace = NULL;
      g_autoptr (FsResult) result = solve_until (instance, searches[i], 3, &trace);

      g_assert_cmpuint (result->evaluations, >, N_JOBS);
      g_assert_cmpuint (result->evaluations, <, FEW_EVALUATIONS);
      test_assert_same_order (result->schedule->order, start, N_JOBS);
    }
}

/* With many types even the swaps of one job take long. */
static void
test_within_row_of_swaps (void)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F7, N_JOBS, FS_MAX_TYPES, 1);
  g_autoptr (FsTrace) trace = NULL;
  g_autoptr (FsResult) result = solve_until (instance, "ts2 start=file", 2, &trace);

  g_assert_cmpuint (result->evaluations, >, 1);
  g_assert_cmpuint (result->evaluations, <, N_JOBS / 2);
}

static void
test_within_neh (void)
{
  static const char *const methods[] = { "neh", "neh-full", "annealing start=neh" };
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F7, N_JOBS, 5, 1);

  for (gsize i = 0; i < G_N_ELEMENTS (methods); i++)
    {
      g_autoptr (FsTrace) trace = NULL;
      g_autoptr (FsResult) result = solve_until (instance, methods[i], 3, &trace);

      g_assert_cmpuint (result->evaluations, >, N_JOBS);
      g_assert_cmpuint (result->evaluations, <, FEW_EVALUATIONS);
      g_assert_null (fs_trace_get_event (trace, 0)->heuristic);
    }
}

static void
test_start_is_best_of_finished (void)
{
  static const char *const finished[] = { "h1", "h3", "h4", "h5", "h6", "h7" };
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F7, N_JOBS, 5, 1);
  g_autoptr (FsTrace) trace = NULL;
  g_autoptr (FsResult) result = solve_until (instance, "ts4", 6, &trace);
  FsTime best = FS_TIME_INFINITE;

  for (gsize i = 0; i < G_N_ELEMENTS (finished); i++)
    {
      g_autoptr (FsResult) heuristic = test_solve (instance, finished[i], NULL);

      best = fs_time_min (best, heuristic->schedule->makespan);
    }
  g_assert_cmpuint (result->evaluations, >, N_JOBS);
  g_assert_cmpuint (result->iterations, ==, 0);
  g_assert_cmpint (result->schedule->makespan, ==, best);
}

static void
test_at_any_report (void)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F7, 60, 5, 1);

  for (guint i = 0; i < fs_method_count (); i++)
    for (guint reports = 1; reports <= 4; reports++)
      if (fs_method_find_param (fs_method_at (i), "iterations") != NULL)
        {
          g_autofree char *settings =
              g_strconcat (fs_method_at (i)->id, " iterations=1000000 stop-at-bound=off", NULL);
          g_autoptr (FsTrace) trace = NULL;
          g_autoptr (FsResult) result = solve_until (instance, settings, reports, &trace);

          for (guint event = 0; event < fs_trace_get_length (trace); event++)
            g_assert_cmpint (result->schedule->makespan, <=,
                             fs_trace_get_event (trace, event)->makespan);
        }
}

static void
test_time_limit (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autoptr (FsResult) result =
      fs_solve (&(FsRequest){ .instance = instance,
                              .settings = test_settings ("annealing iterations=100000000"),
                              .time_limit = 1e-6 });

  g_assert_cmpint (result->ending, ==, FS_ENDING_TIME_LIMIT);
  test_assert_whole (result->schedule);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/stop/within-neighbourhood", test_within_neighbourhood);
  g_test_add_func ("/stop/within-row-of-swaps", test_within_row_of_swaps);
  g_test_add_func ("/stop/within-neh", test_within_neh);
  g_test_add_func ("/stop/start-is-best-of-finished", test_start_is_best_of_finished);
  g_test_add_func ("/stop/at-any-report", test_at_any_report);
  g_test_add_func ("/stop/time-limit", test_time_limit);
  return g_test_run ();
}
