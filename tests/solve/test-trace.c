#include "fs-family.h"
#include "reference.h"
#include "support.h"

/* Long enough to span several chunks and many checkpoints. */
#define N_EVENTS 5000
#define N_JOBS 12

/* A made-up search, with the orders that it visits kept apart from any trace. */
typedef struct
{
  FsEvent events[N_EVENTS];
  guint orders[N_EVENTS][N_JOBS];
  FsTrace *trace;
  /* Events that the reader has checked. The writer keeps just ahead of it. */
  gint checked;
} Script;

static Script *
script_new (FsInstance *instance, FsTrace *trace)
{
  Script *script = g_new0 (Script, 1);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autofree guint *order = fs_order_new_identity (N_JOBS);

  for (guint i = 0; i < N_EVENTS; i++)
    {
      FsEvent *event = &script->events[i];

      event->iteration = i / 2;
      event->move.from = (guint16) g_rand_int_range (random, 0, N_JOBS);
      event->move.to = (guint16) g_rand_int_range (random, 0, N_JOBS);
      event->move.is_swap = g_rand_boolean (random);
      event->kind = g_rand_boolean (random) ? FS_EVENT_MOVE : FS_EVENT_REJECT;
      if (i % 300 == 0)
        {
          event->kind = i == 0 ? FS_EVENT_START : FS_EVENT_KICK;
          fs_order_shuffle (order, N_JOBS, random);
        }
      if (event->kind == FS_EVENT_MOVE)
        reference_apply (order, event->move);
      event->makespan = reference_makespan (instance, order, N_JOBS);
      fs_order_assign (script->orders[i], order, N_JOBS);
    }
  script->trace = trace;
  return script;
}

static void
assert_replays (const Script *script, guint index)
{
  g_autoptr (FsSchedule) replayed = fs_trace_rebuild (script->trace, index);

  test_assert_same_order (replayed->order, script->orders[index], N_JOBS);
  g_assert_cmpint (fs_trace_get_event (script->trace, index)->makespan, ==, replayed->makespan);
}

static void
test_replay (void)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F3, N_JOBS, 3, 1);
  g_autoptr (FsTrace) trace = fs_trace_new (instance, FS_TRACE_DEFAULT_BUDGET);
  g_autofree Script *script = script_new (instance, trace);
  guint best = 0;

  for (guint i = 0; i < N_EVENTS; i++)
    fs_trace_append (trace, &script->events[i], script->orders[i]);

  g_assert_false (fs_trace_is_full (trace));
  for (guint i = 0; i < N_EVENTS; i++)
    {
      if (script->events[i].makespan < script->events[best].makespan)
        best = i;
      assert_replays (script, i);
      g_assert_cmpuint (fs_trace_get_event (trace, i)->best_event, ==, best);
    }

  g_assert_cmpuint (fs_trace_find_iteration (trace, N_EVENTS, -1), ==, 0);
  g_assert_cmpuint (fs_trace_find_iteration (trace, N_EVENTS, 700), ==, 1400);
  g_assert_cmpuint (fs_trace_find_iteration (trace, N_EVENTS, 700.5), ==, 1402);
  g_assert_cmpuint (fs_trace_find_iteration (trace, 100, 700), ==, 100);
}

static gpointer
write_script (gpointer data)
{
  Script *script = data;

  for (gint i = 0; i < N_EVENTS; i++)
    {
      while (i > g_atomic_int_get (&script->checked) + 100)
        g_thread_yield ();
      fs_trace_append (script->trace, &script->events[i], script->orders[i]);
    }
  return NULL;
}

static void
test_replay_while_growing (void)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F3, N_JOBS, 3, 1);
  g_autoptr (FsTrace) trace = fs_trace_new (instance, FS_TRACE_DEFAULT_BUDGET);
  g_autofree Script *script = script_new (instance, trace);
  GThread *writer = g_thread_new ("writer", write_script, script);

  for (guint i = 0; i < N_EVENTS; i++)
    {
      while (fs_trace_get_length (trace) <= i)
        g_thread_yield ();
      assert_replays (script, i);
      assert_replays (script, fs_trace_get_length (trace) - 1);
      g_atomic_int_inc (&script->checked);
    }
  g_thread_join (writer);
}

static void
test_full_trace_ends_on_result (void)
{
  static const gsize budgets[] = { 0, 1000, 70000, 140000 };
  const char *settings = "annealing start=random stop-at-bound=off iterations=5000";
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F7, 30, 3, 1);
  g_autoptr (FsResult) untraced = test_solve (instance, settings, NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (budgets); i++)
    {
      g_autoptr (FsTrace) trace = fs_trace_new (instance, budgets[i]);
      g_autoptr (FsResult) result = fs_solve (&(FsRequest){
          .instance = instance, .settings = test_settings (settings), .trace = trace });
      const guint last = fs_trace_get_length (trace) - 1;
      const FsEvent *finish = fs_trace_get_event (trace, last);
      g_autoptr (FsSchedule) at_end = fs_trace_rebuild (trace, last);
      g_autoptr (FsSchedule) best = fs_trace_rebuild (trace, finish->best_event);

      g_assert_true (fs_trace_is_full (trace));
      g_assert_cmpuint (last, <=, budgets[i] / sizeof (FsEvent) + 1);
      g_assert_cmpint (finish->kind, ==, FS_EVENT_FINISH);
      g_assert_cmpuint (finish->iteration, ==, 5000);
      test_assert_same_order (result->schedule->order, untraced->schedule->order, 30);
      test_assert_same_order (at_end->order, result->schedule->order, 30);
      test_assert_same_order (best->order, result->schedule->order, 30);
    }
}

static void
test_default_budget (void)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F3, 150, 5, 1);
  g_autoptr (FsTrace) trace = fs_trace_new (instance, FS_TRACE_DEFAULT_BUDGET);
  g_autofree guint *order = fs_order_new_identity (150);

  for (guint i = 0; i <= 1000000; i++)
    fs_trace_append (trace, &(FsEvent){ .kind = i == 0 ? FS_EVENT_START : FS_EVENT_REJECT }, order);
  g_assert_false (fs_trace_is_full (trace));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/trace/replay", test_replay);
  g_test_add_func ("/trace/replay-while-growing", test_replay_while_growing);
  g_test_add_func ("/trace/full-trace-ends-on-result", test_full_trace_ends_on_result);
  g_test_add_func ("/trace/default-budget", test_default_budget);
  return g_test_run ();
}
