#include "fs-carlier.h"
#include "fs-edge-finding.h"
#include "fs-family.h"
#include "fs-improve.h"
#include "reference.h"
#include "support.h"

#define MAX_TASKS 11

/* Heads and tails about as long as all the work are what makes the search branch. */
static guint
draw_tasks (FsTask *tasks, guint32 seed)
{
  static const gint32 longest[] = { 2, 5, 30, 100 };
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  const gint32 n = g_rand_int_range (random, 1, MAX_TASKS + 1);
  const gint32 length = longest[seed % G_N_ELEMENTS (longest)];
  const gint32 spread = n * length * g_rand_int_range (random, 2, 8) / 10;
  const FsTime scale = seed % 5 == 0 ? FS_TIME_LIMIT / (length + spread) : 1;

  for (gint32 i = 0; i < n; i++)
    {
      tasks[i].head = scale * g_rand_int_range (random, 0, spread + 1);
      tasks[i].length = scale * g_rand_int_range (random, 0, length + 1);
      tasks[i].tail = scale * g_rand_int_range (random, 0, spread + 1);
    }
  return (guint) n;
}

static void
test_one_machine (void)
{
  guint n_above_bound = 0;

  for (guint32 seed = 0; seed < 10000; seed++)
    {
      FsTask tasks[MAX_TASKS];
      const guint n = draw_tasks (tasks, seed);
      g_autofree guint *order = fs_order_new_identity (n);

      g_assert_true (fs_carlier_solve (tasks, n, NULL, NULL, order));
      test_assert_permutation (order, n);

      const FsTime makespan = fs_one_machine_makespan (tasks, order, n);

      g_assert_false (reference_one_machine_beats (tasks, n, makespan));
      g_assert_true (reference_one_machine_beats (tasks, n, makespan + 1));
      n_above_bound += makespan > fs_one_machine_bound (tasks, n);
    }
  g_assert_cmpuint (n_above_bound, >, 500);
}

static void
test_tightening_keeps_the_best (void)
{
  for (guint32 seed = 0; seed < 3000; seed++)
    {
      FsTask tasks[MAX_TASKS];
      const guint n = draw_tasks (tasks, seed);
      g_autofree guint *order = fs_order_new_identity (n);

      fs_carlier_solve (tasks, n, NULL, NULL, order);

      const FsTime best = fs_one_machine_makespan (tasks, order, n);

      g_assert_true (fs_edge_finding_tighten (tasks, n, best + 1));
      g_assert_cmpint (fs_one_machine_makespan (tasks, order, n), ==, best);
      g_assert_false (fs_edge_finding_tighten (tasks, n, fs_one_machine_bound (tasks, n)));
    }
}

static void
test_tightening (void)
{
  FsTask tasks[] = { { 0, 4, 0 }, { 1, 2, 10 }, { 2, 3, 10 } };

  g_assert_true (fs_edge_finding_tighten (tasks, G_N_ELEMENTS (tasks), 19));
  g_assert_cmpint (tasks[0].head, ==, 6);
}

static FsTime
latest_delivery (const FsSchedule *schedule, FsQueue queue)
{
  FsTime latest = 0;

  for (guint i = 0; i < queue.length; i++)
    latest = MAX (latest, fs_schedule_get_delivery (schedule, queue.jobs[i]));
  return latest;
}

static void
assert_each_machine_gains_or_stays (const FsSchedule *before, const FsSchedule *after)
{
  test_assert_whole (after);
  test_assert_same_order (after->order, before->order, before->length);
  for (guint i = 0; i < before->instance->shop->n_machines; i++)
    if (latest_delivery (after, after->queues[i]) >= latest_delivery (before, before->queues[i]))
      test_assert_same_order (after->queues[i].jobs, before->queues[i].jobs,
                              before->queues[i].length);
}

static void
test_machine_orders (void)
{
  for (guint32 seed = 0; seed < 3000; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_instance (seed, 7);
      g_autoptr (FsSchedule) schedule = test_random_schedule (instance, seed);
      gboolean exact = FALSE;
      g_autoptr (FsSchedule) best = fs_improve_machine_orders (schedule, NULL, &exact);

      g_assert_true (exact);
      g_assert_cmpint (best->makespan, ==, reference_best_overtaking (instance, schedule->order));
      assert_each_machine_gains_or_stays (schedule, best);
    }
}

static void
test_example (void)
{
  g_autoptr (FsInstance) instance = test_example_c ();
  g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);
  g_autoptr (FsSchedule) best = fs_improve_machine_orders (schedule, NULL, NULL);

  g_assert_cmpint (best->makespan, ==, 36 * FS_TIME_UNIT);
  g_assert_true (best->overtakes);
}

static gpointer
request_stop (gpointer stop)
{
  g_usleep (G_USEC_PER_SEC / 20);
  *(atomic_bool *) stop = TRUE;
  return NULL;
}

/* What is asserted holds wherever the stop falls. */
static void
test_stop (void)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F7, FS_MAX_JOBS, 1, 1);
  g_autoptr (FsSchedule) given = fs_schedule_new_in_file_order (instance);
  atomic_bool stop = FALSE;
  gboolean exact = TRUE;
  GThread *thread = g_thread_new ("stop", request_stop, &stop);
  g_autoptr (FsSchedule) midway = fs_improve_machine_orders (given, &stop, NULL);

  g_thread_join (thread);
  assert_each_machine_gains_or_stays (given, midway);

  g_autoptr (FsSchedule) at_once = fs_improve_machine_orders (given, &stop, &exact);
  g_assert_false (exact);
  test_assert_same_schedule (at_once, given);

  FsMove move;
  FsTime makespan;
  g_assert_false (fs_improve_find_move (given, &stop, &move, &makespan));
}

static void
assert_finds_first_best_move (const FsSchedule *schedule)
{
  const FsNeighbour expected =
      reference_best_neighbour (schedule->instance, schedule->order, FS_NEIGHBOURHOOD_INSERT);
  FsNeighbour found = { .makespan = FS_TIME_INFINITE };

  g_assert_cmpint (fs_improve_find_move (schedule, NULL, &found.move, &found.makespan), ==,
                   schedule->length > 1);
  g_assert_cmpint (found.makespan, ==, expected.makespan);
  g_assert_cmpuint (found.move.from, ==, expected.move.from);
  g_assert_cmpuint (found.move.to, ==, expected.move.to);
}

static void
test_find_move (void)
{
  for (guint32 seed = 0; seed < 500; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_instance (seed, 10);
      g_autoptr (FsSchedule) schedule = test_random_schedule (instance, seed);

      assert_finds_first_best_move (schedule);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/improve/one-machine", test_one_machine);
  g_test_add_func ("/improve/tightening", test_tightening);
  g_test_add_func ("/improve/tightening-keeps-the-best", test_tightening_keeps_the_best);
  g_test_add_func ("/improve/machine-orders", test_machine_orders);
  g_test_add_func ("/improve/example-c", test_example);
  g_test_add_func ("/improve/stop", test_stop);
  g_test_add_func ("/improve/find-move", test_find_move);
  return g_test_run ();
}
