/* A budget gives every search the same effort. */
#include "fs-family.h"
#include "fs-taillard.h"
#include "support.h"

#define EVALUATIONS 60000

static const char *const searches[] = {
  "ts1", "ts3", "ts4", "ts-combined", "annealing", "annealing-tuned", "greedy", "genetic",
};

static FsResult *
solve (FsInstance *instance, const char *method, FsBudget budget, FsTrace *trace)
{
  g_autofree char *text = g_strconcat (method, " iterations=3 stop-at-bound=off", NULL);

  return fs_solve (&(FsRequest){
      .instance = instance, .settings = test_settings (text), .budget = budget, .trace = trace });
}

static void
assert_spent (FsInstance *instance, const char *method)
{
  const FsBudget budget = { FS_BUDGET_EVALUATIONS, EVALUATIONS };
  g_autoptr (FsTrace) trace = fs_trace_new (instance, FS_TRACE_DEFAULT_BUDGET);
  g_autoptr (FsResult) result = solve (instance, method, budget, trace);
  g_autoptr (FsResult) untraced = solve (instance, method, budget, NULL);

  g_assert_cmpint (result->ending, ==, FS_ENDING_BUDGET);
  g_assert_cmpuint (result->evaluations, >=, EVALUATIONS);
  g_assert_cmpuint (result->evaluations, <=, EVALUATIONS + instance->n_jobs * instance->n_jobs);
  test_assert_same_schedule (result->schedule, untraced->schedule);
  for (guint i = 0; i < fs_trace_get_length (trace); i++)
    {
      g_autoptr (FsSchedule) schedule = fs_trace_rebuild (trace, i);

      g_assert_cmpint (schedule->makespan, ==, fs_trace_get_event (trace, i)->makespan);
    }
}

static void
test_evaluations (void)
{
  g_autoptr (FsInstance) line = fs_taillard_generate (21);
  g_autoptr (FsInstance) shop = fs_family_generate (FS_FAMILY_F7, 30, 3, 1);

  for (gsize i = 0; i < G_N_ELEMENTS (searches); i++)
    {
      assert_spent (line, searches[i]);
      assert_spent (shop, searches[i]);
    }
}

/* One evaluation an iteration, and one for the start. */
static void
test_annealing_cools_over_the_budget (void)
{
  g_autoptr (FsInstance) line = fs_taillard_generate (21);
  g_autoptr (FsResult) planned =
      test_solve (line, "annealing start=file temperature=900 iterations=20000", NULL);
  g_autoptr (FsResult) budgeted = fs_solve (&(FsRequest){
      .instance = line,
      .settings = test_settings ("annealing start=file temperature=900"),
      .budget = { FS_BUDGET_EVALUATIONS, 20001 },
  });

  g_assert_cmpuint (budgeted->iterations, ==, 20000);
  test_assert_same_schedule (budgeted->schedule, planned->schedule);
}

static void
test_time (void)
{
  const FsBudget budget = { FS_BUDGET_OPERATION, 0.05 };
  g_autoptr (FsInstance) line = fs_taillard_generate (21);
  g_autoptr (FsResult) plain = test_solve (line, "neh", NULL);
  g_autoptr (FsResult) heuristic =
      fs_solve (&(FsRequest){ .instance = line,
                              .settings = test_settings ("neh"),
                              .budget = { FS_BUDGET_EVALUATIONS, 1 } });

  g_assert_cmpfloat_with_epsilon (fs_budget_get_seconds (budget, line), 0.02, 1e-12);
  for (gsize i = 0; i < G_N_ELEMENTS (searches); i++)
    {
      g_autoptr (FsResult) result = solve (line, searches[i], budget, NULL);

      g_assert_cmpint (result->ending, ==, FS_ENDING_BUDGET);
      g_assert_cmpfloat (result->seconds, >=, 0.02);
    }
  test_assert_same_schedule (heuristic->schedule, plain->schedule);
}

static void
test_text (void)
{
  static const char *const refused[] = { "", "2", "time", "time=0", "evaluations=1.5", "hours=2" };
  FsBudget budget;

  g_assert_true (fs_budget_parse (&budget, "operation=7.5", NULL));

  g_autofree char *text = fs_budget_format (budget);
  g_assert_cmpstr (text, ==, "operation=7.5");
  for (gsize i = 0; i < G_N_ELEMENTS (refused); i++)
    g_assert_false (fs_budget_parse (&budget, refused[i], NULL));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/budget/evaluations", test_evaluations);
  g_test_add_func ("/budget/annealing-cools-over-the-budget", test_annealing_cools_over_the_budget);
  g_test_add_func ("/budget/time", test_time);
  g_test_add_func ("/budget/text", test_text);
  return g_test_run ();
}
