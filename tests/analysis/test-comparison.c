#include "fs-family.h"
#include "fs-settings-text.h"
#include "support.h"

static void
assert_milestones (const FsComparisonEntry *entry)
{
  for (guint i = 1; i < entry->milestones->len; i++)
    {
      const FsMilestone *now = &g_array_index (entry->milestones, FsMilestone, i);

      g_assert_cmpint (now->schedule->makespan, <, now[-1].schedule->makespan);
      g_assert_cmpuint (now->evaluations, >=, now[-1].evaluations);
      g_assert_cmpfloat (now->seconds, >=, now[-1].seconds);
    }
  g_assert_cmpuint (fs_comparison_entry_get_result (entry)->evaluations, <=, entry->evaluations);
}

/* A row is the run that its settings give alone. */
static void
test_rows_repeat (void)
{
  for (guint32 seed = 0; seed < 60; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_instance (seed, 12);
      g_autoptr (FsComparison) comparison = test_compare (
          instance,
          "neh ts1:start=random annealing:seed=4294967294,iterations=50 greedy:iterations=3 optimal",
          4);

      g_assert_cmpuint (comparison->entries->len, ==, 5);
      for (guint i = 0; i < comparison->entries->len; i++)
        {
          const FsComparisonEntry *entry = fs_comparison_get_entry (comparison, i);
          g_autoptr (FsResult) alone =
              fs_solve (&(FsRequest){ .instance = instance,
                                      .settings = fs_comparison_entry_get_best_settings (entry),
                                      .threads = 1 });

          assert_milestones (entry);
          test_assert_same_schedule (fs_comparison_entry_get_result (entry)->schedule,
                                     alone->schedule);
          g_assert_cmpuint (entry->evaluations, ==, alone->evaluations);
          g_assert_cmpuint (entry->makespans->len, ==, i == 0 || i == 4 ? 1 : 4);
          g_assert_true (fs_comparison_knows_optimum (comparison, alone->schedule));
        }
    }
}

static void
test_seeds_count_up (void)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F6, 30, 5, 3);
  g_autoptr (FsComparison) comparison = test_compare (instance, "annealing:seed=7", 3);
  g_autoptr (FsResult) ninth = test_solve (instance, "annealing seed=9", NULL);
  const FsTime *makespans =
      (const FsTime *) fs_comparison_get_entry (comparison, 0)->makespans->data;

  g_assert_cmpint (makespans[2], ==, ninth->schedule->makespan);
  g_assert_cmpint (makespans[0], !=, makespans[2]);
  g_assert_false (fs_comparison_knows_optimum (comparison, ninth->schedule));
}

static void
test_only_random_methods_repeat (void)
{
  static const guint n_runs[] = { 1, 1, 3, 3, 1 };
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autoptr (FsComparison) comparison =
      test_compare (instance, "h1 descent descent:start=random ts1 optimal:start=random", 3);

  for (guint i = 0; i < G_N_ELEMENTS (n_runs); i++)
    g_assert_cmpuint (fs_comparison_get_entry (comparison, i)->makespans->len, ==, n_runs[i]);
}

static void
test_race (void)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F6, 2000, 5, 3);
  g_autoptr (FsComparison) comparison =
      test_compare (instance, "annealing-tuned:start=random,iterations=3000", 1);
  const FsComparisonEntry *entry = fs_comparison_get_entry (comparison, 0);
  const FsMilestone *third = &g_array_index (entry->milestones, FsMilestone, 2);

  /* 30,000 jobs' worth. */
  g_assert_cmpuint (entry->milestones->len, ==, 15);
  g_assert_null (fs_comparison_entry_find_schedule (entry, FS_EFFORT_EVALUATIONS, 0.5));
  g_assert_true (
      fs_comparison_entry_find_schedule (entry, FS_EFFORT_EVALUATIONS, (double) third->evaluations)
      == third->schedule);
  g_assert_true (fs_comparison_entry_find_schedule (entry, FS_EFFORT_EVALUATIONS,
                                                    (double) third->evaluations - 1)
                 == third[-1].schedule);
  g_assert_cmpint (fs_comparison_entry_get_result (entry)->schedule->makespan, ==,
                   g_array_index (entry->makespans, FsTime, 0));
}

static void
stop_after_four (const FsComparison *so_far, guint n_done, guint n_runs, gpointer stop)
{
  g_assert_cmpuint (n_runs, ==, 7);
  g_assert_cmpuint (so_far->entries->len, ==, n_done < 5 ? MIN (n_done, 2) : 3);
  *(atomic_bool *) stop = n_done >= 4;
}

static void
test_stop_keeps_what_is_done (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autoptr (FsComparison) start = fs_comparison_new (instance);
  const FsSettings methods[] = { test_settings ("h1"), test_settings ("ts4"),
                                 test_settings ("h2") };
  atomic_bool stop = FALSE;
  g_autoptr (FsComparison) comparison = fs_comparison_run (
      &(FsComparisonRequest){ start, methods, 3, 5, .stop = &stop, .on_progress = stop_after_four,
                              .progress_data = &stop });

  g_assert_cmpuint (comparison->entries->len, ==, 3);
  g_assert_cmpuint (fs_comparison_get_entry (comparison, 1)->makespans->len, ==, 2);
}

static void
test_specs (void)
{
  FsSettings settings;

  g_assert_true (fs_settings_from_spec (&settings, "ts1:kicks=off,seed=1,iterations=30", NULL));

  g_autofree char *spec = fs_settings_to_spec (&settings);
  g_autofree char *name = fs_settings_short_name (&settings);

  g_assert_cmpstr (spec, ==, "ts1:iterations=30,kicks=off");
  g_assert_cmpstr (name, ==, "RT1 · iterations=30, kicks=off");
  g_assert_false (fs_settings_from_spec (&settings, "", NULL));
  g_assert_false (fs_settings_from_spec (&settings, "ts1:", NULL));
  g_assert_false (fs_settings_from_spec (&settings, "h1:seed=2", NULL));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/compare/rows-repeat", test_rows_repeat);
  g_test_add_func ("/compare/seeds-count-up", test_seeds_count_up);
  g_test_add_func ("/compare/only-random-methods-repeat", test_only_random_methods_repeat);
  g_test_add_func ("/compare/race", test_race);
  g_test_add_func ("/compare/stop-keeps-what-is-done", test_stop_keeps_what_is_done);
  g_test_add_func ("/compare/specs", test_specs);
  return g_test_run ();
}
