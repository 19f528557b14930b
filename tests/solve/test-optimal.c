/* The exact method as a whole. Stops are counted in progress reports, never in time. */
#include "fs-family.h"
#include "oracle.h"
#include "reference.h"
#include "support.h"

/* More work than the rounds that the first thread does alone can take. */
#define REPORTS_WITH_THREADS 12

static const char *const variants[] = {
  "optimal",
  "optimal greedy=off start=random",
  "optimal greedy=off start=file",
  "optimal start=random",
};

typedef struct
{
  atomic_bool stop;
  guint n_reports;
  /* 0 for a run that is left to finish. */
  guint last_report;
  FsProgress latest;
  GThread *thread;
} Watch;

static void
note_report (const FsProgress *progress, gpointer data)
{
  Watch *watch = data;

  g_assert_true (g_thread_self () == watch->thread);
  g_assert_cmpint (progress->bound, <=, progress->best);
  g_assert_cmpint (progress->bound, >=, watch->latest.bound);
  g_assert_cmpint (progress->best, <=, watch->latest.best);
  watch->latest = *progress;
  if (++watch->n_reports == watch->last_report)
    watch->stop = TRUE;
}

static void
assert_step (const FsEvent *event, const FsEvent *previous, FsProof before)
{
  const FsTime *bounds = event->proved.bounds;

  g_assert_cmpuint (event->iteration, ==, previous->iteration + 1);
  g_assert_cmpint (bounds[FS_SCOPE_ALL], >=, before.bounds[FS_SCOPE_ALL]);
  g_assert_cmpint (bounds[FS_SCOPE_PERMUTATIONS], >=, before.bounds[FS_SCOPE_PERMUTATIONS]);
  g_assert_cmpint (bounds[FS_SCOPE_ALL], <=, bounds[FS_SCOPE_PERMUTATIONS]);
  g_assert_cmpint (bounds[FS_SCOPE_PERMUTATIONS], <=, event->makespan);
  if (event->kind == FS_EVENT_REBUILD)
    g_assert_cmpint (event->makespan, <, previous->makespan);
  else
    {
      g_assert_cmpint (event->kind, ==, FS_EVENT_BOUND);
      g_assert_cmpint (event->makespan, ==, previous->makespan);
      g_assert_true (memcmp (&event->proved, &before, sizeof before) != 0);
    }
}

static void
assert_replays (const FsTrace *trace, const FsResult *result)
{
  const guint last = fs_trace_get_length (trace) - 1;
  FsProof proof = fs_proof_from_bound (result->bounds.best);

  g_assert_cmpint (fs_trace_get_event (trace, 0)->kind, ==, FS_EVENT_START);
  g_assert_cmpint (fs_trace_get_event (trace, 1)->kind, ==, FS_EVENT_BOUND);
  g_assert_cmpint (fs_trace_get_event (trace, last)->kind, ==, FS_EVENT_FINISH);
  for (guint i = 0; i <= last; i++)
    {
      const FsEvent *event = fs_trace_get_event (trace, i);
      g_autoptr (FsSchedule) schedule = fs_trace_rebuild (trace, i);

      g_assert_cmpint (schedule->makespan, ==, event->makespan);
      if (i == last)
        test_assert_same_schedule (schedule, result->schedule);
      else if (i == 1)
        g_assert_cmpmem (&event->proved, sizeof proof, &proof, sizeof proof);
      else if (i > 1)
        {
          assert_step (event, fs_trace_get_event (trace, i - 1), proof);
          proof = event->proved;
        }
    }
  g_assert_cmpmem (&proof, sizeof proof, &result->proved, sizeof proof);
}

/* Checks all that must hold of any run. @n_reports may be NULL. */
static FsResult *
solve (FsInstance *instance, const char *settings, guint threads, guint last_report,
       guint *n_reports)
{
  g_autoptr (FsTrace) trace = fs_trace_new (instance, FS_TRACE_DEFAULT_BUDGET);
  Watch watch = { .last_report = last_report,
                  .latest.best = FS_TIME_INFINITE,
                  .thread = g_thread_self () };
  FsResult *result = fs_solve (&(FsRequest){ .instance = instance,
                                             .settings = test_settings (settings),
                                             .time_limit = 1e9,
                                             .threads = threads,
                                             .stop = &watch.stop,
                                             .trace = trace,
                                             .on_progress = note_report,
                                             .progress_data = &watch });

  test_assert_whole (result->schedule);
  assert_replays (trace, result);
  g_assert_cmpint (result->ending, ==, watch.stop ? FS_ENDING_STOPPED : FS_ENDING_BOUND);
  g_assert_true (watch.stop || fs_proof_judge (result->proved, result->schedule).is_optimal);
  if (n_reports != NULL)
    *n_reports = watch.n_reports;
  return result;
}

static void
assert_brackets (FsInstance *instance, const char *settings, guint threads, guint last_report,
                 FsTime optimum)
{
  g_autoptr (FsResult) result = solve (instance, settings, threads, last_report, NULL);

  g_assert_cmpint (result->proved.bounds[FS_SCOPE_PERMUTATIONS], <=, optimum);
  g_assert_cmpint (result->schedule->makespan, >=, optimum);
}

static void
assert_solves (FsInstance *instance, FsTime optimum)
{
  for (guint i = 0; i < G_N_ELEMENTS (variants); i++)
    assert_brackets (instance, variants[i], 1 + i % 2, 0, optimum);
}

static void
test_examples (void)
{
  g_autoptr (FsInstance) a = test_example_a ();
  g_autoptr (FsInstance) b = test_example_b ();
  g_autoptr (FsInstance) c = test_example_c ();
  g_autoptr (FsResult) result = solve (c, "optimal", 1, 0, NULL);

  assert_solves (a, 30 * FS_TIME_UNIT);
  assert_solves (b, 31 * FS_TIME_UNIT);
  assert_solves (c, 38 * FS_TIME_UNIT);
  g_assert_cmpint (fs_proof_judge (result->proved, result->schedule).scope, ==,
                   FS_SCOPE_PERMUTATIONS);
}

static void
check_brute_force (guint32 seed)
{
  g_autoptr (FsInstance) instance =
      seed % 4 == 0 ? test_random_instance (seed / 4, 7) : oracle_instance (seed, 2, 7);
  const FsTime optimum = reference_optimum (instance, FALSE);

  g_assert_cmpint (oracle_optimum (instance, NULL), ==, optimum);
  assert_solves (instance, optimum);
}

static void
check_medium (guint32 seed)
{
  const guint most = seed % 8 == 0 && g_test_thorough () ? ORACLE_MAX_JOBS : 11;
  g_autoptr (FsInstance) instance =
      seed % 3 == 0 ? fs_family_generate (FS_FAMILY_F6 + seed / 3 % 3, most, 1 + seed % 5, seed)
                    : oracle_instance (seed, 9, most);
  const FsTime optimum = oracle_optimum (instance, NULL);

  assert_solves (instance, optimum);
  assert_brackets (instance, variants[seed % 4], 1, 1 + seed / 4 % 3, optimum);
}

static void
check_overtaking (guint32 seed)
{
  g_autoptr (FsInstance) instance = oracle_instance (seed, 2, seed % 8 == 0 ? 5 : 4);
  g_autoptr (FsResult) result = solve (instance, variants[seed / 8 % 4], 1, 0, NULL);

  g_assert_cmpint (result->proved.bounds[FS_SCOPE_ALL], <=, reference_optimum (instance, TRUE));
}

/* With every b at 0 the shop is one machine, so the proof has to hold for all schedules. */
static void
check_one_machine (guint32 seed)
{
  g_autoptr (FsInstance) drawn = oracle_instance (seed, 4, 9);
  g_autoptr (GArray) rows = fs_instance_copy_rows (drawn);

  for (guint i = 0; i < rows->len; i++)
    g_array_index (rows, FsJobRow, i).times[1] = 0;

  g_autoptr (FsInstance) instance = test_instance_from_rows (rows);
  g_autoptr (FsResult) result = solve (instance, variants[seed % 4], 1, 0, NULL);

  g_assert_cmpint (result->proved.bounds[FS_SCOPE_ALL], ==, oracle_optimum (instance, NULL));
}

/* Returns whether the instance was hard enough to start a second thread. */
static gboolean
compare_threads (guint32 seed)
{
  g_autoptr (FsInstance) instance =
      fs_family_generate (FS_FAMILY_F6 + seed % 2, 14 + seed % 7, 3 + seed % 3, seed);
  const char *settings = variants[seed / 2 % 2];
  guint n_reports;
  g_autoptr (FsResult) result = solve (instance, settings, 1, 150, &n_reports);

  if (result->ending == FS_ENDING_STOPPED || n_reports < REPORTS_WITH_THREADS)
    return FALSE;

  g_autoptr (FsResult) again = solve (instance, settings, 1, 0, NULL);
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);

  test_assert_same_schedule (again->schedule, result->schedule);
  g_assert_cmpuint (again->evaluations, ==, result->evaluations);
  assert_brackets (instance, settings, 0, 0, result->schedule->makespan);
  for (guint threads = 1; threads <= 3; threads++)
    assert_brackets (instance, settings, threads,
                     (guint) g_rand_int_range (random, 1, (gint32) n_reports),
                     result->schedule->makespan);
  return TRUE;
}

static void
test_threads (void)
{
  const guint wanted = g_test_thorough () ? 300 : 8;
  guint n_hard = 0;

  for (guint32 seed = 0; n_hard < wanted; seed++)
    {
      g_assert_cmpuint (seed / 100, <, wanted);
      n_hard += compare_threads (seed) ? 1 : 0;
    }
  g_test_message ("%u instances", n_hard);
}

/* The sums are at their largest, for UBSan to see. */
static void
test_largest (void)
{
  static const guint type_counts[] = { 1, FS_MAX_TYPES };

  for (gsize i = 0; i < G_N_ELEMENTS (type_counts); i++)
    {
      g_autoptr (FsInstance) drawn =
          fs_family_generate (FS_FAMILY_F2, FS_MAX_JOBS, type_counts[i], 1);
      g_autoptr (GArray) rows = fs_instance_copy_rows (drawn);

      for (guint job = 0; job < rows->len; job++)
        {
          FsJobRow *row = &g_array_index (rows, FsJobRow, job);

          row->r = FS_TIME_LIMIT - row->r;
          row->times[0] = FS_TIME_LIMIT - row->times[0];
          row->times[1] = FS_TIME_LIMIT - row->times[1];
          row->q = FS_TIME_LIMIT - row->q - job % 2;
        }

      g_autoptr (FsInstance) instance = test_instance_from_rows (rows);
      g_autoptr (FsResult) result = solve (instance, "optimal start=random", 1, 120, NULL);
    }
}

static void
test_time_limit (void)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F7, 2000, 10, 1);
  g_autoptr (FsResult) result = test_solve (instance, "optimal time-limit=0.001", NULL);

  test_assert_whole (result->schedule);
  g_assert_cmpint (result->ending, ==, FS_ENDING_TIME_LIMIT);
  g_assert_false (fs_proof_judge (result->proved, result->schedule).is_optimal);
}

static void
test_brute_force (void)
{
  oracle_for_seeds (check_brute_force, 400, 100000);
}

static void
test_medium (void)
{
  oracle_for_seeds (check_medium, 60, 5000);
}

static void
test_overtaking (void)
{
  oracle_for_seeds (check_overtaking, 600, 100000);
}

static void
test_one_machine (void)
{
  oracle_for_seeds (check_one_machine, 300, 20000);
}

/* Taillard's fifth instance outlasts the rounds that the first thread does alone. */
static void
test_threads_on_a_line (void)
{
  g_autoptr (FsInstance) line = fs_family_generate (FS_FAMILY_TAILLARD, 20, 5, 5);
  g_autoptr (FsResult) result = fs_solve (&(FsRequest){
      .instance = line, .settings = test_settings ("optimal"), .time_limit = 1e9, .threads = 3 });

  test_assert_whole (result->schedule);
  g_assert_cmpint (result->schedule->makespan, ==, 1235 * FS_TIME_UNIT);
  g_assert_true (fs_proof_judge (result->proved, result->schedule).is_optimal);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/optimal/examples", test_examples);
  g_test_add_func ("/optimal/brute-force", test_brute_force);
  g_test_add_func ("/optimal/medium", test_medium);
  g_test_add_func ("/optimal/overtaking", test_overtaking);
  g_test_add_func ("/optimal/one-machine", test_one_machine);
  g_test_add_func ("/optimal/threads", test_threads);
  g_test_add_func ("/optimal/largest", test_largest);
  g_test_add_func ("/optimal/time-limit", test_time_limit);
  g_test_add_func ("/optimal/threads-on-a-line", test_threads_on_a_line);
  return g_test_run ();
}
