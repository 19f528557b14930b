/* What the lessons claim, and the effects that their figures are there to show. */
#include "fs-lesson.h"
#include "fs-puzzle.h"
#include "fs-reorder.h"
#include "fs-tabu.h"
#include "reference.h"
#include "support.h"

static GPtrArray *lessons;

static const FsScene *
get_scene (guint lesson, guint scene)
{
  return ((FsLesson *) lessons->pdata[lesson - 1])->scenes->pdata[scene - 1];
}

static FsTrace *
run (const FsScene *scene)
{
  return test_explain (scene->schedule->instance, &scene->settings);
}

static FsTrace *
run_figure (const char *number)
{
  for (guint i = 0; i < lessons->len; i++)
    for (guint k = 0; k < ((FsLesson *) lessons->pdata[i])->scenes->len; k++)
      if (g_strcmp0 (get_scene (i + 1, k + 1)->figure, number) == 0)
        return run (get_scene (i + 1, k + 1));
  g_assert_not_reached ();
}

static const FsEvent *
get_last (const FsTrace *trace)
{
  return fs_trace_get_event (trace, fs_trace_get_length (trace) - 1);
}

static FsTime
find_result (guint lesson, guint scene)
{
  g_autoptr (FsTrace) trace = run (get_scene (lesson, scene));

  return get_last (trace)->makespan / FS_TIME_UNIT;
}

static void
test_claims (void)
{
  g_autoptr (FsReorder) moved = fs_reorder_new (get_scene (1, 1)->schedule, 3, FS_FIRST_STAGE);
  g_autoptr (FsReorder) overtaking =
      fs_reorder_new (get_scene (8, 1)->schedule, 1, TEST_SECOND_STAGE);
  g_autofree char *sum = fs_schedule_path_sum (get_scene (2, 1)->schedule);
  const FsBounds busy = fs_bounds_compute (get_scene (3, 2)->schedule->instance);

  g_assert_cmpint (moved->makespans[1], ==, 31000);
  g_assert_cmpstr (sum, ==, "2 + 13 + 5 + 14 = 34");
  g_assert_cmpint (busy.values[FS_BOUND_LB5], ==, busy.best);
  g_assert_cmpint (find_result (4, 1), ==, 33);
  g_assert_cmpint (find_result (4, 3), ==, 31);
  g_assert_cmpint (find_result (5, 1), >, find_result (5, 3));
  g_assert_cmpint (find_result (5, 3), >, find_result (5, 2));
  g_assert_cmpint (get_scene (8, 1)->schedule->makespan, ==, 39000);
  g_assert_cmpint (get_scene (8, 2)->schedule->makespan, ==, 38000);
  g_assert_cmpint (overtaking->makespans[0], ==, 36000);
}

static void
test_a_better_move_is_soon_forbidden (void)
{
  g_autoptr (FsTrace) trace = run (get_scene (6, 1));
  guint index = 1;

  while (((const FsTabuDetail *) fs_trace_get_detail (trace, index))->forbidden.makespan
         == FS_TIME_INFINITE)
    {
      index++;
      g_assert_cmpint (fs_trace_get_event (trace, index)->kind, ==, FS_EVENT_MOVE);
    }
  g_assert_cmpuint (index, <, 15);
}

static void
test_it_cycles (void)
{
  g_autoptr (FsTrace) trace = run_figure ("3.1");
  const guint last = fs_trace_get_length (trace) - 2;
  const guint period = fs_trace_get_event (trace, last)->tabu.cycle_length;

  g_assert_cmpuint (period, >, 10);
  for (guint index = last; index > last - 3 * period; index--)
    {
      g_autofree guint *now = fs_trace_rebuild_order (trace, index);
      g_autofree guint *before = fs_trace_rebuild_order (trace, index - period);

      test_assert_same_order (now, before, fs_trace_get_instance (trace)->n_jobs);
    }
}

static void
assert_stalls (const char *figure)
{
  g_autoptr (FsTrace) trace = run_figure (figure);
  const FsEvent *last = get_last (trace);

  g_assert_cmpuint (last->best_event, >, 0);
  g_assert_cmpuint (last->best_event, <, last->iteration / 10);
  g_assert_cmpint (last->makespan, >, fs_bounds_compute (fs_trace_get_instance (trace)).best);
}

static void
test_it_stalls (void)
{
  assert_stalls ("3.2");
  assert_stalls ("3.3");
}

static void
test_kicks_improve (void)
{
  g_autoptr (FsTrace) without = run_figure ("3.3");
  g_autoptr (FsTrace) with = run_figure ("3.4");
  const FsTime bound = fs_bounds_compute (fs_trace_get_instance (with)).best;

  test_assert_same_jobs (fs_trace_get_instance (with), fs_trace_get_instance (without));
  g_assert_cmpuint (get_last (with)->iteration, <=, get_last (without)->iteration);
  g_assert_cmpint (get_last (with)->makespan - bound, <,
                   (get_last (without)->makespan - bound) / 4);
}

static double
cooling_after (const FsTrace *trace, guint iteration)
{
  return fs_trace_get_event (trace, iteration + 1)->annealing.temperature
         / fs_trace_get_event (trace, iteration)->annealing.temperature;
}

static void
test_two_slopes (void)
{
  g_autoptr (FsTrace) whole = run_figure ("3.5");
  g_autoptr (FsTrace) slow = run_figure ("3.6");

  g_assert_cmpuint (get_last (whole)->iteration, ==, 2000);
  for (guint iteration = 20; iteration < 200; iteration += 20)
    g_assert_cmpfloat_with_epsilon (cooling_after (whole, iteration), 0.6, 1e-5);
  for (guint iteration = 220; iteration < 2000; iteration += 20)
    g_assert_cmpfloat_with_epsilon (cooling_after (slow, iteration), 0.989, 1e-5);
}

static double
mean_acceptance (const FsTrace *trace, guint first, guint end)
{
  double sum = 0;
  guint count = 0;

  for (guint index = first; index < end; index++)
    if (fs_trace_get_event (trace, index)->annealing.delta > 0)
      {
        sum += fs_event_acceptance (fs_trace_get_event (trace, index));
        count++;
      }
  return sum / count;
}

static void
test_acceptance_falls (void)
{
  g_autoptr (FsTrace) trace = run_figure ("3.7");

  g_assert_cmpfloat (mean_acceptance (trace, 1, 60), >, 0.9);
  g_assert_cmpfloat (mean_acceptance (trace, 1700, 2000), <, 0.4);
}

static void
test_puzzles (void)
{
  for (guint32 seed = 0; seed < 10; seed++)
    {
      g_autoptr (FsPuzzle) puzzle = fs_puzzle_new (seed);
      g_autoptr (FsResult) neh = test_solve (puzzle->solution->instance, "neh-full", NULL);
      g_autofree char *won = fs_puzzle_judge (puzzle, puzzle->solution);
      g_autofree char *lost = fs_puzzle_judge (puzzle, neh->schedule);
      g_autofree char *hint = fs_puzzle_hint (puzzle, neh->schedule, 1);

      g_assert_cmpint (puzzle->solution->makespan, ==,
                       reference_optimum (puzzle->solution->instance, FALSE));
      g_assert_cmpint (puzzle->solution->makespan, <, puzzle->best_heuristic);
      g_assert_cmpint (puzzle->best_heuristic, <=, neh->schedule->makespan);
      test_assert_contains (won, "is the optimum");
      test_assert_contains (lost, "it can be beaten");
      test_assert_contains (hint,
                            puzzle->solution->instance->rows[puzzle->solution->order[0]].name);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  lessons = fs_lessons_load ();

  g_test_add_func ("/lessons/claims", test_claims);
  g_test_add_func ("/lessons/a-better-move-is-soon-forbidden",
                   test_a_better_move_is_soon_forbidden);
  g_test_add_func ("/lessons/figures/it-cycles", test_it_cycles);
  g_test_add_func ("/lessons/figures/it-stalls", test_it_stalls);
  g_test_add_func ("/lessons/figures/kicks-improve", test_kicks_improve);
  g_test_add_func ("/lessons/figures/two-slopes", test_two_slopes);
  g_test_add_func ("/lessons/figures/acceptance-falls", test_acceptance_falls);
  g_test_add_func ("/lessons/puzzles", test_puzzles);
  return g_test_run ();
}
